#include "core/general/lightest/portfolio.h"

#include "core/general/lightest/grace.h"
#include "core/general/lightest/oll/effort.h"
#include "core/general/lightest/repair_search.h"

typedef struct query {
    tm_portfolio *search;
    tm_general *general;
    tm_engine *engine;
    tm_goal goal;
} query;

static void drop_graph(tm_portfolio *search) {
    tm_graph_lightest_free(search->graph);
    tm_pool_release(&search->pool);
    search->graph = NULL;
}

/* Where the graph is too large, the general method is left to itself. */
static tm_outcome open_graph(const query *work) {
    tm_portfolio *search = work->search;
    const tm_tuning *tuning = &work->general->context.tuning;
    tm_outcome outcome = tm_conflict_graph_build(&search->conflicts, &search->pool, work->engine,
                                                 tuning->graph_words);
    if (outcome == TM_DONE && search->conflicts.is_hard_unsat)
        return TM_UNSAT;
    if (outcome != TM_DONE) {
        drop_graph(search);
        return outcome == TM_UNDECIDED ? TM_DONE : outcome;
    }
    search->graph = tm_graph_lightest_new(&search->conflicts, work->goal.weights,
                                          tuning->graph_vertices, &work->engine->meter);
    return search->graph ? TM_DONE : TM_NO_MEMORY;
}

/* The engine finds a first repair of a 2-CNF sooner, and is all there is without a solver. */
static tm_outcome begin(const query *work) {
    bool is_binary = !tm_engine_has_active_long(work->engine);
    if (is_binary && tm_clashes_apply(work->engine))
        return open_graph(work);
    if (!is_binary && tm_has_solver(work->general))
        return TM_DONE;
    tm_outcome outcome = tm_find_repair(work->general, work->engine);
    if (outcome != TM_SAT)
        return outcome;
    tm_goal_offer(&work->goal, work->engine, tm_result_of(work->engine));
    return is_binary || tm_goal_is_reached(&work->goal) ? TM_DONE : TM_UNDECIDED;
}

static uint64_t slices(const query *work, uint64_t count) {
    return count * work->general->context.tuning.slice;
}

static tm_outcome run_graph(void *graph) { return tm_graph_lightest_run(graph); }

/* Branch and bound wins on dense graphs, and cores win on sparse ones. */
static tm_outcome turn_of_graph(const query *work) {
    enum { DENSE_HEAD_START = 128, DENSE_ODDS = 16, SPARSE_ODDS = 2 };
    tm_portfolio *search = work->search;
    tm_allowance turn = {slices(work, 1) + search->rival_steps / 4};
    tm_outcome outcome =
        tm_run_within(&turn, &work->engine->meter, run_graph, search->graph, TM_DONE);
    if (outcome == TM_NO_MEMORY)
        return outcome;
    tm_goal_offer(&work->goal, work->engine, tm_graph_lightest_repair(search->graph));
    tm_goal_raise(&work->goal, tm_graph_lightest_lower(search->graph));
    search->rival_steps += turn.used;
    if (outcome == TM_NONE || !tm_graph_lightest_is_dense(search->graph))
        search->core_credit = SPARSE_ODDS * turn.used;
    else if (search->rival_steps > slices(work, DENSE_HEAD_START))
        search->core_credit = turn.used / DENSE_ODDS;
    if (outcome == TM_NONE)
        drop_graph(search);
    return outcome == TM_NONE ? TM_DONE : outcome;
}

static tm_outcome run_hitting_sets(void *state) {
    const query *work = state;
    tm_goal own = {.weights = work->goal.weights, .bounds = &work->search->hitting_bounds};
    return tm_implicit_hitting_run(&work->search->hitting, work->general, work->engine,
                                   work->engine->role, &own);
}

/* What cores get for these steps of hitting sets. Those win on covering problems, which shows early
 * in their own lower bound. Until both methods have proved something, there is no telling. */
