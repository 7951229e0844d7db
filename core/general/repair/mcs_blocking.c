/* Each constraint is implied by a literal, and each known repair is blocked by a clause of those. A
 * unit-clause is its own literal, and the decider wishes for it (relaxation search, of Bacchus,
 * Davies, Tsimpoukelli and Katsirelos). Wishes for the others would make every lemma long. */
#include "core/general/repair/mcs_blocking.h"

#include "core/general/repair/moves.h"

#include <string.h>

bool tm_seeker_open(tm_seeker *seeker, tm_context *context, const tm_part *part) {
    size_t slots = (size_t)part->constraint_count + 1;
    seeker->part = part;
    seeker->decider.context = context;
    return TM_RESERVE(seeker->literal_of, slots) && TM_RESERVE(seeker->wishes, slots) &&
           TM_RESERVE(seeker->clause, slots + part->variable_count) &&
           TM_RESERVE(seeker->last_noted, slots) && TM_RESERVE(seeker->last_blocked, slots) &&
           TM_RESERVE(seeker->spare, slots);
}

/* Adds the constraint's clauses, with the literal `unless` if that is not 0. */
static bool add_clauses(tm_seeker *seeker, uint32_t id, tm_literal unless) {
    const tm_part *part = seeker->part;
    for (uint32_t clause = tm_part_first(part, id); clause < tm_part_first(part, id + 1);
         clause++) {
        tm_span literals = tm_part_clause(part, clause);
        memcpy(seeker->clause.items, literals.items, literals.count * sizeof(tm_literal));
        seeker->clause.items[literals.count] = unless;
        if (!tm_decider_add(&seeker->decider, 0,
                            (tm_span){seeker->clause.items, literals.count + (unless != 0)}))
            return false;
    }
    return true;
}

static bool load(tm_seeker *seeker) {
    const tm_part *part = seeker->part;
    uint32_t variables = part->variable_count;
    bool *wished = calloc(tm_part_literal_slots(part), sizeof *wished);
    bool fits = wished &&
                tm_decider_open(&seeker->decider, seeker->decider.context, variables, 0) &&
                add_clauses(seeker, 0, 0);
    seeker->wishes.count = 0;
    for (uint32_t id = 1; fits && id <= part->constraint_count; id++) {
        tm_literal wish = tm_unit_of(part, id);
        if (wish && wished[wish]) {
            wish = 0;
        } else if (wish) {
            wished[wish] = true;
            seeker->wishes.items[seeker->wishes.count++] = wish;
        } else if (tm_part_size(part, id)) {
            wish = tm_positive(++variables);
            fits = add_clauses(seeker, id, tm_not(wish));
        }
        seeker->literal_of.items[id] = wish;
    }
    free(wished);
    if (fits)
        tm_decider_wish(&seeker->decider, TM_SPAN(seeker->wishes));
    tm_charge(seeker->decider.context, part->literals.count);
    return fits;
}

/* Writes the ids that are in just one of two rising lists, and returns their number. */
static size_t write_difference(tm_span one, tm_span other, uint32_t *into) {
    size_t count = 0, i = 0, j = 0;
    while (i < one.count && j < other.count) {
        uint32_t a = one.items[i], b = other.items[j];
        if (a != b)
            into[count++] = a < b ? a : b;
        i += a <= b;
        j += b <= a;
    }
    while (i < one.count)
        into[count++] = one.items[i++];
    while (j < other.count)
        into[count++] = other.items[j++];
    return count;
}

bool tm_seeker_note(tm_seeker *seeker, tm_span repair) {
    tm_ids *log = &seeker->log, *last = &seeker->last_noted;
    if (!TM_RESERVE(*log, log->count + 1 + last->count + repair.count))
        return false;
    size_t count = write_difference(TM_SPAN(*last), repair, log->items + log->count + 1);
    log->items[log->count] = (uint32_t)count;
    log->count += 1 + count;
    memcpy(last->items, repair.items, repair.count * sizeof *repair.items);
    last->count = repair.count;
    return true;
}

/* Equal unit-clauses are in the same repairs, so the first stands for all. */
static bool block_next(tm_seeker *seeker) {
    const uint32_t *entry = seeker->log.items + seeker->replayed;
    tm_ids repair = seeker->spare;
    repair.count = write_difference(TM_SPAN(seeker->last_blocked), (tm_span){entry + 1, entry[0]},
                                    repair.items);
    seeker->clause.count = 0;
    for (size_t i = repair.count; i--;) /* the last wishes go first, so the watches seldom move */
        if (seeker->literal_of.items[repair.items[i]])
            seeker->clause.items[seeker->clause.count++] =
                seeker->literal_of.items[repair.items[i]];
    if (!tm_decider_add(&seeker->decider, 0, TM_SPAN(seeker->clause)))
        return false;
    seeker->spare = seeker->last_blocked;
    seeker->last_blocked = repair;
    seeker->replayed += 1 + entry[0];
    return true;
}

tm_outcome tm_seeker_catch_up(tm_seeker *seeker) {
    if (!seeker->is_loaded && !load(seeker))
        return TM_NO_MEMORY;
    seeker->is_loaded = true;
    while (seeker->replayed < seeker->log.count) {
        if (!block_next(seeker))
            return TM_NO_MEMORY;
        if (tm_meter_tick(seeker->decider.context->meter, 4 + seeker->clause.count))
            return TM_STOPPED;
    }
    seeker->log.count = seeker->replayed = 0;
    return TM_DONE;
}

void tm_seeker_release(tm_seeker *seeker) {
    tm_ids *arrays[] = {&seeker->literal_of, &seeker->wishes,       &seeker->clause, &seeker->log,
                        &seeker->last_noted, &seeker->last_blocked, &seeker->spare};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        free(arrays[i]->items);
    tm_decider_release(&seeker->decider);
    *seeker = (tm_seeker){0};
}
