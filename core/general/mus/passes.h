/* One MUS of a hard seed, on a simplified copy. All zero is unused, and it can be begun again. */
#ifndef TM_PASSES_H
#define TM_PASSES_H

#include "core/general/mus/ejection_chains.h"
#include "core/general/mus/trial.h"

typedef enum tm_passes_stage {
    TM_PASSES_COPYING,
    TM_PASSES_SIMPLIFYING,
    TM_PASSES_REFUTING,
    TM_PASSES_CHOOSING,
    TM_PASSES_TRYING,
    TM_PASSES_INSERTING,
} tm_passes_stage;

typedef struct tm_passes {
    tm_context *context;
    tm_seed seed;
    tm_passes_stage stage;
    tm_candidates candidates;
    tm_trial trial;
    tm_ejection chains;

    uint64_t refutation_steps; /* of the first */
    uint64_t trial_steps;      /* the budget of each trial in this pass */
    uint64_t model_steps, models;
    uint64_t copy_steps, steps_since_copy;
    size_t copied_candidates;
    bool is_refuted, is_new_pass;
} tm_passes;

/* The seed is the constraints that are not absent, with hard `units`. The caller keeps all that is
 * passed here. False when memory runs out. */
bool tm_passes_begin(tm_passes *passes, tm_context *context, const tm_part *part, tm_span units,
                     tm_verdicts verdicts);

/* TM_UNSAT once those that are left are a MUS, or a core if that is enough; or TM_SAT. After any
 * other outcome it goes on. */
tm_outcome tm_passes_run(tm_passes *passes, bool wants_mus);

/* After TM_SAT: by literal of the part. */
static inline const int8_t *tm_passes_model(const tm_passes *passes) {
    return passes->candidates.reduct.model.items;
}

void tm_passes_release(tm_passes *passes);

#endif
