/* Disjoint sets of small numbers, as a forest. `parent` is 0 for a root, so all zero is a fresh
 * start, and 0 itself must not be joined. */
#ifndef TM_UNION_FIND_H
#define TM_UNION_FIND_H

#include <stdint.h>

static inline uint32_t tm_find_root(uint32_t *parent, uint32_t member) {
    while (parent[member]) {
        if (parent[parent[member]])
            parent[member] = parent[parent[member]];
        member = parent[member];
    }
    return member;
}

/* The lower root becomes that of both, and is returned. */
static inline uint32_t tm_unite(uint32_t *parent, uint32_t one, uint32_t other) {
    uint32_t a = tm_find_root(parent, one), b = tm_find_root(parent, other);
    if (a != b)
        parent[a < b ? b : a] = a < b ? a : b;
    return a < b ? a : b;
}

#endif
