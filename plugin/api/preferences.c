/* The answers that follow from a preference: for constraints by their rank, and for false. */
#include "core/general/mus/preferred_mus.h"
#include "core/general/repair/preferred_mcs.h"
#include "core/general/repair/sparse_model.h"
#include "plugin/api/progress.h"

typedef tm_outcome ranked_search(twomus *, tm_span ranking);

/* An id that repeats has the rank of its first place. */
static tm_outcome search_by_rank(twomus *solver, const twomus_list *given, ranked_search *search) {
    tm_engine *engine = &solver->engine;
    size_t count = given ? given->count : engine->formula.constraint_count;
    tm_ids ranking = {calloc(count + 1, sizeof *ranking.items)};
    if (!ranking.items)
        return TM_NO_MEMORY;
    for (size_t i = 0; i < count; i++) {
        uint32_t id = given ? (uint32_t)given->items[i] : (uint32_t)i + 1;
        if (!engine->constraint_flag[id])
            ranking.items[ranking.count++] = id;
        engine->constraint_flag[id] = 1;
    }
    for (size_t i = 0; i < ranking.count; i++)
        engine->constraint_flag[ranking.items[i]] = 0;
    tm_outcome outcome = search(solver, TM_SPAN(ranking));
    free(ranking.items);
    return outcome;
}

static int ask_in_order(twomus *solver, const twomus_list *ranking, ranked_search *search,
                        twomus_list *result) {
    int status = tm_query_begin(solver, ranking, NULL);
    if (status == TWOMUS_OK)
        status = tm_query_end(solver, search_by_rank(solver, ranking, search));
    if (status == TWOMUS_UNSAT)
        tm_hand_out(result, solver->engine.result, solver->engine.result_count);
    else
        tm_hand_out(result, NULL, 0);
    return status;
}

static tm_outcome find_mus(twomus *solver, tm_span ranking) {
    tm_begin_progress(solver);
    return tm_end_progress(solver,
                           tm_find_preferred_mus(&solver->general, &solver->engine, ranking));
}

int twomus_shrink_in_order(twomus *solver, const twomus_list *ranking, twomus_list *mus) {
    tm_forget_progress(solver);
    return ask_in_order(solver, ranking, find_mus, mus);
}

/* As with any repair, no model is promised. */
static tm_outcome find_repair(twomus *solver, tm_span ranking) {
    tm_engine *engine = &solver->engine;
    tm_outcome outcome = tm_find_preferred_mcs(&solver->general, engine, ranking);
    return outcome != TM_SAT ? outcome : engine->result_count ? TM_FOUND : TM_NONE;
}

int twomus_repair_in_order(twomus *solver, const twomus_list *ranking, twomus_list *repair) {
    return ask_in_order(solver, ranking, find_repair, repair);
}

int twomus_model(twomus *solver, const twomus_list *subset) {
    int status = tm_query_begin(solver, subset, NULL);
    if (status != TWOMUS_OK)
        return status;
    return tm_query_end(solver, tm_find_sparse_model(&solver->general, &solver->engine));
}
