/* To rule a candidate out, flip it and mend the clauses that this breaks by more flips, which rule
 * out their variables too. That touches only the neighbourhood, while a search assigns every
 * variable. */
#include "core/general/explain/filtering.h"

#include "core/general/repair/moves.h"

void tm_filtering_take(tm_filtering *filtering, tm_pool *pool, tm_workspace *space,
                       const uint8_t *role) {
    const tm_part *part = &space->part;
    size_t slots = (size_t)part->variable_count + 1;
    *filtering = (tm_filtering){.space = space, .meter = space->decider.context->meter, .next = 1};
    TM_TAKE(pool, filtering->role, (size_t)part->constraint_count + 1);
    TM_TAKE(pool, filtering->status, slots);
    TM_TAKE(pool, filtering->is_flipped, slots);
    TM_TAKE(pool, filtering->first, slots);
    TM_TAKE(pool, filtering->flips, slots);
    TM_TAKE(pool, filtering->broken, part->clause_count);
    for (uint32_t id = 0; !pool->failed && id <= part->constraint_count; id++)
        filtering->role[id] = !id || role[id] != TM_ABSENT ? TM_CRITICAL : TM_ABSENT;
}

bool tm_filtering_take_model(tm_filtering *filtering, const int8_t *model) {
    tm_workspace *space = filtering->space;
    for (uint32_t variable = 1; variable <= space->part.variable_count; variable++) {
        if (!filtering->first[variable])
            filtering->first[variable] = tm_positive(variable) + (model[tm_positive(variable)] < 0);
        if (model[filtering->first[variable]] < 0)
            filtering->status[variable] = TM_FREE;
    }
    space->assignment.role = filtering->role;
    if (space->has_assignment)
        tm_assignment_follow(&space->assignment, model);
    else
        space->has_assignment = tm_assignment_open(&space->assignment, &space->part,
                                                   filtering->role, model, filtering->meter);
    return space->has_assignment;
}

/* False if the variable is in too many clauses. */
static bool flip(tm_filtering *filtering, tm_literal literal, size_t most_clauses) {
    if (tm_clauses_with(&filtering->space->part, literal) > most_clauses)
        return false;
    filtering->is_flipped[tm_variable(literal)] = 1;
    filtering->flips[filtering->flip_count++] = literal;
    tm_assignment_flip(&filtering->space->assignment, literal);
    return true;
}

/* The clauses that the flip could break. */
static size_t risk_of(const tm_filtering *filtering, tm_literal literal) {
    return tm_part_occurrences(&filtering->space->part, tm_not(literal)).count;
}

/* How many literals of a false clause may be flipped, up to 2, and the safest of them. */
static unsigned count_options(const tm_filtering *filtering, uint32_t clause, tm_literal *best) {
    tm_span literals = tm_part_clause(&filtering->space->part, clause);
    unsigned count = 0;
    for (size_t i = 0; i < literals.count; i++) {
        uint32_t variable = tm_variable(literals.items[i]);
        if (filtering->is_flipped[variable] || filtering->status[variable] == TM_FORCED)
            continue;
        if (!count++ || risk_of(filtering, literals.items[i]) < risk_of(filtering, *best))
            *best = literals.items[i];
    }
    filtering->meter->steps += 1 + literals.count / 4;
    return count < 2 ? count : 2;
}

/* Makes the flips that have no alternative, or else one that has. False at a dead end. */
static bool mend_some(tm_filtering *filtering, size_t most_clauses) {
    const tm_assignment *assignment = &filtering->space->assignment;
    size_t count = assignment->falsified.members.count, before = filtering->flip_count;
    for (size_t i = 0; i < count; i++)
        filtering->broken[i] = assignment->falsified.members.items[i];
    tm_literal option = 0;
    for (size_t i = 0; i < count; i++) {
        if (assignment->true_literals.items[filtering->broken[i]])
            continue;
        unsigned options = count_options(filtering, filtering->broken[i], &option);
        if (!options || (options == 1 && !flip(filtering, option, most_clauses)))
            return false;
    }
    if (filtering->flip_count > before)
        return true;
    filtering->has_guessed = true;
    return flip(filtering, option, most_clauses);
}

/* Guessing ends well below the cost of a search. */
bool tm_filtering_walk_to(tm_filtering *filtering, tm_literal literal, size_t most_clauses) {
    tm_assignment *assignment = &filtering->space->assignment;
    uint64_t last_step = filtering->meter->steps + filtering->space->part.literals.count / 16;
    filtering->has_guessed = false;
    bool goes_on = flip(filtering, literal, most_clauses);
    while (goes_on && assignment->falsified.members.count)
        goes_on = !tm_meter_tick(filtering->meter, 1) &&
                  (!filtering->has_guessed || filtering->meter->steps <= last_step) &&
                  mend_some(filtering, most_clauses);
    while (filtering->flip_count) {
        tm_literal flipped = filtering->flips[--filtering->flip_count];
        filtering->is_flipped[tm_variable(flipped)] = 0;
        if (goes_on)
            filtering->status[tm_variable(flipped)] = TM_FREE;
        else
            tm_assignment_flip(assignment, tm_not(flipped));
    }
    return goes_on;
}
