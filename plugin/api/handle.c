/* A handle's life, its errors and its counters. */
#include "plugin/api/handle.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

const char *twomus_signature(void) { return "twomus " TM_VERSION; }

twomus *twomus_init(void) { return calloc(1, sizeof(twomus)); }

void twomus_release(twomus *solver) {
    if (tm_check_idle(solver) != TWOMUS_OK)
        return;
    while (solver->iterators)
        twomus_iterator_close(solver->iterators);
    tm_engine_release(&solver->engine);
    tm_numbering_release(&solver->variables);
    free(solver->clause.items);
    free(solver->steps.items);
    free(solver);
}

const char *twomus_error(const twomus *solver) {
    return solver ? solver->error : "the handle is null";
}

int twomus_set_terminate(twomus *solver, void *data, int (*terminate)(void *data)) {
    int status = tm_check_idle(solver);
    if (status == TWOMUS_OK) {
        solver->engine.meter.data = data;
        solver->engine.meter.terminate = terminate;
    }
    return status;
}

int twomus_interrupted(const twomus *solver) { return solver && solver->engine.meter.stopped; }

int twomus_get_counters(twomus *solver, twomus_counters *counters) {
    if (!solver)
        return TWOMUS_ERROR_MISUSE;
    if (!counters || counters->size < sizeof *counters)
        return tm_check_size(solver, 0, sizeof *counters, "counters");
    const tm_formula *formula = &solver->engine.formula;
    solver->counters.size = counters->size;
    *counters = solver->counters;
    counters->clauses = formula->clause_count;
    counters->long_clauses = formula->long_count;
    counters->constraints = formula->constraint_count;
    counters->plain = !formula->grouped;
    counters->steps = solver->engine.meter.steps;
    return TWOMUS_OK;
}

int tm_fail(twomus *solver, int code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(solver->error, sizeof solver->error, format, arguments);
    va_end(arguments);
    return code;
}

int tm_check_idle(twomus *solver) {
    if (!solver)
        return TWOMUS_ERROR_MISUSE;
    if (solver->busy)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "called from the terminate callback");
    return TWOMUS_OK;
}

int tm_check_list(twomus *solver, const twomus_list *list, const char *name) {
    if (list && list->count && !list->items)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "%s: %zu items at a null pointer", name,
                       list->count);
    return TWOMUS_OK;
}

int tm_check_literal(twomus *solver, int32_t literal) {
    if (literal == 0 || literal == INT32_MIN)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "%ld is not a literal", (long)literal);
    return TWOMUS_OK;
}

int tm_check_size(twomus *solver, size_t size, size_t least, const char *name) {
    if (size < least)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "twomus_%s is null, or its size is not set",
                       name);
    return TWOMUS_OK;
}
