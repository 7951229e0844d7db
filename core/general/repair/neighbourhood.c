/* The decider gets a copy of the region. A model in which the frontier keeps its values is one of
 * the whole, and so is a refutation in which the frontier is free. If there is neither, the region
 * doubles. A variable that many parts share stays on the frontier, unless the answer turns on it.
 */
#include "core/general/repair/neighbourhood.h"

#include "core/general/repair/moves.h"

bool tm_neighbourhood_attach(tm_neighbourhood *near, tm_context *context,
                             tm_assignment *assignment) {
    size_t variables = (size_t)assignment->part->variable_count + 2;
    near->context = context;
    return TM_RESERVE(near->assumed, variables) && TM_RESERVE(near->flips, variables) &&
           TM_RESERVE(near->used_facts, variables) &&
           TM_RESERVE(near->core, (size_t)assignment->part->clause_count + 1) &&
           tm_facts_derive(&near->facts, assignment);
}

static tm_literal outer(const tm_neighbourhood *near, tm_literal inner) {
    return tm_part_source_literal(&near->space.part, inner);
}

/* The literal of the copy's variable that the assignment makes true. */
static tm_literal present(const tm_neighbourhood *near, uint32_t variable) {
    tm_literal inner = tm_positive(variable);
    return inner + (near->facts.assignment->value.items[outer(near, inner)] < 0);
}

static uint8_t *state_of(const tm_neighbourhood *near, uint32_t variable) {
    return tm_region_state(&near->region, outer(near, tm_positive(variable)));
}

static void assume(tm_neighbourhood *near, tm_literal inner) {
    near->assumed.items[near->assumed.count++] = inner;
}

/* Keeps the values of the variables in this state. */
static void assume_all(tm_neighbourhood *near, uint8_t state) {
    for (uint32_t variable = 1; variable <= near->space.part.variable_count; variable++)
        if (*state_of(near, variable) == state)
            assume(near, present(near, variable));
}

static tm_outcome solve(tm_neighbourhood *near) {
    return tm_decider_solve(&near->space.decider, TM_SPAN(near->assumed));
}

/* False if the refutation used nothing of the frontier. */
static bool blame_frontier(tm_neighbourhood *near) {
    tm_span failed = tm_decider_failed(&near->space.decider);
    bool is_used = false;
    for (size_t i = 0; i < failed.count; i++) {
        uint8_t *state = state_of(near, tm_variable(failed.items[i]));
        if (*state == TM_ON_FRONTIER || *state == TM_BLAMED) {
            *state = TM_BLAMED;
            is_used = true;
        }
    }
    return is_used;
}

/* TM_NONE if the region is too small to tell. */
static tm_outcome decide_region(tm_neighbourhood *near) {
    if (!tm_region_copy(&near->region, &near->space.part) ||
        !tm_workspace_load(&near->space, near->context))
        return TM_NO_MEMORY;
    for (uint32_t variable = 1; variable <= near->space.part.variable_count; variable++)
        tm_decider_prefer(&near->space.decider, present(near, variable));
    near->assumed.count = 0;
    assume_all(near, TM_REFUTED);
    if (near->region.literal)
        assume(near, tm_signed_like(1, near->region.literal));
    size_t without_frontier = near->assumed.count;
    assume_all(near, TM_ON_FRONTIER);
    assume_all(near, TM_BLAMED);
    tm_outcome outcome = solve(near);
    if (outcome != TM_UNSAT || !blame_frontier(near))
        return outcome;
    near->assumed.count = without_frontier;
    outcome = solve(near);
    return outcome == TM_SAT ? TM_NONE : outcome;
}

static void list_flips(tm_neighbourhood *near) {
    const int8_t *model = tm_decider_model(&near->space.decider);
    near->flips.count = 0;
    for (uint32_t variable = 1; variable <= near->space.part.variable_count; variable++)
        if (*state_of(near, variable) == TM_EXPANDED && model[present(near, variable)] < 0)
            near->flips.items[near->flips.count++] = tm_not(outer(near, present(near, variable)));
}

/* Of the decider's refutation; good until the next call. */
static tm_local_core local_core_of(tm_neighbourhood *near) {
    tm_span core = tm_decider_core(&near->space.decider);
    tm_span failed = tm_decider_failed(&near->space.decider);
    const uint32_t *owner = near->facts.assignment->part->owner.items;
    near->core.count = near->used_facts.count = 0;
    for (size_t i = 0; i < core.count; i++) {
        uint32_t clause = near->space.part.source_constraint.items[core.items[i]];
        if (core.items[i] != TM_TARGETED && owner[clause])
            near->core.items[near->core.count++] = owner[clause];
    }
    for (size_t i = 0; i < failed.count; i++)
        if (tm_facts_have(&near->facts, outer(near, failed.items[i])))
            near->used_facts.items[near->used_facts.count++] = outer(near, failed.items[i]);
    return (tm_local_core){TM_SPAN(near->core), TM_SPAN(near->used_facts)};
}

