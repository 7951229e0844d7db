/* A budget that lasts over several calls, each of which may be stopped by an outer one. */
#ifndef TM_ALLOWANCE_H
#define TM_ALLOWANCE_H

#include "core/formula/outcome.h"

typedef struct tm_allowance {
    uint64_t granted, used;
} tm_allowance;

/* Runs `work` on what is left. If that runs out first, the outcome is `instead`. */
static inline tm_outcome tm_run_within(tm_allowance *allowance, tm_meter *meter,
                                       tm_outcome work(void *), void *state, tm_outcome instead) {
    uint64_t start = meter->steps;
    uint64_t outer = tm_budget_begin(
        meter, allowance->used < allowance->granted ? allowance->granted - allowance->used : 0);
    tm_outcome outcome = work(state);
    tm_budget_end(meter, outer);
    allowance->used += meter->steps - start;
    return outcome == TM_STOPPED && !meter->stopped ? instead : outcome;
}

#endif
