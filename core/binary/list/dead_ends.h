/* Keeps the ring walk out of regions with exponentially many paths and no ring.
 *
 * Testing every step would slow the walk down where rings are plenty. So the path is tested only
 * after a stretch without a ring, one long enough to pay for the test. */
#ifndef TM_DEAD_ENDS_H
#define TM_DEAD_ENDS_H

#include "core/binary/list/ring_walk.h"

static inline void tm_dead_ends_postpone(tm_ring_walk *walk, uint64_t now) {
    enum { STEPS_PER_CLAUSE = 8 };
    walk->next_check = now + STEPS_PER_CLAUSE * (uint64_t)walk->components.clauses[walk->component];
}

/* Marks the part of the path that cannot be completed, for the walk to take back. */
void tm_dead_ends_cut(tm_ring_walk *walk, uint64_t now);

#endif
