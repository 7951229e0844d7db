/* One MUS of any CNF, by deletion. All zero is an unused one, and it can be begun many times. */
#ifndef TM_DELETION_H
#define TM_DELETION_H

#include "core/general/mus/model_rotation.h"
#include "core/general/sat/workspace.h"

/* What trials of one kind have cost, and how many constraints they dropped. */
typedef struct tm_trial_costs {
    uint64_t steps, dropped;
} tm_trial_costs;

typedef struct tm_deletion {
    tm_workspace *space; /* the source, or `small` once the core is much smaller */
    tm_workspace small;
    tm_part spare;
    tm_rotation rotation;

    /* These are in the terms of `space`. */
    TM_VECTOR(uint8_t) role, pinned;
    tm_ids members; /* rising; some may have become absent */
    tm_ids assumed; /* the caller's assumptions, then the negation of the clause on trial */
    size_t given, next;
    uint32_t on_trial; /* 0 while the whole seed is */
    bool has_core, is_loaded, negates;
    tm_trial_costs plain, negated;
    uint64_t trial_steps;

    tm_ids result;
} tm_deletion;

/* The seed is the constraints that are not absent in `role` (by constraint), with the assumptions
 * as hard unit-clauses. Critical ones are taken on trust. It switches the source's constraints, and
 * needs the source to itself until it ends. False when memory runs out. */
bool tm_deletion_begin(tm_deletion *deletion, tm_workspace *source, const uint8_t *role,
                       tm_span assumptions);

/* TM_UNSAT with the MUS as `result`, in the source's ids and rising, or TM_SAT with a model in the
 * source's decider. After any other outcome it can be run again, and goes on. */
tm_outcome tm_deletion_run(tm_deletion *deletion);

void tm_deletion_release(tm_deletion *deletion);

#endif
