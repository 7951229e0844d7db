/* One component as a weighted graph: its junctions, numbered from 0 so that tm_not still gives the
 * complement, and its chains as arcs. Distances are found when first asked for. */
#ifndef TM_JUNCTION_GRAPH_H
#define TM_JUNCTION_GRAPH_H

#include "core/binary/search/chains.h"
#include "core/binary/search/dijkstra.h"

/* The search for the smallest ring takes 20 bytes for each pair of them. */
enum { TM_MOST_JUNCTIONS = 2048 };

typedef uint32_t tm_junction;

typedef struct tm_junction_graph {
    const tm_chains *chains;
    uint32_t size;
    tm_literal *literal; /* by junction, rising */
    uint32_t *first;     /* by junction, and one more: where its arcs begin */
    tm_chain *arcs;      /* each leads `to` a junction */
    uint32_t *distances; /* a row for each junction */
    bool *has_row;
    tm_dijkstra dijkstra;
} tm_junction_graph;

/* False if the component is too large, memory runs out, or it is stopped. */
bool tm_junction_graph_open(tm_junction_graph *junctions, tm_pool *pool, const tm_chains *chains,
                            uint32_t component);

/* The distances from this junction, in clauses. They are garbage if stopped. */
const uint32_t *tm_junction_graph_row(tm_junction_graph *junctions, tm_junction from);

/* Sets the clauses of a shortest path in `marks`. */
void tm_junction_graph_mark_path(tm_junction_graph *junctions, tm_junction from, tm_junction to,
                                 uint8_t *marks);

#endif
