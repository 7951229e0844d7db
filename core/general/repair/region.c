#include "core/general/repair/region.h"

enum { FIRST_ROOM = 16 };

static const tm_assignment *assignment_of(const tm_region *region) {
    return region->facts->assignment;
}

static void want(tm_region *region, tm_literal literal) {
    uint8_t *state = tm_region_state(region, literal);
    if (*state || assignment_of(region)->value.items[literal] > 0)
        return;
    *state = tm_facts_standing(region->facts, literal) ? TM_REFUTED : TM_ON_FRONTIER;
    region->wanted.items[region->wanted.count++] = literal;
}

/* No flip can break a clause that has a fact. */
static void take(tm_region *region, uint32_t clause, tm_ids *into) {
    tm_span literals = tm_part_clause(assignment_of(region)->part, clause);
    assignment_of(region)->meter->steps += literals.count;
    for (size_t i = 0; i < literals.count; i++)
        if (tm_facts_have(region->facts, literals.items[i]))
            return;
    region->is_taken.items[clause] = true;
    into->items[into->count++] = clause;
    for (size_t i = 0; i < literals.count; i++)
        want(region, literals.items[i]);
}

static void take_kept(tm_region *region, tm_span clauses) {
    const tm_assignment *assignment = assignment_of(region);
    for (size_t i = 0; i < clauses.count; i++)
        if (!region->is_taken.items[clauses.items[i]] &&
            tm_is_kept(assignment, assignment->part->owner.items[clauses.items[i]]))
            take(region, clauses.items[i], &region->clauses);
}

/* A target unit-clause that is true already may imply what a flip would take back. */
static void take_consequences(tm_region *region) {
    const tm_assignment *assignment = assignment_of(region);
    for (size_t i = 0; i < region->targeted.count; i++) {
        tm_span clause = tm_part_clause(assignment->part, region->targeted.items[i]);
        if (clause.count == 1 && assignment->value.items[clause.items[0]] > 0 &&
            tm_region_cost(region, clause.items[0]) <= TM_FEW_CLAUSES)
            take_kept(region, tm_part_occurrences(assignment->part, tm_not(clause.items[0])));
    }
}

static tm_span hints_in(const tm_hints *hints) {
    return (tm_span){hints->clauses, hints->count < TM_MOST_HINTS ? hints->count : TM_MOST_HINTS};
}

static void take_hints(tm_region *region) {
    while (region->hinted < region->wanted.count) {
        uint32_t place =
            region->hints_of.items[tm_variable(region->wanted.items[region->hinted++])];
        if (place)
            take_kept(region, hints_in(&region->hints.items[place - 1]));
    }
}

static void clear(tm_region *region) {
    while (region->targeted.count)
        region->is_taken.items[region->targeted.items[--region->targeted.count]] = false;
    while (region->clauses.count)
        region->is_taken.items[region->clauses.items[--region->clauses.count]] = false;
    while (region->wanted.count)
        *tm_region_state(region, region->wanted.items[--region->wanted.count]) = TM_UNWANTED;
    region->size = region->hinted = 0;
    region->room = FIRST_ROOM;
}

bool tm_region_begin(tm_region *region, const tm_facts *facts, tm_target target) {
    const tm_part *part = facts->assignment->part;
    size_t variables = (size_t)part->variable_count + 1, clauses = (size_t)part->clause_count + 1;
    clear(region);
    region->facts = facts;
    region->literal = target.literal;
    if (!TM_EXTEND(region->state, variables) || !TM_EXTEND(region->hints_of, variables) ||
        !TM_EXTEND(region->is_taken, clauses) || !TM_RESERVE(region->wanted, variables) ||
        !TM_RESERVE(region->literals, variables) || !TM_RESERVE(region->targeted, clauses) ||
        !TM_RESERVE(region->clauses, clauses))
        return false;
    if (target.literal)
        want(region, target.literal);
    if (target.clause)
        take(region, *target.clause, &region->targeted);
    for (size_t i = 0; i < target.constraints.count; i++) {
        uint32_t id = target.constraints.items[i], end = tm_part_first(part, id + 1);
        for (uint32_t clause = tm_part_first(part, id); clause < end; clause++)
            take(region, clause, &region->targeted);
    }
    take_consequences(region);
    take_hints(region);
    return true;
}

