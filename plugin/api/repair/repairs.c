/* One repair, and the list of all. */
#include "core/general/lightest/repair_search.h"
#include "plugin/api/iterator.h"
#include "plugin/api/repair/repair_listing.h"

static int check_query(twomus *solver, const twomus_query **query, uint32_t allowed_flags) {
    int status = tm_check_query(solver, query, allowed_flags);
    if (status == TWOMUS_OK && ((*query)->families || (*query)->with[0] || (*query)->with[1]))
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "families and `with` do not apply to repairs");
    return status;
}

static tm_outcome find(twomus *solver, bool shortest) {
    tm_general *general = &solver->general;
    tm_engine *engine = &solver->engine;
    if (shortest)
        return tm_resume_lightest_repair(&solver->stopped_repair, general, engine, &solver->weights,
                                         &solver->bounds);
    tm_outcome outcome = tm_warm_queries_repair(&solver->warm, general, engine);
    return outcome == TM_UNDECIDED ? tm_find_repair(general, engine) : outcome;
}

int twomus_repair(twomus *solver, const twomus_list *subset, const twomus_query *query,
                  twomus_list *repair) {
    int status = check_query(solver, &query, TWOMUS_SHORTEST);
    bool shortest = status == TWOMUS_OK && query->flags & TWOMUS_SHORTEST;
    if (shortest) {
        solver->bounds = (tm_bounds){0};
        status = twomus_get_weight(solver, NULL, NULL); /* refuses too much weight */
    }
    if (status == TWOMUS_OK)
        status = tm_query_begin(solver, subset, NULL);
    tm_hand_out(repair, NULL, 0);
    if (status != TWOMUS_OK)
        return status;
    tm_engine *engine = &solver->engine;
    tm_outcome outcome = find(solver, shortest);
    if (outcome == TM_SAT) /* no model is promised */
        outcome = engine->result_count ? TM_FOUND : TM_NONE;
    status = tm_query_end(solver, outcome);
    if (status >= 0)
        tm_hand_out(repair, engine->result, engine->result_count);
    return status;
}

int tm_repair_listing_begin(twomus *solver, const twomus_list *subset, const twomus_query **query,
                            tm_lister *lister) {
    int status = check_query(solver, query, TWOMUS_DISTINCT);
    if (status == TWOMUS_OK)
        status = tm_query_begin(solver, subset, NULL);
    if (status != TWOMUS_OK)
        return status;
    tm_outcome outcome =
        tm_repairs_open(lister, &solver->general, &solver->engine, tm_selection_of(*query));
    if (outcome != TM_DONE)
        status = tm_query_end(solver, outcome);
    if (outcome == TM_UNDECIDED)
        return tm_fail(solver, TWOMUS_ERROR_NOT_PLAIN,
                       "a list of repairs needs a solver if a clause has more than two literals");
    return status;
}

int twomus_repairs_open(twomus *solver, const twomus_list *subset, const twomus_query *query,
                        twomus_iterator **iterator) {
    tm_lister lister;
    int status = tm_iterator_check(solver, iterator);
    if (status == TWOMUS_OK)
        status = tm_repair_listing_begin(solver, subset, &query, &lister);
    return status == TWOMUS_OK ? tm_query_end(solver, tm_iterator_adopt(solver, lister, iterator))
                               : status;
}
