/* A heaviest independent set of a small graph. */
#ifndef TM_INDEPENDENT_SET_H
#define TM_INDEPENDENT_SET_H

#include "core/formula/outcome.h"

typedef struct tm_independent_set {
    uint32_t count;
    size_t words;
    uint64_t *neighbours; /* `words` for each vertex; those most worth keeping come first */
    uint64_t *weight;     /* none is 0 */

    uint64_t *best;       /* written only when a set beats `known` */
    uint64_t known, most; /* the heaviest set weighs between these */

    tm_pool pool;
    tm_meter *meter;
    bool is_exact, is_begun;
    struct tm_level *levels;
    uint32_t depth;
    uint64_t *candidates; /* a set for each level */
    TM_VECTOR(struct tm_branch) branches;
    uint64_t *uncovered, *joinable, *rest;
    uint32_t *clique;
} tm_independent_set;

/* With `count`, `known`, `most`, `meter` and `is_exact` set, and all else zero: makes
 * room for the graph, which the caller then fills. False when memory runs out. */
bool tm_independent_set_open(tm_independent_set *work);

/* Improves `known` and `most`: until they meet if it `is_exact`, and else without branching.
 * TM_DONE, TM_NO_MEMORY, or TM_STOPPED, after which it goes on. */
tm_outcome tm_independent_set_search(tm_independent_set *work);

void tm_independent_set_release(tm_independent_set *work);

#endif
