/* Clauses on their way in and out. */
#include "plugin/api/handle.h"

/* What a run of literals will need. */
typedef struct demand {
    size_t clauses, long_literals;
    uint32_t highest_variable; /* above INT32_MAX if INT32_MIN is among them */
} demand;

static uint32_t highest_variable(const int32_t *literals, size_t count) {
    uint32_t highest = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t variable = literals[i] < 0 ? 0U - (uint32_t)literals[i] : (uint32_t)literals[i];
        highest = variable > highest ? variable : highest;
    }
    return highest;
}

/* The last step that can fail. */
static int make_room(twomus *solver, demand needs, int32_t constraint, size_t occurrences) {
    tm_formula *formula = &solver->engine.formula;
    if (needs.highest_variable > INT32_MAX)
        return tm_check_literal(solver, INT32_MIN);
    if (needs.clauses > INT32_MAX - formula->clause_count ||
        (constraint == TWOMUS_NEXT && needs.clauses > INT32_MAX - formula->constraint_count))
        return tm_fail(solver, TWOMUS_ERROR_LIMIT, "more than %ld clauses or constraints",
                       (long)INT32_MAX);
    bool grouped = constraint != TWOMUS_NEXT && (uint32_t)constraint != formula->clause_count + 1;
    if (!tm_formula_reserve(formula, needs.clauses, needs.long_literals, grouped))
        return tm_fail(solver, TWOMUS_ERROR_MEMORY, "out of memory");
    if (needs.highest_variable > solver->highest_variable)
        solver->highest_variable = needs.highest_variable;
    solver->occurrences += occurrences;
    solver->has_model = false;
    return TWOMUS_OK;
}

static int check_input(twomus *solver, const int32_t *literals, size_t count) {
    int status = tm_check_idle(solver);
    return status == TWOMUS_OK ? tm_check_list(solver, &(twomus_list){literals, count}, "literals")
                               : status;
}

int32_t twomus_add(twomus *solver, int32_t constraint, const int32_t *literals, size_t count) {
    int status = check_input(solver, literals, count);
    for (size_t i = 0; status == TWOMUS_OK && i < count; i++)
        status = tm_check_literal(solver, literals[i]);
    if (status != TWOMUS_OK)
        return status;
    if (constraint < TWOMUS_NEXT)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "%ld is not a constraint", (long)constraint);
    demand needs = {.clauses = 1,
                    .long_literals = count > 2 ? count : 0,
                    .highest_variable = highest_variable(literals, count)};
    status = make_room(solver, needs, constraint, count);
    if (status != TWOMUS_OK)
        return status;
    tm_formula *formula = &solver->engine.formula;
    uint32_t id = constraint == TWOMUS_NEXT ? formula->constraint_count + 1 : (uint32_t)constraint;
    tm_formula_add(formula, id, literals, count);
    return (int32_t)id;
}

static size_t clause_length(const int32_t *literals) {
    size_t length = 0;
    while (literals[length])
        length++;
    return length;
}

int twomus_add_cnf(twomus *solver, const int32_t *literals, size_t count) {
    int status = check_input(solver, literals, count);
    if (status != TWOMUS_OK)
        return status;
    if (count && literals[count - 1])
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "the last clause does not end in 0");
    demand needs = {.highest_variable = highest_variable(literals, count)};
    for (size_t at = 0, length; at < count; at += length + 1) {
        length = clause_length(literals + at);
        needs.clauses++;
        needs.long_literals += length > 2 ? length : 0;
    }
    status = make_room(solver, needs, TWOMUS_NEXT, count - needs.clauses);
    if (status != TWOMUS_OK)
        return status;
    tm_formula *formula = &solver->engine.formula;
    for (size_t at = 0, length; at < count; at += length + 1) {
        length = clause_length(literals + at);
        tm_formula_add(formula, formula->constraint_count + 1, literals + at, length);
    }
    return TWOMUS_OK;
}

int32_t twomus_get_clause(twomus *solver, int32_t clause, twomus_list *literals) {
    int status = tm_check_idle(solver);
    if (status != TWOMUS_OK)
        return status;
    const tm_formula *formula = &solver->engine.formula;
    if (clause < 1 || (uint32_t)clause > formula->clause_count)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "there is no clause %ld", (long)clause);
    uint32_t length;
    const tm_literal *stored = tm_formula_literals(formula, (uint32_t)clause, &length);
    if (!TM_RESERVE(solver->clause, length))
        return tm_fail(solver, TWOMUS_ERROR_MEMORY, "out of memory");
    bool dense = (uint32_t)clause <= solver->dense_clauses;
    for (uint32_t i = 0; i < length; i++)
        solver->clause.items[i] =
            dense ? tm_numbering_dimacs(&solver->variables, stored[i]) : tm_to_dimacs(stored[i]);
    if (literals)
        *literals = (twomus_list){solver->clause.items, length};
    return (int32_t)tm_formula_owner(formula, (uint32_t)clause);
}
