/* The reason starts as the constraints that the literal's moves rest on.
 *
 * If each is one clause, none is hard, and no variable gets a value twice on the way, it is minimal
 * as it stands. For leave a clause out, make true what the other moves still give, and make false
 * what they no longer give; a supposition that is no longer refuted holds, and the variables within
 * one that still is take their values from any model. That satisfies the other clauses, and not the
 * literal. Only the remaining reasons need deletion. */
#include "core/general/explain/reason.h"

enum { QUEUED = 1, SUPPOSED = 2 };

typedef struct gathering {
    tm_reasoner *memory;
    const tm_causes *causes;
    const tm_formula *formula;
    bool is_minimal;
} gathering;

static void mark(gathering *state, uint32_t variable, uint8_t bit) {
    tm_reasoner *memory = state->memory;
    if (memory->mark.items[variable])
        state->is_minimal = false;
    else
        memory->marked.items[memory->marked.count++] = variable;
    memory->mark.items[variable] |= bit;
}

static void queue_forced(gathering *state, uint32_t variable) {
    if (state->memory->mark.items[variable] & QUEUED)
        return;
    mark(state, variable, QUEUED);
    state->memory->queue.items[state->memory->queue.count++] = variable;
}

static void take_constraint(tm_reasoner *memory, uint32_t constraint) {
    if (memory->role.items[constraint] != TM_ABSENT)
        return;
    memory->role.items[constraint] = TM_PRESENT;
    memory->constraints.items[memory->constraints.count++] = constraint;
}

static void take_clause(gathering *state, uint32_t clause, uint32_t place) {
    uint32_t length;
    const tm_literal *literals = tm_formula_literals(state->formula, clause, &length);
    take_constraint(state->memory, tm_formula_owner(state->formula, clause));
    for (uint32_t i = 0; i < length; i++) {
        uint32_t earlier = state->causes->place.items[tm_variable(literals[i])];
        if (earlier && earlier < place)
            queue_forced(state, tm_variable(literals[i]));
    }
}

static void take_moves(gathering *state, uint32_t place) {
    const tm_causes *causes = state->causes;
    const tm_forced *forced = &causes->forced.items[place - 1];
    if (forced->is_local) {
        for (size_t i = forced->first_id; i < forced->end_id; i++)
            take_clause(state, causes->reasons.items[i], place);
        state->is_minimal = false;
        return;
    }
    if (forced->took_cases) {
        for (size_t i = forced->first_id; i < forced->end_id; i++)
            take_constraint(state->memory, causes->reasons.items[i]);
        state->is_minimal &= state->memory->queue.count == 1;
        return;
    }
    for (size_t at = forced->first_move; at < forced->end_move; at++) {
        const tm_move *move = &causes->argument.moves.items[at];
        if (move->kind != TM_DERIVE)
            continue;
        take_clause(state, move->source, place);
        if (at + 2 < forced->end_move) /* within a supposition, and before its clash */
            mark(state, tm_variable(move->literal), SUPPOSED);
    }
}

static bool make_room(tm_reasoner *memory, const tm_formula *formula) {
    size_t variables = (size_t)formula->variable_count + 1;
    size_t constraints = (size_t)formula->constraint_count + 1;
    return TM_EXTEND(memory->mark, variables) && TM_EXTEND(memory->role, constraints) &&
           TM_RESERVE(memory->marked, variables) && TM_RESERVE(memory->queue, variables) &&
           TM_RESERVE(memory->constraints, constraints);
}

static void clear(tm_reasoner *memory) {
    while (memory->marked.count)
        memory->mark.items[memory->marked.items[--memory->marked.count]] = 0;
    while (memory->constraints.count)
        memory->role.items[memory->constraints.items[--memory->constraints.count]] = TM_ABSENT;
    memory->queue.count = 0;
}

/* Collects the constraints behind a forced literal. With `one_step` it gives up, and is false, at
 * an earlier literal whose support is not noted. */
