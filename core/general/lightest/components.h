/* The lightest model of a part, one connected component at a time. Each has its own bounds, so the
 * best models of all combine, and those that need no repair cost nothing. All zero is unused. */
#ifndef TM_COMPONENTS_H
#define TM_COMPONENTS_H

#include "core/general/base/decomposition.h"
#include "core/general/lightest/oll/search.h"

typedef struct tm_component {
    uint64_t lower, upper;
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

    uint64_t lower, upper;
    TM_VECTOR(uint8_t) role; /* by constraint: critical, or present if `upper` gives it up */
    int8_t *model;           /* by literal; the caller's. It gets each lighter model. */
} tm_components;

/* The part has a model that violates just this repair. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_components_open(tm_components *components, tm_context *context, tm_part *part,
                              const uint64_t *weight, tm_span repair);

/* Takes the share of a repair in each component where that is the lightest so far. False when
 * memory runs out. */
bool tm_components_adopt(tm_components *components, tm_span repair);

/* Works on one component until a bound may have moved. The bounds have not met. TM_DONE, or an
 * outcome that is no answer; it goes on after TM_STOPPED. */
tm_outcome tm_components_advance(tm_components *components);

void tm_components_release(tm_components *components);

#endif
