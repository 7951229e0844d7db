#include "core/general/repair/facts.h"

static void establish(tm_facts *facts, tm_literal literal, uint8_t standing) {
    if (facts->assignment->value.items[literal] < 0)
        tm_assignment_flip(facts->assignment, literal);
    facts->standing.items[tm_variable(literal)] = standing;
    facts->trail.items[facts->trail.count++] = literal;
}

/* A clause that the facts make false is left as it is: it stays false in the assignment. */
static void examine(tm_facts *facts, uint32_t clause) {
    const tm_assignment *assignment = facts->assignment;
    tm_span literals = tm_part_clause(assignment->part, clause);
    uint32_t owner = assignment->part->owner.items[clause];
    if (facts->false_facts.items[clause] + 1 != literals.count || !tm_is_kept(assignment, owner))
        return;
    uint8_t standing = assignment->role[owner] == TM_CRITICAL ? TM_PERMANENT_FACT : TM_FACT;
    tm_literal last = 0;
    assignment->meter->steps += literals.count;
    for (size_t i = 0; i < literals.count; i++) {
        if (tm_facts_have(facts, literals.items[i]))
            return;
        if (tm_facts_standing(facts, literals.items[i]) == TM_NO_FACT)
            last = literals.items[i];
        else if (tm_facts_standing(facts, literals.items[i]) == TM_FACT)
            standing = TM_FACT;
    }
    if (last)
        establish(facts, last, standing);
}

static void propagate_from(tm_facts *facts, size_t next) {
    for (; next < facts->trail.count; next++) {
        tm_span losing =
            tm_part_occurrences(facts->assignment->part, tm_not(facts->trail.items[next]));
        facts->assignment->meter->steps += 1 + losing.count;
        for (size_t i = 0; i < losing.count; i++) {
            facts->false_facts.items[losing.items[i]]++;
            examine(facts, losing.items[i]);
        }
    }
}

void tm_facts_add(tm_facts *facts, tm_literal literal, uint8_t standing) {
    if (tm_facts_standing(facts, literal))
        return;
    establish(facts, literal, standing);
    propagate_from(facts, facts->trail.count - 1);
}

void tm_facts_add_constraint(tm_facts *facts, uint32_t id) {
    const tm_part *part = facts->assignment->part;
    size_t known = facts->trail.count;
    for (uint32_t clause = tm_part_first(part, id); clause < tm_part_first(part, id + 1); clause++)
        examine(facts, clause);
    facts->assignment->meter->steps += tm_part_size(part, id);
    propagate_from(facts, known);
}

bool tm_facts_derive(tm_facts *facts, tm_assignment *assignment) {
    const tm_part *part = assignment->part;
    size_t slots = (size_t)part->variable_count + 1;
    facts->assignment = assignment;
    facts->trail.count = 0;
    if (!TM_ZERO(facts->standing, slots) || !TM_RESERVE(facts->trail, slots) ||
        !TM_ZERO(facts->false_facts, (size_t)part->clause_count + 1))
        return false;
    for (uint32_t id = 0; id <= part->constraint_count; id++)
        tm_facts_add_constraint(facts, id);
    return true;
}

void tm_facts_release(tm_facts *facts) {
    free(facts->standing.items);
    free(facts->false_facts.items);
    free(facts->trail.items);
    *facts = (tm_facts){0};
}
