#include "core/general/diagram/cheapest_repair.h"

#include "core/general/diagram/statistics.h"
#include "util/union_find.h"

/* Only the low branches from the root lead from one problem to another, so only those nodes change.
 * `problems` is by the root of a level in `parent`, and the links come to lead into the store. */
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

/* Among equal weights it leaves the element, so the hitting set is minimal. */
static tm_hitting_choice choose(const tm_hitting_choice *best, tm_node node, tm_zdd without,
                                uint64_t weight) {
    uint64_t with = best[node.low].weight + weight;
    bool takes = with < best[without].weight;
    return (tm_hitting_choice){.weight = takes ? with : best[without].weight,
                               .rest = takes ? node.low : without,
                               .is_known = true,
                               .takes = takes};
}

static tm_outcome solve(tm_cheapest_repair *work, const tm_family *muses, const tm_weights *weights,
                        tm_zdd problem) {
    const tm_zdd_store *store = &work->machine.store;
    work->stack.count = 0;
    for (tm_zdd at = problem; !work->best.items[problem].is_known;) {
        tm_node node = store->nodes.items[at];
        tm_zdd without;
        tm_outcome outcome =
            tm_zdd_apply(&work->machine, TM_ZDD_EITHER, node.low, node.high, &without);
        if (outcome != TM_DONE || tm_meter_tick(store->context->meter, 4))
            return outcome == TM_DONE ? TM_STOPPED : outcome;
        if (!TM_EXTEND(work->best, store->nodes.count) || !TM_PUSH(work->stack, at))
            return TM_NO_MEMORY;
        tm_hitting_choice *best = work->best.items;
        if (!best[node.low].is_known || !best[without].is_known) {
            at = best[without].is_known ? node.low : without;
            continue;
        }
        best[at] = choose(best, node, without, tm_weight(weights, muses->id_of.items[node.level]));
        if (--work->stack.count)
            at = work->stack.items[--work->stack.count];
    }
    for (tm_zdd at = problem; at != TM_NO_SET; at = work->best.items[at].rest)
        if (work->best.items[at].takes &&
            !TM_PUSH(work->repair, muses->id_of.items[store->nodes.items[at].level]))
            return TM_NO_MEMORY;
    return TM_DONE;
}

tm_outcome tm_cheapest_repair_add(tm_cheapest_repair *work, tm_context *context, tm_family *muses,
                                  const tm_weights *weights) {
    size_t levels = muses->id_of.count;
    tm_zdd_store *store = &work->machine.store;
    if (!TM_ZERO(work->parent, levels) || !TM_ZERO(work->problems, levels) ||
        !tm_zdd_machine_open(&work->machine, context))
        return TM_NO_MEMORY;
    take_apart(store, muses, work->parent.items, work->problems.items);
    if (!TM_ZERO(work->best, store->nodes.count))
        return TM_NO_MEMORY;
    work->best.items[TM_NO_SET] = (tm_hitting_choice){.is_known = true};
    work->best.items[TM_EMPTY_SET] = (tm_hitting_choice){.weight = UINT64_MAX, .is_known = true};
    tm_outcome outcome = store->health;
    for (size_t level = 1; outcome == TM_DONE && level < levels; level++)
        outcome = solve(work, muses, weights, work->problems.items[level]);
    return outcome;
}

void tm_cheapest_repair_release(tm_cheapest_repair *work) {
    tm_zdd_machine_release(&work->machine);
    free(work->best.items);
    free(work->stack.items);
    free(work->parent.items);
    free(work->problems.items);
    free(work->repair.items);
    *work = (tm_cheapest_repair){0};
}
