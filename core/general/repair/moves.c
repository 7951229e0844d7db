#include "core/general/repair/moves.h"

void tm_prefer_assignment(tm_decider *decider, const tm_assignment *assignment) {
    for (uint32_t variable = assignment->part->variable_count; variable; variable--) {
        tm_literal literal = tm_positive(variable);
        tm_decider_prefer(decider, literal + (assignment->value.items[literal] < 0));
    }
    assignment->meter->steps += assignment->part->variable_count / 2;
}

/* The clauses that making the literal true would falsify; it stops counting at `enough`. All false
 * clauses may ask about one variable, so a list that is too long for that is taken to break. */
static uint32_t count_broken(const tm_assignment *assignment, tm_literal literal, uint32_t enough) {
    enum { PASSES = 4 };
    const uint32_t *owner = assignment->part->owner.items;
    tm_span losing = tm_part_occurrences(assignment->part, tm_not(literal));
    uint32_t broken = 0;
    if ((uint64_t)losing.count * assignment->falsified.members.count >
        (uint64_t)PASSES * assignment->part->literals.count)
        return (uint32_t)losing.count;
    size_t at = 0;
    for (; at < losing.count && broken < enough; at++)
        broken += assignment->true_literals.items[losing.items[at]] == 1 &&
                  assignment->role[owner[losing.items[at]]] != TM_ABSENT;
    assignment->meter->steps += 1 + at / 2;
    return broken;
}

tm_literal tm_free_literal(const tm_assignment *assignment, uint32_t clause) {
    tm_span literals = tm_part_clause(assignment->part, clause);
    for (size_t i = 0; i < literals.count; i++)
        if (!count_broken(assignment, literals.items[i], 1))
            return literals.items[i];
    return 0;
}

/* A clause that leaves the bag is replaced by the last, so going down misses none. */
void tm_flip_free_literals(tm_assignment *assignment) {
    const tm_ids *falsified = &assignment->falsified.members;
    for (size_t i = falsified->count; i--;) {
        tm_literal literal =
            i < falsified->count ? tm_free_literal(assignment, falsified->items[i]) : 0;
        if (literal)
            tm_assignment_flip(assignment, literal);
    }
}

/* Where many clauses are false, the next is near. */
uint32_t tm_next_false_clause(const tm_assignment *assignment, uint32_t from) {
    enum { MANY = 256 };
    const tm_ids *falsified = &assignment->falsified.members;
    uint32_t least = UINT32_MAX, count = assignment->part->clause_count, at = from;
    if (falsified->count > MANY) {
        while (at < count && assignment->true_literals.items[at])
            at++;
        assignment->meter->steps += (at - from) / 8;
        return at < count ? at : least;
    }
    for (size_t i = 0; i < falsified->count; i++)
        if (falsified->items[i] >= from && falsified->items[i] < least)
            least = falsified->items[i];
    assignment->meter->steps += falsified->count / 4;
    return least;
}

/* The best literal of a false clause that is hard or of the constraint; 0 if all are flipped. */
static tm_literal next_flip(const tm_assignment *assignment, uint32_t constraint,
                            const uint8_t *flipped) {
    const tm_ids *falsified = &assignment->falsified.members;
    const uint32_t *owner = assignment->part->owner.items;
    size_t at = falsified->count - 1;
    while (owner[falsified->items[at]] && owner[falsified->items[at]] != constraint)
        at--;
    assignment->meter->steps += (falsified->count - at) / 2;
    tm_span literals = tm_part_clause(assignment->part, falsified->items[at]);
    tm_literal best = 0;
    uint32_t fewest = UINT32_MAX;
    for (size_t i = 0; i < literals.count && fewest; i++) {
        if (flipped[tm_variable(literals.items[i])])
            continue;
        uint32_t broken = count_broken(assignment, literals.items[i], fewest);
        if (broken < fewest) {
            fewest = broken;
            best = literals.items[i];
        }
    }
    return best;
}

bool tm_make_move(tm_assignment *assignment, uint32_t constraint, tm_literal literal, tm_ids *flips,
                  uint8_t *flipped) {
    enum { LONGEST_MOVE = 256 };
    const uint32_t *false_clauses = assignment->false_clauses.items;
    size_t start = flips->count;
    bool holds = false;
    while (literal && flips->count - start < LONGEST_MOVE) {
        tm_assignment_flip(assignment, literal);
        flips->items[flips->count++] = literal;
        flipped[tm_variable(literal)] = 1;
        holds = !false_clauses[0] && !false_clauses[constraint];
        literal = holds ? 0 : next_flip(assignment, constraint, flipped);
    }
    for (size_t i = start; i < flips->count; i++)
        flipped[tm_variable(flips->items[i])] = 0;
    return holds;
}

void tm_move_back(tm_assignment *assignment, tm_ids *flips, size_t start) {
    while (flips->count > start)
        tm_assignment_flip(assignment, tm_not(flips->items[--flips->count]));
}
