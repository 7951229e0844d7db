#include "core/general/sat/assignment.h"

static bool open_bag(tm_bag *bag, size_t slots) {
    bag->members.count = 0;
    return TM_RESERVE(bag->members, slots) && TM_RESERVE(bag->place, slots);
}

static inline void put_in(tm_bag *bag, uint32_t id) {
    bag->place.items[id] = (uint32_t)bag->members.count;
    bag->members.items[bag->members.count++] = id;
}

static inline void take_out(tm_bag *bag, uint32_t id) {
    uint32_t last = bag->members.items[--bag->members.count], place = bag->place.items[id];
    bag->members.items[place] = last;
    bag->place.items[last] = place;
}

static inline void note_falsified(tm_assignment *assignment, uint32_t clause) {
    uint32_t owner = assignment->part->owner.items[clause];
    if (assignment->role[owner] == TM_ABSENT)
        return;
    put_in(&assignment->falsified, clause);
    if (!assignment->false_clauses.items[owner]++)
        put_in(&assignment->violated, owner);
}

static inline void note_satisfied(tm_assignment *assignment, uint32_t clause) {
    uint32_t owner = assignment->part->owner.items[clause];
    if (assignment->role[owner] == TM_ABSENT)
        return;
    take_out(&assignment->falsified, clause);
    if (!--assignment->false_clauses.items[owner])
        take_out(&assignment->violated, owner);
}

static void set_true(tm_assignment *assignment, tm_literal literal) {
    assignment->value.items[literal] = 1;
    assignment->value.items[tm_not(literal)] = -1;
}

void tm_assignment_flip(tm_assignment *assignment, tm_literal literal) {
    uint32_t *true_literals = assignment->true_literals.items;
    tm_span gaining = tm_part_occurrences(assignment->part, literal);
    tm_span losing = tm_part_occurrences(assignment->part, tm_not(literal));
    set_true(assignment, literal);
    for (size_t i = 0; i < gaining.count; i++)
        if (!true_literals[gaining.items[i]]++)
            note_satisfied(assignment, gaining.items[i]);
    for (size_t i = 0; i < losing.count; i++)
        if (!--true_literals[losing.items[i]])
            note_falsified(assignment, losing.items[i]);
    assignment->meter->steps += 2 + (gaining.count + losing.count) / 2;
}

static void count_in(tm_assignment *assignment, tm_literal literal, uint32_t change) {
    tm_span clauses = tm_part_occurrences(assignment->part, literal);
    for (size_t i = 0; i < clauses.count; i++)
        assignment->true_literals.items[clauses.items[i]] += change;
    assignment->meter->steps += clauses.count / 2;
}

static tm_literal true_literal(const int8_t *value, uint32_t variable) {
    return tm_positive(variable) + (value[tm_positive(variable)] <= 0);
}

void tm_assignment_follow(tm_assignment *assignment, const int8_t *value) {
    const tm_part *part = assignment->part;
    for (uint32_t variable = 1; value && variable <= part->variable_count; variable++) {
        tm_literal literal = true_literal(value, variable);
        if (assignment->value.items[literal] < 0) {
            set_true(assignment, literal);
            count_in(assignment, literal, 1);
            count_in(assignment, tm_not(literal), UINT32_MAX);
        }
    }
    tm_ids *violated = &assignment->violated.members;
    while (violated->count)
        assignment->false_clauses.items[violated->items[--violated->count]] = 0;
    assignment->falsified.members.count = 0;
    const uint32_t *true_literals = assignment->true_literals.items;
    for (uint32_t clause = 0, count = part->clause_count; clause < count; clause++)
        if (!true_literals[clause])
            note_falsified(assignment, clause);
    assignment->meter->steps += (part->variable_count + part->clause_count) / 8;
}

bool tm_assignment_open(tm_assignment *assignment, tm_part *part, const uint8_t *role,
                        const int8_t *value, tm_meter *meter) {
    size_t clauses = (size_t)part->clause_count + 1, constraints = part->constraint_count + 1;
    if (!tm_part_index(part) || !TM_ZERO(assignment->value, tm_part_literal_slots(part)) ||
        !TM_ZERO(assignment->true_literals, clauses) ||
        !TM_ZERO(assignment->false_clauses, constraints) ||
        !open_bag(&assignment->falsified, clauses) || !open_bag(&assignment->violated, constraints))
        return false;
    assignment->part = part;
    assignment->role = role;
    assignment->meter = meter;
    for (uint32_t variable = 1; variable <= part->variable_count; variable++) {
        set_true(assignment, true_literal(value, variable));
        count_in(assignment, true_literal(value, variable), 1);
    }
    tm_assignment_follow(assignment, NULL);
    return true;
}

void tm_assignment_release(tm_assignment *assignment) {
    free(assignment->value.items);
    free(assignment->true_literals.items);
    free(assignment->false_clauses.items);
    free(assignment->falsified.members.items);
    free(assignment->falsified.place.items);
    free(assignment->violated.members.items);
    free(assignment->violated.place.items);
    *assignment = (tm_assignment){0};
}
