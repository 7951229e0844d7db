/* The literal's neighbourhood gives the clauses. They are argued about as a formula of their own,
 * and the moves are translated back. */
#include "core/general/explain/local_cases.h"

#include "util/order.h"

bool tm_local_cases_open(tm_local_cases *local, tm_workspace *whole, const uint8_t *role,
                         const int8_t *model) {
    tm_context *context = whole->decider.context;
    if (!TM_ZERO(local->role, (size_t)whole->part.constraint_count + 1))
        return false;
    for (size_t id = 0; id < local->role.count; id++)
        local->role.items[id] = !id || role[id] != TM_ABSENT ? TM_CRITICAL : TM_ABSENT;
    return tm_assignment_open(&local->model, &whole->part, local->role.items, model,
                              context->meter) &&
           tm_neighbourhood_attach(&local->near, context, &local->model);
}

tm_outcome tm_local_cases_find(tm_local_cases *local, tm_span established, tm_literal literal,
                               uint64_t steps) {
    tm_neighbourhood *near = &local->near;
    tm_meter *meter = near->context->meter;
    while (local->granted < established.count)
        tm_facts_add(&near->facts, established.items[local->granted++], TM_PERMANENT_FACT);
    uint64_t outer = tm_budget_begin(meter, steps);
    tm_outcome outcome = tm_neighbourhood_ask(near, (tm_target){.literal = tm_not(literal)});
    tm_budget_end(meter, outer);
    if (outcome != TM_UNSAT)
        return outcome == TM_STOPPED && !meter->stopped ? TM_NONE : outcome;
    tm_span core = tm_decider_core(&near->space.decider);
    if (!TM_RESERVE(local->clauses, core.count))
        return TM_NO_MEMORY;
    tm_part_source_ids(&near->space.part, core, &local->clauses);
    for (size_t i = 0; i < core.count; i++)
        local->clauses.items[i] = local->model.part->source_clause.items[local->clauses.items[i]];
    qsort(local->clauses.items, core.count, sizeof(uint32_t), tm_compare_u32);
    return TM_UNSAT;
}

/* The complement of the literal gets variable 1. */
static bool rename_clauses(tm_local_cases *local, const tm_formula *formula) {
    tm_part *renamed = &local->renamed;
    tm_part_begin(renamed, formula->variable_count);
    tm_part_rename(renamed, local->near.region.literal);
    for (size_t i = 0; i < local->clauses.count; i++) {
        uint32_t clause = local->clauses.items[i], length;
        const tm_literal *literals = tm_formula_literals(formula, clause, &length);
        tm_part_add_clause(renamed, (tm_span){literals, length}, clause);
    }
    return tm_part_end(renamed);
}

/* All are hard, so that tm_argue drops those that it can spare. `dimacs` is room for a clause. */
static tm_outcome fill_formula(tm_formula *small, const tm_part *renamed, int32_t *dimacs,
                               tm_meter *meter) {
    if (!tm_formula_reserve(small, renamed->clause_count, renamed->literals.count, true))
        return TM_NO_MEMORY;
    for (uint32_t clause = 0; clause < renamed->clause_count; clause++) {
        tm_span literals = tm_part_clause(renamed, clause);
        for (size_t i = 0; i < literals.count; i++)
            dimacs[i] = tm_to_dimacs(literals.items[i]);
        tm_formula_add(small, 0, dimacs, literals.count);
    }
    return tm_formula_link(small, renamed->variable_count, meter);
}

static tm_span list_granted(const tm_local_cases *local, tm_literal *room) {
    size_t count = 0;
    for (uint32_t variable = 2; variable <= local->renamed.variable_count; variable++) {
        tm_literal inner = tm_positive(variable);
        tm_literal outer = tm_part_source_literal(&local->renamed, inner);
        if (tm_facts_standing(&local->near.facts, outer))
            room[count++] = inner + !tm_facts_have(&local->near.facts, outer);
    }
    room[count++] = tm_signed_like(1, local->near.region.literal);
    return (tm_span){room, count};
}

static void translate(tm_argument *argument, size_t first_move, size_t first_literal,
                      const tm_part *renamed) {
    for (size_t i = first_move; i < argument->moves.count; i++) {
        tm_move *move = &argument->moves.items[i];
        move->literal = tm_part_source_literal(renamed, move->literal);
        if (move->kind == TM_DERIVE)
            move->source = renamed->source_clause.items[move->source - 1];
    }
    tm_ids *literals = &argument->lemma_literals;
    for (size_t i = first_literal; i < literals->count; i++)
        literals->items[i] = tm_part_source_literal(renamed, literals->items[i]);
}

tm_outcome tm_local_cases_argue(tm_local_cases *local, tm_argument *argument,
                                const tm_formula *formula, uint64_t effort) {
    if (!rename_clauses(local, formula))
        return TM_NO_MEMORY;
    tm_context *context = local->near.context;
    size_t first_move = argument->moves.count, first_literal = argument->lemma_literals.count;
    tm_formula small = {0};
    tm_pool pool = {0};
    int32_t *dimacs = TM_TAKE(&pool, dimacs, local->renamed.variable_count);
    tm_literal *granted = TM_TAKE(&pool, granted, local->renamed.variable_count);
    tm_outcome outcome =
        pool.failed ? TM_NO_MEMORY : fill_formula(&small, &local->renamed, dimacs, context->meter);
    if (outcome == TM_DONE)
        outcome = tm_argue(argument, context,
                           &(tm_dispute){.formula = &small,
                                         .role = local->role.items,
                                         .granted = list_granted(local, granted),
                                         .effort = effort});
    translate(argument, first_move, first_literal, &local->renamed);
    tm_formula_release(&small);
    tm_pool_release(&pool);
    return outcome;
}

void tm_local_cases_release(tm_local_cases *local) {
    tm_neighbourhood_release(&local->near);
    tm_assignment_release(&local->model);
    tm_part_release(&local->renamed);
    free(local->role.items);
    free(local->clauses.items);
    *local = (tm_local_cases){0};
}
