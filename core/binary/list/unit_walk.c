/* A prefix is extended only if it leads to a path that is printed. Where Family IIb is wanted, the
 * test is a depth-first search that leaves the next MUS on the stack. Elsewhere it is a search for
 * a regular path, which is then followed without further tests. See docs/algorithms.md. */
#include "core/binary/list/unit_walk.h"

static bool needs_regular_paths(const tm_filter *filter) {
    return !(filter->families & TM_FAMILY_IIB);
}

void tm_unit_walk_take(tm_unit_walk *walk, tm_pool *pool, const tm_digraph *graph,
                       const tm_filter *filter, tm_meter *meter) {
    *walk = (tm_unit_walk){.filter = filter, .meter = meter};
    tm_path_take(&walk->path, pool, graph);
    tm_reach_take(&walk->reach, pool, graph, meter);
    if (needs_regular_paths(filter)) {
        tm_regular_take(&walk->regular, pool, graph, meter);
        TM_TAKE(pool, walk->witness, graph->clause_slots);
    } else {
        TM_TAKE(pool, walk->visited, graph->literal_slots);
    }
}

static tm_literal start_of(const tm_unit_walk *walk) { return walk->path.steps[0].literal; }

static bool may_end_at(const tm_unit_walk *walk, tm_literal unit) {
    return tm_filter_ends_at(walk->filter, walk->path.graph, start_of(walk), unit);
}

static bool is_open_arc(void *context, tm_literal from, tm_literal to) {
    const tm_unit_walk *walk = context;
    return from != tm_not(start_of(walk)) && to != tm_not(from);
}

/* Reaches a path's literals from the start, and their complements from the loop or the unit-clause
 * that it ends in. False if stopped. */
static bool reach_all_paths(tm_unit_walk *walk) {
    tm_reach *reach = &walk->reach;
    bool finished = tm_reach_run(reach, start_of(walk), TM_UNBOUNDED, is_open_arc, walk);
    for (size_t i = 0, count = reach->count; finished && i < count; i++)
        if (may_end_at(walk, tm_not(reach->reached[i])))
            finished =
                tm_reach_extend(reach, tm_not(reach->reached[i]), TM_UNBOUNDED, is_open_arc, walk);
    return finished;
}

/* Puts the next unit-clause that is in some MUS on the path. */
static tm_outcome start_next(tm_unit_walk *walk) {
    const tm_digraph *graph = walk->path.graph;
    for (; walk->next_rank < graph->literal_slots - 2; walk->next_rank++) {
        tm_literal x = graph->order[walk->next_rank];
        if (tm_meter_turn(walk->meter))
            return TM_STOPPED;
        if (!tm_filter_starts_at(walk->filter, graph, x))
            continue;
        tm_path_push(&walk->path, x);
        bool finished = reach_all_paths(walk);
        if (finished && tm_reach_has_both(&walk->reach, x)) {
            walk->next_rank++;
            walk->proven = 1;
            return TM_FOUND;
        }
        tm_path_pop(&walk->path);
        if (!finished)
            return TM_STOPPED;
    }
    return TM_NONE;
}

/* The arc from the tip to `to` clashes with the path. Is that path printed? */
static bool may_close(const tm_unit_walk *walk, tm_literal to) {
    const tm_path *path = &walk->path;
    uint32_t base = path->place[tm_not(to)] - 1;
    if (base == path->length - 1)
        return may_end_at(walk, to);
    return walk->filter->families & (base ? TM_FAMILY_IIB : TM_FAMILY_IIA) &&
           tm_path_precedes_sibling(path, base, tm_path_tip(path));
}

/* A step off the proven prefix begins a new test, which enters each literal once. */
static void step_depth_first(tm_unit_walk *walk, tm_literal to) {
    if (walk->path.length <= walk->proven) {
        walk->proven = walk->path.length;
        walk->test++;
    }
    if (walk->visited[to] != walk->test) {
        walk->visited[to] = walk->test;
        tm_path_push(&walk->path, to);
    }
}

static bool is_free(void *context, tm_literal literal) {
    const tm_unit_walk *walk = context;
    return tm_reach_has_both(&walk->reach, literal) &&
           !tm_path_has_variable(&walk->path, literal, walk->path.length);
}

static bool can_close(void *context, tm_literal last) {
    const tm_unit_walk *walk = context;
    return may_end_at(walk, tm_not(last)) ||
           (walk->filter->families & TM_FAMILY_IIA &&
            tm_path_precedes_sibling(&walk->path, 0, last) &&
            tm_digraph_clause(walk->path.graph, last, tm_not(start_of(walk))));
}

/* False if stopped. */
static bool step_regularly(tm_unit_walk *walk, const tm_out_arc *arc) {
    tm_path_push(&walk->path, arc->to);
    if (walk->on_witness && walk->witness[arc->clause] == walk->test)
        return true;
    tm_regular_goal goal = {.sources = &arc->to,
                            .source_count = 1,
                            .may_enter = is_free,
                            .is_target = can_close,
                            .context = walk,
                            .longest = TM_UNBOUNDED};
    tm_outcome outcome = tm_regular_find(&walk->regular, &goal);
    if (outcome != TM_FOUND) {
        tm_path_pop(&walk->path);
        return outcome != TM_STOPPED;
    }
    walk->test++;
    walk->on_witness = true;
    for (uint32_t i = 0; i < walk->regular.length; i++)
        walk->witness[walk->regular.clauses[i]] = walk->test;
    return true;
}

tm_outcome tm_unit_walk_next(tm_unit_walk *walk) {
    tm_path *path = &walk->path;
    while (!tm_meter_turn(walk->meter)) {
        tm_outcome started = path->length ? TM_FOUND : start_next(walk);
        if (started != TM_FOUND)
            return started;
        const tm_out_arc *arc = tm_path_next_arc(path);
        if (!arc) {
            tm_path_pop(path);
            walk->on_witness = false;
        } else if (path->place[tm_not(arc->to)]) {
            if (may_close(walk, arc->to)) {
                walk->proven = path->length;
                return TM_FOUND;
            }
        } else if (!is_free(walk, arc->to)) {
            continue;
        } else if (!needs_regular_paths(walk->filter)) {
            step_depth_first(walk, arc->to);
        } else if (!step_regularly(walk, arc)) {
            tm_path_retry_arc(path);
        }
    }
    return TM_STOPPED;
}
