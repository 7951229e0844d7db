/* The state of a deletion, and its trials on the clauses as they were given. */
#ifndef TM_DIRECT_DELETION_H
#define TM_DIRECT_DELETION_H

#include "core/general/mus/model_rotation.h"
#include "core/general/mus/passes.h"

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
    bool is_loaded, negates;
    tm_trial_costs plain, negated;
    uint64_t trial_steps;

    tm_allowance direct; /* when it is used up, the passes take over */
    tm_passes passes;
    bool is_in_passes, wants_mus;

    tm_progress progress;
    tm_ids result;
} tm_deletion;

/* TM_UNSAT once those that are left are a MUS, or a core if that is enough; or TM_SAT. After any
 * other outcome it goes on. */
tm_outcome tm_delete_directly(tm_deletion *deletion);

#endif
