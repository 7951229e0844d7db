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

static void clear(tm_region *region) {
    while (region->wished.count)
        region->is_taken.items[region->wished.items[--region->wished.count]] = false;
    while (region->clauses.count)
        region->is_taken.items[region->clauses.items[--region->clauses.count]] = false;
    while (region->wanted.count)
        *tm_region_state(region, region->wanted.items[--region->wanted.count]) = TM_UNWANTED;
    region->size = 0;
    region->room = FIRST_ROOM;
}

bool tm_region_begin(tm_region *region, const tm_facts *facts, tm_wish wish) {
    const tm_part *part = facts->assignment->part;
    size_t variables = (size_t)part->variable_count + 1, clauses = (size_t)part->clause_count + 1;
    clear(region);
    region->facts = facts;
    region->literal = wish.literal;
    if (!TM_EXTEND(region->state, variables) || !TM_EXTEND(region->is_taken, clauses) ||
        !TM_RESERVE(region->wanted, variables) || !TM_RESERVE(region->literals, variables) ||
        !TM_RESERVE(region->wished, clauses) || !TM_RESERVE(region->clauses, clauses))
        return false;
    if (wish.literal)
        want(region, wish.literal);
    if (wish.clause)
        take(region, *wish.clause, &region->wished);
    for (size_t i = 0; i < wish.constraints.count; i++) {
        uint32_t id = wish.constraints.items[i], end = tm_part_first(part, id + 1);
        for (uint32_t clause = tm_part_first(part, id); clause < end; clause++)
            take(region, clause, &region->wished);
    }
    return true;
}

static void expand(tm_region *region, tm_literal literal) {
    const tm_assignment *assignment = assignment_of(region);
    tm_span losing = tm_part_occurrences(assignment->part, tm_not(literal));
    *tm_region_state(region, literal) = TM_EXPANDED;
    region->size += tm_region_cost(region, literal);
    for (size_t i = 0; i < losing.count; i++)
        if (!region->is_taken.items[losing.items[i]] &&
            tm_is_kept(assignment, assignment->part->owner.items[losing.items[i]]))
            take(region, losing.items[i], &region->clauses);
}

/* Expands the literals in this state that fit. True if one does not. */
static bool fill(tm_region *region, uint8_t state) {
    bool is_full = false;
    for (size_t i = 0; i < region->wanted.count; i++) {
        tm_literal literal = region->wanted.items[i];
        size_t cost = tm_region_cost(region, literal);
        if (*tm_region_state(region, literal) != state)
            continue;
        if (region->size + cost > region->room)
            is_full = true;
        else if (tm_meter_tick(assignment_of(region)->meter, cost))
            break;
        else
            expand(region, literal);
    }
    assignment_of(region)->meter->steps += region->wanted.count / 2;
    return is_full;
}

bool tm_region_grow(tm_region *region) {
    const tm_meter *meter = assignment_of(region)->meter;
    size_t before = region->size;
    bool has_frontier = true;
    while (has_frontier && region->size == before && !meter->stopped) {
        region->room *= 2;
        has_frontier = fill(region, TM_BLAMED);
        has_frontier = fill(region, TM_ON_FRONTIER) || has_frontier;
    }
    return !meter->stopped;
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
    const uint32_t *owner = assignment->part->owner.items, *clauses = region->clauses.items;
    tm_part_begin(copy, assignment->part->variable_count);
    if (region->literal)
        tm_part_rename(copy, region->literal);
    for (size_t i = 0; i < region->clauses.count; i++)
        if (assignment->role[owner[clauses[i]]] == TM_CRITICAL)
            copy_clause(region, clauses[i], copy);
    tm_part_add_constraint(copy, 0);
    for (size_t i = 0; i < region->wished.count; i++)
        copy_clause(region, region->wished.items[i], copy);
    for (size_t i = 0; i < region->clauses.count; i++) {
        if (assignment->role[owner[clauses[i]]] != TM_CRITICAL) {
            tm_part_add_constraint(copy, owner[clauses[i]]);
            copy_clause(region, clauses[i], copy);
        }
    }
    assignment->meter->steps += 2 * copy->literals.count;
    return tm_part_end(copy);
}

void tm_region_release(tm_region *region) {
    free(region->wished.items);
    free(region->clauses.items);
    free(region->wanted.items);
    free(region->state.items);
    free(region->is_taken.items);
    free(region->literals.items);
    *region = (tm_region){0};
}
