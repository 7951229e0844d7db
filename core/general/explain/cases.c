/* Each supposition is chosen by trying both values of the open variables, as look-ahead solvers do
 * (Freeman): a literal that fails at once nests nothing, and a split that settles much nests
 * little. The longer the proof gets, the less that pays, and the fewer variables are tried. Those
 * of the last conflicts come first, so in the end this is plain clause learning. */
#include "core/general/explain/cases.h"

enum {
    STEPS_A_CHOICE = 400000, /* at first */
    STEPS_TO_STAY_FLAT = 20000000
};

typedef struct splitter {
    tm_proof *proof;
    tm_ids order, spare; /* variables */
    uint64_t first_step;
} splitter;

typedef struct trial {
    bool fails;
    uint64_t size; /* of the failure's proof, or else of all that follows */
} trial;

typedef struct choice {
    tm_literal literal;
    unsigned failures; /* of it and its complement */
    uint64_t merit;
} choice;

static trial try_literal(tm_proof *proof, tm_literal literal) {
    uint32_t start = proof->trail_count;
    tm_proof_suppose(proof, literal);
    trial result = {tm_proof_propagate(proof)};
    result.size = proof->trail_count - start;
    if (result.fails) {
        size_t kept = proof->uses.count;
        tm_proof_forget(proof);
        tm_proof_trace(proof, tm_proof_clash(proof), start);
        result.size = proof->uses.count - kept;
        proof->uses.count = kept;
    }
    tm_proof_backtrack(proof, proof->level - 1);
    return result;
}

static choice try_variable(tm_proof *proof, uint32_t variable) {
    tm_literal literal = tm_positive(variable);
    trial yes = try_literal(proof, literal), no = try_literal(proof, tm_not(literal));
    if (yes.fails && no.fails)
        return (choice){.literal = literal + (no.size < yes.size),
                        .failures = 2,
                        .merit = UINT64_MAX - yes.size - no.size};
    if (yes.fails)
        return (choice){
            .literal = literal, .failures = 1, .merit = (no.size << 16) / (1 + yes.size)};
    if (no.fails)
        return (choice){
            .literal = tm_not(literal), .failures = 1, .merit = (yes.size << 16) / (1 + no.size)};
    return (choice){
        .literal = literal + (no.size > yes.size), .failures = 0, .merit = yes.size * no.size};
}

/* 0 if no variable is open. */
static tm_literal choose(const splitter *state) {
    tm_proof *proof = state->proof;
    tm_meter *meter = proof->meter;
    uint64_t fading = 1 + (uint64_t)proof->lemma_count * proof->lemma_count / 1024;
    uint64_t last_step = meter->steps + STEPS_A_CHOICE / fading;
    choice best = {0};
    for (size_t i = 0; i < state->order.count && !tm_meter_tick(meter, 1); i++) {
        if (proof->value[tm_positive(state->order.items[i])])
            continue;
        choice next = try_variable(proof, state->order.items[i]);
        if (next.failures > best.failures ||
            (next.failures == best.failures && next.merit > best.merit))
            best = next;
        bool would_nest = !proof->level && !best.failures &&
                          meter->steps - state->first_step < STEPS_TO_STAY_FLAT;
        if (meter->steps > last_step && !would_nest)
            break;
    }
    return best.literal;
}

static void bring_traced_forward(splitter *state) {
    uint32_t *order = state->order.items, *traced = state->spare.items;
    size_t found = 0, end = 0;
    for (; end < state->order.count && found < state->proof->traced.count; end++)
        if (state->proof->is_traced[order[end]])
            traced[found++] = order[end];
    state->proof->meter->steps += end / 4;
    for (size_t from = end; from--;)
        if (!state->proof->is_traced[order[from]])
            order[--end] = order[from];
    for (size_t i = 0; i < found; i++)
        order[i] = traced[i];
}

static bool list_variables(splitter *state, uint32_t variables) {
    tm_proof *proof = state->proof;
    tm_proof_forget(proof);
    for (size_t i = 0; i < proof->literals.count; i++)
        if (!proof->is_traced[tm_variable(proof->literals.items[i])])
            tm_proof_mark(proof, tm_variable(proof->literals.items[i]));
    for (uint32_t variable = 1; variable <= variables; variable++)
        if (proof->is_traced[variable] && !TM_PUSH(state->order, variable))
            return false;
    return TM_RESERVE(state->spare, state->order.count);
}

static tm_outcome search(splitter *state) {
    tm_proof *proof = state->proof;
    while (!proof->failed) {
        if (!tm_proof_propagate(proof)) {
            tm_literal literal = choose(state);
            if (proof->meter->stopped)
                return TM_STOPPED;
            if (!literal)
                return TM_SAT;
            tm_proof_suppose(proof, literal);
        } else if (proof->level) {
            tm_proof_learn(proof);
            bring_traced_forward(state);
        } else {
            return TM_UNSAT;
        }
    }
    return TM_NO_MEMORY;
}

tm_outcome tm_split_cases(tm_proof *proof, uint32_t variables) {
    splitter state = {.proof = proof, .first_step = proof->meter->steps};
    tm_outcome outcome = list_variables(&state, variables) ? search(&state) : TM_NO_MEMORY;
    free(state.order.items);
    free(state.spare.items);
    return outcome;
}
