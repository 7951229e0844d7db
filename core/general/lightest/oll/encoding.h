/* A decider whose clauses are all hard, and to which variables and clauses are added freely. Add
 * them all, then look at `failed` once. All zero is an unused one. */
#ifndef TM_ENCODING_H
#define TM_ENCODING_H

#include "core/general/sat/decider.h"

typedef struct tm_encoding {
    tm_decider decider;
    uint32_t variable_count;
    tm_literal truth; /* a literal that is always true */
    tm_ids clause;    /* the one that is being written */
    bool failed;      /* memory ran out */
} tm_encoding;

/* With the part's variables and hard clauses. Opening it again reuses its memory. */
void tm_encoding_open(tm_encoding *encoding, tm_context *context, const tm_part *part);
void tm_encoding_release(tm_encoding *encoding);

/* The positive literal of a new variable. */
tm_literal tm_encoding_fresh(tm_encoding *encoding);

/* Adds the clause of these distinct literals and those that were pushed. A 0 stands for none. */
void tm_encoding_add(tm_encoding *encoding, tm_span literals);

static inline void tm_encoding_push(tm_encoding *encoding, tm_literal literal) {
    encoding->failed |= literal && !TM_PUSH(encoding->clause, literal);
}

#define TM_ENCODE(encoding, ...) \
    tm_encoding_add((encoding), \
                    (tm_span){(tm_literal[]){__VA_ARGS__}, \
                              sizeof((tm_literal[]){__VA_ARGS__}) / sizeof(tm_literal)})

static inline tm_meter *tm_encoding_meter(const tm_encoding *encoding) {
    return encoding->decider.context->meter;
}

#endif
