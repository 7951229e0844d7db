#include "plugin/cli/filters.h"

#include "plugin/cli/messages.h"

#include <string.h>

static int32_t constraint_with_id(const problem *input, int32_t id) {
    twomus_list literals;
    if (input->has_groups) {
        int32_t constraint = problem_constraint(input, (uint32_t)id);
        if (!constraint || (uint64_t)constraint > counters_of(input->solver).constraints)
            die("--with: no soft clause has the id %d", id);
        return constraint;
    }
    if (twomus_get_clause(input->solver, id, &literals) < 0)
        die("--with: %s", twomus_error(input->solver));
    if (literals.count != 1)
        die("--with: clause %d is not a unit-clause", id);
    return id;
}

/* A name alone also stands for the choice against it, if there is none for it. */
static int32_t choice_of(const problem *input, int32_t literal) {
    int32_t constraint = problem_unit(input, literal);
    return constraint || literal < 0 ? constraint : problem_unit(input, -literal);
}

static int32_t constraint_with_number(job *run, const char *digits) {
    const problem *input = &run->input;
    unsigned long long id = strtoull(digits, NULL, 10);
    int32_t literal;
    int32_t namesake = names_find(&input->names, digits, &literal) ? choice_of(input, literal) : 0;
    if (namesake && (id > INT32_MAX || !problem_constraint(input, (uint32_t)id)))
        return namesake;
    if (!id || id > INT32_MAX)
        die("--with: '%s' is not a constraint's id", digits);
    int32_t constraint = constraint_with_id(input, (int32_t)id);
    if (namesake && namesake != constraint) {
        complaint warning = {0};
        complain(&warning, 0, "%llu is read as an id; for the choice of that name, write \"%s\"",
                 id, digits);
        job_warn(run, "--with", &warning);
    }
    return constraint;
}

static int32_t required_constraint(job *run, const char *text) {
    if (!text[strspn(text, "0123456789")])
        return constraint_with_number(run, text);
    int32_t constraint = choice_of(&run->input, job_literal(run, "--with", text));
    if (!constraint)
        die("--with: '%s' is not among the choices", text);
    return constraint;
}

void settle_filters(job *run) {
    twomus_query *query = &run->options.query;
    if (run->input.has_groups && query->families)
        die("--family needs a plain CNF, without groups or hard clauses");
    for (size_t i = 0; i < 2 && run->options.with[i]; i++)
        query->with[i] = required_constraint(run, run->options.with[i]);
}