static uint64_t credit_for(const query *work, uint64_t steps) {
    enum { LEADING_ODDS = 8, TRAILING_ODDS = 16 };
    const tm_bounds *shared = work->goal.bounds;
    uint64_t own = work->search->hitting_bounds.lower;
    if (!own || !tm_core_guided_has_raised_bound(&work->search->cores))
        return steps;
    if (own == shared->lower)
        return steps / LEADING_ODDS;
    bool is_close = shared->lower - own <= (shared->upper - shared->lower) / 2;
    return is_close ? steps : steps * TRAILING_ODDS;
}

/* A turn's last branch and bound is lost, so each turn is as long as all before it. */
static tm_outcome turn_of_hitting_sets(query *work) {
    tm_portfolio *search = work->search;
    tm_bounds *shared = work->goal.bounds, *own = &search->hitting_bounds;
    *own = (tm_bounds){.lower = own->lower, .upper = shared->upper, .found = true};
    tm_allowance turn = {slices(work, 2) + search->rival_steps};
    tm_outcome outcome =
        tm_run_within(&turn, &work->engine->meter, run_hitting_sets, work, TM_DONE);
    shared->upper = own->upper;
    tm_goal_raise(&work->goal, outcome == TM_FOUND ? own->upper : own->lower);
    search->rival_steps += turn.used;
    search->core_credit = credit_for(work, turn.used);
    return outcome == TM_FOUND ? TM_DONE : outcome;
}

static tm_outcome run_cores(void *state) {
    const query *work = state;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE && !tm_goal_is_reached(&work->goal))
        outcome = tm_core_guided_advance(&work->search->cores, &work->general->context,
                                         work->engine, &work->goal);
    return outcome;
}

static tm_outcome turn_of_cores(query *work) {
    tm_portfolio *search = work->search;
    tm_core_guided *cores = &search->cores;
    work->general->uses += !cores->is_copied;
    if (!cores->is_split)
        return tm_core_guided_advance(cores, &work->general->context, work->engine, &work->goal);
    tm_allowance turn = {search->core_credit};
    tm_outcome outcome = tm_run_within(&turn, &work->engine->meter, run_cores, work, TM_DONE);
    search->core_credit -= turn.used < turn.granted ? turn.used : turn.granted;
    return outcome;
}

/* Most inputs are done within this, and never pay for a rival. */
static uint64_t head_start(const query *work) {
    enum { SLICES = 4, STEPS_PER_LITERAL = 128 };
    const tm_formula *formula = &work->engine->formula;
    uint64_t literals = 2 * (uint64_t)formula->clause_count + formula->long_literals.count;
    return slices(work, SLICES) + tm_effort(&work->general->context, STEPS_PER_LITERAL * literals);
}

tm_outcome tm_portfolio_run(tm_portfolio *search, tm_general *general, tm_engine *engine,
                            const tm_goal *goal) {
    query work = {.search = search, .general = general, .engine = engine, .goal = *goal};
    tm_outcome outcome = TM_DONE;
    if (!search->is_begun) {
        tm_grace_begin(&engine->meter, search->grace);
        outcome = tm_grace_end(&engine->meter, &search->grace, begin(&work));
        search->is_begun = outcome == TM_DONE;
        search->core_credit = search->graph ? 0 : head_start(&work);
    }
    while (outcome == TM_DONE && !tm_goal_is_reached(goal)) {
        if (search->core_credit)
            outcome = turn_of_cores(&work);
        else
            outcome = search->graph ? turn_of_graph(&work) : turn_of_hitting_sets(&work);
    }
    bool is_over = outcome == TM_DONE || outcome == TM_STOPPED;
    return is_over && tm_goal_is_reached(goal) ? TM_SAT : outcome;
}

void tm_portfolio_release(tm_portfolio *search) {
    drop_graph(search);
    tm_core_guided_release(&search->cores);
    tm_implicit_hitting_release(&search->hitting);
}
