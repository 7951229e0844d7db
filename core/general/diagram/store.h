/* The nodes of diagrams that are being built, each once, and a cache of operations on them. All
 * zero is an unused store, and opening it again reuses its memory. */
#ifndef TM_ZDD_STORE_H
#define TM_ZDD_STORE_H

#include "core/general/base/context.h"
#include "core/general/diagram/nodes.h"

typedef struct tm_zdd_memo {
    uint32_t operation;
    tm_zdd a, b, result; /* `a` is TM_NO_SET where it is free */
} tm_zdd_memo;

typedef struct tm_zdd_store {
    tm_context *context;
    tm_nodes nodes;
    tm_ids chains;                /* by hash; a power of two, and as many as the nodes at least */
    TM_VECTOR(tm_zdd_memo) cache; /* a power of two; a new result replaces an old one */
    size_t memos_left;            /* before it may grow */
    size_t collect_at;
    /* TM_DONE; TM_UNDECIDED past the cap on nodes; or TM_NO_MEMORY. Then results are garbage. */
    tm_outcome health;
} tm_zdd_store;

/* False when memory runs out. */
bool tm_zdd_store_open(tm_zdd_store *store, tm_context *context);
void tm_zdd_store_release(tm_zdd_store *store);

/* The level is above those of both children. */
tm_zdd tm_zdd_node(tm_zdd_store *store, uint32_t level, tm_zdd low, tm_zdd high);

/* Between operations: if there may be much garbage, keeps only what the roots reach. */
void tm_zdd_collect(tm_zdd_store *store, tm_zdd *roots, size_t root_count);

void tm_zdd_grow_cache(tm_zdd_store *store);

static inline size_t tm_zdd_hash(uint32_t tag, tm_zdd a, tm_zdd b, size_t size) {
    uint64_t hash = ((uint64_t)a << 32 | b) * 0x9E3779B97F4A7C15U;
    return (size_t)((hash ^ hash >> 32 ^ tag) * 0xD6E8FEB86659FD93U >> 32) & (size - 1);
}

static inline tm_zdd_memo *tm_zdd_memo_for(const tm_zdd_store *store, uint32_t operation, tm_zdd a,
                                           tm_zdd b) {
    return &store->cache.items[tm_zdd_hash(operation, a, b, store->cache.count)];
}

static inline void tm_zdd_remember(tm_zdd_store *store, tm_zdd_memo memo) {
    *tm_zdd_memo_for(store, memo.operation, memo.a, memo.b) = memo;
    if (!--store->memos_left)
        tm_zdd_grow_cache(store);
}

#endif
