/* Where the ring walk starts, and how far it may go.
 *
 * First all roots are walked in passes of rising size. When those stall, the roots are walked one
 * by one in passes of rising round trip: the length of the path, with the shortest way from its tip
 * over -y and back to y. That bound is tight at every step, so little of such a pass is in vain. */
#ifndef TM_RING_PASSES_H
#define TM_RING_PASSES_H

#include "core/binary/list/ring_walk.h"

enum { TM_SHORTEST_WAY_BACK = 2 };

/* Once the components are known. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_ring_passes_open(tm_ring_walk *walk, tm_pool *pool);

/* Puts the next root on the empty path, or gets closer to that. False at the end. */
bool tm_ring_passes_start(tm_ring_walk *walk, uint64_t now);

/* The pass has stalled, and the path is empty. */
void tm_ring_passes_abandon(tm_ring_walk *walk, uint64_t now);

/* The path is a ring. True if it is to be given now. */
bool tm_ring_passes_accept(tm_ring_walk *walk);

/* The round trip of a path that has `literal` as its step `index`. By contraposition, the way from
 * a literal to y is as long as that from -y to its complement. */
static inline uint64_t tm_round_trip_over(const tm_ring_walk *walk, uint32_t index,
                                          tm_literal literal, tm_ring_part part) {
    if (part != TM_ON_LOOP)
        return (uint64_t)index + tm_reach_distance(&walk->near_end, tm_not(literal));
    return (uint64_t)index + tm_reach_distance(&walk->near_root, tm_not(literal)) +
           tm_reach_distance(&walk->near_end, walk->trip_root);
}

#endif
