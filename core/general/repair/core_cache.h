/* Cores that were met, kept to prove repairs minimal without a search (after Previti, Mencía,
 * Järvisalo and Marques-Silva). A member of a set is needed if some core meets the set in it
 * alone. */
#ifndef TM_CORE_CACHE_H
#define TM_CORE_CACHE_H

#include "core/general/base/part.h"

enum { TM_MOST_CACHE_WORDS = 64 };

typedef struct tm_core_cache {
    uint64_t *cores_of; /* `words` for each constraint */
    size_t words, slots, count;
} tm_core_cache;

void tm_core_cache_take(tm_core_cache *cache, tm_pool *pool, uint32_t constraints);

/* When it is full, it forgets the earlier cores. */
void tm_core_cache_add(tm_core_cache *cache, tm_span core);

/* Writes the members that no core shows to be needed, and returns their number. */
size_t tm_core_cache_doubt(const tm_core_cache *cache, tm_span set, uint32_t *doubted,
                           tm_meter *meter);

#endif
