#include "core/general/summary/tally.h"

#include "core/general/base/sets.h"
#include "core/general/diagram/statistics.h"
#include "util/union_find.h"

bool tm_tally_open(tm_tally *tally, uint32_t constraints, const tm_weights *weights) {
    size_t slots = (size_t)constraints + 1;
    *tally = (tm_tally){.weights = weights};
    TM_TAKE(&tally->pool, tally->listed_led, slots);
    TM_TAKE(&tally->pool, tally->is_compiled, slots);
    if (weights) {
        TM_TAKE(&tally->pool, tally->listed_holding, slots);
        TM_TAKE(&tally->pool, tally->compiled_led, slots);
        TM_TAKE(&tally->pool, tally->compiled_holding, slots);
        TM_TAKE(&tally->pool, tally->parent, slots);
        TM_TAKE(&tally->pool, tally->lightest, slots);
    }
    tally->slots = tally->pool.failed ? 0 : slots;
    return tally->slots;
}

static bool is_lighter(uint64_t weight, const tm_lightest_mus *known) {
    return !known->ids.count || weight < known->weight;
}

bool tm_tally_add_mus(tm_tally *tally, tm_span mus) {
    tally->has_empty_mus |= !mus.count;
    if (!mus.count || tally->is_compiled[mus.items[0]])
        return true;
    tally->listed++;
    tally->listed_led[mus.items[0]]++;
    if (!tally->weights)
        return true;

    uint32_t root = tm_find_root(tally->parent, mus.items[0]);
    for (size_t i = 0; i < mus.count; i++) {
        tally->listed_holding[mus.items[i]]++;
        if (tally->parent[mus.items[i]] != root)
            root = tm_unite(tally->parent, root, mus.items[i]);
    }
    tm_lightest_mus *lightest = &tally->lightest[root];
    uint64_t weight = tally->weights->surplus.count
                          ? tm_weights_sum(tally->weights, mus.items, mus.count)
                          : mus.count;
    if (!is_lighter(weight, lightest))
        return true;
    lightest->weight = weight;
    return tm_ids_copy(&lightest->ids, mus);
}

static uint32_t id_at(const tm_family *muses, size_t node) {
    return muses->id_of.items[muses->nodes.items[node].level];
}

static bool join_problems(tm_tally *tally, tm_family *muses) {
    uint32_t *parent = calloc(muses->id_of.count, sizeof *parent);
    if (!parent)
        return false;
    tm_family_connect(muses, parent);
    for (size_t level = 1; level < muses->id_of.count; level++)
        if (parent[level])
            tm_unite(tally->parent, muses->id_of.items[level], muses->id_of.items[parent[level]]);
    free(parent);
    return true;
}

/* Each MUS lies below one of the nodes that the root's low branches lead through. */
static bool find_lightest(tm_tally *tally, const tm_family *muses) {
    const tm_node *nodes = muses->nodes.items;
    uint64_t *least = tm_family_weigh(muses, tally->weights);
    bool fits = least;
    for (tm_zdd at = muses->root; fits && at >= TM_FIRST_NODE; at = nodes[at].low) {
        tm_lightest_mus *lightest = &tally->lightest[tm_find_root(tally->parent, id_at(muses, at))];
        uint64_t weight = least[nodes[at].high] + tm_weight(tally->weights, id_at(muses, at));
        if (is_lighter(weight, lightest)) {
            lightest->weight = weight;
            fits = tm_family_lightest(muses, least, at, true, &lightest->ids);
        }
    }
    free(least);
    return fits;
}

static tm_outcome add_details(tm_tally *tally, tm_family *muses, tm_meter *meter) {
    tm_outcome outcome =
        tm_family_count_by_member(muses, tally->compiled_holding, tally->compiled_led, meter);
    for (size_t i = TM_FIRST_NODE; outcome == TM_STOPPED && i < muses->nodes.count; i++)
        tally->compiled_holding[id_at(muses, i)].count = 0;
    if (outcome != TM_DONE)
        return outcome;
    for (tm_zdd at = muses->root; at >= TM_FIRST_NODE; at = muses->nodes.items[at].low)
        if (!tm_natural_add(&tally->compiled, &tally->compiled_led[id_at(muses, at)]))
            return TM_NO_MEMORY;
    return join_problems(tally, muses) && find_lightest(tally, muses) ? TM_DONE : TM_NO_MEMORY;
}

tm_outcome tm_tally_add_diagram(tm_tally *tally, tm_family *muses, tm_meter *meter) {
    tm_outcome outcome = tally->weights ? add_details(tally, muses, meter)
                                        : tm_family_count(muses, &tally->compiled, meter);
    for (size_t i = TM_FIRST_NODE; outcome == TM_DONE && i < muses->nodes.count; i++) {
        uint32_t id = id_at(muses, i);
        tally->is_compiled[id] = true;
        tally->listed -= tally->listed_led[id];
        tally->listed_led[id] = 0;
        if (tally->weights)
            tally->listed_holding[id] = 0;
    }
    return outcome;
}

bool tm_tally_count(const tm_tally *tally, tm_natural *count) {
    return tm_natural_add(count, &tally->compiled) &&
           tm_natural_add_small(count, tally->listed + tally->has_empty_mus);
}

void tm_tally_release(tm_tally *tally) {
    for (size_t id = 0; tally->weights && id < tally->slots; id++) {
        free(tally->compiled_led[id].items);
        free(tally->compiled_holding[id].items);
        free(tally->lightest[id].ids.items);
    }
    free(tally->compiled.items);
    tm_pool_release(&tally->pool);
    *tally = (tm_tally){0};
}
