#include "core/general/sat/decider.h"

#include "core/general/sat/cdcl/search.h"
#include "core/general/sat/cdcl/store.h"

bool tm_decider_open(tm_decider *decider, tm_context *context, uint32_t variables,
                     uint32_t constraints) {
    tm_external_solver_release(&decider->other);
    decider->context = context;
    decider->patience = 1;
    return tm_cdcl_reset(&decider->cdcl, variables, constraints, context->tuning.learned_clauses);
}

bool tm_decider_load(tm_decider *decider, tm_context *context, const tm_part *part) {
    tm_cdcl *cdcl = &decider->cdcl;
    size_t words = 1 + part->literals.count + (size_t)TM_HEADER_WORDS * part->clause_count;
    bool fits = tm_decider_open(decider, context, part->variable_count, part->constraint_count) &&
                TM_RESERVE(cdcl->arena, words);
    for (uint32_t clause = 0; fits && clause < part->clause_count; clause++)
        fits = tm_cdcl_add(cdcl, part->owner.items[clause], tm_part_clause(part, clause));
    tm_charge(context, words / 2);
    return fits;
}

void tm_decider_release(tm_decider *decider) {
    tm_external_solver_release(&decider->other);
    tm_cdcl_release(&decider->cdcl);
}

bool tm_decider_add(tm_decider *decider, uint32_t constraint, tm_span literals) {
    tm_literal highest = 0;
    for (size_t i = 0; i < literals.count; i++)
        highest = literals.items[i] > highest ? literals.items[i] : highest;
    return tm_cdcl_grow(&decider->cdcl, tm_variable(highest), constraint) &&
           tm_cdcl_add(&decider->cdcl, constraint, literals);
}

void tm_decider_prefer(tm_decider *decider, tm_literal literal) {
    tm_cdcl_backtrack(&decider->cdcl, (uint32_t)decider->cdcl.assumptions.count);
    tm_cdcl_about(&decider->cdcl, literal)->phase = !tm_is_negative(literal);
}

void tm_decider_decide_first(tm_decider *decider, tm_span literals) {
    tm_cdcl_backtrack(&decider->cdcl, (uint32_t)decider->cdcl.assumptions.count);
    decider->cdcl.priorities = literals;
    decider->cdcl.next_priority = 0;
    decider->cdcl.changed = true;
}

/* Once the solver has been needed, it is likely to be needed again. */
static uint64_t own_budget(const tm_decider *decider) {
    const tm_context *context = decider->context;
    if (!context->solver.init)
        return UINT64_MAX;
    uint64_t conflicts = (uint64_t)decider->patience * context->tuning.own_conflicts;
    return decider->cdcl.conflicts + conflicts / (decider->other.instance ? 16 : 1);
}

static tm_outcome search(tm_decider *decider) {
    tm_cdcl *cdcl = &decider->cdcl;
    size_t priorities = cdcl->priorities.count;
    cdcl->priorities.count = decider->ignored_priorities ? 0 : priorities;
    tm_outcome outcome = tm_cdcl_search(cdcl, decider->last_conflict, decider->context->meter);
    cdcl->priorities.count = priorities;
    return outcome;
}

tm_outcome tm_decider_solve(tm_decider *decider, tm_span assumptions) {
    tm_cdcl *cdcl = &decider->cdcl;
    tm_outcome outcome = tm_cdcl_ask(cdcl, assumptions);
    if (outcome == TM_NO_MEMORY)
        return outcome;
    if (outcome == TM_DONE) {
        if (decider->ignored_priorities)
            tm_cdcl_backtrack(cdcl, 0);
        decider->last_conflict = own_budget(decider);
        decider->ignored_priorities = false;
    }
    outcome = search(decider);
    if (outcome != TM_UNDECIDED)
        return outcome;
    tm_cdcl_backtrack(cdcl, 0);
    outcome = tm_external_solver_solve(&decider->other, decider->context, cdcl);
    if (outcome != TM_SAT)
        return outcome;
    /* With the model as its phases our search meets no conflict, so this only checks it. */
    decider->last_conflict = UINT64_MAX;
    decider->ignored_priorities = true;
    return search(decider);
}
