#include "core/binary/search/junction_graph.h"

#include "util/order.h"

/* False if there are too many, or if stopped. */
static bool list_junctions(tm_kernel *kernel, uint32_t component, size_t *arc_count) {
    const tm_chains *chains = kernel->chains;
    for (tm_literal literal = 2; literal < chains->graph->literal_slots; literal++) {
        if (tm_meter_tick(chains->meter, 1))
            return false;
        if (chains->components->of[literal] != component || !tm_is_junction(chains, literal))
            continue;
        if (kernel->size == TM_MOST_JUNCTIONS)
            return false;
        kernel->literal[kernel->size++] = literal;
        *arc_count += chains->exits[literal].count;
    }
    return true;
}

/* False if stopped. */
static bool list_arcs(tm_kernel *kernel) {
    const tm_chains *chains = kernel->chains;
    uint32_t count = 0;
    for (tm_junction from = 0; from < kernel->size; kernel->first[++from] = count) {
        struct tm_arc_range range = chains->graph->out[kernel->literal[from]];
        for (uint32_t i = range.begin; i < range.end; i++) {
            if (!tm_chains_have_arc(chains, kernel->literal[from], i))
                continue;
            tm_chain chain = tm_chains_follow(chains, i, NULL);
            if (chains->meter->stopped)
                return false;
            const tm_literal *end =
                bsearch(&chain.to, kernel->literal, kernel->size, sizeof chain.to, tm_compare_u32);
            chain.to = (tm_junction)(end - kernel->literal);
            kernel->arcs[count++] = chain;
        }
    }
    return true;
}

bool tm_kernel_open(tm_kernel *kernel, tm_pool *pool, const tm_chains *chains, uint32_t component) {
    *kernel = (tm_kernel){chains};
    size_t arc_count = 0;
    if (!TM_TAKE(pool, kernel->literal, TM_MOST_JUNCTIONS) ||
        !list_junctions(kernel, component, &arc_count))
        return false;
    size_t size = kernel->size;
    TM_TAKE(pool, kernel->first, size + 1);
    TM_TAKE(pool, kernel->arcs, arc_count);
    TM_TAKE(pool, kernel->distances, size * size);
    TM_TAKE(pool, kernel->has_row, size);
    tm_frontier_take(&kernel->frontier, pool, size, chains->meter);
    return !pool->failed && list_arcs(kernel);
}

const uint32_t *tm_kernel_row(tm_kernel *kernel, tm_junction from) {
    uint32_t *row = kernel->distances + (size_t)from * kernel->size;
    if (kernel->has_row[from] || !tm_frontier_clear(&kernel->frontier))
        return row;
    kernel->has_row[from] = true;
    tm_frontier_offer(&kernel->frontier, (tm_offer){from, 0}, from);
    for (tm_offer near; tm_frontier_next(&kernel->frontier, &near);) {
        row[near.node] = near.key;
        for (uint32_t i = kernel->first[near.node]; i < kernel->first[near.node + 1]; i++) {
            tm_offer further = {kernel->arcs[i].to, near.key + kernel->arcs[i].length};
            tm_frontier_offer(&kernel->frontier, further, near.node);
        }
    }
    return row;
}

/* By contraposition, one row has the distances of all junctions to `to`. */
void tm_kernel_mark_path(tm_kernel *kernel, tm_junction from, tm_junction to, uint8_t *marks) {
    const uint32_t *rest = tm_kernel_row(kernel, tm_not(to));
    while (from != to && !kernel->chains->meter->stopped) {
        const tm_chain *arc = &kernel->arcs[kernel->first[from]];
        while (arc->length + rest[tm_not(arc->to)] != rest[tm_not(from)])
            arc++;
        tm_chains_follow(kernel->chains, arc->first_arc, marks);
        from = arc->to;
    }
}
