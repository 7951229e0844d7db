#include "core/general/sat/external_solver.h"

#include <string.h>

enum { IPASIR_SAT = 10, IPASIR_UNSAT = 20 };

/* A solver's work shows only in how often it asks, which is the same in every run. */
static int should_stop(void *meter) {
    enum { STEPS_BETWEEN_CALLS = 2000 };
    return tm_meter_tick(meter, STEPS_BETWEEN_CALLS);
}

static tm_outcome fail(tm_external_solver *other, tm_context *context, const char *cause) {
    size_t length = strlen(cause), room = sizeof context->failure - 1;
    length = length < room ? length : room;
    memcpy(context->failure, cause, length);
    context->failure[length] = '\0';
    tm_external_solver_release(other);
    return TM_SOLVER_FAILED;
}

static int32_t numbered(tm_external_solver *other, int32_t *number) {
    if (!*number)
        *number = ++other->last_variable;
    return *number;
}

static int32_t outer_literal(tm_external_solver *other, tm_literal literal) {
    int32_t variable = numbered(other, &other->outer.items[tm_variable(literal)]);
    return tm_is_negative(literal) ? -variable : variable;
}

static void send_clause(tm_external_solver *other, const tm_cdcl *cdcl, const tm_stored *clause) {
    const tm_solver *solver = &other->context->solver;
    for (uint32_t i = 0; i < clause->length; i++)
        solver->add(other->instance, outer_literal(other, clause->literals[i]));
    if (cdcl->role.items[clause->constraint] != TM_CRITICAL)
        solver->add(other->instance, -numbered(other, &other->selector.items[clause->constraint]));
    solver->add(other->instance, 0);
}

static bool send_new_clauses(tm_external_solver *other, const tm_cdcl *cdcl) {
    size_t passed = 0;
    for (tm_ref ref = 1; ref < cdcl->arena.count; ref = tm_cdcl_after(cdcl, ref)) {
        const tm_stored *clause = tm_cdcl_clause(cdcl, ref);
        if (clause->lemma || passed++ < other->sent)
            continue;
        send_clause(other, cdcl, clause);
        other->sent++;
        if (tm_meter_tick(other->context->meter, 20))
            return false;
    }
    return true;
}

/* A constraint that became critical has its selector fixed, and forgotten. */
static void send_question(tm_external_solver *other, const tm_cdcl *cdcl) {
    const tm_solver *solver = &other->context->solver;
    int32_t *selector = other->selector.items;
    for (size_t id = 1; id < cdcl->role.count; id++) {
        if (selector[id] && cdcl->role.items[id] == TM_CRITICAL) {
            solver->add(other->instance, selector[id]);
            solver->add(other->instance, 0);
            selector[id] = 0;
        }
    }
    for (size_t i = 0; i < cdcl->assumptions.count; i++)
        solver->assume(other->instance, outer_literal(other, cdcl->assumptions.items[i]));
    for (size_t id = 1; id < cdcl->role.count; id++)
        if (selector[id])
            solver->assume(other->instance, cdcl->role.items[id] ? selector[id] : -selector[id]);
}

static void fetch_model(const tm_external_solver *other, tm_cdcl *cdcl) {
    for (uint32_t variable = 1; variable <= cdcl->variable_count; variable++)
        if (other->outer.items[variable])
            cdcl->variables.items[variable].phase =
                other->context->solver.val(other->instance, other->outer.items[variable]) > 0;
}

static void fetch_core(tm_external_solver *other, tm_cdcl *cdcl) {
    const tm_solver *solver = &other->context->solver;
    cdcl->core.count = cdcl->failed.count = 0;
    for (uint32_t id = 1; id < cdcl->role.count; id++) {
        int32_t selector = other->selector.items[id];
        if (selector && cdcl->role.items[id] && solver->failed(other->instance, selector))
            cdcl->core.items[cdcl->core.count++] = id;
    }
    for (size_t i = 0; i < cdcl->assumptions.count; i++)
        if (solver->failed(other->instance, outer_literal(other, cdcl->assumptions.items[i])))
            cdcl->failed.items[cdcl->failed.count++] = cdcl->assumptions.items[i];
}

/* A solver may start over when it is stopped. So each stop earns it more steps before the next:
 * from a budget without bound, and from the host up to a few milliseconds' worth. */
static int solve_patiently(tm_external_solver *other) {
    enum { LONGEST_SILENCE = 64 * TM_POLL_STEPS };
    tm_meter *meter = other->context->meter;
    uint64_t limit = meter->limit, patience = other->patience;
    if (limit && limit < meter->steps + patience)
        meter->limit = meter->steps + patience;
    if (patience && !meter->stopped)
        meter->next_poll = meter->steps + (patience < LONGEST_SILENCE ? patience : LONGEST_SILENCE);
    other->context->solver_calls++;
    int answer = other->context->solver.solve(other->instance);
    if (!meter->stopped)
        other->patience = 0;
    else if (meter->spent || patience < LONGEST_SILENCE)
        other->patience += patience / 2 + TM_POLL_STEPS;
    meter->limit = limit;
    return answer;
}

tm_outcome tm_external_solver_solve(tm_external_solver *other, tm_context *context, tm_cdcl *cdcl) {
    const tm_solver *solver = &context->solver;
    if (cdcl->variable_count + cdcl->role.count > INT32_MAX ||
        !TM_EXTEND(other->outer, (size_t)cdcl->variable_count + 1) ||
        !TM_EXTEND(other->selector, cdcl->role.count))
        return TM_NO_MEMORY;
    if (!other->instance) {
        other->context = context;
        other->instance = solver->init();
        if (!other->instance)
            return fail(other, context, "it could not start");
        if (solver->set_terminate)
            solver->set_terminate(other->instance, context->meter, should_stop);
    }
    if (!send_new_clauses(other, cdcl))
        return TM_STOPPED;
    send_question(other, cdcl);
    int answer = solve_patiently(other);
    tm_charge(context, 10 * (cdcl->variable_count + cdcl->role.count));
    if (answer == IPASIR_SAT)
        fetch_model(other, cdcl);
    else if (answer == IPASIR_UNSAT)
        fetch_core(other, cdcl);
    const char *cause = solver->error ? solver->error(other->instance) : NULL;
    if (cause)
        return fail(other, context, cause);
    if (answer == IPASIR_SAT || answer == IPASIR_UNSAT)
        return answer == IPASIR_SAT ? TM_SAT : TM_UNSAT;
    return context->meter->stopped ? TM_STOPPED : TM_UNDECIDED;
}

void tm_external_solver_release(tm_external_solver *other) {
    if (other->instance)
        other->context->solver.release(other->instance);
    free(other->outer.items);
    free(other->selector.items);
    *other = (tm_external_solver){0};
}
