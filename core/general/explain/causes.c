/* Propagation explains most literals by one clause. Of the others, one that no other implies is
 * refuted next, so that as much as possible follows from it. Few need nested cases. */
#include "core/general/explain/causes.h"

#include "core/general/explain/argue.h"
#include "core/general/explain/backbone.h"
#include "core/general/explain/local_cases.h"
#include "core/general/explain/proof.h"
#include "core/general/explain/waiting.h"

typedef struct finder {
    tm_causes *causes;
    tm_general *general;
    tm_engine *engine;
    uint64_t effort;
    tm_proof proof; /* its trail is the forced literals so far */
    tm_ids backbone;
    tm_waiting_list waiting;
    uint8_t *role; /* by constraint; absent between uses */
    tm_local_cases local;
} finder;

/* The moves since the last forced literal establish this one. */
static void add_forced(tm_causes *causes, tm_forced forced) {
    size_t count = causes->forced.count;
    forced.first_move = count ? causes->forced.items[count - 1].end_move : 0;
    forced.end_move = causes->argument.moves.count;
    causes->argument.failed |= !TM_PUSH(causes->forced, forced);
    causes->place.items[tm_variable(forced.literal)] = (uint32_t)count + 1;
}

static void tell_use(finder *state, tm_use use) {
    if (use.rule)
        tm_argument_add(&state->causes->argument, TM_DERIVE, use.literal,
                        state->proof.rules.items[use.rule].clause);
}

/* Propagates, and tells the new part of the trail. */
static tm_outcome follow(finder *state) {
    tm_proof *proof = &state->proof;
    tm_argument *argument = &state->causes->argument;
    if (!proof->failed)
        tm_proof_propagate(proof);
    for (size_t place = state->causes->forced.count; place < proof->trail_count; place++) {
        if (proof->failed || argument->failed)
            break;
        tm_literal literal = proof->trail[place];
        uint32_t rule = proof->reason[tm_variable(literal)];
        if (tm_proof_is_lemma(proof, rule)) {
            const tm_rule *lemma = &proof->rules.items[rule];
            tm_argument_add(argument, TM_SUPPOSE, tm_not(literal), 0);
            for (size_t at = lemma->first_use; at < lemma->end_use; at++)
                tell_use(state, proof->uses.items[at]);
            tm_argument_add(argument, TM_CONCLUDE, literal, 0);
        } else {
            tell_use(state, (tm_use){literal, rule});
        }
        add_forced(state->causes, (tm_forced){.literal = literal});
    }
    if (proof->failed || argument->failed)
        return TM_NO_MEMORY;
    return proof->meter->stopped ? TM_STOPPED : TM_DONE;
}

/* Supposes its complement. The literal may stay without a value. */
static tm_outcome refute_directly(finder *state, tm_literal literal) {
    tm_proof *proof = &state->proof;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE && !proof->value[literal]) {
        tm_proof_suppose(proof, tm_not(literal));
        if (!tm_proof_propagate(proof))
            break;
        tm_proof_learn(proof);
        outcome = follow(state);
    }
    tm_proof_backtrack(proof, 0);
    return proof->meter->stopped ? TM_STOPPED : outcome;
}

/* Tries the waiting literals from this place on. Those that are not explained stay. */
static tm_outcome refute_waiting(finder *state, size_t first) {
    tm_outcome outcome = TM_DONE;
    for (size_t i = state->waiting.count; i-- > first && outcome == TM_DONE;)
        outcome = refute_directly(state, state->waiting.literals[i]);
    tm_waiting_drop_known(&state->waiting, first, state->proof.value);
    return outcome;
}

tm_outcome tm_shrink_reason(tm_general *general, const tm_engine *engine, const uint8_t *role,
                            tm_literal literal) {
    tm_outcome outcome = tm_general_prepare(general, engine);
    if (outcome != TM_DONE)
        return outcome;
    tm_literal opposite = tm_not(literal);
    if (!tm_deletion_begin(&general->deletion, &general->whole, role, (tm_span){&opposite, 1}))
        return TM_NO_MEMORY;
    return tm_deletion_run(&general->deletion);
}

/* Opens the literal's argument by cases, which rests on these ids. False when memory runs out. */
static bool begin_cases(tm_causes *causes, tm_forced *forced, tm_span ids) {
    if (!TM_RESERVE(causes->reasons, causes->reasons.count + ids.count))
        return false;
    forced->took_cases = true;
    forced->first_id = causes->reasons.count;
    for (size_t i = 0; i < ids.count; i++)
        causes->reasons.items[causes->reasons.count++] = ids.items[i];
    forced->end_id = causes->reasons.count;
    tm_argument_add(&causes->argument, TM_SUPPOSE, tm_not(forced->literal), 0);
    return true;
}

static tm_outcome end_cases(finder *state, tm_forced forced) {
    tm_argument_add(&state->causes->argument, TM_CONCLUDE, forced.literal, 0);
    tm_proof_grant(&state->proof, forced.literal);
    add_forced(state->causes, forced);
    return follow(state);
}

