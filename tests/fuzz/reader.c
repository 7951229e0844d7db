/* libFuzzer: any bytes as an input file. What is read must be a formula that can be solved, whose
 * variables can be pasted back as they are printed, and which reads back as it is written.
 * As a file of choices, they give literals of the model, or else a warning or an error. */
#include "plugin/formats/choices/choices.h"
#include "plugin/formats/write/dimacs.h"
#include "plugin/formats/write/words.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static void require(bool holds) {
    if (!holds)
        abort();
}

/* An archive may unpack to any size. */
static int has_had_enough(void *polls_left) { return (*(int *)polls_left)-- <= 0; }

static int file_with(const void *bytes, size_t size) {
    int descriptor = memfd_create("input", 0);
    require(pwrite(descriptor, bytes, size, 0) == (ssize_t)size);
    return descriptor;
}

static bool read_bytes(problem *input, const void *bytes, size_t size, int polls) {
    int descriptor = file_with(bytes, size);
    read_options how = {
        .with_names = true, .with_origins = true, .must_stop = has_had_enough, .data = &polls};
    complaint error;
    bool is_read = read_problem_from(input, descriptor, &how, &error);
    require(is_read || (*error.cause && error.line));
    close(descriptor);
    return is_read;
}

static void paste_back(const problem *input, int32_t variable) {
    sink printed = {0};
    sink_variable(&printed, &input->names, variable);
    require(!has_hidden_characters(sink_text(&printed)));
    complaints warnings = {0};
    require(problem_literal(input, sink_text(&printed), &warnings, &(complaint){0}) == variable);
    require(!warnings.count);
    sink_release(&printed);
}

static void read_back(const problem *input, twomus_list core) {
    sink written = {0};
    write_dimacs(&written, input, core, format_to_write(input, "-"));
    problem again;
    require(read_bytes(&again, written.text, written.count, INT32_MAX));
    require(again.last_id == core.count && twomus_check(again.solver, NULL, NULL) != TWOMUS_SAT);
    for (int32_t clause = 1; clause <= again.file_clauses; clause++) {
        twomus_list literals;
        twomus_get_clause(again.solver, clause, &literals);
        for (size_t i = 0; i < literals.count; i++) {
            const char *old = names_of(&input->names, literals.items[i]);
            const char *new = names_of(&again.names, literals.items[i]);
            require(old ? new && !strcmp(old, new) : !new);
        }
    }
    problem_release(&again);
    sink_release(&written);
}

/* Against a model with names that could pass for values, tags and numbers. */
static void read_as_choices(const void *bytes, size_t size) {
    static const char text[] = "c 1 gps\nc 2 v\nc 3 y\nc 4 64\nc 5 A\nc 6 A_MODULE\nc 7 n#1\n"
                               "p cnf 8 0\n";
    problem model;
    require(read_bytes(&model, text, strlen(text), INT32_MAX));
    int descriptor = file_with(bytes, size), polls = 20;
    read_options how = {.must_stop = has_had_enough, .data = &polls};
    int_vector literals = {0};
    complaints warnings = {0};
    complaint error;
    bool is_read = read_choices(&model, descriptor, &how, &literals, &warnings, &error);
    require(is_read ? literals.count || warnings.count : *error.cause);
    for (size_t i = 0; is_read && i < literals.count; i++)
        require(literals.items[i] && (abs(literals.items[i]) <= 8 || warnings.count));
    close(descriptor);
    free(literals.items);
    free(warnings.items);
    problem_release(&model);
}

static void use(const problem *input) {
    for (int32_t variable = 1; variable <= input->variables && variable < 10; variable++)
        paste_back(input, variable);
    require(counters_of(input->solver).clauses == (uint64_t)input->file_clauses);
    require(input->origins.last_clause == input->file_clauses);
    twomus_list core;
    int status = twomus_check(input->solver, NULL, &core);
    require(status >= 0);
    for (size_t i = 0; i < core.count; i++) {
        uint32_t id = (uint32_t)problem_id(input, core.items[i]);
        require(id - 1 < input->last_id && problem_constraint(input, id) == core.items[i]);
    }
    if (status == TWOMUS_UNSAT)
        read_back(input, core);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    problem input;
    if (read_bytes(&input, bytes, size, 20))
        use(&input);
    problem_release(&input);
    read_as_choices(bytes, size);
    return 0;
}
