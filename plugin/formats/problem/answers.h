/* The library's answers that depend on the user's numbering. Each gives its query's result. */
#ifndef ANSWERS_H
#define ANSWERS_H

#include "plugin/formats/problem/problem.h"

typedef int ranked_query(twomus *, const twomus_list *ranking, twomus_list *result);

/* Asks about all constraints, of which one with a lower id of the user's matters more. */
int problem_in_order(const problem *input, ranked_query *ask, twomus_list *result);

/* After TWOMUS_SAT, `literals` has a value for each variable, rising. So is the subset. */
int problem_model(const problem *input, twomus_list subset, int_vector *literals);

#endif
