/* Puts a search's question to the attached solver, with a selector for each constraint that may
 * still be switched off. All zero is one that was never used. */
#ifndef TM_EXTERNAL_SOLVER_H
#define TM_EXTERNAL_SOLVER_H

#include "core/general/base/context.h"
#include "core/general/sat/cdcl/state.h"

typedef struct tm_external_solver {
    tm_context *context;
    void *instance;
    int32_t last_variable;
    uint64_t patience;           /* steps that the next solve gets, whatever the budget */
    size_t sent;                 /* the clauses that it has; lemmas are not sent */
    TM_VECTOR(int32_t) outer;    /* by variable */
    TM_VECTOR(int32_t) selector; /* by constraint */
} tm_external_solver;

/* TM_SAT with the model as the search's phases; TM_UNSAT with its `core` and `failed`; TM_STOPPED,
 * TM_UNDECIDED, TM_NO_MEMORY or TM_SOLVER_FAILED. */
tm_outcome tm_external_solver_solve(tm_external_solver *other, tm_context *context, tm_cdcl *cdcl);

void tm_external_solver_release(tm_external_solver *other);

#endif
