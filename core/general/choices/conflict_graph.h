/* The conflict graph: its vertices are the choices that are not refuted, and its edges are their
 * clashes. The satisfiable sets of choices are its independent sets. */
#ifndef TM_CONFLICT_GRAPH_H
#define TM_CONFLICT_GRAPH_H

#include "core/general/choices/clashes.h"

/* A word of a vertex's set of neighbours. Those that are 0 are left out. */
typedef struct tm_neighbour_word {
    uint64_t bits;
    uint32_t block, vertex;
} tm_neighbour_word;

typedef struct tm_conflict_graph {
    bool is_hard_unsat; /* the hard clauses conflict */
    uint32_t count;
    size_t words;       /* in a set of choices */
    const uint32_t *id; /* by choice: its constraint */
    const uint64_t *refuted;
    uint64_t *linked; /* the vertices that have a neighbour */
    uint32_t *start;  /* by choice: of its words in `rows` */
    tm_neighbour_word *rows;
} tm_conflict_graph;

/* Needs tm_clashes_apply. TM_DONE, TM_STOPPED, TM_NO_MEMORY, or TM_UNDECIDED if the graph has more
 * than `most_words` words. */
tm_outcome tm_conflict_graph_build(tm_conflict_graph *conflicts, tm_pool *pool, tm_engine *engine,
                                   size_t most_words);

/* Writes the constraints that the maximal independent set `kept` gives up; returns their number. */
size_t tm_conflict_graph_repair(const tm_conflict_graph *conflicts, const uint64_t *kept,
                                uint32_t *ids);

/* The vertex's words run from here to the next vertex's. */
static inline const tm_neighbour_word *tm_conflict_graph_row(const tm_conflict_graph *conflicts,
                                                             uint32_t vertex) {
    return conflicts->rows + conflicts->start[vertex];
}

static inline uint32_t tm_conflict_graph_row_length(const tm_conflict_graph *conflicts,
                                                    uint32_t vertex) {
    return conflicts->start[vertex + 1] - conflicts->start[vertex];
}

/* How many of the set are neighbours of the vertex. */
static inline uint32_t tm_conflict_graph_degree(const tm_conflict_graph *conflicts, uint32_t vertex,
                                                const uint64_t *set) {
    uint32_t degree = 0;
    for (const tm_neighbour_word *word = tm_conflict_graph_row(conflicts, vertex);
         word < tm_conflict_graph_row(conflicts, vertex + 1); word++)
        degree += tm_bit_count(word->bits & set[word->block]);
    return degree;
}

#endif
