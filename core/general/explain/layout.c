/* A lemma that is used once is proved where it is used, as a supposition, and that makes the
 * nesting. One that is used more often is claimed and proved once, before its first use. */
#include "core/general/explain/layout.h"

#include "util/order.h"

/* A lemma's proof that is being told. */
typedef struct frame {
    size_t next; /* in the proof's uses */
    size_t known_before;
    tm_move
        closing; /* of kind TM_DERIVE if nothing was supposed, so that its clash is the outer's */
} frame;

enum { NEEDED = 1, NEEDED_EARLY = 2 };

typedef struct layout {
    tm_argument *argument;
    tm_proof *proof;
    uint32_t *use_count, *number; /* by rule */
    uint8_t *need;                /* by variable of level 0 */
    uint8_t *is_known;            /* by literal */
    tm_literal *known;
    uint32_t *work; /* rules */
    frame *frames;
    size_t known_count, work_count, height;
    uint32_t claimed; /* the rules up to this one were, if they need it */
    bool has_clashed; /* outside all suppositions */
} layout;

static void count_use(layout *state, uint32_t rule) {
    if (tm_proof_is_lemma(state->proof, rule) && !state->use_count[rule]++)
        state->work[state->work_count++] = rule;
}

static void need_fact(layout *state, uint32_t variable, uint8_t need) {
    state->need[variable] |= need;
    tm_proof *proof = state->proof;
    if (proof->is_traced[variable])
        return;
    tm_proof_mark(proof, variable);
    count_use(state, proof->reason[variable]);
}

static void need_premises(layout *state, uint32_t rule) {
    tm_span literals = tm_proof_literals(state->proof, rule);
    for (size_t i = 0; i < literals.count; i++)
        need_fact(state, tm_variable(literals.items[i]), NEEDED);
}

/* The proof's `traced` serves as the queue of facts. */
static void count_all_uses(layout *state) {
    const tm_proof *proof = state->proof;
    for (size_t done = 0; done < proof->traced.count || state->work_count;) {
        if (!state->work_count) {
            need_premises(state, proof->reason[proof->traced.items[done++]]);
            continue;
        }
        const tm_rule *lemma = &proof->rules.items[state->work[--state->work_count]];
        for (size_t at = lemma->first_use; at < lemma->end_use; at++) {
            tm_use use = proof->uses.items[at];
            if (use.rule)
                count_use(state, use.rule);
            else
                need_fact(state, tm_variable(use.literal), NEEDED_EARLY);
        }
    }
}

static void know(layout *state, tm_literal literal) {
    if (!state->is_known[literal])
        state->known[state->known_count++] = literal;
    state->is_known[literal] = 1;
}

static void enter(layout *state, uint32_t lemma, tm_move closing) {
    const tm_rule *record = &state->proof->rules.items[lemma];
    state->frames[state->height++] =
        (frame){.next = record->first_use, .known_before = state->known_count, .closing = closing};
}

/* After a clash. A conclusion cannot clash in turn, as its supposition was not known before. */
static void leave(layout *state) {
    while (state->height && state->frames[state->height - 1].closing.kind == TM_DERIVE)
        state->height--;
    state->has_clashed = !state->height;
    if (state->has_clashed)
        return;
    const frame *left = &state->frames[--state->height];
    while (state->known_count > left->known_before)
        state->is_known[state->known[--state->known_count]] = 0;
    tm_argument_add(state->argument, left->closing.kind, left->closing.literal,
                    left->closing.source);
    if (left->closing.literal)
        know(state, left->closing.literal);
}

/* A lemma is told in other surroundings than it was found in, so that more may be known. */
static void tell_use(layout *state, tm_use use) {
    bool clashes = !use.literal || state->is_known[tm_not(use.literal)];
    uint32_t clause = state->proof->rules.items[use.rule].clause;
    if (!use.rule || (state->is_known[use.literal] && !clashes))
        return;
    if (clause || state->number[use.rule]) {
        tm_argument_add(state->argument, clause ? TM_DERIVE : TM_APPLY, use.literal,
                        clause ? clause : state->number[use.rule]);
        if (clashes)
            leave(state);
        else
            know(state, use.literal);
    } else if (clashes) {
        enter(state, use.rule, (tm_move){.kind = TM_DERIVE});
    } else {
        tm_argument_add(state->argument, TM_SUPPOSE, tm_not(use.literal), 0);
        enter(state, use.rule, (tm_move){.kind = TM_CONCLUDE, .literal = use.literal});
        know(state, tm_not(use.literal));
    }
}

/* Each proof ends in a clash, so no frame runs out. */
static void tell_frames(layout *state) {
    while (state->height)
        tell_use(state, state->proof->uses.items[state->frames[state->height - 1].next++]);
}

