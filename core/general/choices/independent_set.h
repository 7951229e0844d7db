/* A heaviest independent set of a small graph. Its complement is a part of a repair, so what the
 * search learns tightens the bounds on that repair. */
#ifndef TM_INDEPENDENT_SET_H
#define TM_INDEPENDENT_SET_H

#include "core/formula/outcome.h"
#include "core/general/base/weights.h"

typedef struct tm_independent_set {
    uint32_t count;
    size_t words;
    const uint64_t *neighbours; /* `words` for each vertex; those most worth keeping come first */
    const uint64_t *weight;     /* none is 0 */
    tm_bounds *bounds;

    uint64_t *best;       /* written only when a set beats `known` */
    uint64_t known, most; /* the heaviest set weighs between these */
} tm_independent_set;

/* Improves `known` and `most`: until they meet if `exact`, and else without branching. TM_DONE,
 * TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_independent_set_search(tm_independent_set *problem, bool exact, tm_meter *meter);

#endif
