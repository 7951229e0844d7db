/* Budgets that grow with the input. */
#ifndef TM_EFFORT_H
#define TM_EFFORT_H

#include "core/general/base/context.h"

/* This many steps under the usual tuning, and fewer as the slice is shorter. */
static inline uint64_t tm_effort(const tm_context *context, uint64_t steps) {
    return steps * context->tuning.slice / TM_USUAL_TUNING.slice;
}

#endif
