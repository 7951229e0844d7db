/* Kosaraju's algorithm. Contraposition gives the reversed graph for free. */
#include "core/binary/graph/components.h"

#include "util/bits.h"

#define UNCLAIMED 1 /* no literal has this number */

static bool is_left_out(const uint64_t *left_out, uint32_t clause) {
    return left_out && tm_bits_have(left_out, clause);
}

static bool list_by_finish(uint32_t *of, tm_path *path, const uint64_t *left_out,
                           tm_literal *finished, tm_meter *meter) {
    size_t count = 0, slots = path->graph->literal_slots;
    if (!TM_TOUCH(meter, of, slots) || !TM_TOUCH(meter, path->place, slots))
        return false;
    for (size_t root = 2; root < slots; root++) {
        if (tm_meter_pulse(meter, root))
            return false;
        if (of[root])
            continue;
        of[root] = UNCLAIMED;
        tm_path_push(path, (tm_literal)root);
        while (path->length) {
            if (tm_meter_tick(meter, 1))
                return false;
            const tm_out_arc *arc = tm_path_next_arc(path);
            if (!arc) {
                finished[count++] = tm_path_tip(path);
                tm_path_pop(path);
            } else if (!of[arc->to] && arc->to != tm_not(tm_path_tip(path)) &&
                       !is_left_out(left_out, arc->clause)) {
                of[arc->to] = UNCLAIMED;
                tm_path_push(path, arc->to);
            }
        }
    }
    return true;
}

/* Claims what reaches `root`, and counts the arcs inside: two for each clause. */
static bool claim(tm_components *components, const tm_digraph *graph, const uint64_t *left_out,
                  tm_literal root, tm_literal *queue, tm_meter *meter) {
    size_t count = 0, arcs = 0;
    queue[count++] = components->of[root] = root;
    for (size_t head = 0; head < count; head++) {
        struct tm_arc_range range = graph->out[tm_not(queue[head])];
        if (tm_meter_tick(meter, 1 + range.end - range.begin))
            return false;
        for (uint32_t i = range.begin; i < range.end; i++) {
            tm_literal before = tm_not(graph->arcs[i].to);
            if (before == tm_not(queue[head]) || is_left_out(left_out, graph->arcs[i].clause))
                continue;
            if (components->of[before] == UNCLAIMED) {
                components->of[before] = root;
                queue[count++] = before;
            }
            arcs += components->of[before] == root;
        }
    }
    components->clauses[root] = (uint32_t)(arcs / 2);
    if (components->of[tm_not(root)] != root)
        while (count && !tm_meter_pulse(meter, count))
            components->of[queue[--count]] = 0;
    return !meter->stopped;
}

tm_outcome tm_components_find(tm_components *components, tm_pool *pool, tm_path *scratch,
                              const uint64_t *left_out, tm_meter *meter) {
    const tm_digraph *graph = scratch->graph;
    tm_pool passing = {0};
    tm_literal *finished, *queue;
    TM_TAKE(pool, components->of, graph->literal_slots);
    TM_TAKE(pool, components->clauses, graph->literal_slots);
    TM_TAKE(&passing, finished, graph->literal_slots);
    TM_TAKE(&passing, queue, graph->literal_slots);

    tm_outcome outcome = pool->failed || passing.failed ? TM_NO_MEMORY : TM_DONE;
    if (outcome == TM_DONE &&
        !(list_by_finish(components->of, scratch, left_out, finished, meter) &&
          TM_TOUCH(meter, components->clauses, graph->literal_slots)))
        outcome = TM_STOPPED;
    for (size_t i = graph->literal_slots - 2; outcome == TM_DONE && i--;)
        if (tm_meter_pulse(meter, i) ||
            (components->of[finished[i]] == UNCLAIMED &&
             !claim(components, graph, left_out, finished[i], queue, meter)))
            outcome = TM_STOPPED;
    tm_pool_release(&passing);
    return outcome;
}
