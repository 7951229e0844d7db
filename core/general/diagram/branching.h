/* The gate that says when some labelled clauses are unsatisfiable, by a search as in model counting
 * (Bayardo and Pehoushek; Sang, Bacchus, Beame, Kautz and Pitassi). They are unsatisfiable if they
 * are for both values of a variable, and if one connected component is. Each component is searched
 * once. All zero is an unused one, and it can be begun many times. */
#ifndef TM_BRANCHING_H
#define TM_BRANCHING_H

#include "core/general/base/context.h"
#include "core/general/diagram/residual.h"

/* A component that is being searched. The other fields are places in the residual's stacks. */
typedef struct tm_branch {
    tm_open_component component;
    size_t trail_count, clause_count, component_count;
    size_t labels[2]; /* where those of each side begin */
    unsigned sides_begun;
} tm_branch;

typedef struct tm_solved_component {
    tm_fingerprint key;
    tm_gate gate;
} tm_solved_component;

typedef struct tm_branching {
    tm_circuit *circuit;
    tm_residual residual;
    TM_VECTOR(tm_branch) branches;
    TM_VECTOR(tm_solved_component) solved;
    tm_hash_index index;
    tm_ids shared;
} tm_branching;

/* The arguments are as for tm_residual. False when memory runs out. */
bool tm_branching_begin(tm_branching *search, const tm_part *part, const uint32_t *place,
                        tm_circuit *circuit);

/* TM_DONE with the gate; TM_STOPPED, after which it can go on; TM_UNDECIDED past the cap on memory;
 * or TM_NO_MEMORY. */
tm_outcome tm_branching_run(tm_branching *search, tm_context *context, tm_gate *gate);

void tm_branching_release(tm_branching *search);

#endif
