/* An argument, move by move, in the engine's numbers. twomus-explain.h says what the moves mean. */
#ifndef TM_ARGUMENT_H
#define TM_ARGUMENT_H

#include "core/general/base/part.h"

typedef enum tm_move_kind {
    TM_DERIVE,
    TM_SUPPOSE,
    TM_CONCLUDE,
    TM_CLAIM,
    TM_PROVED,
    TM_APPLY,
    TM_GAP
} tm_move_kind;

typedef struct tm_move {
    tm_move_kind kind;
    tm_literal literal;
    uint32_t source; /* a clause or a lemma */
} tm_move;

/* All zero is an empty one. */
typedef struct tm_argument {
    TM_VECTOR(tm_move) moves;
    tm_ids lemma_literals, lemma_ends;
    bool failed; /* memory ran out */
} tm_argument;

static inline void tm_argument_add(tm_argument *argument, tm_move_kind kind, tm_literal literal,
                                   uint32_t source) {
    argument->failed |=
        !TM_PUSH(argument->moves, ((tm_move){.kind = kind, .literal = literal, .source = source}));
}

static inline void tm_argument_release(tm_argument *argument) {
    free(argument->moves.items);
    free(argument->lemma_literals.items);
    free(argument->lemma_ends.items);
    *argument = (tm_argument){0};
}

#endif
