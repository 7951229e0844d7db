/* Unit propagation under suppositions that writes down why each of them fails.
 *
 * A failure gives a lemma, as in clause learning (Marques-Silva and Sakallah). The decider cannot
 * serve here: it shortens and forgets its lemmas, and keeps no order of steps that people could
 * follow. Literals and clause numbers are the engine's. */
#ifndef TM_PROOF_H
#define TM_PROOF_H

#include "core/general/base/part.h"

/* A clause of the formula, or a lemma. They count from 1. */
typedef struct tm_rule {
    size_t start; /* in `literals`; the first two are watched */
    uint32_t length;
    uint32_t next[2]; /* the next watcher of each: 2 * rule + side, or 0 */
    uint32_t turn;    /* among the others, where the search for a watch goes on (Gent) */
    uint32_t clause;  /* 0 for a lemma */
    /* A lemma's proof in `uses`: from the complements of its literals to a clash. */
    size_t first_use, end_use;
} tm_rule;

/* The rule gives the literal. With rule 0 it is a fact, known before anything was supposed. */
typedef struct tm_use {
    tm_literal literal;
    uint32_t rule;
} tm_use;

typedef struct tm_visit {
    tm_use use;
    uint32_t next; /* of the rule's literals */
} tm_visit;

typedef struct tm_proof {
    tm_meter *meter;
    tm_pool pool;
    bool failed; /* memory ran out */
    TM_VECTOR(tm_rule) rules;
    TM_VECTOR(tm_use) uses;
    tm_ids literals, traced;
    uint32_t lemma_count, conflict; /* the rule that is false, or 0 */

    int8_t *value;                    /* by literal: 1, -1 or 0 */
    uint32_t *watcher;                /* by literal */
    uint32_t *reason, *place, *depth; /* by variable: its rule, and its place and level */
    uint8_t *is_traced;               /* by variable */
    tm_literal *trail;
    uint32_t *level_start;
    uint32_t trail_count, propagated, level;
    tm_visit *visits;
} tm_proof;

/* False when memory runs out; it must be released either way. */
bool tm_proof_open(tm_proof *proof, uint32_t variables, tm_meter *meter);
void tm_proof_release(tm_proof *proof);

/* These two are for level 0. A granted literal must be open, and needs no reason. */
void tm_proof_add(tm_proof *proof, const tm_formula *formula, uint32_t clause);
void tm_proof_grant(tm_proof *proof, tm_literal literal);

/* Breadth first, so that chains are short. True if there is a conflict. If the meter stops it, it
 * ends early. */
bool tm_proof_propagate(tm_proof *proof);

/* Opens a level for an open literal. */
void tm_proof_suppose(tm_proof *proof, tm_literal literal);
void tm_proof_backtrack(tm_proof *proof, uint32_t level);

/* Turns the conflict of a level above 0 into a lemma, goes back to where that gives a literal, and
 * makes it true. Its variables and those of its proof stay in `traced`. */
void tm_proof_learn(tm_proof *proof);

/* The conflict, as giving the one of its literals that became false last. */
tm_use tm_proof_clash(const tm_proof *proof);

/* Appends to `uses` all that `last` rests on from this place of the trail on, each chain in one
 * piece, and then `last`. What was traced since tm_proof_forget is not repeated. */
void tm_proof_trace(tm_proof *proof, tm_use last, uint32_t floor);
void tm_proof_mark(tm_proof *proof, uint32_t variable);
void tm_proof_forget(tm_proof *proof);

static inline tm_span tm_proof_literals(const tm_proof *proof, uint32_t rule) {
    const tm_rule *record = &proof->rules.items[rule];
    return (tm_span){proof->literals.items + record->start, record->length};
}

static inline bool tm_proof_is_lemma(const tm_proof *proof, uint32_t rule) {
    return rule && !proof->rules.items[rule].clause;
}

#endif
