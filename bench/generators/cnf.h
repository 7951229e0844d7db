/* A formula as tests and benchmarks hold it. All zero is the empty one. They abort when memory
 * runs out. */
#ifndef CNF_H
#define CNF_H

#include "bench/generators/dice.h"
#include "util/memory.h"

#include <stdio.h>
#include <twomus.h>

typedef struct cnf {
    TM_VECTOR(int32_t) literals; /* each clause ends in 0 */
    TM_VECTOR(size_t) ends;
    TM_VECTOR(int32_t) owners;
    int32_t clauses, constraints, variables;
} cnf;

/* The constraint is an id, TWOMUS_HARD or TWOMUS_NEXT. */
void cnf_add_to(cnf *formula, int32_t constraint, const int32_t *literals, size_t count);

#define CNF_ADD_TO(formula, constraint, ...) \
    cnf_add_to((formula), (constraint), (const int32_t[]){__VA_ARGS__}, \
               sizeof((const int32_t[]){__VA_ARGS__}) / sizeof(int32_t))
#define CNF_ADD(formula, ...) CNF_ADD_TO(formula, TWOMUS_NEXT, __VA_ARGS__)

/* Clauses are numbered from 1. */
twomus_list cnf_clause(const cnf *formula, int32_t clause);

static inline int32_t cnf_owner(const cnf *formula, int32_t clause) {
    return formula->owners.items[clause - 1];
}

static inline int32_t cnf_new_variable(cnf *formula) { return ++formula->variables; }

/* Renames and flips the variables of a plain formula, and shuffles its clauses. */
void cnf_disguise(cnf *formula, dice *random);

/* Makes every `period`-th clause of a plain formula hard (none if 0), and puts the others in groups
 * of `size`, in their order. */
void cnf_regroup(cnf *formula, int32_t period, int32_t size);

/* As DIMACS CNF, or as GCNF if the formula is not plain. */
void cnf_write(const cnf *formula, FILE *out);
void cnf_release(cnf *formula);

#endif
