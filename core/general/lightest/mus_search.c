#include "core/general/lightest/mus_search.h"

#include "core/binary/search/search.h"
#include "core/general/base/roles.h"
#include "core/general/choices/graph_muses.h"
#include "core/general/lightest/implicit_hitting.h"
#include "core/general/lightest/mus_shortcuts.h"

tm_outcome tm_search_list(tm_lister lister, tm_engine *engine, const tm_goal *goal) {
    tm_outcome outcome = TM_FOUND;
    tm_span mus;
    while (!tm_goal_is_reached(goal) && (outcome = lister.next(lister.state, &mus)) == TM_FOUND)
        tm_goal_offer(goal, engine, mus);
    lister.release(lister.state);
    return outcome == TM_NONE && goal->bounds->found ? TM_FOUND : outcome;
}

/* TM_FOUND, TM_NONE, or an outcome that is no answer. It leaves the roles as they were. */
static tm_outcome find_any(tm_general *general, tm_engine *engine, const tm_goal *goal) {
    uint8_t *subset = tm_copy_roles(engine);
    if (!subset)
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_general_shrink(general, engine);
    if (outcome == TM_UNSAT)
        tm_goal_offer(goal, engine, tm_result_of(engine));
    tm_restore_roles(engine, subset);
    return outcome == TM_UNSAT ? TM_FOUND : outcome == TM_SAT ? TM_NONE : outcome;
}

/* The cheap methods go first. */
static tm_outcome search_in_stages(tm_general *general, tm_engine *engine, const tm_goal *goal) {
    tm_outcome outcome =
        goal->bounds->found || goal->with[0] ? TM_FOUND : find_any(general, engine, goal);
    if (outcome != TM_FOUND)
        return outcome;
    tm_ids critical = {0};
    outcome = TM_DONE;
    if (goal->bounds->found && !tm_goal_is_reached(goal))
        outcome = tm_bound_by_critical(general, engine, goal, &critical);
    if (outcome == TM_DONE && goal->bounds->found && !tm_goal_is_reached(goal))
        outcome = tm_search_diagrams(general, engine, goal);
    if (outcome == TM_DONE && !tm_goal_is_reached(goal))
        outcome =
            tm_lightest_by_hitting_sets(general, engine, engine->role, goal, TM_SPAN(critical));
    free(critical.items);
    return outcome == TM_DONE ? TM_FOUND : outcome;
}

tm_outcome tm_search_general(tm_general *general, tm_engine *engine, const tm_goal *goal) {
    tm_lister muses;
    tm_selection selection = {.with = {goal->with[0], goal->with[1]}, .shards = 1};
    tm_outcome outcome = tm_graph_muses_open(&muses, engine, selection);
    if (outcome == TM_NONE)
        return search_in_stages(general, engine, goal);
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
