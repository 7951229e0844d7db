/* The beginning and the end of every query. */
#include "plugin/api/handle.h"

static int check_ids(twomus *solver, const twomus_list *ids, const char *name) {
    int status = tm_check_list(solver, ids, name);
    uint32_t count = solver->engine.formula.constraint_count;
    if (status != TWOMUS_OK || !ids)
        return status;
    uint32_t unknown = 0; /* without an early exit, the loop is vectorised */
    for (size_t i = 0; i < ids->count; i++)
        unknown |= (uint32_t)ids->items[i] - 1 >= count;
    for (size_t i = 0; unknown; i++)
        if ((uint32_t)ids->items[i] - 1 >= count)
            return tm_fail(solver, TWOMUS_ERROR_MISUSE, "%s: there is no constraint %ld", name,
                           (long)ids->items[i]);
    return status;
}

static int select_subset(twomus *solver, const twomus_list *subset, const twomus_list *critical) {
    tm_engine *engine = &solver->engine;
    uint8_t *role = engine->role;
    tm_engine_cast_all(engine, subset ? TM_ABSENT : TM_PRESENT);
    twomus_list members = subset ? *subset : (twomus_list){0};
    for (size_t i = 0; i < members.count; i++)
        role[members.items[i]] = TM_PRESENT;
    for (size_t i = 0; critical && i < critical->count; i++) {
        if (role[critical->items[i]] == TM_ABSENT)
            return tm_fail(solver, TWOMUS_ERROR_MISUSE,
                           "critical constraint %ld is not in the subset",
                           (long)critical->items[i]);
        role[critical->items[i]] = TM_CRITICAL;
    }
    tm_engine_activate(engine);
    return TWOMUS_OK;
}

int tm_query_begin(twomus *solver, const twomus_list *subset, const twomus_list *critical) {
    int status = tm_check_idle(solver);
    if (status == TWOMUS_OK)
        status = check_ids(solver, subset, "subset");
    if (status == TWOMUS_OK)
        status = check_ids(solver, critical, "critical");
    if (status != TWOMUS_OK)
        return status;

    solver->busy = true;
    solver->has_model = solver->engine.meter.stopped = false;
    tm_outcome outcome =
        tm_meter_poll(&solver->engine.meter) ? TM_STOPPED : tm_number_new_clauses(solver);
    if (outcome == TM_DONE)
        outcome = tm_engine_prepare(&solver->engine, tm_numbering_count(&solver->variables));
    if (outcome != TM_DONE)
        return tm_query_end(solver, outcome);
    status = select_subset(solver, subset, critical);
    solver->busy = status == TWOMUS_OK;
    return status;
}

int tm_query_end(twomus *solver, tm_outcome outcome) {
    solver->busy = false;
    solver->engine.meter.stopped = outcome == TM_STOPPED;
    switch (outcome) {
    case TM_DONE:
        return TWOMUS_OK;
    case TM_NO_MEMORY:
        return tm_fail(solver, TWOMUS_ERROR_MEMORY, "out of memory");
    case TM_STOPPED:
        solver->counters.interrupted++;
        return TWOMUS_UNKNOWN;
    case TM_UNDECIDED:
        solver->counters.deferred++;
        return TWOMUS_UNKNOWN;
    default:
        solver->counters.answered++;
        solver->has_model = outcome == TM_SAT;
        return outcome == TM_SAT || outcome == TM_NONE ? TWOMUS_SAT : TWOMUS_UNSAT;
    }
}

void tm_hand_out(twomus_list *list, const uint32_t *ids, size_t count) {
    if (list)
        *list = (twomus_list){(const int32_t *)ids, count};
}
