/* Finds items, which the caller keeps and numbers from 1, by their hashes. All zero is empty. */
#ifndef TM_HASH_INDEX_H
#define TM_HASH_INDEX_H

#include "core/general/base/part.h"

typedef struct tm_hash_slot {
    uint32_t hash, item; /* the item is 0 where it is free */
} tm_hash_slot;

typedef struct tm_hash_index {
    TM_VECTOR(tm_hash_slot) slots; /* open addressing; a power of two */
    size_t used;
} tm_hash_index;

/* Keeps its memory, and takes constant time. */
static inline void tm_hash_index_clear(tm_hash_index *index) {
    index->slots.count = index->used = 0;
}

/* Makes room for this many more items. False when memory runs out. */
bool tm_hash_index_reserve(tm_hash_index *index, size_t more);

/* The next slot with this hash after `last`, which is null at first; or else a free one. Room must
 * have been reserved. */
static inline tm_hash_slot *tm_hash_index_probe(const tm_hash_index *index, uint32_t hash,
                                                const tm_hash_slot *last) {
    size_t mask = index->slots.count - 1;
    size_t at = (last ? (size_t)(last - index->slots.items) + 1 : hash) & mask;
    while (index->slots.items[at].item && index->slots.items[at].hash != hash)
        at = (at + 1) & mask;
    return &index->slots.items[at];
}

static inline void tm_hash_index_fill(tm_hash_index *index, tm_hash_slot *slot, uint32_t hash,
                                      uint32_t item) {
    index->used += !slot->item;
    *slot = (tm_hash_slot){hash, item};
}

uint32_t tm_hash_of(tm_span words);

#endif
