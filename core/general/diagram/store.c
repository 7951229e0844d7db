#include "core/general/diagram/store.h"

#include <string.h>

enum { FIRST_CHAINS = 16, LEAST_GARBAGE = 1 << 16, AMPLE_CACHE = 1 << 16 };

static tm_zdd *chain_of(const tm_zdd_store *store, const tm_node *node) {
    return &store->chains
                .items[tm_zdd_hash(node->level, node->low, node->high, store->chains.count)];
}

static void link_all(tm_zdd_store *store) {
    memset(store->chains.items, 0, store->chains.count * sizeof(tm_zdd));
    for (tm_zdd i = TM_FIRST_NODE; i < store->nodes.count; i++) {
        tm_zdd *chain = chain_of(store, &store->nodes.items[i]);
        store->nodes.items[i].link = *chain;
        *chain = i;
    }
    tm_charge(store->context, store->nodes.count + store->chains.count / 16);
}

/* Near the cap, garbage is collected sooner, to leave the next operation room. */
static void plan_collection(tm_zdd_store *store) {
    size_t live = store->nodes.count, cap = store->context->tuning.diagram_nodes;
    size_t garbage = 2 * live + LEAST_GARBAGE, room = cap > live ? (cap - live) / 4 : 0;
    store->collect_at = live + (garbage < room ? garbage : room);
}

bool tm_zdd_store_open(tm_zdd_store *store, tm_context *context) {
    store->context = context;
    store->health = TM_DONE;
    store->memos_left = FIRST_CHAINS;
    bool fits = TM_ZERO(store->nodes, TM_FIRST_NODE) && TM_ZERO(store->chains, FIRST_CHAINS) &&
                TM_ZERO(store->cache, FIRST_CHAINS);
    plan_collection(store);
    return fits;
}

static bool double_chains(tm_zdd_store *store) {
    size_t count = 2 * store->chains.count;
    if (!TM_EXTEND(store->chains, count))
        return false;
    link_all(store);
    return true;
}

static tm_zdd fail(tm_zdd_store *store, tm_outcome cause) {
    store->health = cause;
    return TM_NO_SET;
}

/* It grows with its use, as a few nodes can have very many pairs. A result belongs in one of two
 * places afterwards, so it is put in both. */
void tm_zdd_grow_cache(tm_zdd_store *store) {
    size_t count = store->memos_left = store->cache.count;
    if (count >= store->chains.count && count >= AMPLE_CACHE)
        return;
    if (!TM_RESERVE(store->cache, 2 * count)) {
        store->health = TM_NO_MEMORY;
        return;
    }
    memcpy(store->cache.items + count, store->cache.items, count * sizeof(tm_zdd_memo));
    store->cache.count = 2 * count;
}

tm_zdd tm_zdd_node(tm_zdd_store *store, uint32_t level, tm_zdd low, tm_zdd high) {
    if (high == TM_NO_SET)
        return low;
    tm_node node = {.level = level, .low = low, .high = high};
    tm_zdd *chain = chain_of(store, &node);
    for (tm_zdd at = node.link = *chain; at; at = store->nodes.items[at].link) {
        const tm_node *known = &store->nodes.items[at];
        if (known->low == low && known->high == high && known->level == level)
            return at;
    }
    tm_zdd place = (tm_zdd)store->nodes.count;
    if (place >= store->context->tuning.diagram_nodes)
        return fail(store, TM_UNDECIDED);
    if (!TM_PUSH(store->nodes, node))
        return fail(store, TM_NO_MEMORY);
    *chain = place;
    return place < store->chains.count || double_chains(store) ? place : fail(store, TM_NO_MEMORY);
}

void tm_zdd_collect(tm_zdd_store *store, tm_zdd *roots, size_t root_count) {
    if (store->nodes.count < store->collect_at)
        return;
    tm_charge(store->context, store->nodes.count + root_count + store->cache.count / 4);
    tm_nodes_compact(&store->nodes, roots, root_count);
    link_all(store);
    memset(store->cache.items, 0, store->cache.count * sizeof(tm_zdd_memo));
    plan_collection(store);
}

void tm_zdd_store_release(tm_zdd_store *store) {
    free(store->nodes.items);
    free(store->chains.items);
    free(store->cache.items);
    *store = (tm_zdd_store){0};
}
