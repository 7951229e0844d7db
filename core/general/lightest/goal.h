/* What a search for one MUS or repair is after. Its best answer so far is the engine's result. */
#ifndef TM_GOAL_H
#define TM_GOAL_H

#include "core/general/base/sets.h"
#include "core/general/base/weights.h"
#include "core/general/mus/general.h"

typedef struct tm_goal {
    const tm_weights *weights;
    tm_bounds *bounds;
    bool wants_mus;   /* or else a repair */
    bool any_will_do; /* it need not be the lightest */
    uint32_t with[2]; /* constraints that a MUS must hold, or 0; the first is set first */
} tm_goal;

static inline bool tm_goal_is_reached(const tm_goal *goal) {
    const tm_bounds *bounds = goal->bounds;
    return bounds->found && (goal->any_will_do || bounds->lower >= bounds->upper);
}

/* Keeps the answer if it is the best so far. It may be the engine's result. */
static inline void tm_goal_offer(const tm_goal *goal, tm_engine *engine, tm_span answer) {
    uint64_t weight = tm_weights_sum(goal->weights, answer.items, answer.count);
    if (!goal->bounds->found || weight < goal->bounds->upper) {
        goal->bounds->upper = weight;
        goal->bounds->found = true;
        tm_report_ids(engine, answer);
    }
}

static inline void tm_goal_raise(const tm_goal *goal, uint64_t lower) {
    if (lower > goal->bounds->lower)
        goal->bounds->lower = lower;
}

static inline tm_span tm_result_of(const tm_engine *engine) {
    return (tm_span){engine->result, engine->result_count};
}

#endif
