/* A handle's life: its start, its solver, its settings and its end. */
#include "plugin/api/handle.h"

#include <stddef.h>
#include <string.h>

const char *twomus_signature(void) { return "twomus " TM_VERSION; }

twomus *twomus_init(void) {
    twomus *solver = calloc(1, sizeof *solver);
    if (solver)
        solver->general.context =
            (tm_context){.meter = &solver->engine.meter, .tuning = TM_USUAL_TUNING};
    return solver;
}

void twomus_release(twomus *solver) {
    if (tm_check_idle(solver) != TWOMUS_OK)
        return;
    while (solver->iterators)
        twomus_iterator_close(solver->iterators);
    tm_forget_lightest_repair(&solver->stopped_repair);
    tm_general_release(&solver->general);
    tm_warm_queries_release(&solver->warm);
    tm_weights_release(&solver->weights);
    tm_explained_release(&solver->explained);
    tm_handed_out_release(&solver->handed_out);
    tm_engine_release(&solver->engine);
    tm_numbering_release(&solver->variables);
    free(solver->stopped.core.items);
    free(solver->stopped.needed.items);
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

static bool is_whole(const twomus_back_end *table) {
    return table->init && table->release && table->add && table->assume && table->solve &&
           table->val && table->failed;
}

int twomus_attach(twomus *solver, const twomus_back_end *back_end) {
    int status = tm_check_idle(solver);
    if (status == TWOMUS_OK && back_end)
        status = tm_check_size(solver, back_end->size, sizeof *back_end, "back_end");
    if (status != TWOMUS_OK)
        return status;
    if (back_end && !is_whole(back_end))
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "the solver lacks a function");
    if (solver->iterators)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "the solver cannot change under an iterator");
    tm_forget_lightest_repair(&solver->stopped_repair);
    tm_general_release(&solver->general);
    twomus_back_end table = back_end ? *back_end : (twomus_back_end){0};
    solver->general.context.solver = (tm_solver){.init = table.init,
                                                 .release = table.release,
                                                 .add = table.add,
                                                 .assume = table.assume,
                                                 .solve = table.solve,
                                                 .val = table.val,
                                                 .failed = table.failed,
                                                 .set_terminate = table.set_terminate,
                                                 .error = table.error};
    return TWOMUS_OK;
}

int twomus_interrupted(const twomus *solver) { return solver && solver->engine.meter.stopped; }

int twomus_get_counters(twomus *solver, twomus_counters *counters) {
    enum { FIRST_SIZE = offsetof(twomus_counters, general) };
    if (!solver)
        return TWOMUS_ERROR_MISUSE;
    if (!counters || counters->size < FIRST_SIZE)
        return tm_check_size(solver, 0, FIRST_SIZE, "counters");
    const tm_formula *formula = &solver->engine.formula;
    twomus_counters now = solver->counters;
    now.size = counters->size;
    now.clauses = formula->clause_count;
    now.long_clauses = formula->long_count;
    now.constraints = formula->constraint_count;
    now.plain = !formula->grouped;
    now.steps = solver->engine.meter.steps;
    now.general = solver->general.uses;
    now.solver_calls = solver->general.context.solver_calls;
    memcpy(counters, &now, now.size < sizeof now ? now.size : sizeof now);
    return TWOMUS_OK;
}
