#include "plugin/api/query.h"

/* All variables get their numbers before a literal changes, so a failure loses nothing. */
static bool number_clause(twomus *solver, uint32_t clause) {
    uint32_t length;
    tm_literal *literals = tm_formula_literals(&solver->engine.formula, clause, &length);
    for (uint32_t i = 0; i < length; i++)
        if (!tm_numbering_add(&solver->variables, literals[i]))
            return false;
    for (uint32_t i = 0; i < length; i++)
        literals[i] = tm_numbering_find(&solver->variables, literals[i]);
    if (length == 1)
        literals[1] = literals[0];
    return true;
}

/* Makes the variables of new clauses dense. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
static tm_outcome number_new_clauses(twomus *solver) {
    uint32_t count = solver->engine.formula.clause_count;
    if (tm_numbering_keep(&solver->variables, solver->highest_variable, solver->occurrences))
        solver->dense_clauses = count;
    for (; solver->dense_clauses < count; solver->dense_clauses++) {
        if (tm_meter_tick(&solver->engine.meter, 4))
            return TM_STOPPED;
        if (!number_clause(solver, solver->dense_clauses + 1))
            return TM_NO_MEMORY;
    }
    return TM_DONE;
}

int tm_check_ids(twomus *solver, const twomus_list *ids, const char *name) {
    int status = tm_check_list(solver, ids, name);
    uint32_t count = solver->engine.formula.constraint_count;
    if (status != TWOMUS_OK || !ids)
        return status;
    uint32_t unknown = 0; /* without an early exit, the loop is vectorised */
    for (size_t i = 0; i < ids->count; i++)
        unknown |= (uint32_t)ids->items[i] - 1 >= count;
    for (size_t i = 0; unknown; i++)
        if ((uint32_t)ids->items[i] - 1 >= count)
            return tm_fail(solver, TWOMUS_ERROR_MISUSE, "%s: there is no constraint %ld", name,
                           (long)ids->items[i]);
    return status;
}

static int select_subset(twomus *solver, const twomus_list *subset, const twomus_list *critical) {
    tm_engine *engine = &solver->engine;
    uint8_t *role = engine->role;
    tm_engine_set_all_roles(engine, subset ? TM_ABSENT : TM_PRESENT);
    twomus_list members = subset ? *subset : (twomus_list){0};
    for (size_t i = 0; i < members.count; i++)
        role[members.items[i]] = TM_PRESENT;
    for (size_t i = 0; critical && i < critical->count; i++) {
        if (role[critical->items[i]] == TM_ABSENT)
            return tm_fail(solver, TWOMUS_ERROR_MISUSE,
                           "critical constraint %ld is not in the subset",
                           (long)critical->items[i]);
        role[critical->items[i]] = TM_CRITICAL;
    }
    tm_engine_activate(engine);
    return TWOMUS_OK;
}

int tm_query_begin(twomus *solver, const twomus_list *subset, const twomus_list *critical) {
    int status = tm_check_idle(solver);
    if (status == TWOMUS_OK)
        status = tm_check_ids(solver, subset, "subset");
    if (status == TWOMUS_OK)
        status = tm_check_ids(solver, critical, "critical");
    if (status != TWOMUS_OK)
        return status;

    solver->busy = true;
    solver->has_model = solver->engine.meter.stopped = false;
    tm_outcome outcome =
        tm_meter_poll(&solver->engine.meter) ? TM_STOPPED : number_new_clauses(solver);
    if (outcome == TM_DONE)
        outcome = tm_engine_prepare(&solver->engine, tm_numbering_count(&solver->variables));
    if (outcome != TM_DONE)
        return tm_query_end(solver, outcome);
    status = select_subset(solver, subset, critical);
    solver->busy = status == TWOMUS_OK;
    return status;
}

int tm_query_end(twomus *solver, tm_outcome outcome) {
    solver->busy = false;
    solver->engine.meter.stopped = outcome == TM_STOPPED;
    switch (outcome) {
    case TM_DONE:
        return TWOMUS_OK;
    case TM_NO_MEMORY:
        return tm_fail(solver, TWOMUS_ERROR_MEMORY, "out of memory");
    case TM_SOLVER_FAILED:
        return tm_fail(solver, TWOMUS_ERROR_SOLVER, "the SAT solver failed: %s",
                       solver->general.context.failure);
    case TM_STOPPED:
        solver->counters.interrupted++;
        return TWOMUS_UNKNOWN;
    case TM_UNDECIDED:
        solver->counters.deferred++;
        return TWOMUS_UNKNOWN;
    default:
        solver->counters.answered++;
        solver->has_model = outcome == TM_SAT;
        return outcome == TM_SAT || outcome == TM_NONE ? TWOMUS_SAT : TWOMUS_UNSAT;
    }
}
