#include "core/general/diagram/repair_count.h"

#include "core/general/diagram/statistics.h"
#include "util/union_find.h"

/* Only the low branches from the root lead from one problem to another, so only those nodes change.
 * `problems` is by the root of a level, and the links lead into the store. */
static void take_apart(tm_zdd_store *store, tm_family *muses, uint32_t *parent, tm_zdd *problems) {
    tm_node *nodes = muses->nodes.items;
    tm_family_connect(muses, parent);
    for (size_t i = 0; i < muses->nodes.count; i++)
        nodes[i].link = false;
    for (tm_zdd at = muses->root; at >= TM_FIRST_NODE; at = nodes[at].low)
        nodes[at].link = true;
    nodes[TM_EMPTY_SET].link = TM_EMPTY_SET;
    for (tm_node *node = nodes + TM_FIRST_NODE; node < nodes + muses->nodes.count; node++) {
        tm_zdd high = nodes[node->high].link,
               *problem = &problems[tm_find_root(parent, node->level)];
        if (node->link)
            *problem = tm_zdd_node(store, node->level, *problem, high);
        node->link = tm_zdd_node(store, node->level, nodes[node->low].link, high);
    }
    tm_charge(store->context, 8 * muses->nodes.count);
}

bool tm_repair_count_begin(tm_repair_count *count, tm_context *context, tm_family *muses) {
    tm_ids parent = {0}, *problems = &count->problems;
    size_t levels = muses->id_of.count;
    count->product.count = 0;
    bool fits = tm_zdd_machine_open(&count->machine, context) && TM_ZERO(*problems, levels) &&
                tm_natural_add_small(&count->product, 1) && TM_ZERO(parent, levels);
    if (fits)
        take_apart(&count->machine.store, muses, parent.items, problems->items);
    free(parent.items);
    problems->count = 0;
    for (size_t level = 0; fits && level < levels; level++)
        if (problems->items[level] != TM_NO_SET)
            problems->items[problems->count++] = problems->items[level];
    return fits;
}

/* The count cannot go on after a stop, and costs less than the operation before it. */
static bool multiply(tm_repair_count *count, tm_zdd repairs) {
    tm_zdd_store *store = &count->machine.store;
    tm_meter unwatched = {0};
    tm_natural factor = {0};
    bool fits = tm_family_copy(&count->repairs, &store->nodes, repairs) &&
                tm_family_count(&count->repairs, &factor, &unwatched) == TM_DONE &&
                tm_natural_multiply(&count->product, &factor);
    tm_charge(store->context, unwatched.steps + count->product.count + repairs / 4);
    free(factor.items);
    return fits;
}

tm_outcome tm_repair_count_run(tm_repair_count *count) {
    tm_zdd_store *store = &count->machine.store;
    for (tm_ids *problems = &count->problems; store->health == TM_DONE && problems->count;) {
        tm_zdd repairs;
        tm_outcome outcome =
            tm_zdd_apply(&count->machine, TM_ZDD_HITTING_SETS, problems->items[problems->count - 1],
                         TM_NO_SET, &repairs);
        if (outcome != TM_DONE)
            return outcome;
        if (!multiply(count, repairs))
            return TM_NO_MEMORY;
        tm_zdd_collect(store, problems->items, --problems->count);
    }
    return store->health;
}

void tm_repair_count_release(tm_repair_count *count) {
    tm_zdd_machine_release(&count->machine);
    tm_family_release(&count->repairs);
    free(count->problems.items);
    free(count->product.items);
    *count = (tm_repair_count){0};
}
