/* Searches for a MUS, with the method that fits the formula and the query. */
#include "core/general/lightest/mus_search.h"
#include "core/general/list/fragment.h"
#include "plugin/api/request.h"

/* Sets the least weight in the subset, and tells if all weigh that. */
static bool weigh_alike(const twomus *solver, uint64_t *least) {
    uint64_t lowest = UINT64_MAX, highest = 0;
    for (uint32_t id = solver->engine.formula.constraint_count; id; id--)
        if (solver->engine.role[id]) {
            uint64_t weight = tm_weight(&solver->weights, id);
            lowest = weight < lowest ? weight : lowest;
            highest = weight > highest ? weight : highest;
        }
    *least = lowest < highest ? lowest : highest;
    return *least == highest;
}

/* After the 2-CNF search has found a MUS, which has few clauses but may be heavy. */
static tm_outcome weigh_fragment(twomus *solver, const twomus_query *query, const tm_goal *goal,
                                 const tm_request *request, tm_pool *pool) {
    tm_engine *engine = &solver->engine;
    if (!query->families) {
        for (size_t i = 0; i < engine->formula.longs.count; i++)
            engine->role[engine->formula.longs.items[i]] = TM_ABSENT;
        return tm_search_general(&solver->general, engine, goal);
    }
    tm_lister all;
    tm_outcome outcome =
        tm_fragment_open(&all, engine, &request->filter, request->order, pool, TM_NONE);
    return outcome == TM_DONE ? tm_search_list(all, engine, goal) : outcome;
}

static tm_outcome search_plain(twomus *solver, const twomus_query *query, const tm_goal *goal,
                               const tm_request *request, tm_pool *pool) {
    enum { FEWEST_WITH_LONGER_CLAUSE = 4 }; /* a MUS has more clauses than variables */
    bool by_count = request->shortest && weigh_alike(solver, &goal->bounds->lower);
    tm_outcome outcome = TM_NONE;
    if (request->filter.families)
        outcome =
            tm_search_fragment(&solver->engine, goal, &request->filter, request->order, by_count);
    if (outcome != TM_FOUND && outcome != TM_NONE)
        return outcome;
    if (tm_goal_is_reached(goal))
        return TM_FOUND;
    if (request->may_need_longs && tm_has_solver(&solver->general)) {
        goal->bounds->lower *= by_count ? FEWEST_WITH_LONGER_CLAUSE : 1;
        return tm_goal_is_reached(goal)
                   ? TM_FOUND
                   : tm_search_general(&solver->general, &solver->engine, goal);
    }
    if (outcome == TM_NONE)
        return request->may_need_longs ? TM_UNDECIDED : TM_NONE;
    return by_count ? TM_FOUND : weigh_fragment(solver, query, goal, request, pool);
}

static tm_goal goal_of(twomus *solver, const twomus_query *query, tm_bounds *unwatched) {
    bool shortest = query->flags & TWOMUS_SHORTEST;
    tm_goal goal = {.weights = &solver->weights,
                    .bounds = shortest ? &solver->bounds : unwatched,
                    .wants_mus = true,
                    .any_will_do = !shortest};
    for (size_t i = 0; i < 2; i++)
        if (query->with[i])
            goal.with[goal.with[0] != 0] = (uint32_t)query->with[i];
    *goal.bounds = (tm_bounds){0};
    return goal;
}

int twomus_search(twomus *solver, const twomus_list *subset, const twomus_query *query,
                  twomus_list *mus) {
    tm_pool pool = {0};
    tm_request request;
    tm_bounds unwatched;
    tm_goal goal;
    bool has_groups = false;
    int status = tm_check_query(solver, &query, TWOMUS_SHORTEST);
    if (status == TWOMUS_OK && query->flags & TWOMUS_SHORTEST)
        status = twomus_get_weight(solver, NULL, NULL); /* refuses too much weight */
    if (status == TWOMUS_OK) {
        goal = goal_of(solver, query, &unwatched);
        has_groups =
            solver->engine.formula.grouped && !query->families && tm_has_solver(&solver->general);
        status = has_groups
                     ? tm_query_begin(solver, subset, NULL)
                     : tm_request_begin(solver, subset, query, TWOMUS_SHORTEST, &pool, &request);
    }
    tm_hand_out(mus, NULL, 0);
    if (status == TWOMUS_OK) {
        tm_outcome outcome = has_groups
                                 ? tm_search_general(&solver->general, &solver->engine, &goal)
                                 : search_plain(solver, query, &goal, &request, &pool);
        if (outcome == TM_FOUND)
            goal.bounds->lower = goal.bounds->upper;
        status = tm_query_end(solver, outcome);
        if (status >= 0 && goal.bounds->found)
            tm_hand_out(mus, solver->engine.result, solver->engine.result_count);
    }
    tm_pool_release(&pool);
    return status;
}
