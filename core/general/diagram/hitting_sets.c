/* The elements are ordered by FORCE (Aloul, Markov and Sakallah): again and again, each moves to
 * the mean of the centres of its sets. */
#include "core/general/diagram/hitting_sets.h"

#include "util/order.h"

enum { PASSES = 20, PRECISION = 16 };

bool tm_hitting_sets_begin(tm_hitting_sets *work, tm_context *context, const tm_sets *sets,
                           size_t limit) {
    work->sets = sets;
    work->united = work->passes = 0;
    work->all = work->newest = TM_NO_SET;
    if (!tm_zdd_machine_open(&work->machine, context) || !TM_ZERO(work->level_of, limit) ||
        !TM_ZERO(work->degree, limit) || !TM_RESERVE(work->keys, limit) ||
        !TM_RESERVE(work->levels, limit) || !TM_RESERVE(work->element_at, limit + 1) ||
        !TM_ZERO(work->element_at, 1))
        return false;
    for (size_t i = 0; i < sets->ids.count; i++)
        work->degree.items[sets->ids.items[i]]++;
    for (uint32_t element = 0; element < limit; element++) {
        if (!work->degree.items[element])
            continue;
        work->level_of.items[element] = (uint32_t)work->element_at.count;
        work->element_at.items[work->element_at.count++] = element;
    }
    return true;
}

static void improve_order(tm_hitting_sets *work) {
    uint64_t *keys = work->keys.items;
    size_t count = 0;
    (void)TM_ZERO(work->keys, work->level_of.count); /* there is room */
    for (size_t i = 0; i < tm_sets_count(work->sets); i++) {
        tm_span set = tm_sets_at(work->sets, i);
        uint64_t sum = 0;
        for (size_t j = 0; j < set.count; j++)
            sum += work->level_of.items[set.items[j]];
        for (size_t j = 0; j < set.count; j++)
            keys[set.items[j]] += PRECISION * sum / set.count;
    }
    for (uint32_t element = 0; element < work->level_of.count; element++)
        if (work->degree.items[element])
            keys[count++] = keys[element] / work->degree.items[element] << 32 | element;
    qsort(keys, count, sizeof *keys, tm_compare_u64);
    for (uint32_t level = 1; level <= count; level++)
        work->level_of.items[work->element_at.items[level] = (uint32_t)keys[level - 1]] = level;
}

static tm_zdd diagram_of(tm_hitting_sets *work, tm_span set) {
    uint32_t *levels = work->levels.items;
    for (size_t i = 0; i < set.count; i++)
        levels[i] = work->level_of.items[set.items[i]];
    tm_sort_u32(levels, set.count);
    tm_charge(work->machine.store.context, 8 * set.count);
    tm_zdd chain = TM_EMPTY_SET;
    for (size_t i = 0; i < set.count; i++)
        chain = tm_zdd_node(&work->machine.store, levels[i], TM_NO_SET, chain);
    return chain;
}

tm_outcome tm_hitting_sets_run(tm_hitting_sets *work, tm_family *family) {
    tm_zdd_machine *machine = &work->machine;
    while (work->passes < PASSES) {
        work->passes++;
        improve_order(work);
        if (tm_meter_tick(machine->store.context->meter,
                          work->sets->ids.count + 8 * work->element_at.count))
            return TM_STOPPED;
    }
    for (; work->united < tm_sets_count(work->sets); work->united++) {
        if (work->newest == TM_NO_SET)
            work->newest = diagram_of(work, tm_sets_at(work->sets, work->united));
        tm_outcome outcome =
            tm_zdd_apply(machine, TM_ZDD_EITHER, work->all, work->newest, &work->all);
        if (outcome != TM_DONE)
            return outcome;
        work->newest = TM_NO_SET;
        tm_zdd_collect(&machine->store, &work->all, 1);
    }
    tm_zdd result;
    tm_outcome outcome = tm_zdd_apply(machine, TM_ZDD_HITTING_SETS, work->all, TM_NO_SET, &result);
    if (outcome != TM_DONE)
        return outcome;
    return tm_family_copy(family, &machine->store.nodes, result) &&
                   tm_ids_copy(&family->id_of, TM_SPAN(work->element_at))
               ? TM_DONE
               : TM_NO_MEMORY;
}

void tm_hitting_sets_release(tm_hitting_sets *work) {
    tm_zdd_machine_release(&work->machine);
    free(work->element_at.items);
    free(work->level_of.items);
    free(work->degree.items);
    free(work->keys.items);
    free(work->levels.items);
    *work = (tm_hitting_sets){0};
}
