/* A handle, with what the user knows its parts by.
 *
 * The handle's constraints are dense. The user's ids need not be: groups may be sparse, and the ids
 * of clauses that were made hard stay reserved. Clause numbers are the same for both. */
#ifndef PROBLEM_H
#define PROBLEM_H

#include "plugin/formats/problem/complaint.h"
#include "plugin/formats/problem/format.h"
#include "plugin/formats/problem/names.h"
#include "plugin/formats/problem/origins.h"
#include "util/numbering.h"

#include <twomus.h>

typedef TM_VECTOR(int32_t) int_vector;

static inline twomus_list list_of(const int_vector *vector) {
    return (twomus_list){vector->items, vector->count};
}

enum { MOST_WARNINGS = 6 };

typedef struct problem {
    twomus *solver;
    input_format format;
    bool is_model;    /* the given clauses are all hard, so that only what is assumed is soft */
    bool has_groups;  /* clause c need not be constraint c: there are groups or hard clauses */
    bool has_h_lines; /* it is a WCNF in the newer format */
    names names;
    origins origins;
    int32_t variables;    /* the highest that the file declares or uses */
    int32_t file_clauses; /* the later ones are assumed */
    uint32_t last_id;     /* the highest in the user's numbering */
    uint32_t hard_ids;    /* the user's ids up to this one were made hard */
    tm_numbering groups;  /* the handle's constraints, for a GCNF's groups */
    complaint warnings[MOST_WARNINGS];
    size_t warning_count;
} problem;

/* An empty one. False when memory runs out; it must be released either way. */
bool problem_open(problem *input, input_format format, bool is_model);

/* The same clauses, weights, ids, names and origins, in a new handle with no solver attached. */
bool problem_copy(problem *copy, const problem *input);
void problem_release(problem *input);

/* These three give the library's errors, of which problem_error names the cause. */

/* Adds a clause to the constraint with the user's id, and gives the handle's constraint. 0 is hard.
 * Unless it is a GCNF, any other id must be last_id + 1. */
int32_t problem_add(problem *input, uint32_t id, twomus_list literals);

/* Adds clauses, each ended by 0, with the next ids. Not for a GCNF. */
int problem_add_cnf(problem *input, twomus_list literals);

/* Adds a soft unit-clause with the next id, and gives the handle's constraint. Assumptions come
 * after all other clauses. */
int32_t problem_assume(problem *input, int32_t literal);

const char *problem_error(const problem *input, int status);

/* For groups that a header declares and no clause uses. Before any assumption. */
void problem_reserve_ids(problem *input, uint32_t last_id);

/* The user's id for one of the handle's constraints; 0 for 0. */
int32_t problem_id(const problem *input, int32_t constraint);

/* The user's ids for rising constraints, rising too: the list itself, or a copy in `space`. False
 * when memory runs out. */
bool problem_ids(const problem *input, twomus_list *constraints, int_vector *space);

/* The handle's constraint for the user's id; 0 if that is hard or there is none. */
int32_t problem_constraint(const problem *input, uint32_t id);

/* The first of the handle's constraints with a unit-clause of this literal, one that is assumed
 * before one of the file; or 0. */
int32_t problem_unit(const problem *input, int32_t literal);

uint64_t problem_weight(const problem *input, int32_t constraint);
uint64_t problem_total_weight(const problem *input, twomus_list constraints); /* rising ones */
bool problem_weights_differ(const problem *input);
twomus_counters counters_of(twomus *solver);

#endif
