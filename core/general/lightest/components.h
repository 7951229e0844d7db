/* The lightest model of a part, one connected component at a time. Each has its own bounds, so the
 * best models of all combine, and those that need no repair cost nothing. All zero is unused. */
#ifndef TM_LIGHTEST_COMPONENTS_H
#define TM_LIGHTEST_COMPONENTS_H

#include "core/general/base/decomposition.h"
#include "core/general/lightest/oll/search.h"

typedef struct tm_component {
    uint64_t lower, upper; /* without a model, `upper` is more than all its weight */
    bool has_model;
    tm_oll *search; /* while it is begun and not ended */
} tm_component;

typedef struct tm_components {
    tm_context *context;
    const tm_part *part;
    const uint64_t *weight; /* by constraint */
    tm_decomposition decomposition;
    TM_VECTOR(tm_component) all;
    tm_ids open;       /* a round passes over these, and keeps those that stay open */
    size_t next, kept; /* in `open` */
    tm_allowance turn;
    tm_oll *spare;

    uint64_t lower, upper;   /* summed over the components */
    size_t without_model;    /* how many of them */
    bool is_refuted;         /* one has none at all */
    TM_VECTOR(uint8_t) role; /* by constraint: critical, or present if `upper` gives it up */
    TM_VECTOR(int8_t) model; /* by literal: the best so far where that is known, as a guide */
} tm_components;

/* The weights are by constraint. The search starts near the `guide`, which is by literal and may be
 * null. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_components_open(tm_components *components, tm_context *context, tm_part *part,
                              const uint64_t *weight, const int8_t *guide);

static inline uint64_t tm_components_lower(const tm_components *components) {
    return components->is_refuted ? UINT64_MAX : components->lower;
}

static inline uint64_t tm_components_upper(const tm_components *components) {
    return components->is_refuted || components->without_model ? UINT64_MAX : components->upper;
}

/* Takes the share of a repair in each component where that is the lightest so far. False when
 * memory runs out. */
bool tm_components_adopt(tm_components *components, tm_span repair);

/* Works on one component until a bound may have moved. The bounds have not met. TM_DONE, or an
 * outcome that is no answer; it goes on after TM_STOPPED. */
tm_outcome tm_components_advance(tm_components *components);

void tm_components_release(tm_components *components);

#endif
