/* Each constraint is implied by a literal, and each known repair is blocked by a clause of those. A
 * unit-clause is its own literal, and is decided first (relaxation search, of Bacchus,
 * Davies, Tsimpoukelli and Katsirelos). Deciding the others first would make every lemma long. */
#include "core/general/repair/mcs_blocking.h"

#include "core/general/repair/moves.h"

#include <string.h>

bool tm_mcs_blocking_open(tm_mcs_blocking *blocking, tm_context *context, const tm_part *part) {
    size_t slots = (size_t)part->constraint_count + 1;
    blocking->part = part;
    blocking->decider.context = context;
    return TM_RESERVE(blocking->literal_of, slots) && TM_RESERVE(blocking->priorities, slots) &&
           TM_RESERVE(blocking->clause, slots + part->variable_count) &&
           TM_RESERVE(blocking->last_noted, slots) && TM_RESERVE(blocking->last_blocked, slots) &&
           TM_RESERVE(blocking->spare, slots);
}

/* Adds the constraint's clauses, with the literal `unless` if that is not 0. */
static bool add_clauses(tm_mcs_blocking *blocking, uint32_t id, tm_literal unless) {
    const tm_part *part = blocking->part;
    for (uint32_t clause = tm_part_first(part, id); clause < tm_part_first(part, id + 1);
         clause++) {
        tm_span literals = tm_part_clause(part, clause);
        memcpy(blocking->clause.items, literals.items, literals.count * sizeof(tm_literal));
        blocking->clause.items[literals.count] = unless;
        if (!tm_decider_add(&blocking->decider, 0,
                            (tm_span){blocking->clause.items, literals.count + (unless != 0)}))
            return false;
    }
    return true;
}

static bool load(tm_mcs_blocking *blocking) {
    const tm_part *part = blocking->part;
    uint32_t variables = part->variable_count;
    bool *prioritised = calloc(tm_part_literal_slots(part), sizeof *prioritised);
    bool fits = prioritised &&
                tm_decider_open(&blocking->decider, blocking->decider.context, variables, 0) &&
                add_clauses(blocking, 0, 0);
    blocking->priorities.count = 0;
    for (uint32_t id = 1; fits && id <= part->constraint_count; id++) {
        tm_literal priority = tm_unit_of(part, id);
        if (priority && prioritised[priority]) {
            priority = 0;
        } else if (priority) {
            prioritised[priority] = true;
            blocking->priorities.items[blocking->priorities.count++] = priority;
        } else if (tm_part_size(part, id)) {
            priority = tm_positive(++variables);
            fits = add_clauses(blocking, id, tm_not(priority));
        }
        blocking->literal_of.items[id] = priority;
    }
    free(prioritised);
    if (fits)
        tm_decider_decide_first(&blocking->decider, TM_SPAN(blocking->priorities));
    tm_charge(blocking->decider.context, part->literals.count);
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

bool tm_mcs_blocking_note(tm_mcs_blocking *blocking, tm_span repair) {
    tm_ids *log = &blocking->log, *last = &blocking->last_noted;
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
static bool block_next(tm_mcs_blocking *blocking) {
    const uint32_t *entry = blocking->log.items + blocking->replayed;
    tm_ids repair = blocking->spare;
    repair.count = write_difference(TM_SPAN(blocking->last_blocked), (tm_span){entry + 1, entry[0]},
                                    repair.items);
    blocking->clause.count = 0;
    for (size_t i = repair.count;
         i--;) /* the last priorities go first, so the watches seldom move */
        if (blocking->literal_of.items[repair.items[i]])
            blocking->clause.items[blocking->clause.count++] =
                blocking->literal_of.items[repair.items[i]];
    if (!tm_decider_add(&blocking->decider, 0, TM_SPAN(blocking->clause)))
        return false;
    blocking->spare = blocking->last_blocked;
    blocking->last_blocked = repair;
    blocking->replayed += 1 + entry[0];
    return true;
}

tm_outcome tm_mcs_blocking_catch_up(tm_mcs_blocking *blocking) {
    if (!blocking->is_loaded && !load(blocking))
        return TM_NO_MEMORY;
    blocking->is_loaded = true;
    while (blocking->replayed < blocking->log.count) {
        if (!block_next(blocking))
            return TM_NO_MEMORY;
        if (tm_meter_tick(blocking->decider.context->meter, 4 + blocking->clause.count))
            return TM_STOPPED;
    }
    blocking->log.count = blocking->replayed = 0;
    return TM_DONE;
}

void tm_mcs_blocking_release(tm_mcs_blocking *blocking) {
    tm_ids *arrays[] = {&blocking->literal_of, &blocking->priorities, &blocking->clause,
                        &blocking->log,        &blocking->last_noted, &blocking->last_blocked,
                        &blocking->spare};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        free(arrays[i]->items);
    tm_decider_release(&blocking->decider);
    *blocking = (tm_mcs_blocking){0};
}
