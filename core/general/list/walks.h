/* A wide walk in the whole formula, and a near one in the union of the MUSes met so far, where each
 * step is cheaper. All zero is an unused pair. */
#ifndef TM_WALKS_H
#define TM_WALKS_H

#include "core/general/list/walk.h"

typedef struct tm_walks {
    tm_walk wide, near; /* the part of `wide` is the formula */
    bool near_is_over;
    TM_VECTOR(uint8_t) in_union; /* by constraint */
    size_t union_size, near_size;
    tm_ids found;
} tm_walks;

/* After the formula was filled. False when memory runs out. */
bool tm_walks_begin(tm_walks *walks, tm_context *context);

void tm_walks_add_to_union(tm_walks *walks, tm_span constraints);
bool tm_walks_may_go_near(const tm_walks *walks);

/* As tm_walk_next, in the formula's ids. */
tm_outcome tm_walks_go_wide(tm_walks *walks, tm_random *random, tm_span *mus);
tm_outcome tm_walks_go_near(tm_walks *walks, tm_random *random, tm_span *mus);

void tm_walks_release(tm_walks *walks);

#endif
