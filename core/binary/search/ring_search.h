/* The smallest MUS without a unit-clause, of whatever family. */
#ifndef TM_RING_SEARCH_H
#define TM_RING_SEARCH_H

#include "core/binary/search/walk_search.h"

/* Runs the polynomial method in turns with `walk`, which is open, and tells that of the components
 * that it has settled. Those beyond its memory are left to the walk. It walks alone for
 * `head_start` steps. Overwrites the roles. */
void tm_search_smallest_ring(tm_best *best, tm_enumerator *walk, uint64_t head_start);

#endif
