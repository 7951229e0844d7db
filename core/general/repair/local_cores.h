/* Refutations that were found in a neighbourhood, kept so that they need not be found again under
 * another assignment. A witness is the constraints and facts that one took, and it holds while
 * these do. All zero is an empty store. */
#ifndef TM_WITNESSES_H
#define TM_WITNESSES_H

#include "core/general/base/sets.h"
#include "core/general/repair/facts.h"

typedef struct tm_witness {
    tm_span constraints, facts; /* without what is hard or permanent */
} tm_witness;

typedef struct tm_witnesses {
    tm_sets sets;   /* two for each witness */
    tm_ids against; /* by constraint: the number of its latest, from 1, or 0 */
} tm_witnesses;

/* The witness refutes this constraint. When the store outgrows the part by far, it forgets the
 * earlier ones. False when memory runs out. */
bool tm_witnesses_add(tm_witnesses *store, const tm_part *part, uint32_t id, tm_witness witness);

/* Does a witness show that what the facts' assignment keeps refutes the constraint? */
bool tm_witnesses_refute(const tm_witnesses *store, const tm_facts *facts, uint32_t id);

void tm_witnesses_release(tm_witnesses *store);

#endif
