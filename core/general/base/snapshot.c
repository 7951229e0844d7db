#include "core/general/base/snapshot.h"

#include "core/general/base/sets.h"
#include "util/hash.h"

/* Longer clauses come sorted, binary ones as they were given. */
static bool are_equal(tm_span one, tm_span other) {
    return tm_spans_equal(one, other) ||
           (one.count == 2 && other.count == 2 && one.items[0] == other.items[1] &&
            one.items[1] == other.items[0]);
}

uint32_t tm_first_equal(const tm_part *part, tm_ids *slots, uint32_t id) {
    if (tm_part_size(part, id) != 1)
        return id;
    tm_span clause = tm_part_clause(part, tm_part_first(part, id));
    uint64_t hash = 0;
    for (size_t i = 0; i < clause.count; i++)
        hash += tm_mix(0, clause.items[i]);
    for (size_t at = hash % slots->count;; at = (at + 1) % slots->count) {
        uint32_t *slot = &slots->items[at];
        *slot = *slot ? *slot : id;
        if (are_equal(clause, tm_part_clause(part, tm_part_first(part, *slot))))
            return *slot;
    }
}

static bool choose(tm_ids *chosen, const tm_part *whole, const uint8_t *role,
                   tm_selection *selection) {
    uint32_t with[2] = {selection->with[0], selection->with[1]};
    tm_ids slots = {0};
    if (!TM_RESERVE(*chosen, whole->constraint_count) ||
        (selection->distinct && !TM_EXTEND(slots, 2 * (size_t)whole->constraint_count + 1)))
        return false;
    for (size_t i = 0; i < 2; i++) {
        selection->with[i] = with[i] ? UINT32_MAX : 0;
        if (with[i] && selection->distinct)
            tm_first_equal(whole, &slots, with[i]);
    }
    for (uint32_t id = 1; id <= whole->constraint_count; id++) {
        if (!role[id] || (selection->distinct && tm_first_equal(whole, &slots, id) != id))
            continue;
        chosen->items[chosen->count++] = id;
        for (size_t i = 0; i < 2; i++)
            if (with[i] == id)
                selection->with[i] = (uint32_t)chosen->count;
    }
    free(slots.items);
    return true;
}

tm_outcome tm_snapshot(tm_part *part, const tm_engine *engine, tm_selection *selection,
                       tm_meter *meter) {
    tm_ids chosen = {0};
    tm_outcome outcome = tm_part_copy(part, &engine->formula, meter);
    if (outcome == TM_DONE && !choose(&chosen, part, engine->role, selection))
        outcome = TM_NO_MEMORY;
    if (outcome == TM_DONE && chosen.count < part->constraint_count) {
        tm_part whole = *part;
        *part = (tm_part){0};
        outcome = tm_part_select(part, &whole, TM_SPAN(chosen)) ? TM_DONE : TM_NO_MEMORY;
        tm_part_release(&whole);
    }
    free(chosen.items);
    return outcome;
}
