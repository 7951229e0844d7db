/* What is behind a `twomus`, and the checks of arguments. */
#ifndef TM_HANDLE_H
#define TM_HANDLE_H

#include "core/general/base/weights.h"
#include "core/general/choices/warm_queries.h"
#include "core/general/lightest/lightest_repair.h"
#include "core/general/mus/general.h"
#include "plugin/api/explain/results.h"
#include "plugin/api/summary/handed_out.h"
#include "util/numbering.h"

#include <twomus.h>

/* What the last shrink had shown when it ended without an answer. */
typedef struct tm_stopped_shrink {
    tm_ids core, needed;
    bool has_core;
} tm_stopped_shrink;

struct twomus {
    tm_engine engine;
    tm_general general;
    tm_warm_queries warm;
    tm_weights weights;
    tm_bounds bounds;
    tm_lightest_repair *stopped_repair;

    /* Clauses are stored with the caller's variables, and made dense at the next query. */
    tm_numbering variables;
    uint32_t dense_clauses, highest_variable;
    size_t occurrences;

    bool busy; /* in a query, so any call comes from the terminate callback */
    bool has_model, is_shrinking;
    tm_stopped_shrink stopped;
    twomus_counters counters;
    twomus_iterator *iterators;
    TM_VECTOR(int32_t) clause;
    TM_VECTOR(twomus_step) steps;
    tm_explained explained;
    tm_handed_out handed_out;
    char error[256];
};

/* Records the cause, and returns the code. */
int tm_fail(twomus *solver, int code, const char *format, ...)
#ifdef __GNUC__
    __attribute__((format(printf, 3, 4)))
#endif
    ;

/* The functions that follow return TWOMUS_OK, or else what the caller is to return. */

int tm_check_idle(twomus *solver);
int tm_check_list(twomus *solver, const twomus_list *list, const char *name);
int tm_check_literal(twomus *solver, int32_t literal);

/* `size` is the first field of a struct of the caller's; `least` is the first version's sizeof. */
int tm_check_size(twomus *solver, size_t size, size_t least, const char *name);

#endif