/* Argues from a minimal reason, the literal's complement, and all that is forced so far. */
static tm_outcome refute_by_cases(finder *state, const uint8_t *role, tm_literal literal) {
    tm_proof *proof = &state->proof;
    tm_outcome outcome = tm_shrink_reason(state->general, state->engine, role, literal);
    if (outcome != TM_UNSAT)
        return outcome;
    tm_span reason = TM_SPAN(state->general->deletion.result);
    tm_forced forced = {.literal = literal};
    if (!begin_cases(state->causes, &forced, reason))
        return TM_NO_MEMORY;
    for (size_t i = 0; i < reason.count; i++)
        state->role[reason.items[i]] = TM_PRESENT;
    tm_proof_suppose(proof, tm_not(literal));
    tm_dispute dispute = {.formula = &state->engine->formula,
                          .role = state->role,
                          .granted = (tm_span){proof->trail, proof->trail_count},
                          .effort = state->effort};
    outcome = tm_argue(&state->causes->argument, &state->general->context, &dispute);
    tm_proof_backtrack(proof, 0);
    for (size_t i = 0; i < reason.count; i++)
        state->role[reason.items[i]] = TM_ABSENT;
    return outcome == TM_UNSAT ? end_cases(state, forced) : outcome;
}

/* TM_NONE if the literal's neighbourhood does not refute its complement within these steps. */
static tm_outcome refute_locally(finder *state, const uint8_t *role, tm_literal literal,
                                 uint64_t steps) {
    tm_local_cases *local = &state->local;
    tm_workspace *whole = &state->general->whole;
    tm_outcome outcome = tm_general_prepare(state->general, state->engine);
    if (outcome != TM_DONE)
        return outcome;
    if (!tm_part_index(&whole->part) ||
        (!local->role.count && !tm_local_cases_open(local, whole, role, state->engine->value)))
        return TM_NO_MEMORY;
    tm_span established = {state->proof.trail, state->proof.trail_count};
    outcome = tm_local_cases_find(local, established, literal, steps);
    if (outcome != TM_UNSAT)
        return outcome;
    tm_forced forced = {.literal = literal, .is_local = true};
    if (!begin_cases(state->causes, &forced, TM_SPAN(local->clauses)))
        return TM_NO_MEMORY;
    outcome = tm_local_cases_argue(local, &state->causes->argument, &state->engine->formula,
                                   state->effort);
    return outcome == TM_UNSAT ? end_cases(state, forced) : outcome;
}

/* Cases cost passes over the formula and the waiting literals. So if many need them, each is first
 * tried locally, for as many steps as the last cases on the whole formula took. */
static tm_outcome explain_waiting(finder *state, const uint8_t *role) {
    enum { MANY_PER_SLICE = 1024 };
    tm_general *general = state->general;
    uint64_t steps = tm_head_start(&general->context, general->whole.part.literals.count);
    bool are_many = false;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE && state->waiting.count) {
        size_t before = state->waiting.count;
        tm_literal literal = state->waiting.literals[before - 1];
        outcome = refute_waiting(state, are_many ? before - 1 : 0);
        if (outcome != TM_DONE || state->waiting.count < before)
            continue;
        are_many = are_many || before > general->context.tuning.slice / MANY_PER_SLICE;
        outcome = are_many ? refute_locally(state, role, literal, steps) : TM_NONE;
        if (outcome == TM_NONE) {
            uint64_t start = state->proof.meter->steps;
            outcome = refute_by_cases(state, role, literal);
            steps = state->proof.meter->steps - start;
        }
    }
    tm_local_cases_release(&state->local);
    return outcome;
}

/* Takes in the hard clauses or else the soft ones, and explains all that is forced then. */
static tm_outcome explain_with(finder *state, bool hard) {
    const tm_formula *formula = &state->engine->formula;
    size_t rules = state->proof.rules.count;
    for (uint32_t clause = 1; clause <= formula->clause_count; clause++) {
        if (tm_meter_tick(state->proof.meter, 1))
            return TM_STOPPED;
        if (state->engine->active[clause] && !tm_formula_owner(formula, clause) == hard)
            tm_proof_add(&state->proof, formula, clause);
    }
    if (hard && state->proof.rules.count == rules)
        return TM_SAT;
    uint8_t *role = hard ? state->role : state->engine->role;
    tm_outcome outcome = tm_backbone(state->general, state->engine, role, &state->backbone);
    if (outcome != TM_SAT)
        return outcome;
    outcome = follow(state);
    tm_waiting_fill(&state->waiting, state->engine, TM_SPAN(state->backbone), state->proof.value);
    if (outcome == TM_DONE)
        outcome = explain_waiting(state, role);
    return outcome == TM_DONE ? TM_SAT : outcome;
}

tm_outcome tm_find_causes(tm_causes *causes, tm_general *general, tm_engine *engine,
                          uint64_t effort) {
    finder state = {.causes = causes, .general = general, .engine = engine, .effort = effort};
    size_t slots = (size_t)engine->formula.variable_count + 1;
    tm_pool pool = {0};
    tm_waiting_take(&state.waiting, &pool, engine->formula.variable_count);
    TM_TAKE(&pool, state.role, (size_t)engine->formula.constraint_count + 1);
    tm_outcome outcome = TM_NO_MEMORY;
    if (!pool.failed && TM_EXTEND(causes->place, slots) && TM_EXTEND(causes->model, 2 * slots) &&
        tm_proof_open(&state.proof, engine->formula.variable_count, general->context.meter)) {
        state.role[0] = TM_CRITICAL;
        outcome = explain_with(&state, true);
    }
    if (outcome == TM_SAT)
        outcome = explain_with(&state, false);
    if (outcome == TM_SAT)
        memcpy(causes->model.items, engine->value, 2 * slots);
    tm_proof_release(&state.proof);
    tm_pool_release(&pool);
    free(state.backbone.items);
    return outcome;
}

void tm_causes_release(tm_causes *causes) {
    tm_argument_release(&causes->argument);
    free(causes->forced.items);
    free(causes->place.items);
    free(causes->reasons.items);
    free(causes->model.items);
    *causes = (tm_causes){0};
}
