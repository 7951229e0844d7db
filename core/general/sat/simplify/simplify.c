#include "core/general/sat/simplify/simplify.h"

#include "core/general/sat/simplify/eliminate.h"
#include "core/general/sat/simplify/subsume.h"

static bool is_tautology(uint8_t *marks, tm_span clause) {
    bool clashes = false;
    for (size_t i = 0; i < clause.count; i++) {
        marks[clause.items[i]] = 1;
        clashes |= marks[tm_not(clause.items[i])];
    }
    for (size_t i = 0; i < clause.count; i++)
        marks[clause.items[i]] = 0;
    return clashes;
}

static bool append_constraint(tm_simplifier *simplifier, const tm_part *part, uint32_t id,
                              uint32_t label) {
    bool fits = label != TM_NO_LABEL;
    for (uint32_t at = tm_part_first(part, id); fits && at < tm_part_first(part, id + 1); at++) {
        tm_span clause = tm_part_clause(part, at);
        fits = is_tautology(simplifier->marks.items, clause) ||
               tm_simplifier_append(simplifier, clause, label);
    }
    return fits;
}

bool tm_simplify_begin(tm_simplifier *simplifier, tm_seed seed, bool for_whole, tm_meter *meter) {
    enum { STEPS_A_WORD = 200, LABEL_ROOM_A_WORD = 16 };
    const tm_part *part = seed.part;
    simplifier->for_whole = for_whole;
    bool fits = tm_simplifier_reset(simplifier, part->variable_count, meter);
    for (size_t i = 0; fits && i < seed.units.count; i++)
        fits = tm_simplifier_append(simplifier, (tm_span){seed.units.items + i, 1}, 0);
    for (uint32_t id = 0; fits && id <= part->constraint_count; id++) {
        if (!id || seed.role[id] == TM_CRITICAL)
            fits = append_constraint(simplifier, part, id, 0);
        else if (seed.role[id] != TM_ABSENT)
            fits = append_constraint(simplifier, part, id, tm_label_of(&simplifier->labels, id));
    }
    simplifier->steps_left = STEPS_A_WORD * (uint64_t)simplifier->arena.count;
    simplifier->labels.room = LABEL_ROOM_A_WORD * simplifier->arena.count;
    return fits && tm_simplifier_connect(simplifier);
}

/* New clauses go first, as what they subsume need not be resolved. */
static tm_outcome take_a_step(tm_simplifier *simplifier) {
    size_t place = simplifier->unchecked;
    if (place < simplifier->arena.count) {
        simplifier->unchecked = tm_entry_after(simplifier, place);
        return tm_subsume_with(simplifier, place) ? TM_FOUND : TM_NO_MEMORY;
    }
    uint32_t variable = tm_simplifier_take_variable(simplifier);
    if (!variable)
        return TM_DONE;
    return tm_try_to_eliminate(simplifier, variable) ? TM_FOUND : TM_NO_MEMORY;
}

tm_outcome tm_simplify_run(tm_simplifier *simplifier) {
    tm_meter *meter = simplifier->meter;
    while (simplifier->steps_left) {
        uint64_t start = meter->steps;
        tm_outcome outcome = take_a_step(simplifier);
        if (outcome != TM_FOUND)
            return outcome;
        uint64_t used = meter->steps - start;
        simplifier->steps_left -= used < simplifier->steps_left ? used : simplifier->steps_left;
        if (tm_meter_tick(meter, 1))
            return TM_STOPPED;
    }
    return TM_DONE;
}

/* Lists the places of the clauses that are left, and their labels from 1. */
static bool list_clauses(const tm_simplifier *simplifier, tm_ids *places, tm_ids *keys) {
    for (size_t place = TM_FIRST_ENTRY; place < simplifier->arena.count;
         place = tm_entry_after(simplifier, place)) {
        const tm_entry *clause = tm_entry_at(simplifier, place);
        if (!clause->is_gone &&
            !(TM_PUSH(*places, (uint32_t)place) && TM_PUSH(*keys, clause->label + 1)))
            return false;
    }
    return true;
}

/* The variables keep their order, which the search starts from. */
static bool fill_part(const tm_simplifier *simplifier, tm_part *part, const uint32_t *places,
                      const tm_sets *by_label) {
    const tm_clause_list *lists = simplifier->lists.items;
    tm_part_begin(part, simplifier->variable_count);
    for (tm_literal literal = tm_positive(1); literal < simplifier->lists.count; literal++)
        if (lists[literal].live)
            tm_part_rename(part, literal);
    for (uint32_t label = 0; label < tm_sets_count(by_label); label++) {
        tm_span clauses = tm_sets_at(by_label, label);
        if (label && clauses.count)
            tm_part_add_constraint(part, label);
        for (size_t i = 0; i < clauses.count; i++)
            tm_part_add_clause(
                part, tm_entry_literals(tm_entry_at(simplifier, places[clauses.items[i]])), 0);
    }
    return tm_part_end(part);
}

bool tm_simplify_export(tm_simplifier *simplifier, tm_part *part) {
    tm_ids places = {0}, keys = {0};
    tm_sets by_label = {0};
    bool fits =
        TM_RESERVE(places, 1) && list_clauses(simplifier, &places, &keys) &&
        tm_sets_partition(&by_label, TM_SPAN(keys), tm_sets_count(&simplifier->labels.sets)) &&
        fill_part(simplifier, part, places.items, &by_label);
    simplifier->meter->steps += simplifier->arena.count / 4;
    free(places.items);
    free(keys.items);
    tm_sets_release(&by_label);
    return fits;
}
