/* For suites in which one allocation fails, or one poll stops, and the work must then go on. */
#ifndef SETBACKS_H
#define SETBACKS_H

#include "tests/support/harness.h"

static long setbacks;

static inline bool is_setback(twomus *solver, int status) {
    if (status > 0)
        return false;
    REQUIRE(status ? status == TWOMUS_ERROR_MEMORY : twomus_interrupted(solver));
    setbacks++;
    return true;
}

/* There is one setback at most, so a second try must work. It needs `solver` and `status`. */
#define INSIST(call) (is_setback(solver, status = (call)) ? (call) : status)

#endif
