/* One model names the candidates. To rule one out, flip it and mend the clauses that this breaks by
 * more flips, which rule out their variables too. That touches only the neighbourhood, while a
 * search assigns every variable. The decider gets the candidates whose local search fails, and all
 * that it comes to know without assumptions is forced. */
#include "core/general/explain/backbone.h"

enum { CANDIDATE, FORCED, FREE };

typedef struct sieve {
    tm_general *general;
    tm_workspace *space;
    tm_meter *meter;
    const uint8_t *role;
    uint8_t *status, *is_flipped; /* by variable */
    tm_literal *first;            /* by variable: its literal in the first model */
    tm_literal *flips;
    uint32_t *broken; /* clauses */
    size_t flip_count, facts_seen;
    bool has_guessed; /* on the last walk; if not, its failure shows that the candidate is forced */
} sieve;

static void flip(sieve *state, tm_literal literal) {
    state->is_flipped[tm_variable(literal)] = 1;
    state->flips[state->flip_count++] = literal;
    tm_assignment_flip(&state->space->assignment, literal);
}

/* The clauses that the flip could break. */
static size_t risk_of(const sieve *state, tm_literal literal) {
    return tm_part_occurrences(&state->space->part, tm_not(literal)).count;
}

/* How many literals of a false clause may be flipped, up to 2, and the safest of them. */
static unsigned count_options(const sieve *state, uint32_t clause, tm_literal *best) {
    tm_span literals = tm_part_clause(&state->space->part, clause);
    unsigned count = 0;
    for (size_t i = 0; i < literals.count; i++) {
        uint32_t variable = tm_variable(literals.items[i]);
        if (state->is_flipped[variable] || state->status[variable] == FORCED)
            continue;
        if (!count++ || risk_of(state, literals.items[i]) < risk_of(state, *best))
            *best = literals.items[i];
    }
    state->meter->steps += 1 + literals.count / 4;
    return count < 2 ? count : 2;
}

/* Makes the flips that have no alternative, or else one that has. False at a dead end. */
static bool mend_some(sieve *state) {
    const tm_assignment *assignment = &state->space->assignment;
    size_t count = assignment->falsified.members.count, before = state->flip_count;
    for (size_t i = 0; i < count; i++)
        state->broken[i] = assignment->falsified.members.items[i];
    tm_literal option = 0;
    for (size_t i = 0; i < count; i++) {
        if (assignment->true_literals.items[state->broken[i]])
            continue;
        unsigned options = count_options(state, state->broken[i], &option);
        if (!options)
            return false;
        if (options == 1)
            flip(state, option);
    }
    if (state->flip_count == before) {
        state->has_guessed = true;
        flip(state, option);
    }
    return true;
}

/* Moves to a model with this literal, or stays. Guessing ends well below the cost of a search. */
static bool walk_to(sieve *state, tm_literal literal) {
    tm_assignment *assignment = &state->space->assignment;
    uint64_t last_step = state->meter->steps + state->space->part.literals.count / 16;
    state->has_guessed = false;
    flip(state, literal);
    bool goes_on = true;
    while (goes_on && assignment->falsified.members.count)
        goes_on = !tm_meter_tick(state->meter, 1) &&
                  (!state->has_guessed || state->meter->steps <= last_step) && mend_some(state);
    while (state->flip_count) {
        tm_literal flipped = state->flips[--state->flip_count];
        state->is_flipped[tm_variable(flipped)] = 0;
        if (goes_on)
            state->status[tm_variable(flipped)] = FREE;
        else
            tm_assignment_flip(assignment, tm_not(flipped));
    }
    return goes_on;
}

/* Level 0 of the decider's trail. */
static void take_facts(sieve *state) {
    const tm_cdcl *cdcl = &state->space->decider.cdcl;
    size_t count = tm_cdcl_level(cdcl) ? cdcl->level_start.items[0] : cdcl->trail.count;
    for (; state->facts_seen < count; state->facts_seen++)
        state->status[tm_variable(cdcl->trail.items[state->facts_seen])] = FORCED;
}

