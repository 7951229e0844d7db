/* What is known of a formula's MUSes, from single ones and from diagrams. A diagram has all those
 * of a connected component, and replaces what the single ones said of it. */
#ifndef TM_TALLY_H
#define TM_TALLY_H

#include "core/general/base/natural.h"
#include "core/general/base/weights.h"
#include "core/general/diagram/family.h"

typedef struct tm_lightest_mus {
    tm_ids ids; /* none while there is no such MUS */
    uint64_t weight;
} tm_lightest_mus;

/* The arrays are by id. Each MUS is "led" by one of its members, so that it counts once. */
typedef struct tm_tally {
    const tm_weights *weights; /* null if only the number of MUSes is wanted */
    size_t slots;
    tm_pool pool;
    bool has_empty_mus;

    uint64_t listed, *listed_led, *listed_holding;
    tm_natural compiled, *compiled_led, *compiled_holding;
    bool *is_compiled;

    uint32_t *parent;          /* the problems, as in util/union_find.h */
    tm_lightest_mus *lightest; /* of its problem, at a time when this id was the root */
} tm_tally;

/* Each bool is false when memory runs out. It must be released either way. */
bool tm_tally_open(tm_tally *tally, uint32_t constraints, const tm_weights *weights);
void tm_tally_release(tm_tally *tally);

/* No MUS comes twice. */
bool tm_tally_add_mus(tm_tally *tally, tm_span mus);

/* TM_DONE; TM_STOPPED, and then it is left out; or TM_NO_MEMORY, and then the tally is garbage. */
tm_outcome tm_tally_add_diagram(tm_tally *tally, tm_family *muses, tm_meter *meter);

/* Is it in a known MUS? The tally has weights. */
static inline bool tm_tally_has_met(const tm_tally *tally, uint32_t id) {
    return tally->is_compiled[id] || tally->listed_holding[id];
}

/* Adds the number of MUSes. */
bool tm_tally_count(const tm_tally *tally, tm_natural *count);

#endif
