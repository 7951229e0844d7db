/* A sequence of sets of ids, side by side. All zero is an empty one. */
#ifndef TM_SETS_H
#define TM_SETS_H

#include "core/general/base/part.h"

typedef struct tm_sets {
    tm_ids ids;
    TM_VECTOR(size_t) ends;
} tm_sets;

static inline size_t tm_sets_count(const tm_sets *sets) { return sets->ends.count; }

static inline tm_span tm_sets_at(const tm_sets *sets, size_t index) {
    size_t start = index ? sets->ends.items[index - 1] : 0;
    return (tm_span){sets->ids.items + start, sets->ends.items[index] - start};
}

/* The members of a set, for reordering them. */
static inline uint32_t *tm_sets_edit(tm_sets *sets, size_t index) {
    return sets->ids.items + (index ? sets->ends.items[index - 1] : 0);
}

/* False when memory runs out, and then nothing is added. */
static inline bool tm_sets_add(tm_sets *sets, tm_span set) {
    if (!TM_RESERVE(sets->ids, sets->ids.count + set.count + 1) ||
        !TM_PUSH(sets->ends, sets->ids.count + set.count))
        return false;
    for (size_t i = 0; i < set.count; i++)
        sets->ids.items[sets->ids.count++] = set.items[i];
    return true;
}

/* Makes `count` sets. Each number i goes to set keys[i] - 1, or to none if its key is 0, so the
 * sets are rising. False when memory runs out. */
static inline bool tm_sets_partition(tm_sets *sets, tm_span keys, size_t count) {
    if (!TM_ZERO(sets->ends, count + 1) || !TM_RESERVE(sets->ids, keys.count + 1))
        return false;
    size_t *next = sets->ends.items;
    for (size_t i = 0; i < keys.count; i++)
        next[keys.items[i]] += keys.items[i] != 0;
    for (size_t set = 1; set <= count; set++)
        next[set] += next[set - 1];
    sets->ids.count = next[count];
    sets->ends.count = count;
    for (size_t i = 0; i < keys.count; i++)
        if (keys.items[i])
            sets->ids.items[next[keys.items[i] - 1]++] = (uint32_t)i;
    return true;
}

/* Makes a set for each id below `limit`: the numbers of the sets that hold it. False when memory
 * runs out. */
static inline bool tm_sets_transpose(tm_sets *holders, const tm_sets *sets, size_t limit) {
    if (!TM_ZERO(holders->ends, limit + 1) || !TM_RESERVE(holders->ids, sets->ids.count + 1))
        return false;
    size_t *next = holders->ends.items;
    for (size_t i = 0; i < sets->ids.count; i++)
        next[sets->ids.items[i] + 1]++;
    for (size_t id = 1; id <= limit; id++)
        next[id] += next[id - 1];
    for (uint32_t set = 0; set < tm_sets_count(sets); set++) {
        tm_span members = tm_sets_at(sets, set);
        for (size_t i = 0; i < members.count; i++)
            holders->ids.items[next[members.items[i]]++] = set;
    }
    holders->ids.count = sets->ids.count;
    holders->ends.count = limit;
    return true;
}

static inline void tm_sets_clear(tm_sets *sets) { sets->ids.count = sets->ends.count = 0; }

static inline void tm_sets_release(tm_sets *sets) {
    TM_RELEASE(sets->ids);
    TM_RELEASE(sets->ends);
}

static inline bool tm_spans_equal(tm_span one, tm_span other) {
    size_t same = 0;
    while (same < one.count && same < other.count && one.items[same] == other.items[same])
        same++;
    return same == one.count && same == other.count;
}

/* Is the id in these rising ids? */
static inline bool tm_sorted_have(tm_span ids, uint32_t id) {
    const uint32_t *low = ids.items;
    for (size_t count = ids.count; count > 1; count -= count / 2)
        low += low[count / 2] <= id ? count / 2 : 0;
    return ids.count && *low == id;
}

/* False when memory runs out. */
static inline bool tm_ids_copy(tm_ids *to, tm_span from) {
    if (!TM_RESERVE(*to, from.count))
        return false;
    for (to->count = 0; to->count < from.count; to->count++)
        to->items[to->count] = from.items[to->count];
    return true;
}

#endif
