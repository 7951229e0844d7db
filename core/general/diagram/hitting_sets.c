/* The order of the elements decides whether this ends. From the top down, the set with the fewest
 * elements that have no level yet gets the next levels. So few sets are partly decided at any
 * level, and a choice there soon hits or fails each of them. */
#include "core/general/diagram/hitting_sets.h"

#include "core/general/base/hash_index.h"
#include "util/order.h"

bool tm_hitting_sets_begin(tm_hitting_sets *work, tm_context *context, const tm_sets *sets,
                           size_t limit, bool keeps_order) {
    size_t count = tm_sets_count(sets);
    work->sets = sets;
    work->united = 0;
    work->all = work->newest = TM_NO_SET;
    work->next_level = (uint32_t)limit;
    if (!tm_zdd_machine_open(&work->machine, context) || !TM_ZERO(work->level_of, limit) ||
        !TM_ZERO(work->element_at, limit + 1) || !TM_RESERVE(work->ranked, limit) ||
        !TM_RESERVE(work->levels, limit) || !TM_ZERO(work->unplaced, count) ||
        !TM_ZERO(work->open, count) || !tm_sets_transpose(&work->sets_of, sets, limit))
        return false;
    for (uint32_t set = 0; set < count; set++) {
        work->open.items[set] = set;
        work->unplaced.items[set] = (uint32_t)tm_sets_at(sets, set).count;
    }
    for (uint32_t element = 1; keeps_order && element < limit; element++)
        work->level_of.items[element] = work->element_at.items[element] = element;
    work->open.count = keeps_order ? 0 : count;
    tm_charge(context, 2 * sets->ids.count + count);
    return true;
}

/* UINT32_MAX if all are placed. */
static uint32_t nearest_to_placed(tm_hitting_sets *work) {
    const uint32_t *unplaced = work->unplaced.items;
    uint32_t best = UINT32_MAX;
    size_t kept = 0;
    for (size_t i = 0; i < work->open.count; i++) {
        uint32_t set = work->open.items[i];
        if (!unplaced[set])
            continue;
        work->open.items[kept++] = set;
        best = best == UINT32_MAX || unplaced[set] < unplaced[best] ? set : best;
    }
    work->open.count = kept;
    return best;
}

/* Those in most sets first, and those in the same sets together. */
static int compare_members(const void *left, const void *right) {
    const tm_ranked_member *a = left, *b = right;
    if (a->degree != b->degree)
        return a->degree > b->degree ? -1 : 1;
    return a->hash != b->hash ? tm_compare_u32(&a->hash, &b->hash)
                              : tm_compare_u32(&a->element, &b->element);
}

static void place_members(tm_hitting_sets *work, tm_span set) {
    size_t count = 0;
    for (size_t i = 0; i < set.count; i++) {
        tm_span sets = tm_sets_at(&work->sets_of, set.items[i]);
        if (work->level_of.items[set.items[i]])
            continue;
        work->ranked.items[count++] = (tm_ranked_member){
            .element = set.items[i], .degree = (uint32_t)sets.count, .hash = tm_hash_of(sets)};
        for (size_t j = 0; j < sets.count; j++)
            work->unplaced.items[sets.items[j]]--;
    }
    qsort(work->ranked.items, count, sizeof(tm_ranked_member), compare_members);
    for (size_t i = 0; i < count; i++) {
        work->element_at.items[work->next_level] = work->ranked.items[i].element;
        work->level_of.items[work->ranked.items[i].element] = work->next_level--;
    }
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
    for (uint32_t set; (set = nearest_to_placed(work)) != UINT32_MAX;) {
        place_members(work, tm_sets_at(work->sets, set));
        if (tm_meter_tick(machine->store.context->meter, 8 + work->open.count / 4))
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
    free(work->unplaced.items);
    free(work->open.items);
    free(work->ranked.items);
    tm_sets_release(&work->sets_of);
    free(work->levels.items);
    *work = (tm_hitting_sets){0};
}
