#include "plugin/ipasir/back_end.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <twomus-solver.h>

#define VARIABLE "TWOMUS_IPASIR_BACKEND"

/* The cause of a failure, or null. */
static const char *choose(tm_solver_library *solver) {
    const char *path = secure_getenv(VARIABLE);
    if (path && *path) {
        const char *failure = tm_solver_load(solver, path);
        if (!failure && solver->signature && !strncmp(solver->signature(), "twomus-", 7))
            return "it names libtwomus-ipasir itself";
        return failure;
    }
    if (!twomus_solver())
        return "this build has no solver of its own, so name a shared IPASIR library here";
    *solver = (tm_solver_library){.table = *twomus_solver(), .set_learn = twomus_solver_set_learn};
    return NULL;
}

bool tm_back_end_open(tm_back_end *back_end, char *cause, size_t size) {
    const char *failure = choose(&back_end->solver);
    if (failure)
        snprintf(cause, size, "no back end: " VARIABLE ": %s", failure);
    else if (!(back_end->instance = back_end->solver.table.init()))
        snprintf(cause, size, "out of memory");
    return back_end->instance;
}

void tm_back_end_close(tm_back_end *back_end) {
    if (back_end->instance)
        back_end->solver.table.release(back_end->instance);
    back_end->instance = NULL;
}
