#include "core/general/diagram/repair_count.h"

#include "core/general/diagram/statistics.h"
#include "util/union_find.h"

/* `parent` and `number` are by level, and `problem_of` is by node. */
static bool group_tops(tm_repair_count *count, tm_family *muses, uint32_t *parent, uint32_t *number,
                       uint32_t *problem_of) {
    uint32_t problems = 0;
    tm_family_connect(muses, parent);
    for (tm_zdd at = muses->root; at >= TM_FIRST_NODE; at = muses->nodes.items[at].low) {
        uint32_t *problem = &number[tm_find_root(parent, muses->nodes.items[at].level)];
        problem_of[at] = *problem = *problem ? *problem : ++problems;
    }
    for (uint32_t level = 1; level < muses->id_of.count; level++)
        count->element_of.items[level] = ++count->sizes.items[number[tm_find_root(parent, level)]];
    return tm_sets_partition(&count->tops, (tm_span){problem_of, muses->nodes.count}, problems);
}

bool tm_repair_count_begin(tm_repair_count *count, tm_context *context, tm_family *muses) {
    size_t levels = muses->id_of.count;
    count->context = context;
    count->muses = muses;
    count->counted = count->product.count = 0;
    count->attempts = count->is_attempting = false;
    tm_charge(context, 4 * muses->nodes.count);
    uint32_t *scratch = calloc(2 * levels + muses->nodes.count, sizeof *scratch);
    bool fits = scratch && TM_ZERO(count->element_of, levels) && TM_ZERO(count->sizes, levels) &&
                TM_RESERVE(count->path, levels) && TM_RESERVE(count->elements, levels) &&
                tm_natural_add_small(&count->product, 1) &&
                group_tops(count, muses, scratch, scratch + levels, scratch + 2 * levels);
    free(scratch);
    return fits;
}

/* The sets that hold the element of this node. */
static tm_outcome write_sets(tm_repair_count *count, tm_zdd top) {
    const tm_node *nodes = count->muses->nodes.items;
    size_t depth = 0;
    for (tm_zdd at = top; at != TM_NO_SET;) {
        for (; at >= TM_FIRST_NODE; at = nodes[at].high) {
            count->path.items[depth] = at;
            count->elements.items[depth++] = count->element_of.items[nodes[at].level];
        }
        if (count->written.ids.count > count->context->tuning.completion_words)
            return TM_UNDECIDED;
        if (!tm_sets_add(&count->written, (tm_span){count->elements.items, depth}))
            return TM_NO_MEMORY;
        tm_charge(count->context, depth);
        for (at = TM_NO_SET; at == TM_NO_SET && depth > 1;)
            at = nodes[count->path.items[--depth]].low;
    }
    return TM_DONE;
}

static tm_outcome begin_attempt(tm_repair_count *count) {
    enum { MOST_DOUBLINGS = 24 };
    tm_span tops = tm_sets_at(&count->tops, count->counted);
    tm_outcome outcome = TM_DONE;
    tm_sets_clear(&count->written);
    for (size_t i = tops.count; outcome == TM_DONE && i--;)
        outcome = write_sets(count, tops.items[i]);
    if (outcome != TM_DONE)
        return outcome;
    uint64_t steps = count->context->tuning.diagram_steps + 64 * count->written.ids.count;
    size_t doublings = count->attempts / 2 * 2;
    count->allowance =
        (tm_allowance){.granted = doublings > MOST_DOUBLINGS ? INT64_MAX : steps << doublings};
    count->is_attempting = tm_hitting_sets_begin(
        &count->hitting_sets, count->context, &count->written,
        count->sizes.items[count->counted + 1] + (size_t)1, count->attempts % 2 == 0);
    return count->is_attempting ? TM_DONE : TM_NO_MEMORY;
}

static tm_outcome dualise(void *state) {
    tm_repair_count *count = state;
    return tm_hitting_sets_run(&count->hitting_sets, &count->repairs);
}

/* This cannot go on after a stop, and costs less than making the diagram did. */
static bool multiply(tm_repair_count *count) {
    tm_meter unwatched = {0};
    tm_natural factor = {0};
    bool fits = tm_family_count(&count->repairs, &factor, &unwatched) == TM_DONE &&
                tm_natural_multiply(&count->product, &factor);
    tm_charge(count->context, unwatched.steps + count->product.count);
    free(factor.items);
    return fits;
}

tm_outcome tm_repair_count_run(tm_repair_count *count) {
    while (count->counted < tm_sets_count(&count->tops)) {
        tm_outcome outcome = count->is_attempting ? TM_DONE : begin_attempt(count);
        if (outcome == TM_DONE)
            outcome =
                tm_run_within(&count->allowance, count->context->meter, dualise, count, TM_NONE);
        if (outcome != TM_DONE && outcome != TM_NONE)
            return outcome;
        if (outcome == TM_DONE && !multiply(count))
            return TM_NO_MEMORY;
        count->counted += outcome == TM_DONE;
        count->attempts = outcome == TM_DONE ? 0 : count->attempts + 1;
        count->is_attempting = false;
    }
    return TM_DONE;
}

void tm_repair_count_release(tm_repair_count *count) {
    tm_sets_release(&count->tops);
    tm_sets_release(&count->written);
    tm_hitting_sets_release(&count->hitting_sets);
    tm_family_release(&count->repairs);
    free(count->product.items);
    free(count->element_of.items);
    free(count->sizes.items);
    free(count->path.items);
    free(count->elements.items);
    *count = (tm_repair_count){0};
}
