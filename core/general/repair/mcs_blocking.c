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

/* These go to the copy, or if that is null to the decider. */

static bool add_clause(tm_mcs_blocking *blocking, tm_part *copy) {
    if (copy)
        tm_part_add_clause(copy, TM_SPAN(blocking->clause), 0);
    return copy || tm_decider_add(&blocking->decider, 0, TM_SPAN(blocking->clause));
}

/* The hard clauses, and the others unless their constraint's literal is false. */
static bool add_formula(tm_mcs_blocking *blocking, tm_part *copy) {
    const tm_part *part = blocking->part;
    for (uint32_t clause = 0; clause < part->clause_count; clause++) {
        uint32_t id = part->owner.items[clause];
        tm_span literals = tm_part_clause(part, clause);
        if (id && tm_unit_of(part, id))
            continue;
        memcpy(blocking->clause.items, literals.items, literals.count * sizeof(tm_literal));
        blocking->clause.count = literals.count;
        if (id)
            blocking->clause.items[blocking->clause.count++] =
                tm_not(blocking->literal_of.items[id]);
        if (!add_clause(blocking, copy))
            return false;
    }
    tm_charge(blocking->decider.context, part->literals.count);
    return true;
}

/* Equal unit-clauses are in the same repairs, so the first stands for all. */
static bool block(tm_mcs_blocking *blocking, tm_span repair, tm_part *copy) {
    const tm_literal *literal_of = blocking->literal_of.items;
    blocking->clause.count = 0;
    /* The last priorities go first, so the watches seldom move. */
    for (size_t i = repair.count; i--;)
        if (literal_of[repair.items[i]])
            blocking->clause.items[blocking->clause.count++] = literal_of[repair.items[i]];
    return add_clause(blocking, copy);
}

static bool choose_literals(tm_mcs_blocking *blocking) {
    const tm_part *part = blocking->part;
    bool *prioritised = calloc(tm_part_literal_slots(part), sizeof *prioritised);
    if (!prioritised)
        return false;
    blocking->variable_count = part->variable_count;
    blocking->priorities.count = 0;
    for (uint32_t id = 1; id <= part->constraint_count; id++) {
        tm_literal literal = tm_unit_of(part, id);
        if (literal && prioritised[literal]) {
            literal = 0;
        } else if (literal) {
            prioritised[literal] = true;
            blocking->priorities.items[blocking->priorities.count++] = literal;
        } else if (tm_part_size(part, id)) {
            literal = tm_positive(++blocking->variable_count);
        }
        blocking->literal_of.items[id] = literal;
    }
    free(prioritised);
    return true;
}

