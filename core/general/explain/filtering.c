/* To rule a candidate out, flip it and mend the clauses that this breaks by more flips, which rule
 * out their variables too. That touches only the neighbourhood, while a search assigns every
 * variable. */
#include "core/general/explain/filtering.h"

#include "core/general/repair/moves.h"

void tm_sieve_take(tm_sieve *sieve, tm_pool *pool, tm_workspace *space, const uint8_t *role) {
    const tm_part *part = &space->part;
    size_t slots = (size_t)part->variable_count + 1;
    *sieve = (tm_sieve){.space = space, .meter = space->decider.context->meter, .next = 1};
    TM_TAKE(pool, sieve->role, (size_t)part->constraint_count + 1);
    TM_TAKE(pool, sieve->status, slots);
    TM_TAKE(pool, sieve->is_flipped, slots);
    TM_TAKE(pool, sieve->first, slots);
    TM_TAKE(pool, sieve->flips, slots);
    TM_TAKE(pool, sieve->broken, part->clause_count);
    for (uint32_t id = 0; !pool->failed && id <= part->constraint_count; id++)
        sieve->role[id] = !id || role[id] != TM_ABSENT ? TM_CRITICAL : TM_ABSENT;
}

bool tm_sieve_take_model(tm_sieve *sieve, const int8_t *model) {
    tm_workspace *space = sieve->space;
    for (uint32_t variable = 1; variable <= space->part.variable_count; variable++) {
        if (!sieve->first[variable])
            sieve->first[variable] = tm_positive(variable) + (model[tm_positive(variable)] < 0);
        if (model[sieve->first[variable]] < 0)
            sieve->status[variable] = TM_FREE;
    }
    space->assignment.role = sieve->role;
    if (space->has_assignment)
        tm_assignment_follow(&space->assignment, model);
    else
        space->has_assignment =
            tm_assignment_open(&space->assignment, &space->part, sieve->role, model, sieve->meter);
    return space->has_assignment;
}

/* False if the variable is in too many clauses. */
static bool flip(tm_sieve *sieve, tm_literal literal, size_t most_clauses) {
    if (tm_clauses_with(&sieve->space->part, literal) > most_clauses)
        return false;
    sieve->is_flipped[tm_variable(literal)] = 1;
    sieve->flips[sieve->flip_count++] = literal;
    tm_assignment_flip(&sieve->space->assignment, literal);
    return true;
}

/* The clauses that the flip could break. */
static size_t risk_of(const tm_sieve *sieve, tm_literal literal) {
    return tm_part_occurrences(&sieve->space->part, tm_not(literal)).count;
}

/* How many literals of a false clause may be flipped, up to 2, and the safest of them. */
static unsigned count_options(const tm_sieve *sieve, uint32_t clause, tm_literal *best) {
    tm_span literals = tm_part_clause(&sieve->space->part, clause);
    unsigned count = 0;
    for (size_t i = 0; i < literals.count; i++) {
        uint32_t variable = tm_variable(literals.items[i]);
        if (sieve->is_flipped[variable] || sieve->status[variable] == TM_FORCED)
            continue;
        if (!count++ || risk_of(sieve, literals.items[i]) < risk_of(sieve, *best))
            *best = literals.items[i];
    }
    sieve->meter->steps += 1 + literals.count / 4;
    return count < 2 ? count : 2;
}

/* Makes the flips that have no alternative, or else one that has. False at a dead end. */
static bool mend_some(tm_sieve *sieve, size_t most_clauses) {
    const tm_assignment *assignment = &sieve->space->assignment;
    size_t count = assignment->falsified.members.count, before = sieve->flip_count;
    for (size_t i = 0; i < count; i++)
        sieve->broken[i] = assignment->falsified.members.items[i];
    tm_literal option = 0;
    for (size_t i = 0; i < count; i++) {
        if (assignment->true_literals.items[sieve->broken[i]])
            continue;
        unsigned options = count_options(sieve, sieve->broken[i], &option);
        if (!options || (options == 1 && !flip(sieve, option, most_clauses)))
            return false;
    }
    if (sieve->flip_count > before)
        return true;
    sieve->has_guessed = true;
    return flip(sieve, option, most_clauses);
}

/* Guessing ends well below the cost of a search. */
bool tm_sieve_walk_to(tm_sieve *sieve, tm_literal literal, size_t most_clauses) {
    tm_assignment *assignment = &sieve->space->assignment;
    uint64_t last_step = sieve->meter->steps + sieve->space->part.literals.count / 16;
    sieve->has_guessed = false;
    bool goes_on = flip(sieve, literal, most_clauses);
    while (goes_on && assignment->falsified.members.count)
        goes_on = !tm_meter_tick(sieve->meter, 1) &&
                  (!sieve->has_guessed || sieve->meter->steps <= last_step) &&
                  mend_some(sieve, most_clauses);
    while (sieve->flip_count) {
        tm_literal flipped = sieve->flips[--sieve->flip_count];
        sieve->is_flipped[tm_variable(flipped)] = 0;
        if (goes_on)
            sieve->status[tm_variable(flipped)] = TM_FREE;
        else
            tm_assignment_flip(assignment, tm_not(flipped));
    }
    return goes_on;
}