static void claim(layout *state, uint32_t lemma) {
    tm_argument *argument = state->argument;
    tm_span literals = tm_proof_literals(state->proof, lemma);
    uint32_t number = (uint32_t)argument->lemma_ends.count + 1;
    tm_argument_add(argument, TM_CLAIM, 0, number);
    enter(state, lemma, (tm_move){.kind = TM_PROVED, .source = number});
    size_t start = argument->lemma_literals.count;
    for (size_t i = 0; i < literals.count; i++) {
        argument->failed |= !TM_PUSH(argument->lemma_literals, literals.items[i]);
        know(state, tm_not(literals.items[i]));
    }
    if (!argument->failed)
        qsort(argument->lemma_literals.items + start, literals.count, sizeof(tm_literal),
              tm_compare_u32);
    argument->failed |= argument->lemma_literals.count > UINT32_MAX ||
                        !TM_PUSH(argument->lemma_ends, (uint32_t)argument->lemma_literals.count);
    tell_frames(state);
    state->number[lemma] = number;
}

/* Tells a use at level 0, after all that it rests on. A lemma rests on earlier ones only. */
static void tell_with_premises(layout *state, tm_use last) {
    tm_proof *proof = state->proof;
    size_t start = proof->uses.count;
    tm_proof_trace(proof, last, 0);
    for (size_t at = start; at < proof->uses.count && !state->has_clashed && !proof->failed; at++) {
        tm_use use = proof->uses.items[at];
        while (tm_proof_is_lemma(proof, use.rule) && state->claimed < use.rule)
            if (state->use_count[++state->claimed] > 1)
                claim(state, state->claimed);
        tell_use(state, use);
        tell_frames(state);
    }
    proof->uses.count = start;
}

/* Suppositions keep the order in which they were refuted, each after the facts that it uses. */
static void tell_facts(layout *state) {
    tm_proof *proof = state->proof;
    tm_proof_forget(proof);
    for (uint32_t place = 0; place < proof->trail_count; place++)
        if (!proof->reason[tm_variable(proof->trail[place])])
            know(state, proof->trail[place]);
    for (uint32_t place = 0; place < proof->trail_count; place++) {
        uint32_t variable = tm_variable(proof->trail[place]), rule = proof->reason[variable];
        uint8_t wanted = tm_proof_is_lemma(proof, rule) ? NEEDED | NEEDED_EARLY : NEEDED_EARLY;
        if (state->need[variable] & wanted && !proof->is_traced[variable]) {
            tm_proof_mark(proof, variable);
            tell_with_premises(state, (tm_use){proof->trail[place], rule});
        }
    }
}

static void tell_refutation(layout *state) {
    tm_proof *proof = state->proof;
    count_use(state, proof->conflict);
    need_premises(state, proof->conflict);
    count_all_uses(state);
    tell_facts(state);
    tell_with_premises(state, tm_proof_clash(proof));
}

static void tell_outline(layout *state) {
    tm_proof *proof = state->proof;
    tm_literal unfinished = proof->level ? proof->trail[proof->level_start[0]] : 0;
    tm_proof_backtrack(proof, 0);
    for (uint32_t place = 0; place < proof->trail_count; place++)
        if (tm_proof_is_lemma(proof, proof->reason[tm_variable(proof->trail[place])]))
            need_fact(state, tm_variable(proof->trail[place]), NEEDED);
    count_all_uses(state);
    tell_facts(state);
    if (unfinished) {
        tm_argument_add(state->argument, TM_SUPPOSE, unfinished, 0);
        tm_argument_add(state->argument, TM_GAP, 0, 0);
        tm_argument_add(state->argument, TM_CONCLUDE, tm_not(unfinished), 0);
    }
    tm_argument_add(state->argument, TM_GAP, 0, 0);
}

bool tm_lay_out(tm_argument *argument, tm_proof *proof, uint32_t variables) {
    layout state = {.argument = argument, .proof = proof};
    tm_pool pool = {0};
    size_t slots = (size_t)variables + 1;
    TM_TAKE(&pool, state.use_count, proof->rules.count);
    TM_TAKE(&pool, state.number, proof->rules.count);
    TM_TAKE(&pool, state.need, slots);
    TM_TAKE(&pool, state.is_known, 2 * slots);
    TM_TAKE(&pool, state.known, 2 * slots);
    TM_TAKE(&pool, state.work, proof->lemma_count);
    TM_TAKE(&pool, state.frames, proof->lemma_count);
    bool fits = !pool.failed;
    tm_proof_forget(proof);
    if (fits && proof->conflict && !proof->level)
        tell_refutation(&state);
    else if (fits)
        tell_outline(&state);
    tm_pool_release(&pool);
    return fits && !proof->failed && !argument->failed;
}
