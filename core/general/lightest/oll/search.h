/* Core-guided search for the lightest model of a part: OLL (Andres, Kaufmann, Matheis and Schaub;
 * Morgado, Dodaro and Marques-Silva). A core raises the lower bound by its least weight, and "at
 * most one of these is false" takes that weight over. So it counts where hitting sets would need
 * every core. All zero is an unused one. */
#ifndef TM_OLL_SEARCH_H
#define TM_OLL_SEARCH_H

#include "core/general/lightest/oll/at_most_one.h"
#include "core/general/lightest/oll/cores.h"

typedef enum tm_oll_stage {
    TM_OLL_MERGING,
    TM_OLL_ASSUMING,
    TM_OLL_DECIDING,
    TM_OLL_COLLECTING,
    TM_OLL_PAYING,
    TM_OLL_RELAXING,
} tm_oll_stage;

typedef struct tm_oll {
    tm_part part;           /* the caller fills it */
    const uint64_t *weight; /* by source constraint */
    uint64_t upper;         /* the weight to beat; the caller may lower it */
    tm_objective objective;
    tm_at_most_one groups;
    tm_cores cores;

    tm_oll_stage stage;
    uint64_t stratum; /* the terms of this weight or more are assumed */
    tm_span assumptions;
    uint64_t effort; /* the steps that the round has taken to decide */
} tm_oll;

/* After the part was filled. False when memory runs out. */
bool tm_oll_begin(tm_oll *oll, tm_context *context, const uint64_t *weight, uint64_t upper);

/* TM_FOUND with a model that has lowered `upper`; TM_DONE once none can; or an outcome that is no
 * answer. It goes on after TM_FOUND and TM_STOPPED. */
tm_outcome tm_oll_run(tm_oll *oll);

/* After TM_FOUND: by literal of the part. */
static inline const int8_t *tm_oll_model(const tm_oll *oll) {
    return tm_decider_model(&oll->objective.encoding.decider);
}

/* No model is lighter. */
static inline uint64_t tm_oll_lower(const tm_oll *oll) {
    return oll->objective.lower < oll->upper ? oll->objective.lower : oll->upper;
}

bool tm_is_violated(const tm_part *part, uint32_t constraint, const int8_t *model);

void tm_oll_release(tm_oll *oll);

#endif
