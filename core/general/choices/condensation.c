/* Tarjan's algorithm. A component is closed after all that it reaches, so its arcs can be written
 * at once. */
#include "core/general/choices/condensation.h"

typedef struct visit {
    tm_literal literal;
    tm_arc arc;      /* the next to follow */
    uint32_t lowest; /* the lowest place in `open` that it is known to reach */
} visit;

typedef struct condensing {
    tm_condensation *graph;
    const tm_formula *formula;
    visit *path;
    tm_literal *open; /* from 1: those visited that have no node yet */
    uint32_t *place;  /* by literal: in `open`, or 0 before its visit */
    uint32_t depth, open_count, node;
} condensing;

static tm_arc skip_soft(const tm_formula *formula, tm_arc arc) {
    while (arc && tm_formula_owner(formula, tm_arc_clause(arc)))
        arc = tm_arc_next(formula, arc);
    return arc;
}

static void enter(condensing *work, tm_literal literal) {
    work->open[++work->open_count] = literal;
    work->place[literal] = work->open_count;
    tm_arc first = skip_soft(work->formula, tm_arc_first(work->formula, literal));
    work->path[work->depth++] =
        (visit){.literal = literal, .arc = first, .lowest = work->open_count};
}

static void close_component(condensing *work, uint32_t start) {
    tm_condensation *graph = work->graph;
    const tm_formula *formula = work->formula;
    uint32_t node = --work->node, end = graph->arcs_end[node + 1];
    for (uint32_t i = start; i <= work->open_count; i++)
        graph->node_of[work->open[i]] = node;
    for (; work->open_count >= start; work->open_count--) {
        tm_literal literal = work->open[work->open_count];
        graph->contradictory |= graph->node_of[tm_not(literal)] == node;
        for (tm_arc arc = skip_soft(formula, tm_arc_first(formula, literal)); arc;
             arc = skip_soft(formula, tm_arc_next(formula, arc))) {
            uint32_t target = graph->node_of[tm_arc_to(formula, arc)];
            if (target != node)
                graph->targets[end++] = target;
        }
    }
    graph->arcs_end[node] = end;
}

static void advance(condensing *work) {
    visit *tip = &work->path[work->depth - 1];
    if (tip->arc) {
        tm_literal to = tm_arc_to(work->formula, tip->arc);
        tip->arc = skip_soft(work->formula, tm_arc_next(work->formula, tip->arc));
        if (!work->place[to])
            enter(work, to);
        else if (!work->graph->node_of[to] && work->place[to] < tip->lowest)
            tip->lowest = work->place[to];
        return;
    }
    work->depth--;
    if (tip->lowest == work->place[tip->literal])
        close_component(work, tip->lowest);
    else if (tip->lowest < tip[-1].lowest)
        tip[-1].lowest = tip->lowest;
}

tm_outcome tm_condense(tm_condensation *graph, tm_pool *pool, const tm_formula *formula,
                       tm_meter *meter) {
    size_t slots = tm_formula_literal_slots(formula);
    tm_pool passing = {0};
    condensing work = {.graph = graph, .formula = formula, .node = (uint32_t)(slots - 1)};
    *graph = (tm_condensation){.node_slots = slots};
    TM_TAKE(pool, graph->node_of, slots);
    TM_TAKE(pool, graph->arcs_end, slots);
    TM_TAKE(pool, graph->targets, 2 * (size_t)formula->clause_count);
    TM_TAKE(&passing, work.path, slots);
    TM_TAKE(&passing, work.open, slots);
    TM_TAKE(&passing, work.place, slots);

    tm_outcome outcome = pool->failed || passing.failed ? TM_NO_MEMORY : TM_DONE;
    for (size_t root = 2; outcome == TM_DONE && root < slots; root++) {
        if (!work.place[root])
            enter(&work, (tm_literal)root);
        while (work.depth && !tm_meter_tick(meter, 1))
            advance(&work);
        if (work.depth)
            outcome = TM_STOPPED;
    }
    tm_pool_release(&passing);
    return outcome;
}
