/* The graph of pairs: its vertices are the choices that are not refuted, and its edges are their
 * clashes. The satisfiable sets of choices are its independent sets. */
#ifndef TM_PAIRS_H
#define TM_PAIRS_H

#include "core/general/choices/clashes.h"

/* A word of a vertex's set of neighbours. Those that are 0 are left out. */
typedef struct tm_pair_word {
    uint64_t bits;
    uint32_t block, vertex;
} tm_pair_word;

typedef struct tm_pairs {
    bool hopeless; /* the hard clauses conflict */
    uint32_t count;
    size_t words;       /* in a set of choices */
    const uint32_t *id; /* by choice: its constraint */
    const uint64_t *refuted;
    uint64_t *linked; /* the vertices that have a neighbour */
    uint32_t *start;  /* by choice: of its words in `rows` */
    tm_pair_word *rows;
} tm_pairs;

/* Needs tm_clashes_apply. TM_DONE, TM_STOPPED, TM_NO_MEMORY, or TM_UNDECIDED if the graph has more
 * than `most_words` words. */
tm_outcome tm_pairs_build(tm_pairs *pairs, tm_pool *pool, tm_engine *engine, size_t most_words);

/* Writes the constraints that the maximal independent set `kept` gives up; returns their number. */
size_t tm_pairs_repair(const tm_pairs *pairs, const uint64_t *kept, uint32_t *ids);

/* The vertex's words run from here to the next vertex's. */
static inline const tm_pair_word *tm_pairs_row(const tm_pairs *pairs, uint32_t vertex) {
    return pairs->rows + pairs->start[vertex];
}

static inline uint32_t tm_pairs_row_length(const tm_pairs *pairs, uint32_t vertex) {
    return pairs->start[vertex + 1] - pairs->start[vertex];
}

/* How many of the set are neighbours of the vertex. */
static inline uint32_t tm_pairs_degree(const tm_pairs *pairs, uint32_t vertex,
                                       const uint64_t *set) {
    uint32_t degree = 0;
    for (const tm_pair_word *word = tm_pairs_row(pairs, vertex);
         word < tm_pairs_row(pairs, vertex + 1); word++)
        degree += tm_bit_count(word->bits & set[word->block]);
    return degree;
}

#endif
