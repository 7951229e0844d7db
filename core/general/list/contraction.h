/* Contracts the chains of some constraints.
 *
 * Two clauses with the only two occurrences of a variable, one of each sign, lie in the same MUSes.
 * Their resolvent stands for both, and their constraints form a class. All zero is unused. */
#ifndef TM_CONTRACTION_H
#define TM_CONTRACTION_H

#include "core/general/base/context.h"
#include "core/general/base/sets.h"

typedef struct tm_contraction {
    tm_sets members; /* by class, from 1: positions in the list of constraints */
    tm_ids class_of; /* by position */
} tm_contraction;

/* Fills `contracted` with the hard clauses and a constraint for each class. False when memory runs
 * out. */
bool tm_contract_chains(tm_contraction *contraction, tm_part *contracted, const tm_part *source,
                        tm_span constraints, tm_context *context);

void tm_contraction_release(tm_contraction *contraction);

#endif
