/* The fewest clauses for a loop at y and a loop at z, which may share some: a shortest path over
 * pairs of junctions. See "The smallest MUS" in docs/algorithms.md. */
#ifndef TM_TWO_LOOPS_H
#define TM_TWO_LOOPS_H

#include "core/binary/search/junction_graph.h"

typedef struct tm_two_loops {
    tm_junction_graph *junctions;
    tm_dijkstra pairs;
    tm_junction y, z;
    uint32_t most;
    const uint32_t *from_y, *from_z;
} tm_two_loops;

void tm_two_loops_take(tm_two_loops *search, tm_pool *pool, tm_junction_graph *junctions);

/* No path costs less than this, if its loops meet. It takes one pass over the junctions. */
uint64_t tm_two_loops_least_if_met(tm_junction_graph *junctions, tm_junction y, tm_junction z);

/* The cost of the path; 0 if it is more than `most`, or if stopped. */
uint32_t tm_two_loops_find(tm_two_loops *search, tm_junction y, tm_junction z, uint32_t most);

/* Sets the clauses of the path that was found in `marks`. */
void tm_two_loops_mark(tm_two_loops *search, uint8_t *marks);

#endif
