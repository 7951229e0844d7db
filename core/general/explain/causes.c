/* Propagation explains most literals by one clause. Of the others, one that no other implies is
 * refuted next, so that as much as possible follows from it. Few need nested cases. */
#include "core/general/explain/causes.h"

#include "core/general/explain/argue.h"
#include "core/general/explain/backbone.h"
#include "core/general/explain/proof.h"

typedef struct finder {
    tm_causes *causes;
    tm_general *general;
    tm_engine *engine;
    uint64_t effort;
    tm_proof proof; /* its trail is the forced literals so far */
    tm_ids backbone;
    tm_literal *waiting; /* the last is next */
    size_t waiting_count;
    uint8_t *is_unseen; /* by literal */
    tm_arc *arcs;
    uint8_t *role; /* by constraint; absent between uses */
} finder;

/* Orders the literals by the end of their visit in a depth-first search of the implication graph.
 * The last of those that are left then follows from no other but its equivalents (Kosaraju). */
static void visit_from(finder *state, tm_literal start) {
    const tm_formula *formula = &state->engine->formula;
    tm_literal *path = state->waiting + state->backbone.count; /* grows down to meet the results */
    size_t height = 0;
    for (tm_literal next = start; next || height;) {
        if (next) {
            state->is_unseen[next] = 0;
            *--path = next;
            state->arcs[height++] = tm_arc_first(formula, next);
        }
        tm_arc arc = state->arcs[height - 1];
        state->proof.meter->steps++;
        next = 0;
        if (!arc) {
            state->waiting[state->waiting_count++] = *path++;
            height--;
            continue;
        }
        state->arcs[height - 1] = tm_arc_next(formula, arc);
        if (state->engine->active[tm_arc_clause(arc)] && state->is_unseen[tm_arc_to(formula, arc)])
            next = tm_arc_to(formula, arc);
    }
}

static void order_waiting(finder *state) {
    const tm_literal *literals = state->backbone.items;
    for (size_t i = 0; i < state->backbone.count; i++)
        state->is_unseen[literals[i]] = !state->proof.value[literals[i]];
    state->waiting_count = 0;
    for (size_t i = state->backbone.count; i--;)
        if (state->is_unseen[literals[i]])
            visit_from(state, literals[i]);
}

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

/* Supposes the complement of each waiting literal. Those that this does not explain stay. */
static tm_outcome refute_directly(finder *state) {
    tm_proof *proof = &state->proof;
    tm_outcome outcome = TM_DONE;
    for (size_t i = state->waiting_count; i-- && outcome == TM_DONE;) {
        while (outcome == TM_DONE && !proof->value[state->waiting[i]]) {
            tm_proof_suppose(proof, tm_not(state->waiting[i]));
            if (!tm_proof_propagate(proof))
                break;
            tm_proof_learn(proof);
            outcome = follow(state);
        }
        tm_proof_backtrack(proof, 0);
        if (proof->meter->stopped)
            return TM_STOPPED;
    }
    size_t kept = 0;
    for (size_t i = 0; i < state->waiting_count; i++)
        if (!proof->value[state->waiting[i]])
            state->waiting[kept++] = state->waiting[i];
    state->waiting_count = kept;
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

/* Argues from a minimal reason, the literal's complement, and all that is forced so far. */
static tm_outcome refute_by_cases(finder *state, const uint8_t *role, tm_literal literal) {
    tm_causes *causes = state->causes;
    tm_proof *proof = &state->proof;
    tm_outcome outcome = tm_shrink_reason(state->general, state->engine, role, literal);
    if (outcome != TM_UNSAT)
        return outcome;
    tm_span reason = TM_SPAN(state->general->deletion.result);
    tm_forced forced = {.literal = literal, .took_cases = true, .first_id = causes->reasons.count};
    if (!TM_RESERVE(causes->reasons, causes->reasons.count + reason.count))
        return TM_NO_MEMORY;
    for (size_t i = 0; i < reason.count; i++) {
        causes->reasons.items[causes->reasons.count++] = reason.items[i];
        state->role[reason.items[i]] = TM_PRESENT;
    }
    forced.end_id = causes->reasons.count;

    tm_proof_suppose(proof, tm_not(literal));
    tm_dispute dispute = {.formula = &state->engine->formula,
                          .role = state->role,
                          .granted = (tm_span){proof->trail, proof->trail_count},
                          .effort = state->effort};
    tm_argument_add(&causes->argument, TM_SUPPOSE, tm_not(literal), 0);
    outcome = tm_argue(&causes->argument, &state->general->context, &dispute);
    tm_argument_add(&causes->argument, TM_CONCLUDE, literal, 0);
    tm_proof_backtrack(proof, 0);
    for (size_t i = 0; i < reason.count; i++)
        state->role[reason.items[i]] = TM_ABSENT;
    if (outcome != TM_UNSAT)
        return outcome;
    tm_proof_grant(proof, literal);
    add_forced(causes, forced);
    return follow(state);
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
    order_waiting(state);
    while (outcome == TM_DONE && state->waiting_count) {
        size_t before = state->waiting_count;
        outcome = refute_directly(state);
        if (outcome == TM_DONE && state->waiting_count == before)
            outcome = refute_by_cases(state, role, state->waiting[before - 1]);
    }
    return outcome == TM_DONE ? TM_SAT : outcome;
}

tm_outcome tm_find_causes(tm_causes *causes, tm_general *general, tm_engine *engine,
                          uint64_t effort) {
    finder state = {.causes = causes, .general = general, .engine = engine, .effort = effort};
    size_t slots = (size_t)engine->formula.variable_count + 1;
    tm_pool pool = {0};
    TM_TAKE(&pool, state.waiting, slots);
    TM_TAKE(&pool, state.is_unseen, 2 * slots);
    TM_TAKE(&pool, state.arcs, slots);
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
