#include "core/general/base/hash_index.h"

#include "util/hash.h"

bool tm_hash_index_reserve(tm_hash_index *index, size_t more) {
    size_t needed = 3 * (index->used + more) / 2 + 1, count = 16;
    if (needed <= index->slots.count)
        return true;
    while (count < needed)
        count *= 2;
    if (!index->used)
        return TM_ZERO(index->slots, count);

    tm_hash_index larger = {.used = index->used};
    if (!TM_EXTEND(larger.slots, count))
        return false;
    for (size_t i = 0; i < index->slots.count; i++) {
        size_t at = index->slots.items[i].hash & (count - 1);
        if (!index->slots.items[i].item)
            continue;
        while (larger.slots.items[at].item)
            at = (at + 1) & (count - 1);
        larger.slots.items[at] = index->slots.items[i];
    }
    free(index->slots.items);
    *index = larger;
    return true;
}

uint32_t tm_hash_of(tm_span words) {
    uint64_t hash = 0;
    for (size_t i = 0; i < words.count; i++)
        hash = tm_mix(hash, words.items[i]);
    return (uint32_t)hash;
}
