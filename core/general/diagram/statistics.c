#include "core/general/diagram/statistics.h"

#include "util/order.h"
#include "util/union_find.h"

static void release_all(tm_natural *numbers, size_t count) {
    for (size_t i = 0; numbers && i < count; i++)
        free(numbers[i].items);
    free(numbers);
}

/* The pass down. On its way, `paths` (by node) has the number of ways from the root. With `sets`,
 * the number of each node's sets, it also adds to `holding`. */
static tm_outcome count_paths(const tm_family *family, tm_natural *paths, const tm_natural *sets,
                              tm_natural *holding, tm_meter *meter) {
    if (!tm_natural_add_small(&paths[family->root], 1))
        return TM_NO_MEMORY;
    for (size_t i = family->nodes.count; i-- > TM_FIRST_NODE;) {
        tm_node node = family->nodes.items[i];
        if ((node.low != TM_NO_SET && !tm_natural_add(&paths[node.low], &paths[i])) ||
            !tm_natural_add(&paths[node.high], &paths[i]) ||
            (sets && !tm_natural_add_product(&holding[family->id_of.items[node.level]], &paths[i],
                                             &sets[node.high])))
            return TM_NO_MEMORY;
        if (tm_meter_tick(meter, 8 + paths[i].count * (sets ? sets[node.high].count + 2 : 2)))
            return TM_STOPPED;
        TM_RELEASE(paths[i]);
    }
    return TM_DONE;
}

tm_outcome tm_family_count(const tm_family *family, tm_natural *count, tm_meter *meter) {
    tm_natural *paths = calloc(family->nodes.count, sizeof *paths);
    tm_outcome outcome = paths ? count_paths(family, paths, NULL, NULL, meter) : TM_NO_MEMORY;
    if (outcome == TM_DONE && !tm_natural_add(count, &paths[TM_EMPTY_SET]))
        outcome = TM_NO_MEMORY;
    release_all(paths, family->nodes.count);
    return outcome;
}

static tm_outcome count_sets(const tm_family *family, tm_natural *sets, tm_meter *meter) {
    if (!tm_natural_add_small(&sets[TM_EMPTY_SET], 1))
        return TM_NO_MEMORY;
    for (size_t i = TM_FIRST_NODE; i < family->nodes.count; i++) {
        tm_node node = family->nodes.items[i];
        if (!tm_natural_add(&sets[i], &sets[node.low]) ||
            !tm_natural_add(&sets[i], &sets[node.high]))
            return TM_NO_MEMORY;
        if (tm_meter_tick(meter, 8 + 2 * sets[i].count))
            return TM_STOPPED;
    }
    return TM_DONE;
}

tm_outcome tm_family_count_by_member(const tm_family *family, tm_natural *holding,
                                     tm_natural *on_top, tm_meter *meter) {
    const tm_node *nodes = family->nodes.items;
    tm_natural *sets = calloc(family->nodes.count, sizeof *sets);
    tm_natural *paths = calloc(family->nodes.count, sizeof *paths);
    tm_outcome outcome = sets && paths ? count_sets(family, sets, meter) : TM_NO_MEMORY;
    if (outcome == TM_DONE)
        outcome = count_paths(family, paths, sets, holding, meter);
    for (tm_zdd at = family->root; outcome == TM_DONE && at >= TM_FIRST_NODE; at = nodes[at].low)
        if (!tm_natural_add(&on_top[family->id_of.items[nodes[at].level]], &sets[nodes[at].high]))
            outcome = TM_NO_MEMORY;
    release_all(sets, family->nodes.count);
    release_all(paths, family->nodes.count);
    return outcome;
}

/* All that lies below a node's high branch is in some set with that node's element. The links
 * say which nodes lie below one. */
void tm_family_connect(tm_family *family, uint32_t *parent) {
    tm_node *nodes = family->nodes.items;
    for (size_t i = 0; i < family->nodes.count; i++)
        nodes[i].link = false;
    for (size_t i = family->nodes.count; i-- > TM_FIRST_NODE;) {
        tm_zdd children[] = {nodes[i].high, nodes[i].link ? nodes[i].low : TM_NO_SET};
        for (size_t side = 0; side < 2; side++) {
            if (children[side] < TM_FIRST_NODE)
                continue;
            nodes[children[side]].link = true;
            tm_unite(parent, nodes[i].level, nodes[children[side]].level);
        }
    }
}

uint64_t *tm_family_weigh(const tm_family *family, const tm_weights *weights) {
    uint64_t *least = calloc(family->nodes.count, sizeof *least);
    if (!least)
        return NULL;
    least[TM_NO_SET] = UINT64_MAX;
    for (size_t i = TM_FIRST_NODE; i < family->nodes.count; i++) {
        tm_node node = family->nodes.items[i];
        uint64_t with = least[node.high] + tm_weight(weights, family->id_of.items[node.level]);
        least[i] = with < least[node.low] ? with : least[node.low];
    }
    return least;
}

bool tm_family_lightest(const tm_family *family, const uint64_t *least, tm_zdd node, bool takes_top,
                        tm_ids *set) {
    set->count = 0;
    for (; node >= TM_FIRST_NODE; takes_top = false) {
        tm_node at = family->nodes.items[node];
        bool takes = takes_top || least[node] < least[at.low];
        if (takes && !TM_PUSH(*set, family->id_of.items[at.level]))
            return false;
        node = takes ? at.high : at.low;
    }
    tm_sort_u32(set->items, set->count);
    return true;
}
