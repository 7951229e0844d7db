/* The literals stand by the end of their visit in a depth-first search of the implication graph.
 * The last of those that are left then follows from no other but its equivalents (Kosaraju). */
#include "core/general/explain/waiting.h"

void tm_waiting_take(tm_waiting_list *waiting, tm_pool *pool, uint32_t variables) {
    size_t slots = (size_t)variables + 1;
    TM_TAKE(pool, waiting->literals, slots);
    TM_TAKE(pool, waiting->is_unseen, 2 * slots);
    TM_TAKE(pool, waiting->arcs, slots);
}

/* The path grows down from `end`, to meet the results. */
static void visit_from(tm_waiting_list *waiting, tm_engine *engine, tm_literal start, size_t end) {
    const tm_formula *formula = &engine->formula;
    tm_literal *path = waiting->literals + end;
    size_t height = 0;
    for (tm_literal next = start; next || height;) {
        if (next) {
            waiting->is_unseen[next] = 0;
            *--path = next;
            waiting->arcs[height++] = tm_arc_first(formula, next);
        }
        tm_arc arc = waiting->arcs[height - 1];
        engine->meter.steps++;
        next = 0;
        if (!arc) {
            waiting->literals[waiting->count++] = *path++;
            height--;
            continue;
        }
        waiting->arcs[height - 1] = tm_arc_next(formula, arc);
        if (engine->active[tm_arc_clause(arc)] && waiting->is_unseen[tm_arc_to(formula, arc)])
            next = tm_arc_to(formula, arc);
    }
}

void tm_waiting_fill(tm_waiting_list *waiting, tm_engine *engine, tm_span backbone,
                     const int8_t *value) {
    for (size_t i = 0; i < backbone.count; i++)
        waiting->is_unseen[backbone.items[i]] = !value[backbone.items[i]];
    waiting->count = 0;
    for (size_t i = backbone.count; i--;)
        if (waiting->is_unseen[backbone.items[i]])
            visit_from(waiting, engine, backbone.items[i], backbone.count);
}

void tm_waiting_drop_known(tm_waiting_list *waiting, size_t first, const int8_t *value) {
    size_t kept = first;
    for (size_t i = first; i < waiting->count; i++)
        if (!value[waiting->literals[i]])
            waiting->literals[kept++] = waiting->literals[i];
    waiting->count = kept;
}
