/* What is left of some labelled clauses under a partial assignment: the labels of those that are
 * false, and the connected components of those that are open. All zero is an unused one. */
#ifndef TM_RESIDUAL_H
#define TM_RESIDUAL_H

#include "core/general/base/fingerprint.h"
#include "core/general/diagram/circuit.h"

typedef struct tm_open_component {
    size_t begin, end;  /* in `clauses` */
    tm_fingerprint key; /* of its variables and clauses, which say all about it */
    tm_literal decision;
} tm_open_component;

typedef struct tm_residual {
    const tm_part *part; /* indexed; `source_clause` has the labels */
    const uint32_t
        *place; /* by variable: the highest is decided first; null to go by occurrences */
    TM_VECTOR(int8_t) value; /* by literal */
    tm_ids trail;

    /* Three stacks, which the caller pops. */
    tm_ids clauses, labels;
    TM_VECTOR(tm_open_component) components;

    /* Scratch, and zero between splits. */
    tm_ids occurrences;         /* by literal, in the open clauses */
    tm_ids parent, first_of;    /* by variable: a forest; at a root, 1 + its first clause */
    TM_VECTOR(uint8_t) is_open; /* by clause */
    tm_ids next_of, open, variables;
    uint64_t steps; /* the caller resets them */
} tm_residual;

/* With no value, and all clauses on the stack. Each bool is false when memory runs out. */
bool tm_residual_open(tm_residual *residual, const tm_part *part, const uint32_t *place);
void tm_residual_release(tm_residual *residual);

/* Makes an open literal true, and propagates the hard clauses. False on a conflict. */
bool tm_residual_decide(tm_residual *residual, tm_literal literal);
void tm_residual_backtrack(tm_residual *residual, size_t trail_count);

/* Makes the pure literals of these clauses true, and pushes what is left of them. */
bool tm_residual_split(tm_residual *residual, size_t begin, size_t end);

#endif
