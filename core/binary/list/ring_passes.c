#include "core/binary/list/ring_passes.h"

#include "core/binary/list/bottlenecks.h"
#include "core/binary/list/dead_ends.h"
#include "core/binary/list/leaders.h"

enum {
    SMALLEST_RING = 4,
    LARGE_COMPONENT = 512, /* in clauses */
    BASE_PATIENCE = 1 << 22,
    PATIENCE_PER_CLAUSE = 24,
};

/* y leaves by two arcs: the loop's first, and the contraposition of its last. */
static bool can_be_root(const tm_ring_walk *walk, tm_literal y) {
    const tm_digraph *graph = walk->path.graph;
    unsigned exits = 0;
    for (uint32_t i = graph->out[y].begin; walk->components.of[y] && i < graph->out[y].end; i++)
        exits += tm_components_have_arc(&walk->components, y, graph->arcs[i].to);
    return exits >= 2;
}

tm_outcome tm_ring_passes_open(tm_ring_walk *walk, tm_pool *pool) {
    const tm_digraph *graph = walk->path.graph;
    const tm_components *components = &walk->components;
    TM_TAKE(pool, walk->roots, graph->literal_slots);
    TM_TAKE(pool, walk->leader, graph->literal_slots);
    tm_deepening_take(&walk->sizes, pool, graph);
    tm_deepening_take(&walk->round_trips, pool, graph);
    tm_reach_take(&walk->near_root, pool, graph, walk->meter);
    tm_reach_take(&walk->near_end, pool, graph, walk->meter);
    if (pool->failed)
        return TM_NO_MEMORY;
    uint64_t clauses = 0;
    for (size_t rank = 0; rank < graph->literal_slots - 2; rank++) {
        tm_literal y = graph->order[rank];
        if (can_be_root(walk, y))
            walk->roots[walk->root_count++].literal = y;
        if (components->of[y] == y)
            clauses += components->clauses[y];
        if (components->of[y] == y && components->clauses[y] >= LARGE_COMPONENT)
            walk->leader[y] = tm_leader_find(components, y, &walk->reach);
        if (tm_meter_tick(walk->meter, 1))
            return TM_STOPPED;
    }
    tm_deepening_start(&walk->sizes, SMALLEST_RING, BASE_PATIENCE + PATIENCE_PER_CLAUSE * clauses,
                       0);
    return TM_DONE;
}

static bool stays_in_component(void *components, tm_literal from, tm_literal to) {
    return tm_components_have_arc(components, from, to);
}

static bool measure_from(tm_ring_walk *walk, tm_reach *reach, tm_literal root) {
    return tm_reach_run(reach, root, walk->radius, stays_in_component, &walk->components);
}

static void put_on_path(tm_ring_walk *walk, tm_literal y) {
    walk->states[0] = (tm_ring_state){.part = TM_ON_LOOP, .parts = walk->shards > 1};
    tm_path_push(&walk->path, y);
}

/* A loop is the ways from y to some literal and to its complement, the second one contraposed. */
static uint32_t least_loop(const tm_ring_walk *walk) {
    const tm_reach *near = &walk->near_root;
    for (size_t i = 0; i < near->count; i++)
        if (near->depth[tm_not(near->reached[i])])
            return 0;
    return 2 * walk->radius + 1;
}

/* False if stopped, or if the root has no loop that is short enough. */
static bool start_by_size(tm_ring_walk *walk, struct tm_root *root) {
    if (!tm_deepening_fits(&walk->sizes, (uint64_t)root->least_loop + TM_SHORTEST_WAY_BACK))
        return false;
    /* Distances can prune only the second half of a loop. */
    walk->radius = (walk->sizes.bound - TM_SHORTEST_WAY_BACK + (root->least_loop != 0)) / 2;
    if (!measure_from(walk, &walk->near_root, root->literal))
        return false;
    root->least_loop = least_loop(walk);
    return tm_deepening_fits(&walk->sizes, (uint64_t)root->least_loop + TM_SHORTEST_WAY_BACK);
}

static bool start_by_round_trip(tm_ring_walk *walk, tm_literal y, uint64_t now) {
    walk->radius = TM_UNBOUNDED;
    if (!measure_from(walk, &walk->near_root, y) || !measure_from(walk, &walk->near_end, tm_not(y)))
        return false;
    walk->trip_root = y;
    walk->root_is_dead = false;
    /* In a small component no path is long, and more passes would only repeat the work. */
    uint64_t first =
        walk->leader[walk->component] ? tm_round_trip_over(walk, 0, y, TM_ON_LOOP) : TM_UNBOUNDED;
    tm_deepening_start(&walk->round_trips, first, walk->sizes.patience, now);
    return true;
}

static bool is_due(const tm_ring_walk *walk, tm_literal y) {
    tm_literal leader = walk->leader[walk->component];
    tm_ring_phase phase = !leader ? TM_SMALL_COMPONENTS : y == leader ? TM_LEADERS : TM_OTHER_ROOTS;
    return walk->components.clauses[walk->component] &&
           (walk->phase == TM_BY_SIZE || walk->phase == phase);
}

static void try_next_root(tm_ring_walk *walk, uint64_t now) {
    struct tm_root *root = &walk->roots[walk->next_root];
    tm_literal y = root->literal;
    walk->component = walk->components.of[y];
    if (is_due(walk, y) && (walk->phase == TM_BY_SIZE ? start_by_size(walk, root)
                                                      : start_by_round_trip(walk, y, now))) {
        put_on_path(walk, y);
        tm_dead_ends_postpone(walk, now);
    }
    walk->next_root += !walk->meter->stopped;
}

bool tm_ring_passes_start(tm_ring_walk *walk, uint64_t now) {
    if (walk->trip_root) {
        if (!walk->root_is_dead && walk->components.clauses[walk->component] &&
            tm_deepening_next_pass(&walk->round_trips, now))
            put_on_path(walk, walk->trip_root);
        else
            walk->trip_root = 0;
        return true;
    }
    if (walk->next_root < walk->root_count) {
        try_next_root(walk, now);
        return true;
    }
    if (walk->phase == TM_OTHER_ROOTS ||
        (walk->phase == TM_BY_SIZE && !tm_deepening_next_pass(&walk->sizes, now)))
        return false;
    if (walk->phase == TM_LEADERS && !tm_close_bottlenecks(walk))
        return true;
    if (walk->phase != TM_BY_SIZE)
        walk->phase++;
    walk->next_root = 0;
    return true;
}

void tm_ring_passes_abandon(tm_ring_walk *walk, uint64_t now) {
    if (walk->trip_root) {
        tm_deepening_abandon_pass(&walk->round_trips, false, now);
        put_on_path(walk, walk->trip_root);
        return;
    }
    tm_deepening_abandon_pass(&walk->sizes, true, now);
    walk->phase = TM_SMALL_COMPONENTS;
    walk->next_root = 0;
}

bool tm_ring_passes_accept(tm_ring_walk *walk) {
    const tm_path *path = &walk->path;
    if (tm_deepening_has_given(&walk->sizes, path, walk->size))
        return false;
    if (!walk->trip_root) {
        tm_deepening_give(&walk->sizes, path);
        return true;
    }
    uint64_t round_trip = tm_round_trip_over(walk, path->length - 1, tm_path_tip(path), TM_ON_STEM);
    if (tm_deepening_has_given(&walk->round_trips, path, (uint32_t)round_trip))
        return false;
    tm_deepening_give(&walk->round_trips, path);
    return true;
}
