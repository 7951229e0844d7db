/* The methods for the lightest repair take turns, and share their bounds. Core-guided search has
 * one rival: the search of the conflict graph while that has something to do, and else implicit
 * hitting sets. All zero is an unused one. */
#ifndef TM_PORTFOLIO_H
#define TM_PORTFOLIO_H

#include "core/general/choices/graph_lightest.h"
#include "core/general/lightest/core_guided.h"
#include "core/general/lightest/implicit_hitting.h"

typedef struct tm_portfolio {
    bool is_begun;
    uint64_t grace;
    tm_core_guided cores;
    uint64_t core_credit; /* the steps that cores get before the rival's next turn */

    uint64_t rival_steps;
    tm_pool pool;
    tm_conflict_graph conflicts;
    tm_graph_lightest *graph;
    tm_implicit_hitting hitting;
    tm_bounds hitting_bounds; /* with the lower bound that they have proved by themselves */
} tm_portfolio;

/* TM_SAT once the goal is reached, TM_UNSAT if the hard clauses conflict, or an outcome that is no
 * answer. After TM_STOPPED it goes on, given the same question, bounds and engine's result. */
tm_outcome tm_portfolio_run(tm_portfolio *search, tm_general *general, tm_engine *engine,
                            const tm_goal *goal);

void tm_portfolio_release(tm_portfolio *search);

#endif