/* So that the next refutation need not expand the hubs that this one did. */
static bool leave_hints(tm_neighbourhood *near) {
    const tm_part *copy = &near->space.part;
    tm_span core = tm_decider_core(&near->space.decider);
    for (size_t i = 0; near->region.size > TM_FEW_CLAUSES && i < core.count; i++)
        if (core.items[i] != TM_TARGETED &&
            !tm_region_hint(&near->region, copy->source_constraint.items[core.items[i]]))
            return false;
    return true;
}

tm_outcome tm_neighbourhood_ask(tm_neighbourhood *near, tm_target target) {
    tm_outcome outcome =
        tm_region_begin(&near->region, &near->facts, target) ? TM_NONE : TM_NO_MEMORY;
    while (outcome == TM_NONE)
        outcome = tm_region_grow(&near->region) ? decide_region(near) : TM_STOPPED;
    if (outcome == TM_SAT)
        list_flips(near);
    return outcome == TM_UNSAT && !leave_hints(near) ? TM_NO_MEMORY : outcome;
}

tm_outcome tm_neighbourhood_admit(tm_neighbourhood *near, uint32_t id) {
    if (tm_local_cores_refute(&near->local_cores, &near->facts, id))
        return TM_UNSAT;
    tm_outcome outcome = tm_neighbourhood_ask(near, (tm_target){.constraints = {&id, 1}});
    if (outcome == TM_UNSAT && !tm_local_cores_add(&near->local_cores, near->facts.assignment->part,
                                                   id, local_core_of(near)))
        return TM_NO_MEMORY;
    return outcome;
}

uint64_t tm_neighbourhood_hub_cost(const tm_neighbourhood *near) {
    uint64_t cost = 0;
    for (size_t i = 0; i < near->flips.count; i++) {
        size_t clauses = tm_clauses_with(near->facts.assignment->part, near->flips.items[i]);
        cost += clauses > TM_FEW_CLAUSES ? clauses : 0;
    }
    return cost;
}

void tm_neighbourhood_move(tm_neighbourhood *near) {
    for (size_t i = 0; i < near->flips.count; i++)
        tm_assignment_flip(near->facts.assignment, near->flips.items[i]);
}

/* A long clause may reach into many parts, so its literals are targets in turn. */
static tm_outcome try_next_literal(tm_neighbourhood *near, uint32_t clause) {
    tm_span literals = tm_part_clause(near->facts.assignment->part, clause);
    tm_literal literal = literals.items[near->tried % literals.count];
    if (near->facts.false_facts.items[clause] == literals.count)
        return TM_UNSAT;
    tm_outcome outcome = TM_UNSAT;
    if (!tm_facts_standing(&near->facts, literal))
        outcome = tm_neighbourhood_ask(near, (tm_target){.literal = literal});
    if (outcome != TM_UNSAT)
        return outcome;
    tm_facts_add(&near->facts, tm_not(literal), TM_PERMANENT_FACT);
    near->tried++;
    return tm_meter_tick(near->context->meter, 1) ? TM_STOPPED : TM_DONE;
}

static tm_outcome mend_one(void *state) {
    enum { LONG = 64 };
    tm_neighbourhood *near = state;
    const tm_assignment *assignment = near->facts.assignment;
    if (!assignment->falsified.members.count)
        return TM_SAT;
    uint32_t clause = assignment->falsified.members.items[assignment->falsified.members.count - 1];
    tm_outcome outcome = tm_part_clause(assignment->part, clause).count > LONG
                             ? try_next_literal(near, clause)
                             : tm_neighbourhood_ask(near, (tm_target){.clause = &clause});
    if (outcome == TM_SAT)
        tm_neighbourhood_move(near);
    return outcome == TM_SAT ? TM_DONE : outcome;
}

tm_outcome tm_neighbourhood_mend(tm_neighbourhood *near, tm_race *race) {
    return tm_race_repeat(race, mend_one, near);
}

void tm_neighbourhood_release(tm_neighbourhood *near) {
    tm_facts_release(&near->facts);
    tm_local_cores_release(&near->local_cores);
    tm_region_release(&near->region);
    tm_workspace_release(&near->space);
    free(near->assumed.items);
    free(near->flips.items);
    free(near->core.items);
    free(near->used_facts.items);
    *near = (tm_neighbourhood){0};
}
