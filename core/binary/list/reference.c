#include "core/binary/list/reference.h"

void tm_reference_take(tm_reference *walk, tm_pool *pool, const tm_digraph *graph,
                       const tm_filter *filter, tm_meter *meter) {
    *walk = (tm_reference){.filter = filter, .meter = meter};
    tm_path_take(&walk->path, pool, graph);
    tm_reach_take(&walk->reach, pool, graph, meter);
    TM_TAKE(pool, walk->in_r, graph->arc_count);
}

static void trace(const tm_reference *walk, tm_trace_event event, tm_literal clash) {
    if (walk->trace)
        walk->trace(walk, event, clash);
}

/* Unit-clauses that are done with, or filtered out, count as removed. */
static bool is_in_formula(const tm_reference *walk, tm_literal from, tm_literal to) {
    return to != tm_not(from) ||
           tm_filter_ends_at(walk->filter, walk->path.graph, walk->path.steps[0].literal, to);
}

static bool mirrors_arc_off_path(void *context, tm_literal from, tm_literal to) {
    const tm_reference *walk = context;
    return !walk->path.place[tm_not(to)] && is_in_formula(walk, from, to);
}

/* DFS(P, y) for a clashfree P;y. The search back from -x in G - V(P) is run as its contraposition,
 * forward from x. False if stopped. */
static bool call(tm_reference *walk, tm_literal y) {
    const tm_digraph *graph = walk->path.graph;
    tm_path_push(&walk->path, y);
    tm_literal x = walk->path.steps[0].literal;
    if (!tm_reach_run(&walk->reach, x, TM_UNBOUNDED, mirrors_arc_off_path, walk)) {
        tm_path_pop(&walk->path);
        return false;
    }
    for (uint32_t i = graph->out[y].begin; i < graph->out[y].end; i++) {
        tm_literal z = graph->arcs[i].to;
        walk->in_r[i] = walk->reach.depth[tm_not(z)] && is_in_formula(walk, y, z);
    }
    trace(walk, TM_TRACE_CALL, 0);
    return true;
}

/* DFS(P, y) for a y that clashes with P, and OUTPUT. True if the path is printed. */
static bool output(const tm_reference *walk, tm_literal y) {
    const tm_path *path = &walk->path;
    uint32_t base = path->place[tm_not(y)] - 1;
    bool is_unit = base == path->length - 1;
    bool printed = is_unit || tm_path_precedes_sibling(path, base, tm_path_tip(path));
    trace(walk, TM_TRACE_CALL, y);
    trace(walk, TM_TRACE_CLASH, y);
    trace(walk, printed ? TM_TRACE_OUTPUT : TM_TRACE_SILENT, y);
    return printed && (is_unit || walk->filter->families & (base ? TM_FAMILY_IIB : TM_FAMILY_IIA));
}

tm_outcome tm_reference_next(tm_reference *walk) {
    tm_path *path = &walk->path;
    const tm_digraph *graph = path->graph;
    while (!tm_meter_turn(walk->meter)) {
        if (!path->length) {
            if (walk->next_rank == graph->literal_slots - 2)
                return TM_NONE;
            tm_literal x = graph->order[walk->next_rank];
            if (!tm_filter_starts_at(walk->filter, graph, x) || call(walk, x))
                walk->next_rank++;
            continue;
        }
        const tm_out_arc *arc = tm_path_next_arc(path);
        if (!arc) {
            tm_path_pop(path);
        } else if (!walk->in_r[arc - graph->arcs]) {
            continue;
        } else if (path->place[tm_not(arc->to)]) {
            if (output(walk, arc->to))
                return TM_FOUND;
        } else if (!call(walk, arc->to)) {
            tm_path_retry_arc(path);
        }
    }
    return TM_STOPPED;
}
