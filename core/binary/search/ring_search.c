/* The walk is far faster where a short ring exists, and the search over pairs where none does. They
 * get equally many steps, and share the best ring so far. */
#include "core/binary/search/ring_search.h"

#include "core/binary/mus/recognise.h"
#include "core/binary/search/two_loops.h"

typedef struct race {
    tm_best *best;
    tm_enumerator *walk;
    uint64_t walked_until; /* the meter's steps after the walk's last turn */
    bool is_over;
    uint32_t ceiling; /* a ring that is longer is known not to be the smallest */

    tm_chains chains;
    uint32_t component;
    tm_junction_graph junctions;
    tm_two_loops loops;
    uint32_t *loop_length; /* by junction: of its shortest regular loop, or 0 if it is of no use */
    tm_literal base;       /* of the loop that is being looked for */
} race;

static void let_walk(race *run, uint64_t steps) {
    tm_meter *meter = &run->best->engine->meter;
    uint64_t outer = tm_budget_begin(meter, steps);
    bool finished = tm_walk_search_run(run->walk, run->best);
    tm_budget_end(meter, outer);
    run->is_over = finished || meter->stopped;
    run->walked_until = meter->steps;
}

/* Lets the walk catch up. False once the search is over. */
static bool goes_on(race *run) {
    const tm_meter *meter = &run->best->engine->meter;
    uint64_t lead = meter->steps - run->walked_until;
    if (!run->is_over && (lead >= TM_POLL_STEPS || meter->stopped))
        let_walk(run, lead);
    if (tm_best_ceiling(run->best) < run->ceiling)
        run->ceiling = tm_best_ceiling(run->best);
    return !run->is_over;
}

static uint8_t *no_clauses(tm_engine *engine) {
    tm_engine_set_all_roles(engine, TM_ABSENT);
    return engine->role;
}

/* True if the clauses that are present, `size` at most, are a MUS. */
static bool adopt_if_minimal(race *run, uint64_t size) {
    tm_class class;
    if (tm_recognise(run->best->engine, &class) != TM_FOUND)
        return false;
    if (size <= tm_best_ceiling(run->best))
        tm_engine_report_present(run->best->engine);
    return true;
}

/* Is all that is left of the component one MUS? */
static bool is_one_ring(race *run) {
    const tm_digraph *graph = run->best->graph;
    uint8_t *present = no_clauses(run->best->engine);
    uint64_t arcs = 0;
    for (tm_literal from = 2; from < graph->literal_slots; from++) {
        if (tm_meter_tick(run->chains.meter, 1))
            return false;
        if (run->chains.components->of[from] != run->component)
            continue;
        arcs += run->chains.exits[from].count;
        for (uint32_t i = graph->out[from].begin; i < graph->out[from].end; i++)
            if (tm_chains_have_arc(&run->chains, from, i))
                present[graph->arcs[i].clause] = TM_PRESENT;
    }
    return adopt_if_minimal(run, arcs / 2);
}

static bool may_be_on_loop(void *context, tm_literal literal) {
    const race *run = context;
    return run->chains.components->of[literal] == run->component &&
           tm_variable(literal) != tm_variable(run->base);
}

static bool closes_loop(void *context, tm_literal last) {
    const race *run = context;
    return last != run->base && tm_digraph_clause(run->best->graph, last, tm_not(run->base));
}

/* The walk keeps nothing in its search for regular paths between its turns. */
static uint32_t shortest_loop(race *run, tm_junction y) {
    if (run->junctions.first[y + 1] - run->junctions.first[y] < 2)
        return 0;
    tm_regular *regular = &run->walk->rings.regular;
    run->base = run->junctions.literal[y];
    tm_regular_goal goal = {.sources = &run->base,
                            .source_count = 1,
                            .may_enter = may_be_on_loop,
                            .is_target = closes_loop,
                            .context = run,
                            .longest = run->ceiling};
    return tm_regular_find(regular, &goal) == TM_FOUND ? regular->length + 1 : 0;
}

static bool may_fit(race *run, tm_junction y, tm_junction z, uint64_t stem) {
    uint64_t at_y = run->loop_length[y], at_z = run->loop_length[z];
    if (stem + at_y + at_z <= run->ceiling)
        return true;
    return stem + at_y <= run->ceiling && stem + at_z <= run->ceiling &&
           stem + tm_two_loops_least_if_met(&run->junctions, y, z) <= run->ceiling;
}

/* If the clauses of the best path are no MUS, they hold a smaller one, which another pair gives. */
static void try_pair(race *run, tm_junction y, tm_junction z) {
    uint64_t stem = tm_junction_graph_row(&run->junctions, tm_not(y))[z];
    if (tm_meter_tick(run->chains.meter, 1) || !may_fit(run, y, z, stem))
        return;
    uint32_t loops = tm_two_loops_find(&run->loops, y, z, run->ceiling - (uint32_t)stem);
    if (!loops)
        return;
    uint8_t *present = no_clauses(run->best->engine);
    tm_two_loops_mark(&run->loops, present);
    tm_junction_graph_mark_path(&run->junctions, tm_not(y), z, present);
    adopt_if_minimal(run, stem + loops);
    run->ceiling = (uint32_t)stem + loops - 1;
}

/* False if the component is beyond its memory. */
static bool try_all_pairs(race *run, tm_pool *pool) {
    if (!tm_junction_graph_open(&run->junctions, pool, &run->chains, run->component))
        return false;
    tm_two_loops_take(&run->loops, pool, &run->junctions);
    if (!TM_TAKE(pool, run->loop_length, run->junctions.size))
        return false;
    for (tm_junction y = 0; y < run->junctions.size && goes_on(run); y++) {
        run->loop_length[y] = shortest_loop(run, y);
        for (tm_junction z = 0; run->loop_length[y] && z < y && goes_on(run); z++)
            if (run->loop_length[z])
                try_pair(run, y, z);
    }
    return true;
}

void tm_search_smallest_ring(tm_best *best, tm_enumerator *walk, uint64_t head_start) {
    race run = {.best = best, .walk = walk, .ceiling = UINT32_MAX};
    tm_meter *meter = &best->engine->meter;
    tm_components *components = &walk->rings.components;
    let_walk(&run, head_start);
    tm_pool lasting = {0}, passing = {0};
    if (!run.is_over &&
        tm_chains_open(&run.chains, &lasting, best->graph, components, meter) != TM_DONE)
        run.is_over = true;
    run.walked_until = meter->steps;
    for (run.component = 2; run.component < best->graph->literal_slots && goes_on(&run);
         run.component++) {
        if (components->of[run.component] != run.component || !components->clauses[run.component])
            continue;
        if (is_one_ring(&run) || try_all_pairs(&run, &passing))
            components->clauses[run.component] = 0;
        tm_pool_release(&passing);
    }
    tm_pool_release(&lasting);
}
