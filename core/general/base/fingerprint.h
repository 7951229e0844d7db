/* A 128-bit hash of a set of numbers: the sum of its members' hashes, so it can follow changes. */
#ifndef TM_FINGERPRINT_H
#define TM_FINGERPRINT_H

#include "core/general/base/part.h"
#include "util/hash.h"

typedef struct tm_fingerprint {
    uint64_t low, high;
} tm_fingerprint;

static inline tm_fingerprint tm_fingerprint_of_one(uint64_t member) {
    return (tm_fingerprint){tm_mix(tm_mix(0, 1), member), tm_mix(tm_mix(0, 2) >> 1, member)};
}

static inline void tm_fingerprint_toggle(tm_fingerprint *fingerprint, tm_fingerprint other) {
    fingerprint->low ^= other.low;
    fingerprint->high ^= other.high;
}

static inline bool tm_fingerprints_match(tm_fingerprint one, tm_fingerprint other) {
    return one.low == other.low && one.high == other.high;
}

/* The members are not 0. Even the empty set's is not zero. */
static inline tm_fingerprint tm_fingerprint_of(tm_span members) {
    tm_fingerprint fingerprint = tm_fingerprint_of_one(0);
    for (size_t i = 0; i < members.count; i++)
        tm_fingerprint_toggle(&fingerprint, tm_fingerprint_of_one(members.items[i]));
    return fingerprint;
}

#endif
