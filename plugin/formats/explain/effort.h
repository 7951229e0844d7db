/* Queries that give up after so many steps, so that their result is the same on every machine. */
#ifndef EFFORT_H
#define EFFORT_H

#include "plugin/formats/explain/manner.h"
#include "plugin/formats/problem/problem.h"

typedef struct budget {
    twomus *solver;
    const manner *style;
    uint64_t last_step;
} budget;

/* So many steps from now on. */
budget budget_of(const problem *input, const manner *style, uint64_t steps);

/* A terminate callback whose data is a budget. It also asks the manner's own. */
int is_spent(void *data);

typedef int query_function(twomus *, const twomus_list *, const twomus_query *, twomus_list *);

/* Asks about all constraints, and gives the query's own result. 0 steps are no limit. */
int ask_within(const problem *input, const manner *style, query_function *ask,
               const twomus_query *query, uint64_t steps, twomus_list *found);

/* False when memory runs out. */
bool copy_ids(int_vector *copy, twomus_list ids);

#endif
