#include "core/general/explain/argue.h"

#include "core/general/explain/cases.h"
#include "core/general/explain/layout.h"
#include "core/general/mus/deletion.h"

#include <string.h>

typedef struct arguer {
    tm_context *context;
    const tm_dispute *dispute;
    tm_ids clauses;
    tm_proof proof;
    tm_workspace space; /* in which each of the clauses is a constraint */
} arguer;

static uint64_t begin_effort(const arguer *state) {
    tm_meter *meter = state->context->meter;
    uint64_t effort = state->dispute->effort;
    bool is_limited = effort && effort < UINT64_MAX - meter->steps;
    return is_limited ? tm_budget_begin(meter, effort) : meter->limit;
}

/* TM_DONE if it was only the effort that ran out. */
static tm_outcome end_effort(const arguer *state, uint64_t outer, tm_outcome outcome) {
    tm_budget_end(state->context->meter, outer);
    return outcome == TM_STOPPED && !state->context->meter->stopped ? TM_DONE : outcome;
}

static tm_outcome list_clauses(arguer *state) {
    const tm_formula *formula = state->dispute->formula;
    for (uint32_t clause = 1; clause <= formula->clause_count; clause++) {
        if (tm_meter_tick(state->context->meter, 1))
            return TM_STOPPED;
        uint32_t owner = tm_formula_owner(formula, clause);
        if ((!owner || state->dispute->role[owner] != TM_ABSENT) &&
            !TM_PUSH(state->clauses, clause))
            return TM_NO_MEMORY;
    }
    return TM_DONE;
}

/* TM_UNSAT if propagation is enough, else TM_DONE. */
static tm_outcome start_proof(arguer *state) {
    const tm_dispute *dispute = state->dispute;
    tm_proof *proof = &state->proof;
    tm_proof_release(proof);
    if (!tm_proof_open(proof, dispute->formula->variable_count, state->context->meter))
        return TM_NO_MEMORY;
    for (size_t i = 0; i < dispute->granted.count; i++)
        tm_proof_grant(proof, dispute->granted.items[i]);
    for (size_t i = 0; i < state->clauses.count && !tm_meter_tick(proof->meter, 1); i++)
        tm_proof_add(proof, dispute->formula, state->clauses.items[i]);
    if (proof->failed)
        return TM_NO_MEMORY;
    if (tm_proof_propagate(proof))
        return TM_UNSAT;
    return proof->meter->stopped ? TM_STOPPED : TM_DONE;
}

static bool load_space(arguer *state) {
    const tm_dispute *dispute = state->dispute;
    tm_part *part = &state->space.part;
    tm_part_begin(part, dispute->formula->variable_count);
    for (size_t i = 0; i < dispute->granted.count; i++)
        tm_part_add_clause(part, (tm_span){dispute->granted.items + i, 1}, 0);
    for (size_t i = 0; i < state->clauses.count; i++) {
        uint32_t clause = state->clauses.items[i], length;
        const tm_literal *literals = tm_formula_literals(dispute->formula, clause, &length);
        tm_part_add_constraint(part, clause);
        tm_part_add_clause(part, (tm_span){literals, length}, clause);
    }
    return tm_part_end(part) && tm_workspace_load(&state->space, state->context);
}

/* Most hard clauses have no part in the conflict, and would only offer useless cases. */
static tm_outcome drop_idle_clauses(arguer *state) {
    tm_deletion deletion = {0};
    uint8_t *role = malloc(state->clauses.count + 1);
    tm_outcome outcome = TM_NO_MEMORY;
    if (role)
        memset(role, TM_PRESENT, state->clauses.count + 1);
    if (role && load_space(state) &&
        tm_deletion_begin(&deletion, &state->space, role, TM_NOTHING)) {
        uint64_t outer = begin_effort(state);
        outcome = end_effort(state, outer, tm_deletion_run(&deletion));
    }
    if (outcome == TM_UNSAT) {
        for (size_t i = 0; i < deletion.result.count; i++)
            state->clauses.items[i] = state->clauses.items[deletion.result.items[i] - 1];
        state->clauses.count = deletion.result.count;
        outcome = start_proof(state);
    }
    tm_deletion_release(&deletion);
    free(role);
    return outcome;
}

/* A gap may leave out only what is true, so the decider has to confirm it. */
static tm_outcome find_cases(arguer *state) {
    uint64_t outer = begin_effort(state);
    tm_outcome outcome = end_effort(
        state, outer, tm_split_cases(&state->proof, state->dispute->formula->variable_count));
    if (outcome != TM_DONE)
        return outcome;
    if (!load_space(state))
        return TM_NO_MEMORY;
    for (uint32_t id = 1; id <= state->clauses.count; id++)
        tm_decider_set_role(&state->space.decider, id, TM_CRITICAL);
    return tm_decider_solve(&state->space.decider, TM_NOTHING);
}

tm_outcome tm_argue(tm_argument *argument, tm_context *context, const tm_dispute *dispute) {
    arguer state = {.context = context, .dispute = dispute};
    tm_outcome outcome = list_clauses(&state);
    if (outcome == TM_DONE)
        outcome = start_proof(&state);
    if (outcome == TM_DONE && dispute->formula->grouped)
        outcome = drop_idle_clauses(&state);
    if (outcome == TM_DONE)
        outcome = find_cases(&state);
    if (outcome == TM_UNSAT &&
        !tm_lay_out(argument, &state.proof, dispute->formula->variable_count))
        outcome = TM_NO_MEMORY;
    tm_workspace_release(&state.space);
    tm_proof_release(&state.proof);
    free(state.clauses.items);
    return outcome;
}
