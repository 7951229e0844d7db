/* Every MUS that a filter admits: empty clauses, then those with a unit-clause, then rings.
 * The walks see distinct clauses; here each result is expanded to all choices of equal ones. */
#ifndef TM_ENUMERATE_H
#define TM_ENUMERATE_H

#include "core/binary/list/reference.h"
#include "core/binary/list/ring_walk.h"
#include "core/binary/list/unit_walk.h"

/* Holds pointers into itself: do not copy it. */
typedef struct tm_enumerator {
    const tm_digraph *graph;
    tm_filter filter;
    tm_meter *meter;
    unsigned pending; /* the families still to be walked */
    uint64_t grace;   /* the steps for which the next call cannot be stopped */
    tm_unit_walk units;
    tm_reference reference;
    tm_ring_walk rings;

    uint32_t *firsts, *copies; /* the current MUS: the first of each clause, and the one chosen */
    bool expanding;
    uint32_t turn, turns; /* a choice is this shard's when its turn is 0 */

    const tm_path *found;
    uint32_t unsorted; /* its first steps, whose clauses the sorter does not have yet */
    tm_id_set sorter;
    uint32_t *result; /* clauses, in rising order */
    size_t result_count;
} tm_enumerator;

/* TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_enumerator_open(tm_enumerator *list, tm_pool *pool, const tm_digraph *graph,
                              const tm_filter *filter, tm_meter *meter);

/* TM_FOUND, TM_NONE, or TM_STOPPED, after which it can go on. Allocates nothing. */
tm_outcome tm_enumerator_next(tm_enumerator *list);

#endif
