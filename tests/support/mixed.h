/* Seeded formulas with longer clauses, groups and hard clauses, and handles that are complete. */
#ifndef MIXED_H
#define MIXED_H

#include "core/general/base/context.h"
#include "tests/support/truth.h"

/* Within the reach of truth tables. Most are unsatisfiable, and many have several MUSes. */
cnf mixed_sample(dice *random);

/* Random clauses of two to four literals, about as many as make it unsatisfiable. */
cnf larger_mixed_sample(dice *random, int32_t variables);

/* As small, with few variables to a clause's neighbourhood, so that it has several problems. */
cnf sparse_sample(dice *random);

/* Two copies of a random circuit whose outputs are to differ, so it is unsatisfiable. A constraint
 * is a clause, a gate, or a tie between the copies' wires. */
cnf miter_sample(dice *random, int32_t gates);

/* A handle with the formula and our CaDiCaL. */
twomus *load_complete(const cnf *formula);

tm_tuning *tuning_of(twomus *solver);

/* Deletions go over to a simplified copy at once, or somewhere on their way. */
void simplify_early(twomus *solver, dice *random);

/* Makes each budget and cap either tiny or usual, so that every hand-over runs. */
void tune_at_random(twomus *solver, dice *random);

typedef enum list_method { ALL_AT_RANDOM, WALK, SERIES, DIAGRAM, COMPLETION, METHODS } list_method;

/* Only completion or a diagram ends a list, so the others are "alone" while completion waits. */
void force_method(twomus *solver, list_method chosen, dice *random);

/* The handle's model satisfies the hard clauses and the subset. */
void require_model(twomus *solver, const cnf *formula, twomus_list subset);

/* A terminate callback that stops at one call in three. Its data is a `dice`. */
int stop_now_and_then(void *random);

#endif
