/* Enlarges a working set by substitutes: for one of its repairs, a few further constraints that
 * make the rest unsatisfiable again. It looks among ever more neighbours, and accepts ever larger
 * substitutes, as the small ones are likely to be independent and so to multiply the MUSes.
 * All zero is an unused one, and it can be begun many times. */
#ifndef TM_SUBSTITUTES_H
#define TM_SUBSTITUTES_H

#include "core/general/base/allowance.h"
#include "core/general/base/sets.h"
#include "core/general/mus/deletion.h"

typedef struct tm_substitutes {
    const tm_part *formula;
    const tm_sets *targets; /* repairs of the working set */
    tm_span banned;         /* constraints that must not join it */
    uint32_t reach;         /* how far it looks; it lasts from one beginning to the next */
    size_t wanted, found, next_target;
    tm_ids members; /* the working set, then what joined it, in the order found */

    /* The members and their neighbours. */
    tm_workspace space;
    bool is_loaded, sees_all;
    tm_ids local;                   /* by constraint of the formula */
    TM_VECTOR(uint8_t) role, known; /* the question at hand; what is critical here */
    TM_VECTOR(uint8_t) is_member;
    tm_ids scratch, negation;
    tm_rotation rotation;
    tm_deletion deletion;
    enum { TM_SUBSTITUTES_IDLE, TM_SUBSTITUTES_ASKING, TM_SUBSTITUTES_TRIMMING } stage;
    tm_allowance allowance; /* for this target */
} tm_substitutes;

/* The formula is indexed, and the arrays stay as they are. False when memory runs out. */
bool tm_substitutes_begin(tm_substitutes *substitutes, const tm_part *formula, tm_span members,
                          const tm_sets *targets, tm_span banned, size_t wanted);

/* TM_DONE with up to `wanted` substitutes in `members`. After TM_NO_MEMORY it must be begun again;
 * after any other outcome it can go on. */
tm_outcome tm_substitutes_run(tm_substitutes *substitutes, tm_context *context);

void tm_substitutes_release(tm_substitutes *substitutes);

#endif
