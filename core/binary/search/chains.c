#include "core/binary/search/chains.h"

/* Dropping a chain can join others, for the next round. Any number of rounds is correct. */
enum { MOST_ROUNDS = 32 };

/* The shortest chain so far from `from` to some junction. */
typedef struct rival {
    tm_literal from;
    uint32_t first_arc, length;
} rival;

tm_chain tm_chains_follow(const tm_chains *chains, uint32_t arc, uint8_t *marks) {
    for (tm_chain chain = {.first_arc = arc};; arc = chains->exits[chain.to].arc) {
        chain.to = chains->graph->arcs[arc].to;
        chain.last_clause = chains->graph->arcs[arc].clause;
        chain.length++;
        if (marks)
            marks[chain.last_clause] = 1;
        if (tm_meter_tick(chains->meter, 1) || tm_is_junction(chains, chain.to))
            return chain;
    }
}

/* False if stopped. */
static bool count_exits(tm_chains *chains) {
    for (tm_literal from = 2; from < chains->graph->literal_slots; from++) {
        if (chains->components->of[from]) {
            struct tm_exits exits = {0};
            for (uint32_t i = chains->graph->out[from].begin; i < chains->graph->out[from].end; i++)
                if (tm_chains_have_arc(chains, from, i))
                    exits = (struct tm_exits){exits.count + 1, i};
            chains->exits[from] = exits;
        }
        if (tm_meter_tick(chains->meter, 1))
            return false;
    }
    return true;
}

/* True if a chain was dropped. */
static bool compare_with_rival(tm_chains *chains, tm_literal from, uint32_t arc, rival *rivals) {
    tm_chain chain = tm_chains_follow(chains, arc, NULL);
    rival *kept = &rivals[chain.to], own = {from, arc, chain.length};
    if (chain.to != from) {
        if (kept->from != from) {
            *kept = own;
            return false;
        }
        if (chains->graph->arcs[kept->first_arc].clause == chain.last_clause)
            return false; /* a loop, met again as its sibling */
        if (chain.length < kept->length) {
            arc = kept->first_arc;
            *kept = own;
        }
    }
    tm_chains_follow(chains, arc, chains->dropped);
    return true;
}

/* True if a chain was dropped. */
static bool drop_chains_from(tm_chains *chains, tm_literal from, rival *rivals) {
    bool dropped = false;
    struct tm_arc_range range = chains->graph->out[from];
    for (uint32_t i = range.begin; i < range.end && !chains->meter->stopped; i++)
        if (tm_chains_have_arc(chains, from, i))
            dropped |= compare_with_rival(chains, from, i, rivals);
    return dropped;
}

tm_outcome tm_chains_open(tm_chains *chains, tm_pool *pool, const tm_digraph *graph,
                          const tm_components *components, tm_meter *meter) {
    *chains = (tm_chains){.graph = graph, .components = components, .meter = meter};
    rival *rivals;
    TM_TAKE(pool, chains->dropped, graph->clause_slots);
    TM_TAKE(pool, chains->exits, graph->literal_slots);
    TM_TAKE(pool, rivals, graph->literal_slots);
    if (pool->failed)
        return TM_NO_MEMORY;
    if (!TM_TOUCH(meter, rivals, graph->literal_slots))
        return TM_STOPPED;
    for (unsigned round = 0; count_exits(chains) && round < MOST_ROUNDS; round++) {
        bool dropped = false;
        for (tm_literal from = 2; from < graph->literal_slots && !tm_meter_tick(meter, 1); from++)
            if (chains->exits[from].count > 1)
                dropped |= drop_chains_from(chains, from, rivals);
        if (!dropped || !tm_meter_clear(meter, rivals, graph->literal_slots * sizeof *rivals))
            break;
    }
    return meter->stopped ? TM_STOPPED : TM_DONE;
}
