/* The enumeration of Kullmann and Clewer (arXiv:2603.10944) as they give it, silent paths and all.
 * It is the yardstick for unit_walk.h. */
#ifndef TM_REFERENCE_H
#define TM_REFERENCE_H

#include "core/formula/filter.h"
#include "core/formula/path.h"
#include "core/formula/reach.h"

/* The events of the paper's trace. */
typedef enum tm_trace_event {
    TM_TRACE_CALL,
    TM_TRACE_CLASH,
    TM_TRACE_OUTPUT,
    TM_TRACE_SILENT,
} tm_trace_event;

typedef struct tm_reference {
    const tm_filter *filter;
    tm_meter *meter;
    tm_path path;
    uint32_t next_rank;
    tm_reach reach;
    bool *in_r; /* by arc: its target is in the set R of the call for its source */

    /* May be null. `clash` is the literal after the path, or 0 if the path is clashfree. */
    void (*trace)(const struct tm_reference *walk, tm_trace_event event, tm_literal clash);
} tm_reference;

void tm_reference_take(tm_reference *walk, tm_pool *pool, const tm_digraph *graph,
                       const tm_filter *filter, tm_meter *meter);

/* As tm_unit_walk_next. */
tm_outcome tm_reference_next(tm_reference *walk);

#endif