static bool take_model(sieve *state) {
    const int8_t *value = tm_decider_model(&state->space->decider);
    for (uint32_t variable = 1; variable <= state->space->part.variable_count; variable++) {
        if (!state->first[variable])
            state->first[variable] = tm_positive(variable) + (value[tm_positive(variable)] < 0);
        if (value[state->first[variable]] < 0)
            state->status[variable] = FREE;
    }
    return tm_workspace_take_model(state->space, state->role);
}

/* So that the next model rules out as many as it can. */
static void prefer_opposites(sieve *state, uint32_t from) {
    for (uint32_t variable = from; variable <= state->space->part.variable_count; variable++)
        if (state->status[variable] == CANDIDATE)
            tm_decider_prefer(&state->space->decider, tm_not(state->first[variable]));
}

/* TM_DONE once the candidate is forced or free. */
static tm_outcome ask_decider(sieve *state, tm_literal candidate) {
    tm_decider *decider = &state->space->decider;
    tm_literal opposite = tm_not(candidate);
    if (state->has_guessed)
        prefer_opposites(state, tm_variable(candidate));
    tm_outcome outcome = tm_decider_solve(decider, (tm_span){&opposite, 1});
    if (!tm_is_answer(outcome))
        return outcome;
    take_facts(state);
    if (outcome == TM_SAT)
        return take_model(state) ? TM_DONE : TM_NO_MEMORY;
    if (state->status[tm_variable(candidate)] == FORCED)
        return TM_DONE;

    /* The attached solver proved it. It need not hold of the next query's subset. */
    state->status[tm_variable(candidate)] = FORCED;
    state->general->is_copied = false;
    state->facts_seen = 0;
    return tm_decider_add(decider, 0, (tm_span){&candidate, 1}) ? TM_DONE : TM_NO_MEMORY;
}

static tm_outcome sift(sieve *state, tm_ids *literals) {
    if (!take_model(state))
        return TM_NO_MEMORY;
    take_facts(state);
    for (uint32_t variable = 1; variable <= state->space->part.variable_count; variable++) {
        tm_literal literal = state->first[variable];
        if (tm_meter_tick(state->meter, 1))
            return TM_STOPPED;
        if (state->status[variable] == CANDIDATE && !walk_to(state, tm_not(literal))) {
            tm_outcome outcome = ask_decider(state, literal);
            if (outcome != TM_DONE)
                return outcome;
        }
        if (state->status[variable] == FORCED && !TM_PUSH(*literals, literal))
            return TM_NO_MEMORY;
    }
    return TM_SAT;
}

tm_outcome tm_backbone(tm_general *general, tm_engine *engine, const uint8_t *role,
                       tm_ids *literals) {
    literals->count = 0;
    tm_outcome outcome = tm_general_prepare(general, engine);
    if (outcome != TM_DONE)
        return outcome;
    sieve state = {.general = general,
                   .space = &general->whole,
                   .meter = general->context.meter,
                   .role = role};
    tm_workspace_set_roles(state.space, role);
    outcome = tm_decider_solve(&state.space->decider, TM_NOTHING);
    if (outcome != TM_SAT)
        return outcome;
    tm_report_model(engine, tm_decider_model(&state.space->decider));

    tm_pool pool = {0};
    size_t slots = (size_t)state.space->part.variable_count + 1;
    TM_TAKE(&pool, state.status, slots);
    TM_TAKE(&pool, state.is_flipped, slots);
    TM_TAKE(&pool, state.first, slots);
    TM_TAKE(&pool, state.flips, slots);
    TM_TAKE(&pool, state.broken, state.space->part.clause_count);
    outcome = pool.failed ? TM_NO_MEMORY : sift(&state, literals);
    tm_pool_release(&pool);
    return outcome;
}
