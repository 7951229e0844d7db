#include "core/binary/search/junction_graph.h"

#include "util/order.h"

/* False if there are too many, or if stopped. */
static bool list_junctions(tm_junction_graph *junctions, uint32_t component, size_t *arc_count) {
    const tm_chains *chains = junctions->chains;
    for (tm_literal literal = 2; literal < chains->graph->literal_slots; literal++) {
        if (tm_meter_tick(chains->meter, 1))
            return false;
        if (chains->components->of[literal] != component || !tm_is_junction(chains, literal))
            continue;
        if (junctions->size == TM_MOST_JUNCTIONS)
            return false;
        junctions->literal[junctions->size++] = literal;
        *arc_count += chains->exits[literal].count;
    }
    return true;
}

/* False if stopped. */
static bool list_arcs(tm_junction_graph *junctions) {
    const tm_chains *chains = junctions->chains;
    uint32_t count = 0;
    for (tm_junction from = 0; from < junctions->size; junctions->first[++from] = count) {
        struct tm_arc_range range = chains->graph->out[junctions->literal[from]];
        for (uint32_t i = range.begin; i < range.end; i++) {
            if (!tm_chains_have_arc(chains, junctions->literal[from], i))
                continue;
            tm_chain chain = tm_chains_follow(chains, i, NULL);
            if (chains->meter->stopped)
                return false;
            const tm_literal *end = bsearch(&chain.to, junctions->literal, junctions->size,
                                            sizeof chain.to, tm_compare_u32);
            chain.to = (tm_junction)(end - junctions->literal);
            junctions->arcs[count++] = chain;
        }
    }
    return true;
}

bool tm_junction_graph_open(tm_junction_graph *junctions, tm_pool *pool, const tm_chains *chains,
                            uint32_t component) {
    *junctions = (tm_junction_graph){.chains = chains};
    size_t arc_count = 0;
    if (!TM_TAKE(pool, junctions->literal, TM_MOST_JUNCTIONS) ||
        !list_junctions(junctions, component, &arc_count))
        return false;
    size_t size = junctions->size;
    TM_TAKE(pool, junctions->first, size + 1);
    TM_TAKE(pool, junctions->arcs, arc_count);
    TM_TAKE(pool, junctions->distances, size * size);
    TM_TAKE(pool, junctions->has_row, size);
    tm_dijkstra_take(&junctions->dijkstra, pool, size, chains->meter);
    return !pool->failed && list_arcs(junctions);
}

const uint32_t *tm_junction_graph_row(tm_junction_graph *junctions, tm_junction from) {
    uint32_t *row = junctions->distances + (size_t)from * junctions->size;
    if (junctions->has_row[from] || !tm_dijkstra_clear(&junctions->dijkstra))
        return row;
    junctions->has_row[from] = true;
    tm_dijkstra_offer(&junctions->dijkstra, (tm_offer){from, 0}, from);
    for (tm_offer near; tm_dijkstra_next(&junctions->dijkstra, &near);) {
        row[near.node] = near.key;
        for (uint32_t i = junctions->first[near.node]; i < junctions->first[near.node + 1]; i++) {
            tm_offer further = {junctions->arcs[i].to, near.key + junctions->arcs[i].length};
            tm_dijkstra_offer(&junctions->dijkstra, further, near.node);
        }
    }
    return row;
}

/* By contraposition, one row has the distances of all junctions to `to`. */
void tm_junction_graph_mark_path(tm_junction_graph *junctions, tm_junction from, tm_junction to,
                                 uint8_t *marks) {
    const uint32_t *rest = tm_junction_graph_row(junctions, tm_not(to));
    while (from != to && !junctions->chains->meter->stopped) {
        const tm_chain *arc = &junctions->arcs[junctions->first[from]];
        while (arc->length + rest[tm_not(arc->to)] != rest[tm_not(from)])
            arc++;
        tm_chains_follow(junctions->chains, arc->first_arc, marks);
        from = arc->to;
    }
}
