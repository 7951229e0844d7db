#include "core/general/repair/core_cache.h"

#include "util/bits.h"

#include <string.h>

void tm_witnesses_take(tm_witnesses *witnesses, tm_pool *pool, uint32_t constraints) {
    enum { MOST_WORDS_IN_ALL = 1 << 21 };
    size_t slots = (size_t)constraints + 1, words = MOST_WORDS_IN_ALL / slots + 1;
    *witnesses = (tm_witnesses){
        .words = words < TM_MOST_WITNESS_WORDS ? words : TM_MOST_WITNESS_WORDS, .slots = slots};
    TM_TAKE(pool, witnesses->cores_of, slots * witnesses->words);
}

void tm_witnesses_add(tm_witnesses *witnesses, tm_span core) {
    if (witnesses->count == 64 * witnesses->words) {
        memset(witnesses->cores_of, 0, witnesses->slots * witnesses->words * sizeof(uint64_t));
        witnesses->count = 0;
    }
    for (size_t i = 0; i < core.count; i++)
        tm_bits_add(witnesses->cores_of + core.items[i] * witnesses->words, witnesses->count);
    witnesses->count++;
}

size_t tm_witnesses_doubt(const tm_witnesses *witnesses, tm_span set, uint32_t *doubted,
                          tm_meter *meter) {
    uint64_t once[TM_MOST_WITNESS_WORDS], twice[TM_MOST_WITNESS_WORDS];
    size_t used = tm_words_for(witnesses->count), count = 0;
    memset(once, 0, used * sizeof *once);
    memset(twice, 0, used * sizeof *twice);
    for (size_t i = 0; i < set.count; i++) {
        const uint64_t *cores = witnesses->cores_of + set.items[i] * witnesses->words;
        for (size_t word = 0; word < used; word++) {
            twice[word] |= once[word] & cores[word];
            once[word] |= cores[word];
        }
    }
    for (size_t i = 0; i < set.count; i++) {
        const uint64_t *cores = witnesses->cores_of + set.items[i] * witnesses->words;
        size_t word = 0;
        while (word < used && !(cores[word] & ~twice[word]))
            word++;
        if (word == used)
            doubted[count++] = set.items[i];
    }
    meter->steps += set.count * (1 + used / 4);
    return count;
}
