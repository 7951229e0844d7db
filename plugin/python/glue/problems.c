#include "plugin/python/glue/problems.h"

#include "plugin/formats/choices/choices.h"
#include "plugin/formats/problem/answers.h"
#include "plugin/formats/write/ids.h"
#include "plugin/formats/write/words.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

void glue_problem_free(problem *input) {
    if (input)
        problem_release(input);
    free(input);
}

static problem *kept_if(bool is_complete, problem *input) {
    if (!is_complete)
        glue_problem_free(input);
    return is_complete ? input : NULL;
}

problem *glue_problem_new(const char *format) {
    problem *input = calloc(1, sizeof *input);
    return kept_if(input && problem_open(input, format_named(format), false), input);
}

problem *glue_problem_copy(const problem *input) {
    problem *copy = calloc(1, sizeof *copy);
    return kept_if(copy && problem_copy(copy, input), copy);
}

static void pass_on(const complaint *made, glue_complaint *seen) {
    *seen = (glue_complaint){.line = made->line, .system_error = made->system_error};
    snprintf(seen->cause, sizeof seen->cause, "%s", made->cause);
}

problem *glue_problem_read(const char *path, const char *format, bool is_model, glue_watch *watch,
                           glue_complaint *error) {
    read_options how = {.format = format_named(format),
                        .is_model = is_model,
                        .with_names = true,
                        .with_origins = true,
                        .must_stop = glue_watch_poll,
                        .data = watch};
    problem *input = calloc(1, sizeof *input);
    complaint made = {.system_error = input ? 0 : ENOMEM};
    bool is_complete = input && read_problem(input, path, &how, &made);
    pass_on(&made, error);
    return kept_if(is_complete, input);
}

void glue_problem_outline(const problem *input, glue_outline *outline) {
    *outline = (glue_outline){.solver = input->solver,
                              .last_id = (int32_t)input->last_id,
                              .has_own_ids = input->hard_ids || input->groups.hashed.count,
                              .variables = input->variables};
}

bool glue_problem_warning(const problem *input, size_t index, glue_complaint *found) {
    if (index < input->warning_count)
        pass_on(&input->warnings[index], found);
    return index < input->warning_count;
}

static void note_variables(problem *input, const twomus_list *literals) {
    for (size_t i = 0; i < literals->count; i++)
        if (abs(literals->items[i]) > input->variables)
            input->variables = abs(literals->items[i]);
}

int glue_problem_add(problem *input, const twomus_list *literals, const twomus_list *ids) {
    int status = ids ? TWOMUS_OK : problem_add_cnf(input, *literals);
    for (size_t i = 0, start = 0; ids && status >= 0 && i < ids->count; i++) {
        twomus_list clause = {literals->items + start, 0};
        while (clause.items[clause.count])
            clause.count++;
        status = problem_add(input, (uint32_t)ids->items[i], clause);
        start += clause.count + 1;
    }
    if (status >= 0)
        note_variables(input, literals);
    return status;
}

/* 0 unless the handle has a constraint for it; a group without clauses may have none. */
static int32_t constraint_for(const problem *input, int32_t id) {
    int32_t constraint = problem_constraint(input, (uint32_t)id);
    return (uint64_t)constraint <= counters_of(input->solver).constraints ? constraint : 0;
}

int glue_problem_weigh(problem *input, const uint64_t *weights, int32_t count) {
    int status = TWOMUS_OK;
    problem_reserve_ids(input, (uint32_t)count);
    /* Zeros go first: until it is set, each weight counts 1 towards the limit on the sum. */
    for (int round = 0; round < 2; round++)
        for (int32_t i = 0; status >= 0 && i < count; i++) {
            bool is_due = round ? weights[i] > 1 : !weights[i];
            int32_t constraint = is_due ? constraint_for(input, i + 1) : 0;
            if (constraint)
                status = twomus_set_weight(input->solver, constraint, weights[i]);
        }
    return status;
}

int glue_problem_name(problem *input, const twomus_list *variables, const char *text) {
    note_variables(input, variables);
    for (size_t i = 0; i < variables->count; i++, text += strlen(text) + 1)
        if (!names_add(&input->names, variables->items[i], text))
            return TWOMUS_ERROR_MEMORY;
    return names_finish(&input->names) ? TWOMUS_OK : TWOMUS_ERROR_MEMORY;
}

int32_t glue_problem_assume(problem *input, int32_t literal) {
    return problem_assume(input, literal);
}

const char *glue_problem_error(const problem *input, int status) {
    return problem_error(input, status);
}

void glue_problem_ids(const problem *input, int32_t *ids, size_t count) {
    for (size_t constraint = 0; constraint < count; constraint++)
        ids[constraint] = problem_id(input, (int32_t)constraint);
}

uint64_t glue_problem_weight(const problem *input, int32_t id) {
    int32_t constraint = constraint_for(input, id);
    return constraint ? problem_weight(input, constraint) : 1;
}

int32_t glue_problem_literal(const problem *input, const char *text, glue_complaint *warning,
                             glue_complaint *error) {
    complaint made;
    complaints warnings = {0};
    int32_t literal = problem_literal(input, text, &warnings, &made);
    pass_on(&made, error);
    if (warnings.count)
        pass_on(warnings.items, warning);
    free(warnings.items);
    return literal;
}

static void write_choices(sink *out, const int_vector *literals, const complaints *warnings) {
    sink_put(out, "[[");
    sink_list(out, list_of(literals), ',');
    sink_put(out, "]");
    for (size_t i = 0; i < warnings->count; i++) {
        sink_format(out, ",[%" PRIu64 ",", warnings->items[i].line);
        sink_json_string(out, warnings->items[i].cause);
        sink_put(out, "]");
    }
    sink_put(out, "]");
}

int glue_problem_choices(const problem *input, const char *path, glue_watch *watch,
                         glue_complaint *error, glue_text *text) {
    read_options how = {.must_stop = glue_watch_poll, .data = watch};
    int_vector literals = {0};
    complaints warnings = {0};
    complaint made;
    sink out = {0};
    int descriptor = open_input(path, &made);
    if (descriptor >= 0) {
        if (read_choices(input, descriptor, &how, &literals, &warnings, &made))
            write_choices(&out, &literals, &warnings);
        close(descriptor);
    }
    pass_on(&made, error);
    free(literals.items);
    free(warnings.items);
    return glue_text_take(text, &out, TWOMUS_OK);
}

int glue_problem_model(const problem *input, const twomus_list *subset, glue_text *bytes) {
    int_vector literals = {0};
    int status = problem_model(input, *subset, &literals);
    *bytes = (glue_text){(char *)literals.items, literals.count * sizeof *literals.items};
    return status;
}

int glue_problem_words(const problem *input, int32_t literal, glue_text *text) {
    sink words = {0};
    sink_literal(&words, &input->names, literal);
    return glue_text_take(text, &words, TWOMUS_OK);
}
