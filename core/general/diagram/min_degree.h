/* The minimum-degree order of a part's variables. The late ones separate the early ones, so a
 * search that decides them first falls into few different components. All zero is an unused one. */
#ifndef TM_MIN_DEGREE_H
#define TM_MIN_DEGREE_H

#include "core/general/base/part.h"

enum { TM_MOST_ORDERED_VARIABLES = 4096 }; /* the graph is a matrix of bits */

typedef struct tm_min_degree {
    size_t words;
    TM_VECTOR(uint64_t) neighbours; /* `words` for each variable */
    tm_ids degree;                  /* by variable */
    tm_ids left;                    /* the variables without a place */
    tm_ids place;                   /* by variable, from 1 */
} tm_min_degree;

/* False when memory runs out. */
bool tm_min_degree_begin(tm_min_degree *order, const tm_part *part, tm_meter *meter);

/* False if stopped; then it can go on. */
bool tm_min_degree_run(tm_min_degree *order, tm_meter *meter);

void tm_min_degree_release(tm_min_degree *order);

#endif
