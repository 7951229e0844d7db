#include "core/general/lightest/lightest_repair.h"

#include "core/general/base/roles.h"
#include "core/general/choices/graph_lightest.h"
#include "core/general/lightest/core_guided.h"
#include "core/general/lightest/implicit_hitting.h"
#include "core/general/lightest/repair_search.h"

struct tm_lightest_repair {
    /* The question, and its answer so far. */
    uint32_t clause_count;
    uint8_t *role;
    tm_weights weights;
    tm_bounds bounds;
    tm_ids best;

    bool is_begun;
    tm_core_guided cores;
    tm_pool pool;
    tm_conflict_graph conflicts;
    tm_graph_lightest *graph; /* while it has something to do */
    tm_implicit_hitting hitting;
    tm_bounds hitting_bounds;
    uint64_t rival_steps; /* of the graph's search, or of hitting sets in its place */
    uint64_t core_credit; /* the steps that cores get before the rival's next turn */
};

typedef struct query {
    tm_lightest_repair *search;
    tm_general *general;
    tm_engine *engine;
    tm_goal goal;
} query;

static void drop_graph(tm_lightest_repair *search) {
    tm_graph_lightest_free(search->graph);
    tm_pool_release(&search->pool);
    search->graph = NULL;
}

/* Where the graph is too large, the general method is left to itself. */
static tm_outcome open_graph(const query *work) {
    tm_lightest_repair *search = work->search;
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
    tm_lightest_repair *search = work->search;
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

/* Hitting sets win on covering problems, which shows early in their own lower bound. A turn's last
 * branch and bound is lost, so each turn is as long as all before it. */
static tm_outcome turn_of_hitting_sets(query *work) {
    enum { LEADING_ODDS = 8, TRAILING_ODDS = 16 };
    tm_lightest_repair *search = work->search;
    tm_bounds *shared = work->goal.bounds, *own = &search->hitting_bounds;
    *own = (tm_bounds){.lower = own->lower, .upper = shared->upper, .found = true};
    tm_allowance turn = {slices(work, 2) + search->rival_steps};
    tm_outcome outcome =
        tm_run_within(&turn, &work->engine->meter, run_hitting_sets, work, TM_DONE);
    shared->upper = own->upper;
    tm_goal_raise(&work->goal, outcome == TM_FOUND ? own->upper : own->lower);
    search->rival_steps += turn.used;
    if (own->lower == shared->lower)
        search->core_credit = turn.used / LEADING_ODDS;
    else if (shared->lower - own->lower <= (shared->upper - shared->lower) / 2)
        search->core_credit = turn.used;
    else
        search->core_credit = turn.used * TRAILING_ODDS;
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
    tm_lightest_repair *search = work->search;
    tm_core_guided *cores = &search->cores;
    work->general->uses++;
    if (!cores->is_split)
        return tm_core_guided_advance(cores, &work->general->context, work->engine, &work->goal);
    tm_allowance turn = {search->core_credit};
    tm_outcome outcome = tm_run_within(&turn, &work->engine->meter, run_cores, work, TM_DONE);
    search->core_credit -= turn.used < turn.granted ? turn.used : turn.granted;
    return outcome;
}

static tm_outcome run(query *work) {
    enum { HEAD_START = 8, HEAD_START_PER_CLAUSE = 32 };
    tm_lightest_repair *search = work->search;
    tm_outcome outcome = TM_DONE;
    if (!search->is_begun) {
        outcome = begin(work);
        search->is_begun = outcome == TM_DONE;
        if (!search->graph)
            search->core_credit =
                slices(work, HEAD_START) +
                HEAD_START_PER_CLAUSE * (uint64_t)work->engine->formula.clause_count;
    }
    while (outcome == TM_DONE && !tm_goal_is_reached(&work->goal)) {
        if (search->core_credit)
            outcome = turn_of_cores(work);
        else
            outcome = search->graph ? turn_of_graph(work) : turn_of_hitting_sets(work);
    }
    return outcome == TM_STOPPED && tm_goal_is_reached(&work->goal) ? TM_DONE : outcome;
}

static bool is_asked_again(const tm_lightest_repair *search, const tm_engine *engine,
                           const tm_weights *weights) {
    if (search->clause_count != engine->formula.clause_count)
        return false;
    for (uint32_t id = 1; id < tm_role_slots(engine); id++)
        if (search->role[id] != engine->role[id] ||
            tm_weight(&search->weights, id) != tm_weight(weights, id))
            return false;
    return true;
}

/* False when memory runs out. */
static bool remember(const query *work) {
    tm_lightest_repair *search = work->search;
    search->bounds = *work->goal.bounds;
    if (!tm_ids_copy(&search->best, tm_result_of(work->engine)))
        return false;
    if (search->role)
        return true;
    search->clause_count = work->engine->formula.clause_count;
    search->role = tm_copy_roles(work->engine);
    bool fits = search->role;
    for (uint32_t id = 1; fits && id < tm_role_slots(work->engine); id++)
        fits = tm_weights_set(&search->weights, id, tm_weight(work->goal.weights, id));
    return fits;
}

tm_outcome tm_resume_lightest_repair(tm_lightest_repair **stopped, tm_general *general,
                                     tm_engine *engine, const tm_weights *weights,
                                     tm_bounds *bounds) {
    if (*stopped && !is_asked_again(*stopped, engine, weights))
        tm_forget_lightest_repair(stopped);
    *bounds = (tm_bounds){0};
    engine->result_count = 0;
    if (!*stopped && !(*stopped = calloc(1, sizeof **stopped)))
        return TM_NO_MEMORY;
    query work = {.search = *stopped,
                  .general = general,
                  .engine = engine,
                  .goal = {.weights = weights, .bounds = bounds}};
    *bounds = work.search->bounds;
    tm_report_ids(engine, TM_SPAN(work.search->best));
    tm_outcome outcome = run(&work);
    if (outcome == TM_STOPPED && !remember(&work))
        outcome = TM_NO_MEMORY;
    if (outcome != TM_STOPPED)
        tm_forget_lightest_repair(stopped);
    return outcome == TM_DONE ? TM_SAT : outcome;
}

tm_outcome tm_find_lightest_repair(tm_general *general, tm_engine *engine,
                                   const tm_weights *weights, tm_bounds *bounds) {
    tm_lightest_repair *search = NULL;
    tm_outcome outcome = tm_resume_lightest_repair(&search, general, engine, weights, bounds);
    tm_forget_lightest_repair(&search);
    return outcome;
}

void tm_forget_lightest_repair(tm_lightest_repair **stopped) {
    tm_lightest_repair *search = *stopped;
    if (!search)
        return;
    drop_graph(search);
    tm_core_guided_release(&search->cores);
    tm_implicit_hitting_release(&search->hitting);
    tm_weights_release(&search->weights);
    free(search->role);
    free(search->best.items);
    free(search);
    *stopped = NULL;
}
