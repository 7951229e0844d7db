/* Cores that were met, kept to prove repairs minimal without a search (after Previti, Mencía,
 * Järvisalo and Marques-Silva). A member of a set is needed if some core meets the set in it
 * alone. */
#ifndef TM_WITNESSES_H
#define TM_WITNESSES_H

#include "core/general/base/part.h"

enum { TM_MOST_WITNESS_WORDS = 64 };

typedef struct tm_witnesses {
    uint64_t *cores_of; /* `words` for each constraint */
    size_t words, slots, count;
} tm_witnesses;

void tm_witnesses_take(tm_witnesses *witnesses, tm_pool *pool, uint32_t constraints);

/* When it is full, it forgets the earlier cores. */
void tm_witnesses_add(tm_witnesses *witnesses, tm_span core);

/* Writes the members that no core shows to be needed, and returns their number. */
size_t tm_witnesses_doubt(const tm_witnesses *witnesses, tm_span set, uint32_t *doubted,
                          tm_meter *meter);

#endif
