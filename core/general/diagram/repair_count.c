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
    return tm_sets_partition(&count->tops, (tm_span){problem_of, muses->nodes.count}, problems);
}

bool tm_repair_count_begin(tm_repair_count *count, tm_context *context, tm_family *muses) {
    size_t levels = muses->id_of.count;
    count->context = context;
    count->muses = muses;
    count->counted = count->product.count = 0;
    count->is_written = false;
    tm_charge(context, 4 * muses->nodes.count);
    uint32_t *scratch = calloc(2 * levels + muses->nodes.count, sizeof *scratch);
    bool fits = scratch &&
                group_tops(count, muses, scratch, scratch + levels, scratch + 2 * levels) &&
                TM_ZERO(count->element_of, levels) && TM_RESERVE(count->path, levels) &&
                TM_RESERVE(count->elements, levels) && tm_natural_add_small(&count->product, 1);
    free(scratch);
    return fits;
}

/* The sets that hold the element of this node. `limit` is above the elements so far. */
static tm_outcome write_sets(tm_repair_count *count, tm_zdd top, uint32_t *limit) {
    const tm_node *nodes = count->muses->nodes.items;
    size_t depth = 0;
    for (tm_zdd at = top; at != TM_NO_SET;) {
        for (; at >= TM_FIRST_NODE; at = nodes[at].high) {
            uint32_t *element = &count->element_of.items[nodes[at].level];
            count->path.items[depth] = at;
            count->elements.items[depth++] = *element = *element ? *element : (*limit)++;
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

static tm_outcome write_problem(tm_repair_count *count) {
    tm_span tops = tm_sets_at(&count->tops, count->counted);
    tm_outcome outcome = TM_DONE;
    uint32_t limit = 1;
    tm_sets_clear(&count->written);
    for (size_t i = 0; outcome == TM_DONE && i < tops.count; i++)
        outcome = write_sets(count, tops.items[i], &limit);
    if (outcome != TM_DONE)
        return outcome;
    count->is_written =
        tm_hitting_sets_begin(&count->hitting_sets, count->context, &count->written, limit);
    return count->is_written ? TM_DONE : TM_NO_MEMORY;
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
    for (; count->counted < tm_sets_count(&count->tops); count->counted++) {
        tm_outcome outcome = count->is_written ? TM_DONE : write_problem(count);
        if (outcome == TM_DONE)
            outcome = tm_hitting_sets_run(&count->hitting_sets, &count->repairs);
        if (outcome != TM_DONE)
            return outcome;
        if (!multiply(count))
            return TM_NO_MEMORY;
        count->is_written = false;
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
    free(count->path.items);
    free(count->elements.items);
    *count = (tm_repair_count){0};
}
