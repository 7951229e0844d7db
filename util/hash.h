#ifndef TM_HASH_H
#define TM_HASH_H

#include <stdint.h>

/* Folds `value` into `hash`. The same on every machine, which shards rely on. */
static inline uint64_t tm_mix(uint64_t hash, uint64_t value) {
    hash = (hash + value + 1) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93U;
    return hash ^ (hash >> 32);
}

#endif
