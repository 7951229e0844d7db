#include "core/general/repair/core_cache.h"

#include "util/bits.h"

#include <string.h>

void tm_core_cache_take(tm_core_cache *cache, tm_pool *pool, uint32_t constraints) {
    enum { MOST_WORDS_IN_ALL = 1 << 21 };
    size_t slots = (size_t)constraints + 1, words = MOST_WORDS_IN_ALL / slots + 1;
    *cache = (tm_core_cache){.words = words < TM_MOST_CACHE_WORDS ? words : TM_MOST_CACHE_WORDS,
                             .slots = slots};
    TM_TAKE(pool, cache->cores_of, slots * cache->words);
}

void tm_core_cache_add(tm_core_cache *cache, tm_span core) {
    if (cache->count == 64 * cache->words) {
        memset(cache->cores_of, 0, cache->slots * cache->words * sizeof(uint64_t));
        cache->count = 0;
    }
    for (size_t i = 0; i < core.count; i++)
        tm_bits_add(cache->cores_of + core.items[i] * cache->words, cache->count);
    cache->count++;
}

size_t tm_core_cache_doubt(const tm_core_cache *cache, tm_span set, uint32_t *doubted,
                           tm_meter *meter) {
    uint64_t once[TM_MOST_CACHE_WORDS], twice[TM_MOST_CACHE_WORDS];
    size_t used = tm_words_for(cache->count), count = 0;
    memset(once, 0, used * sizeof *once);
    memset(twice, 0, used * sizeof *twice);
    for (size_t i = 0; i < set.count; i++) {
        const uint64_t *cores = cache->cores_of + set.items[i] * cache->words;
        for (size_t word = 0; word < used; word++) {
            twice[word] |= once[word] & cores[word];
            once[word] |= cores[word];
        }
    }
    for (size_t i = 0; i < set.count; i++) {
        const uint64_t *cores = cache->cores_of + set.items[i] * cache->words;
        size_t word = 0;
        while (word < used && !(cores[word] & ~twice[word]))
            word++;
        if (word == used)
            doubted[count++] = set.items[i];
    }
    meter->steps += set.count * (1 + used / 4);
    return count;
}
