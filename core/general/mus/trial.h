/* Is a candidate needed? One test on a reduct, within a budget. All zero is an unused one. */
#ifndef TM_TRIAL_H
#define TM_TRIAL_H

#include "core/general/base/allowance.h"
#include "core/general/mus/candidates.h"

typedef struct tm_trial {
    tm_candidates *candidates;
    uint32_t id;
    tm_ids clauses; /* of the reduct, that rest on the candidate and may yet be false */
    tm_ids assumed;
    bool negates;
    tm_allowance allowance;
} tm_trial;

/* If it `negates`, it looks for a model that falsifies one clause after the other. False when
 * memory runs out. */
bool tm_trial_begin(tm_trial *trial, tm_candidates *candidates, uint32_t id, bool negates,
                    uint64_t steps);

/* TM_SAT if it was confirmed, with the model as the reduct's assignment; TM_UNSAT if it was
 * dropped; TM_NONE if it was postponed. After any other outcome it goes on. */
tm_outcome tm_trial_run(tm_trial *trial);

void tm_trial_release(tm_trial *trial);

#endif