static bool add_hint(tm_region *region, uint32_t variable, uint32_t clause) {
    uint32_t *place = &region->hints_of.items[variable];
    if (!*place && !TM_PUSH(region->hints, (tm_hints){0}))
        return false;
    *place = *place ? *place : (uint32_t)region->hints.count;
    tm_hints *hints = &region->hints.items[*place - 1];
    for (size_t i = 0; i < hints_in(hints).count; i++)
        if (hints->clauses[i] == clause)
            return true;
    hints->clauses[hints->count++ % TM_MOST_HINTS] = clause;
    return true;
}

bool tm_region_hint(tm_region *region, uint32_t clause) {
    const tm_assignment *assignment = assignment_of(region);
    tm_span literals = tm_part_clause(assignment->part, clause);
    for (size_t i = 0; i < literals.count; i++) {
        tm_literal literal = literals.items[i];
        if (assignment->value.items[literal] > 0 &&
            *tm_region_state(region, literal) == TM_EXPANDED &&
            tm_region_cost(region, tm_not(literal)) > TM_FEW_CLAUSES &&
            !add_hint(region, tm_variable(literal), clause))
            return false;
    }
    return true;
}

static void expand(tm_region *region, tm_literal literal) {
    *tm_region_state(region, literal) = TM_EXPANDED;
    region->size += tm_region_cost(region, literal);
    take_kept(region, tm_part_occurrences(assignment_of(region)->part, tm_not(literal)));
    take_hints(region);
}

/* Expands the literals in this state that fit. TM_DONE if all do, else TM_NONE; or TM_STOPPED. */
static tm_outcome fill(tm_region *region, uint8_t state) {
    tm_meter *meter = assignment_of(region)->meter;
    tm_outcome outcome = TM_DONE;
    meter->steps += region->wanted.count / 2;
    for (size_t i = 0; i < region->wanted.count; i++) {
        tm_literal literal = region->wanted.items[i];
        size_t cost = tm_region_cost(region, literal);
        if (*tm_region_state(region, literal) != state)
            continue;
        if (region->size + cost > region->room)
            outcome = TM_NONE;
        else if ((meter->limit && meter->steps + cost > meter->limit) || tm_meter_tick(meter, cost))
            return TM_STOPPED;
        else
            expand(region, literal);
    }
    return outcome;
}

bool tm_region_grow(tm_region *region) {
    for (size_t before = region->size;;) {
        region->room *= 2;
        tm_outcome blamed = fill(region, TM_BLAMED);
        tm_outcome others = blamed == TM_STOPPED ? blamed : fill(region, TM_ON_FRONTIER);
        if (others == TM_STOPPED)
            return false;
        if (region->size > before || (blamed == TM_DONE && others == TM_DONE))
            return true;
    }
}

static void copy_clause(tm_region *region, uint32_t clause, tm_part *copy) {
    tm_span literals = tm_part_clause(assignment_of(region)->part, clause);
    region->literals.count = 0;
    for (size_t i = 0; i < literals.count; i++)
        if (tm_facts_standing(region->facts, literals.items[i]) != TM_PERMANENT_FACT)
            region->literals.items[region->literals.count++] = literals.items[i];
    tm_part_add_clause(copy, TM_SPAN(region->literals), clause);
}

bool tm_region_copy(tm_region *region, tm_part *copy) {
    const tm_assignment *assignment = assignment_of(region);
    tm_part_begin(copy, assignment->part->variable_count);
    if (region->literal)
        tm_part_rename(copy, region->literal);
    tm_part_add_constraint(copy, 0);
    for (size_t i = 0; i < region->targeted.count; i++)
        copy_clause(region, region->targeted.items[i], copy);
    for (size_t i = 0; i < region->clauses.count; i++) {
        tm_part_add_constraint(copy, region->clauses.items[i]);
        copy_clause(region, region->clauses.items[i], copy);
    }
    assignment->meter->steps += 2 * copy->literals.count;
    return tm_part_end(copy);
}

void tm_region_release(tm_region *region) {
    free(region->targeted.items);
    free(region->clauses.items);
    free(region->wanted.items);
    free(region->state.items);
    free(region->is_taken.items);
    free(region->literals.items);
    free(region->hints.items);
    free(region->hints_of.items);
    *region = (tm_region){0};
}
