/* The implication graph of the hard clauses, with each strong component as one node. */
#ifndef TM_CONDENSATION_H
#define TM_CONDENSATION_H

#include "core/formula/formula.h"

/* Nodes count from 1, and every arc leads to a higher one. */
typedef struct tm_condensation {
    uint32_t *node_of;  /* by literal */
    uint32_t *arcs_end; /* by node; its arcs start at the end of the next node's */
    uint32_t *targets;
    size_t node_slots;
    bool contradictory; /* a node holds a literal and its complement */
} tm_condensation;

/* TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_condense(tm_condensation *graph, tm_pool *pool, const tm_formula *formula,
                       tm_meter *meter);

#endif
