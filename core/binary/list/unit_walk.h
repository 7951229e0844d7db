/* The MUSes that hold a unit-clause, in L-pathlex order, with polynomial delay. */
#ifndef TM_UNIT_WALK_H
#define TM_UNIT_WALK_H

#include "core/binary/graph/regular.h"
#include "core/formula/filter.h"
#include "core/formula/path.h"
#include "core/formula/reach.h"

typedef struct tm_unit_walk {
    const tm_filter *filter;
    tm_meter *meter;
    tm_path path;
    uint32_t next_rank; /* of the next unit-clause to start from */
    tm_reach reach;     /* from the start; a path needs only variables with both literals here */

    uint32_t proven;   /* this many steps are known to lead to a MUS */
    uint64_t test;     /* numbers the searches that test a new step */
    uint64_t *visited; /* by literal: the last test that entered it */

    tm_regular regular;
    uint64_t *witness; /* by clause: the last test whose regular path had it */
    bool on_witness;   /* the tip lies on the last test's path */
} tm_unit_walk;

void tm_unit_walk_take(tm_unit_walk *walk, tm_pool *pool, const tm_digraph *graph,
                       const tm_filter *filter, tm_meter *meter);

/* TM_FOUND with the MUS's nearly regular path in `path`, TM_NONE, or TM_STOPPED. */
tm_outcome tm_unit_walk_next(tm_unit_walk *walk);

#endif
