/* Seeded formulas and questions for the property tests. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include "tests/support/truth.h"

/* Adds a clause that may be empty, a unit, a tautology or a repeat, or repeat a literal. */
void add_odd_clause(cnf *formula, int32_t constraint, int32_t variables, int32_t longest,
                    dice *random);

/* A plain 2-CNF within the reach of truth tables. Many hold a planted MUS. */
cnf small_sample(dice *random);

/* A plain 2-CNF without unit-clauses: a MUS on about this many variables, and other clauses. */
cnf ring_sample(dice *random, int32_t variables);

/* Any filter but an order or shards. */
twomus_query sample_query(const cnf *formula, dice *random);

/* Mostly all clauses, or all but a few. */
mask sample_subset(const cnf *formula, dice *random);

/* What the enumeration gives, in its order. It must end in `end`. */
masks listed_muses(twomus *solver, mask subset, const twomus_query *query, int end);

#endif
