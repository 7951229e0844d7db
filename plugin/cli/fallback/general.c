#include "plugin/cli/fallback/general.h"

#include "plugin/cli/messages.h"
#include "plugin/cli/watch.h"

#include <stdlib.h>
#include <string.h>

CCaDiCaL *open_cadical(void) {
    CCaDiCaL *solver = ccadical_init();
    ccadical_set_option(solver, "quiet", 1);
    ccadical_set_terminate(solver, NULL, watch_terminate);
    return solver;
}

static int selector(const general *back_end, int32_t id) {
    return (int)tm_numbering_count(&back_end->formula.variables) + id;
}

static void load_clauses(general *back_end) {
    const excerpt *formula = &back_end->formula;
    for (size_t index = 0; index < formula->clauses.count && !watch_reason(); index++) {
        const excerpt_clause *clause = &formula->clauses.items[index];
        for (size_t i = clause->begin; i < clause->end; i++)
            ccadical_add(back_end->solver, tm_to_dimacs(formula->literals.items[i]));
        if (clause->constraint)
            ccadical_add(back_end->solver, -selector(back_end, clause->constraint));
        ccadical_add(back_end->solver, 0);
    }
    for (int32_t id = 1; id <= back_end->constraints; id++)
        ccadical_freeze(back_end->solver, selector(back_end, id));
}

general general_open(twomus *engine) {
    twomus_counters counters = counters_of(engine);
    general back_end = {engine, open_cadical(), excerpt_of(engine, NULL),
                        (int32_t)counters.constraints};
    if (tm_numbering_count(&back_end.formula.variables) + counters.constraints >= INT32_MAX)
        die("the general back end takes fewer than %d variables and constraints", INT32_MAX);
    tm_pool *pool = &back_end.formula.pool;
    TM_TAKE(pool, back_end.roles, counters.constraints + 1);
    TM_TAKE(pool, back_end.violated, counters.constraints + 1);
    TM_TAKE(pool, back_end.is_true, excerpt_literal_slots(&back_end.formula));
    need_memory(!pool->failed && TM_RESERVE(back_end.members, counters.constraints + 1));
    load_clauses(&back_end);
    general_cast_all(&back_end, PRESENT);
    return back_end;
}

void general_close(general *back_end) {
    ccadical_release(back_end->solver);
    excerpt_release(&back_end->formula);
    free(back_end->members.items);
}

void general_cast_all(general *back_end, role part) {
    back_end->roles[0] = CRITICAL;
    memset(back_end->roles + 1, (int)part, (size_t)back_end->constraints);
}

twomus_list general_members(general *back_end) {
    back_end->members.count = 0;
    for (int32_t id = 1; id <= back_end->constraints; id++)
        if (back_end->roles[id])
            back_end->members.items[back_end->members.count++] = id;
    return list_of(&back_end->members);
}

/* CaDiCaL 1.5.3 gives the value of a negative literal with the wrong sign, so ask for variables. */
static void read_model(general *back_end) {
    for (uint32_t variable = tm_numbering_count(&back_end->formula.variables); variable;
         variable--) {
        bool value = ccadical_val(back_end->solver, (int)variable) > 0;
        back_end->is_true[tm_positive(variable)] = value;
        back_end->is_true[tm_not(tm_positive(variable))] = !value;
    }
}

int general_solve(general *back_end) {
    if (watch_poll())
        return TWOMUS_UNKNOWN;
    for (int part = CRITICAL; part >= PRESENT; part--) /* so that cores lean on the critical ones */
        for (int32_t id = 1; id <= back_end->constraints; id++)
            if (back_end->roles[id] == part)
                ccadical_assume(back_end->solver, selector(back_end, id));
    int status = ccadical_solve(back_end->solver);
    if (status == TWOMUS_SAT)
        read_model(back_end);
    return status;
}

bool general_satisfies(const general *back_end, uint32_t clause) {
    const excerpt *formula = &back_end->formula;
    for (size_t i = formula->clauses.items[clause].begin; i < formula->clauses.items[clause].end;
         i++)
        if (back_end->is_true[formula->literals.items[i]])
            return true;
    return false;
}

void general_keep_core(general *back_end) {
    for (int32_t id = 1; id <= back_end->constraints; id++)
        if (back_end->roles[id] == PRESENT &&
            !ccadical_failed(back_end->solver, selector(back_end, id)))
            back_end->roles[id] = ABSENT;
}

static void add_what_the_model_satisfies(general *back_end) {
    const excerpt *formula = &back_end->formula;
    memset(back_end->violated, 0, (size_t)back_end->constraints + 1);
    for (uint32_t clause = 0; clause < formula->clauses.count; clause++)
        if (!general_satisfies(back_end, clause))
            back_end->violated[formula->clauses.items[clause].constraint] = true;
    for (int32_t id = 1; id <= back_end->constraints; id++)
        if (!back_end->violated[id])
            back_end->roles[id] = PRESENT;
}

bool general_grow(general *back_end) {
    add_what_the_model_satisfies(back_end);
    for (int32_t id = 1; id <= back_end->constraints; id++) {
        if (back_end->roles[id])
            continue;
        back_end->roles[id] = PRESENT;
        int status = general_solve(back_end);
        if (status == TWOMUS_UNKNOWN)
            return false;
        if (status == TWOMUS_SAT)
            add_what_the_model_satisfies(back_end);
        else
            back_end->roles[id] = ABSENT;
    }
    return true;
}

static int decide(twomus *engine) {
    general back_end = general_open(engine);
    int status = general_solve(&back_end);
    general_close(&back_end);
    return status;
}

static int shrink(twomus *engine, int_vector *mus) {
    general back_end = general_open(engine);
    int status = general_shrink(&back_end);
    copy_list(mus, general_members(&back_end));
    general_close(&back_end);
    return status;
}

static const fallback functions = {decide, shrink, general_list, general_shorten};
const fallback *const general_back_end = &functions;
