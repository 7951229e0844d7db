#include "plugin/api/iterator.h"

#include "plugin/api/query.h"

struct twomus_iterator {
    twomus *solver;
    twomus_iterator *older;
    tm_lister lister;
};

int tm_iterator_check(twomus *solver, twomus_iterator **iterator) {
    if (!iterator)
        return solver ? tm_fail(solver, TWOMUS_ERROR_MISUSE, "there is no place for the iterator")
                      : TWOMUS_ERROR_MISUSE;
    *iterator = NULL;
    return TWOMUS_OK;
}

tm_outcome tm_iterator_adopt(twomus *solver, tm_lister lister, twomus_iterator **iterator) {
    *iterator = malloc(sizeof **iterator);
    if (!*iterator) {
        lister.release(lister.state);
        return TM_NO_MEMORY;
    }
    **iterator = (twomus_iterator){.solver = solver, .older = solver->iterators, .lister = lister};
    solver->iterators = *iterator;
    return TM_DONE;
}

int twomus_iterator_next(twomus_iterator *iterator, twomus_list *mus) {
    tm_hand_out(mus, NULL, 0);
    if (!iterator)
        return TWOMUS_ERROR_MISUSE;
    twomus *solver = iterator->solver;
    int status = tm_check_idle(solver);
    if (status != TWOMUS_OK)
        return status;
    tm_meter *meter = &solver->engine.meter;
    if (meter->stopped) /* so that each call makes progress */
        meter->next_poll = meter->steps + TM_POLL_STEPS;
    meter->stopped = false;
    solver->busy = true;
    tm_span ids;
    tm_outcome outcome = iterator->lister.next(iterator->lister.state, &ids);
    solver->busy = meter->stopped = false;
    if (outcome == TM_NONE || outcome == TM_UNDECIDED)
        return outcome == TM_NONE ? TWOMUS_NONE : TWOMUS_UNKNOWN;
    if (outcome != TM_FOUND)
        return tm_query_end(solver, outcome);
    solver->counters.listed++;
    tm_hand_out(mus, ids.items, ids.count);
    return TWOMUS_FOUND;
}

void twomus_iterator_close(twomus_iterator *iterator) {
    if (!iterator || tm_check_idle(iterator->solver) != TWOMUS_OK)
        return;
    twomus_iterator **link = &iterator->solver->iterators;
    while (*link != iterator)
        link = &(*link)->older;
    *link = iterator->older;
    iterator->lister.release(iterator->lister.state);
    free(iterator);
}
