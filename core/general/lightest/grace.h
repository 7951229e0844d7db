/* For a pass that starts over after a stop. Each stop doubles the steps for which the next try runs
 * undisturbed, so it ends however often it is stopped. `grace` is 0 at first. */
#ifndef TM_GRACE_H
#define TM_GRACE_H

#include "core/formula/outcome.h"

static inline void tm_grace_begin(tm_meter *meter, uint64_t grace) {
    meter->calm_until = meter->steps + grace;
}

/* Passes the outcome on. */
static inline tm_outcome tm_grace_end(tm_meter *meter, uint64_t *grace, tm_outcome outcome) {
    meter->calm_until = 0;
    *grace = outcome == TM_STOPPED ? 2 * *grace + TM_POLL_STEPS : 0;
    return outcome;
}

#endif
