/* One repair by questions about neighbourhoods: the critical clauses are mended one by one, and
 * then each violated constraint is admitted or given up. All zero is an unused one. */
#ifndef TM_LOCAL_MCS_H
#define TM_LOCAL_MCS_H

#include "core/general/repair/neighbourhood.h"

typedef struct tm_local_mcs {
    tm_neighbourhood near;
    tm_assignment assignment; /* at the end it violates just the repair */
    TM_VECTOR(uint8_t) role, given_role;
    bool has_model;
    uint32_t next; /* the constraints before it are settled */
} tm_local_mcs;

/* By `role`, the critical constraints are kept, and as many of the present ones as can be; any
 * other role but absent means that the critical ones refute it. `model` (by literal) satisfies the
 * critical ones, or is null. False when memory runs out. */
bool tm_local_mcs_begin(tm_local_mcs *local, tm_context *context, tm_part *part,
                        const uint8_t *role, const int8_t *model);

/* A turn of the race. TM_SAT at the end, or TM_UNSAT if what must be kept is. After any other
 * outcome it can go on. */
tm_outcome tm_local_mcs_run(tm_local_mcs *local, tm_race *race);

void tm_local_mcs_release(tm_local_mcs *local);

#endif
