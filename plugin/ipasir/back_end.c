#include "plugin/ipasir/back_end.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define VARIABLE "TWOMUS_IPASIR_BACKEND"

#ifdef HAVE_CADICAL
#include <ccadical.h>

static void *cadical_init(void) {
    CCaDiCaL *solver = ccadical_init();
    ccadical_set_option(solver, "quiet", 1);
    return solver;
}

static void cadical_release(void *solver) { ccadical_release(solver); }
static void cadical_add(void *solver, int literal) { ccadical_add(solver, literal); }
static void cadical_assume(void *solver, int literal) { ccadical_assume(solver, literal); }
static int cadical_solve(void *solver) { return ccadical_solve(solver); }
static int cadical_val(void *solver, int literal) { return ccadical_val(solver, literal); }
static int cadical_failed(void *solver, int literal) { return ccadical_failed(solver, literal); }

static void cadical_set_terminate(void *solver, void *data, int (*terminate)(void *)) {
    ccadical_set_terminate(solver, data, terminate);
}

static void cadical_set_learn(void *solver, void *data, int longest, void (*learn)(void *, int *)) {
    ccadical_set_learn(solver, data, longest, learn);
}

static const tm_back_end built_in = {
    .init = cadical_init,
    .release = cadical_release,
    .add = cadical_add,
    .assume = cadical_assume,
    .solve = cadical_solve,
    .val = cadical_val,
    .failed = cadical_failed,
    .set_terminate = cadical_set_terminate,
    .set_learn = cadical_set_learn,
};
#else
static const tm_back_end built_in = {0};
#endif

static bool look_up(void *library, const char *name, void *function) {
    void *symbol = dlsym(library, name);
    memcpy(function, &symbol, sizeof symbol);
    return symbol;
}

/* The cause of a failure, or null. */
static const char *load(tm_back_end *back_end, const char *path) {
#define BIND(function) look_up(back_end->library, "ipasir_" #function, &back_end->function)
    back_end->library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!back_end->library)
        return dlerror();
    if (dlsym(back_end->library, "twomus_ipasir_error"))
        return "it names libtwomus-ipasir itself";
    BIND(set_learn);
    bool complete = BIND(init) && BIND(release) && BIND(add) && BIND(assume) && BIND(solve) &&
                    BIND(val) && BIND(failed) && BIND(set_terminate);
    return complete ? NULL : dlerror();
}

bool tm_back_end_open(tm_back_end *back_end, char *cause, size_t size) {
    const char *path = secure_getenv(VARIABLE), *failure = NULL;
    *back_end = built_in;
    if (path && *path)
        failure = load(back_end, path);
    else if (!back_end->init)
        failure = "this build has no CaDiCaL, so name a shared IPASIR library here";
    if (!failure && !(back_end->solver = back_end->init()))
        failure = "its ipasir_init failed";
    if (failure) {
        snprintf(cause, size, "no back end: " VARIABLE ": %s", failure);
        tm_back_end_close(back_end);
    }
    return !failure;
}

void tm_back_end_close(tm_back_end *back_end) {
    if (back_end->solver)
        back_end->release(back_end->solver);
    if (back_end->library)
        dlclose(back_end->library);
    *back_end = (tm_back_end){0};
}