static bool load(tm_mcs_blocking *blocking) {
    tm_decider *decider = &blocking->decider;
    if (!choose_literals(blocking) ||
        !tm_decider_open(decider, decider->context, blocking->part->variable_count, 0) ||
        !add_formula(blocking, NULL))
        return false;
    tm_decider_decide_first(decider, TM_SPAN(blocking->priorities));
    blocking->literal_count = blocking->part->literals.count;
    return true;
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

/* Blocks the repair at this place of the log, which follows `last`, and advances both. */
static bool block_next(tm_mcs_blocking *blocking, size_t *place, tm_ids *last, tm_part *copy) {
    const uint32_t *entry = blocking->log.items + *place;
    tm_ids repair = blocking->spare;
    repair.count = write_difference(TM_SPAN(*last), (tm_span){entry + 1, entry[0]}, repair.items);
    if (!block(blocking, TM_SPAN(repair), copy))
        return false;
    blocking->spare = *last;
    *last = repair;
    *place += 1 + entry[0];
    return true;
}

tm_outcome tm_mcs_blocking_catch_up(tm_mcs_blocking *blocking, const tm_assignment *start) {
    if (!blocking->is_loaded && !load(blocking))
        return TM_NO_MEMORY;
    blocking->is_loaded = true;
    while (blocking->replayed < blocking->log.count) {
        if (!block_next(blocking, &blocking->replayed, &blocking->last_blocked, NULL))
            return TM_NO_MEMORY;
        blocking->literal_count += blocking->clause.count;
        if (tm_meter_tick(blocking->decider.context->meter, 4 + blocking->clause.count))
            return TM_STOPPED;
    }
    if (blocking->ignores_units)
        tm_decider_decide_first(&blocking->decider, TM_NOTHING);
    tm_prefer_assignment(&blocking->decider, start);
    blocking->race = tm_race_begin(blocking->decider.context, blocking->literal_count);
    blocking->start = start;
    blocking->is_copied = blocking->is_mended = false;
    return TM_DONE;
}

/* TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
static tm_outcome copy_clauses(tm_mcs_blocking *blocking) {
    tm_meter *meter = blocking->decider.context->meter;
    tm_part *copy = &blocking->copy;
    tm_ids last = {0};
    tm_part_begin(copy, blocking->variable_count);
    for (uint32_t variable = 1; variable <= blocking->variable_count; variable++)
        tm_part_rename(copy, tm_positive(variable));
    bool fits = TM_RESERVE(last, (size_t)blocking->part->constraint_count + 1) &&
                add_formula(blocking, copy);
    for (size_t place = 0;
         fits && place < blocking->log.count && !tm_meter_tick(meter, 1 + last.count);)
        fits = block_next(blocking, &place, &last, copy);
    free(last.items);
    if (!tm_part_end(copy) || !fits)
        return TM_NO_MEMORY;
    return meter->stopped ? TM_STOPPED : TM_DONE;
}

/* At first a constraint's literal is true if the constraint is. */
static bool begin_mending(tm_mcs_blocking *blocking) {
    static const uint8_t role[] = {TM_CRITICAL};
    const tm_assignment *start = blocking->start;
    tm_context *context = blocking->decider.context;
    int8_t *value = calloc(2 * ((size_t)blocking->variable_count + 1), sizeof *value);
    if (!value)
        return false;
    memcpy(value, start->value.items, tm_part_literal_slots(blocking->part));
    for (uint32_t id = 1; id <= blocking->part->constraint_count; id++)
        value[blocking->literal_of.items[id]] = start->false_clauses.items[id] ? -1 : 1;
    bool fits =
        tm_assignment_open(&blocking->assignment, &blocking->copy, role, value, context->meter) &&
        tm_neighbourhood_attach(&blocking->near, context, &blocking->assignment);
    free(value);
    return fits;
}

static tm_outcome search_whole(void *state) {
    tm_mcs_blocking *blocking = state;
    return tm_decider_solve(&blocking->decider, TM_NOTHING);
}

static tm_outcome search_locally(void *state) {
    tm_mcs_blocking *blocking = state;
    if (!blocking->is_copied) {
        tm_outcome copied = copy_clauses(blocking);
        if (copied != TM_DONE)
            return copied;
        if (!begin_mending(blocking))
            return TM_NO_MEMORY;
        blocking->is_copied = true;
    }
    tm_outcome outcome = tm_neighbourhood_mend(&blocking->near, &blocking->race);
    blocking->is_mended = outcome == TM_SAT;
    return outcome;
}

tm_outcome tm_mcs_blocking_solve(tm_mcs_blocking *blocking) {
    return tm_race_run(&blocking->race, search_whole, search_locally, blocking);
}

void tm_mcs_blocking_release(tm_mcs_blocking *blocking) {
    tm_ids *arrays[] = {&blocking->literal_of, &blocking->priorities, &blocking->clause,
                        &blocking->log,        &blocking->last_noted, &blocking->last_blocked,
                        &blocking->spare};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        free(arrays[i]->items);
    tm_decider_release(&blocking->decider);
    tm_part_release(&blocking->copy);
    tm_assignment_release(&blocking->assignment);
    tm_neighbourhood_release(&blocking->near);
    *blocking = (tm_mcs_blocking){0};
}
