/* One MUS of any CNF, by deletion. All zero is an unused one, and it can be begun many times. */
#ifndef TM_DELETION_H
#define TM_DELETION_H

#include "core/general/mus/direct_deletion.h"

/* The seed is the constraints that are not absent in `role` (by constraint), with the assumptions
 * as hard unit-clauses. Critical ones are taken on trust. It switches the source's constraints, and
 * needs the source to itself until it ends. False when memory runs out. */
bool tm_deletion_begin(tm_deletion *deletion, tm_workspace *source, const uint8_t *role,
                       tm_span assumptions);

/* TM_UNSAT with the MUS as `result`, in the source's ids and rising, or TM_SAT with a model in the
 * source's decider. After any other outcome it can be run again, and goes on. */
tm_outcome tm_deletion_run(tm_deletion *deletion);

/* Likewise, but it ends at the first core. A run can follow. */
tm_outcome tm_deletion_refute(tm_deletion *deletion);

/* The steps after which a question on this part is worth a simplified copy. */
uint64_t tm_direct_steps(const tm_context *context, const tm_part *part);

/* For a caller that has spent those steps already. */
static inline void tm_deletion_skip_to_passes(tm_deletion *deletion) {
    deletion->direct.granted = 0;
}

/* At any time: gives each constraint that is left its role, by the source's ids. */
void tm_deletion_write_roles(const tm_deletion *deletion, uint8_t *role);

void tm_deletion_release(tm_deletion *deletion);

#endif
