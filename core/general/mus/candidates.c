#include "core/general/mus/candidates.h"

#include <string.h>

bool tm_candidates_open(tm_candidates *candidates, const tm_part *source, tm_verdicts verdicts) {
    candidates->verdicts = verdicts;
    candidates->ids.count = candidates->next = 0;
    if (!TM_RESERVE(candidates->ids, tm_candidates_count(candidates)) ||
        !TM_RESERVE(candidates->in_core, (size_t)source->constraint_count + 1) ||
        !TM_ZERO(candidates->is_postponed, (size_t)source->constraint_count + 1))
        return false;
    for (uint32_t id = 1; id <= source->constraint_count; id++)
        if (tm_is_candidate(candidates, id))
            candidates->ids.items[candidates->ids.count++] = id;
    return tm_reduct_open(&candidates->reduct, source);
}

bool tm_candidates_bind(tm_candidates *candidates) {
    size_t slots = (size_t)candidates->reduct.space.part.constraint_count + 1;
    if (!TM_RESERVE(candidates->class_role, slots) || !TM_RESERVE(candidates->in_doubt, slots))
        return false;
    memset(candidates->class_role.items, TM_PRESENT, slots);
    for (uint32_t class = 0; class < slots; class ++)
        candidates->in_doubt.items[class] =
            (uint32_t)tm_reduct_label(&candidates->reduct, class).count;
    return true;
}

void tm_candidates_release(tm_candidates *candidates) {
    tm_reduct_release(&candidates->reduct);
    TM_RELEASE(candidates->ids);
    TM_RELEASE(candidates->is_postponed);
    TM_RELEASE(candidates->in_core);
    TM_RELEASE(candidates->class_role);
    TM_RELEASE(candidates->in_doubt);
}

uint32_t tm_candidates_next(tm_candidates *candidates) {
    for (; candidates->next < candidates->ids.count; candidates->next++) {
        uint32_t id = candidates->ids.items[candidates->next];
        if (tm_is_candidate(candidates, id) && !candidates->is_postponed.items[id])
            return id;
    }
    return 0;
}

void tm_candidates_drop(tm_candidates *candidates, uint32_t id) {
    tm_span classes = tm_sets_at(&candidates->reduct.classes, id);
    candidates->verdicts.role[id] = TM_ABSENT;
    candidates->verdicts.progress->left--;
    for (size_t i = 0; i < classes.count; i++) {
        candidates->class_role.items[classes.items[i]] = TM_ABSENT;
        tm_decider_set_role(tm_candidates_decider(candidates), classes.items[i], TM_ABSENT);
    }
}

void tm_candidates_confirm(tm_candidates *candidates, uint32_t id) {
    tm_span classes = tm_sets_at(&candidates->reduct.classes, id);
    candidates->verdicts.role[id] = TM_CRITICAL;
    candidates->verdicts.progress->needed++;
    for (size_t i = 0; i < classes.count; i++)
        candidates->in_doubt.items[classes.items[i]]--;
    if (candidates->is_postponed.items[id])
        tm_candidates_resume(candidates, id);
}

/* From the back, as constraints are mostly resumed in rising order. */
static bool is_held_back(tm_candidates *candidates, uint32_t class) {
    tm_span label = tm_reduct_label(&candidates->reduct, class);
    size_t rest = label.count;
    while (rest && !candidates->is_postponed.items[label.items[rest - 1]])
        rest--;
    tm_charge(tm_candidates_decider(candidates)->context, 1 + (label.count - rest) / 4);
    return rest;
}

void tm_candidates_resume(tm_candidates *candidates, uint32_t id) {
    tm_decider *decider = tm_candidates_decider(candidates);
    tm_span classes = tm_sets_at(&candidates->reduct.classes, id);
    candidates->is_postponed.items[id] = false;
    for (size_t i = 0; i < classes.count; i++) {
        uint32_t class = classes.items[i];
        if (tm_decider_roles(decider)[class] != candidates->class_role.items[class] &&
            !is_held_back(candidates, class))
            tm_decider_set_role(decider, class, TM_PRESENT);
    }
}

void tm_candidates_keep_core(tm_candidates *candidates) {
    tm_ids *ids = &candidates->ids;
    uint8_t *in_core = candidates->in_core.items;
    size_t kept = 0;
    for (size_t i = 0; i < ids->count; i++)
        in_core[ids->items[i]] = 0;
    tm_reduct_flag_core(&candidates->reduct, in_core);
    for (size_t i = 0; i < ids->count; i++) {
        uint32_t id = ids->items[i];
        if (tm_is_candidate(candidates, id) && in_core[id])
            ids->items[kept++] = id;
        else if (tm_is_candidate(candidates, id))
            tm_candidates_drop(candidates, id);
    }
    tm_charge(tm_candidates_decider(candidates)->context, ids->count / 2);
    ids->count = kept;
    candidates->next = 0;
    candidates->verdicts.progress->has_core = true;
}
