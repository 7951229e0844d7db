#include "plugin/formats/explain/script.h"

typedef struct player {
    script *played;
    const twomus_argument *argument;
    TM_VECTOR(size_t) giver;     /* by dense literal: its step plus 1, or 0 if it is not known */
    TM_VECTOR(tm_literal) known; /* in order, with a 0 where a block opens */
    TM_VECTOR(size_t) open;      /* steps */
} player;

/* 0 when memory runs out. */
static tm_literal dense_form(player *state, int32_t literal) {
    tm_literal dense = tm_numbering_add(&state->played->variables, tm_from_dimacs(literal));
    return dense && TM_EXTEND(state->giver, (size_t)(dense | 1) + 1) ? dense : 0;
}

static size_t use_giver(player *state, tm_literal dense) {
    if (!state->giver.items[dense])
        return NO_STEP;
    state->played->steps.items[state->giver.items[dense] - 1].uses++;
    return state->giver.items[dense] - 1;
}

/* The newest step gives it. */
static bool make_known(player *state, tm_literal dense) {
    if (state->giver.items[dense])
        return true;
    state->giver.items[dense] = state->played->steps.count;
    return TM_PUSH(state->known, dense);
}

static bool take_premises(player *state, step *taken, twomus_list clause) {
    for (size_t i = 0; i < clause.count; i++) {
        if (clause.items[i] == taken->literal)
            continue;
        tm_literal dense = dense_form(state, -clause.items[i]);
        if (!dense || (taken->kind == TWOMUS_CLAIM && !make_known(state, dense)))
            return false;
        premise from = {-clause.items[i], use_giver(state, dense)};
        if (!TM_PUSH(state->played->premises, from))
            return false;
        taken->premise_count++;
    }
    return true;
}

static void close_block(player *state, step *taken) {
    taken->depth--;
    taken->partner = state->open.items[--state->open.count];
    state->played->steps.items[taken->partner].partner = state->played->steps.count - 1;
    for (tm_literal dense; (dense = state->known.items[--state->known.count]);)
        state->giver.items[dense] = 0;
}

static int play(player *state, twomus_move move) {
    script *played = state->played;
    step *taken = &played->steps.items[played->steps.count++];
    *taken = (step){.kind = move.kind,
                    .literal = move.literal,
                    .source = move.source,
                    .depth = (uint32_t)state->open.count,
                    .first_premise = played->premises.count,
                    .partner = NO_STEP};
    twomus_list clause = {0};
    if (move.kind == TWOMUS_DERIVE)
        taken->constraint = twomus_get_clause(played->input->solver, move.source, &clause);
    else if (move.kind == TWOMUS_APPLY || move.kind == TWOMUS_CLAIM)
        clause = state->argument->lemmas[move.source - 1];
    if (taken->constraint < 0)
        return taken->constraint;
    if (step_closes(taken))
        close_block(state, taken);
    bool fits = !step_opens(taken) ||
                (TM_PUSH(state->open, played->steps.count - 1) && TM_PUSH(state->known, 0));
    fits = fits && take_premises(state, taken, clause);
    if (fits && move.literal) {
        tm_literal dense = dense_form(state, move.literal);
        fits = dense && make_known(state, dense);
        if (fits && (move.kind == TWOMUS_DERIVE || move.kind == TWOMUS_APPLY))
            taken->partner = use_giver(state, tm_not(dense));
    }
    return fits ? TWOMUS_OK : TWOMUS_ERROR_MEMORY;
}

int script_of(script *played, const problem *input, const twomus_argument *argument) {
    *played = (script){.input = input};
    player state = {.played = played, .argument = argument};
    bool fits = TM_RESERVE(played->steps, argument->count + 1) && TM_RESERVE(played->premises, 1) &&
                TM_RESERVE(state.open, 1) && TM_RESERVE(state.known, 1);
    int status = fits ? TWOMUS_OK : TWOMUS_ERROR_MEMORY;
    for (size_t i = 0; i < argument->count && status == TWOMUS_OK; i++)
        status = play(&state, argument->moves[i]);
    free(state.giver.items);
    free(state.known.items);
    free(state.open.items);
    return status;
}

void script_release(script *played) {
    free(played->steps.items);
    free(played->premises.items);
    tm_numbering_release(&played->variables);
    *played = (script){0};
}