static bool gather(gathering *state, tm_literal literal, bool one_step, tm_meter *meter) {
    tm_reasoner *memory = state->memory;
    queue_forced(state, tm_variable(literal));
    for (size_t i = 0; i < memory->queue.count && !tm_meter_tick(meter, 1); i++) {
        uint32_t place = state->causes->place.items[memory->queue.items[i]];
        if (place > memory->has_support.count || !memory->has_support.items[place - 1]) {
            if (one_step && i)
                return false;
            take_moves(state, place);
            continue;
        }
        tm_span support = tm_sets_at(&memory->supports, place - 1);
        for (size_t k = 0; k < support.count; k++)
            take_constraint(memory, support.items[k]);
    }
    return true;
}

/* TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
static tm_outcome note_supports(gathering *state, tm_meter *meter) {
    enum { FEW = 16 };
    tm_reasoner *memory = state->memory;
    if (!TM_RESERVE(memory->has_support, state->causes->forced.count))
        return TM_NO_MEMORY;
    while (memory->has_support.count < state->causes->forced.count) {
        tm_literal literal = state->causes->forced.items[memory->has_support.count].literal;
        bool is_few = gather(state, literal, true, meter) && memory->constraints.count <= FEW;
        bool is_added =
            !meter->stopped &&
            tm_sets_add(&memory->supports, is_few ? TM_SPAN(memory->constraints) : TM_NOTHING);
        clear(memory);
        if (!is_added)
            return meter->stopped ? TM_STOPPED : TM_NO_MEMORY;
        memory->has_support.items[memory->has_support.count++] = is_few;
    }
    return TM_DONE;
}

/* TM_UNSAT once the reason is minimal. */
static tm_outcome shrink(const gathering *state, tm_general *general, tm_engine *engine,
                         tm_literal literal, tm_span *reason) {
    tm_local_reason *local = &state->memory->local;
    tm_outcome outcome = tm_general_prepare(general, engine);
    if (outcome == TM_DONE)
        outcome = tm_local_reason_shrink(local, &general->whole, state->causes, *reason, literal);
    *reason = TM_SPAN(local->result);
    if (outcome != TM_NONE)
        return outcome;
    uint64_t start = engine->meter.steps;
    outcome = tm_shrink_reason(general, engine, state->memory->role.items, literal);
    *reason = TM_SPAN(general->deletion.result);
    tm_local_reason_earn(local, engine->meter.steps - start);
    return outcome;
}

tm_outcome tm_reason(tm_reasoner *reasoner, const tm_causes *causes, tm_general *general,
                     tm_engine *engine, tm_literal literal) {
    if (!make_room(reasoner, &engine->formula))
        return TM_NO_MEMORY;
    reasoner->role.items[0] = TM_CRITICAL;
    gathering state = {.memory = reasoner,
                       .causes = causes,
                       .formula = &engine->formula,
                       .is_minimal = !engine->formula.grouped};
    tm_outcome outcome = engine->formula.grouped ? note_supports(&state, &engine->meter) : TM_DONE;
    if (outcome != TM_DONE)
        return outcome;
    gather(&state, literal, false, &engine->meter);

    /* What the hard clauses force alone rests on them alone, so a lone constraint is needed. */
    tm_span reason = TM_SPAN(reasoner->constraints);
    outcome = engine->meter.stopped ? TM_STOPPED : TM_UNSAT;
    if (outcome == TM_UNSAT && !state.is_minimal && reason.count > 1)
        outcome = shrink(&state, general, engine, literal, &reason);
    if (outcome == TM_UNSAT)
        tm_report_ids(engine, reason);
    clear(reasoner);
    return outcome == TM_UNSAT ? TM_FOUND : outcome;
}

void tm_reasoner_release(tm_reasoner *reasoner) {
    free(reasoner->mark.items);
    free(reasoner->role.items);
    free(reasoner->marked.items);
    free(reasoner->queue.items);
    free(reasoner->constraints.items);
    free(reasoner->has_support.items);
    tm_sets_release(&reasoner->supports);
    tm_local_reason_release(&reasoner->local);
    *reasoner = (tm_reasoner){0};
}
