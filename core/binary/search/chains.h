/* The contradictory components as chains between junctions. A variable is no junction if each of
 * its literals is in one clause, so a MUS has all of a chain or none of it. */
#ifndef TM_CHAINS_H
#define TM_CHAINS_H

#include "core/binary/graph/components.h"

typedef struct tm_chain {
    tm_literal to;
    uint32_t first_arc, last_clause, length;
} tm_chain;

typedef struct tm_chains {
    const tm_digraph *graph;
    const tm_components *components;
    tm_meter *meter;
    uint8_t *dropped; /* by clause */
    struct tm_exits {
        uint32_t count, arc; /* the arc is one of them */
    } * exits;               /* by literal */
} tm_chains;

/* Drops the chains that a smallest ring can do without: those that return to their start, and
 * those beside which another is no longer. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_chains_open(tm_chains *chains, tm_pool *pool, const tm_digraph *graph,
                          const tm_components *components, tm_meter *meter);

/* The chain that starts with this arc. Sets its clauses in `marks`, if that is not null. It is
 * garbage if stopped. */
tm_chain tm_chains_follow(const tm_chains *chains, uint32_t arc, uint8_t *marks);

/* Is this arc, one of those from `from`, on a chain that is left? */
static inline bool tm_chains_have_arc(const tm_chains *chains, tm_literal from, uint32_t arc) {
    tm_out_arc out = chains->graph->arcs[arc];
    return tm_components_have_arc(chains->components, from, out.to) && !chains->dropped[out.clause];
}

static inline bool tm_is_junction(const tm_chains *chains, tm_literal literal) {
    return chains->exits[literal].count > 1 || chains->exits[tm_not(literal)].count > 1;
}

#endif
