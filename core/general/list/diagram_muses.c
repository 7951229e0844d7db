/* A walk from the root, high branches first. It knows at each node which shards lie below, so it
 * never goes down in vain. */
#include "core/general/list/diagram_muses.h"

static void find_residues(tm_diagram_muses *list, const tm_reported *reported) {
    const tm_family *muses = list->muses;
    uint32_t modulus = list->modulus;
    uint64_t *residues = list->residues.items, all = UINT64_MAX >> (64 - modulus);
    for (size_t level = 1; level < muses->id_of.count; level++)
        list->keys.items[level] = tm_reported_key(reported, muses->id_of.items[level]) % modulus;
    residues[TM_NO_SET] = 0;
    residues[TM_EMPTY_SET] = 1;
    for (size_t i = TM_FIRST_NODE; i < muses->nodes.count; i++) {
        tm_node node = muses->nodes.items[i];
        uint32_t key = list->keys.items[node.level];
        uint64_t high = residues[node.high];
        residues[i] =
            residues[node.low] | (key ? (high << key | high >> (modulus - key)) & all : high);
    }
    tm_charge(reported->context, muses->nodes.count);
}

bool tm_diagram_muses_begin(tm_diagram_muses *list, const tm_family *muses,
                            const tm_reported *reported) {
    size_t levels = muses->id_of.count;
    if (!list->result) {
        tm_pool_release(&list->pool);
        tm_id_set_take(&list->sorter, &list->pool, reported->formula->constraint_count);
        TM_TAKE(&list->pool, list->result, reported->formula->constraint_count);
    }
    if (!list->result || !TM_RESERVE(list->residues, muses->nodes.count) ||
        !TM_RESERVE(list->keys, levels) || !TM_RESERVE(list->path, levels) ||
        !TM_RESERVE(list->ids, levels))
        return false;
    list->muses = muses;
    list->modulus = reported->selection.shards <= 64 ? reported->selection.shards : 1;
    list->path.count = list->ids.count = 0;
    list->has_begun = false;
    find_residues(list, reported);
    return true;
}

static bool leads_to(const tm_diagram_muses *list, tm_zdd node, uint32_t residue) {
    return list->residues.items[node] >> residue & 1;
}

/* To the first set below this node. Gives the steps that it took. */
static uint64_t descend(tm_diagram_muses *list, tm_zdd at, uint32_t residue) {
    tm_taken_node *path = list->path.items;
    size_t depth = list->path.count;
    tm_fingerprint fingerprint =
        depth ? path[depth - 1].fingerprint : tm_fingerprint_of((tm_span){0});
    uint64_t steps = 0;
    for (; at >= TM_FIRST_NODE; steps++) {
        tm_node node = list->muses->nodes.items[at];
        uint32_t key = list->keys.items[node.level], id = list->muses->id_of.items[node.level];
        uint32_t rest = residue + (residue < key ? list->modulus : 0) - key;
        if (!leads_to(list, node.high, rest)) {
            at = node.low;
            continue;
        }
        tm_fingerprint_toggle(&fingerprint, tm_fingerprint_of_one(id));
        path[depth] = (tm_taken_node){.node = at, .residue = residue, .fingerprint = fingerprint};
        list->ids.items[depth++] = id;
        at = node.high;
        residue = rest;
    }
    list->path.count = list->ids.count = depth;
    return steps;
}

/* False after the last set. */
static bool advance(tm_diagram_muses *list, const tm_reported *reported) {
    tm_zdd at = list->has_begun ? TM_NO_SET : list->muses->root;
    uint32_t residue = reported->selection.shard % list->modulus;
    list->has_begun = true;
    while (!leads_to(list, at, residue)) {
        if (!list->path.count)
            return false;
        const tm_taken_node *last = &list->path.items[--list->path.count];
        at = list->muses->nodes.items[last->node].low;
        residue = last->residue;
    }
    tm_charge(reported->context, 4 + 2 * descend(list, at, residue));
    return true;
}

static bool is_new(const tm_diagram_muses *list, const tm_reported *reported) {
    tm_span ids = TM_SPAN(list->ids);
    return (list->modulus > 1 || tm_reported_owns(reported, ids)) &&
           !tm_reported_has_fingerprint(reported, list->path.items[ids.count - 1].fingerprint) &&
           !tm_reported_has_in_bulk(reported, ids);
}

tm_outcome tm_diagram_muses_next(tm_diagram_muses *list, const tm_reported *reported,
                                 tm_span *mus) {
    while (!tm_meter_tick(reported->context->meter, 1)) {
        if (!advance(list, reported))
            return TM_NONE;
        if (!is_new(list, reported))
            continue;
        for (size_t i = 0; i < list->ids.count; i++)
            tm_id_set_add(&list->sorter, list->ids.items[i]);
        *mus = (tm_span){list->result, tm_id_set_drain(&list->sorter, list->result)};
        tm_charge(reported->context, mus->count);
        return TM_FOUND;
    }
    return TM_STOPPED;
}

void tm_diagram_muses_release(tm_diagram_muses *list) {
    free(list->residues.items);
    free(list->keys.items);
    free(list->path.items);
    free(list->ids.items);
    tm_pool_release(&list->pool);
}
