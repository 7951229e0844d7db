#include "core/general/lightest/mus_search.h"

#include "core/binary/search/search.h"
#include "core/general/base/roles.h"
#include "core/general/choices/graph_muses.h"
#include "core/general/lightest/implicit_hitting.h"

tm_outcome tm_search_list(tm_lister lister, tm_engine *engine, const tm_goal *goal) {
    tm_outcome outcome = TM_FOUND;
    tm_span mus;
    while (!tm_goal_is_reached(goal) && (outcome = lister.next(lister.state, &mus)) == TM_FOUND)
        tm_goal_offer(goal, engine, mus);
    lister.release(lister.state);
    return outcome == TM_NONE && goal->bounds->found ? TM_FOUND : outcome;
}

static tm_outcome search_by_hitting_sets(tm_general *general, tm_engine *engine,
                                         const tm_goal *goal) {
    uint8_t *subset = tm_copy_roles(engine);
    if (!subset)
        return TM_NO_MEMORY;
    tm_outcome outcome = TM_FOUND;
    if (!goal->bounds->found && !goal->with[0]) {
        outcome = tm_general_shrink(general, engine);
        if (outcome == TM_UNSAT)
            tm_goal_offer(goal, engine, tm_result_of(engine));
        if (tm_is_answer(outcome))
            outcome = outcome == TM_UNSAT ? TM_FOUND : TM_NONE;
    }
    if (outcome == TM_FOUND && !tm_goal_is_reached(goal))
        outcome = tm_lightest_by_hitting_sets(general, engine, subset, goal);
    free(subset);
    return outcome;
}

tm_outcome tm_search_general(tm_general *general, tm_engine *engine, const tm_goal *goal) {
    tm_lister muses;
    tm_selection selection = {.with = {goal->with[0], goal->with[1]}, .shards = 1};
    tm_outcome outcome = tm_graph_muses_open(&muses, engine, selection);
    if (outcome == TM_NONE)
        return search_by_hitting_sets(general, engine, goal);
    return outcome == TM_DONE ? tm_search_list(muses, engine, goal) : outcome;
}

tm_outcome tm_search_fragment(tm_engine *engine, const tm_goal *goal, const tm_filter *filter,
                              const tm_literal *order, bool shortest) {
    uint8_t *subset = tm_copy_roles(engine);
    if (!subset)
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_search(engine, filter, order, shortest);
    if (outcome == TM_FOUND || (outcome == TM_STOPPED && engine->result_count))
        tm_goal_offer(goal, engine, tm_result_of(engine));
    tm_restore_roles(engine, subset);
    return outcome;
}
