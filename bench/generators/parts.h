/* Formulas of many small parts, on which the work should grow like the number of parts. */
#ifndef PARTS_H
#define PARTS_H

#include "bench/generators/cnf.h"

/* Each adds `count` parts, on variables of their own. */
typedef void add_parts(cnf *formula, int32_t count);

/* -a ±b ±c: no clause alone shows that a is false. */
add_parts add_dead_features;

/* a b c, -a, -b, -c: one MUS each. */
add_parts add_short_conflicts;

/* a b c d, -a e, -b e, -c, -d, -e: one MUS each, which is not all unit-clauses. */
add_parts add_deep_conflicts;

/* The choices x and y once, and the hard clause -x -y v. */
add_parts add_consequences;

/* One MUS: a clause of `count` literals, and a unit-clause against each. */
add_parts add_wide_conflict;

/* One MUS: a unit-clause, and a chain of `count` ternary clauses that it sets off. */
add_parts add_chain_conflict;

typedef enum root_kind { HARD_ROOT, SOFT_ROOT, FREE_ROOT, ROOT_KINDS } root_kind;

/* Hangs the formula from a new variable r, as a feature model does: each variable implies r, by a
 * hard clause unless the root and all else is soft. A hard or soft root is also a unit-clause, and
 * then -r joins each clause of three or more literals. */
void hang_from_root(cnf *formula, root_kind kind);

#endif
