#include "plugin/cli/load.h"

#include "plugin/cli/filters.h"
#include "plugin/cli/messages.h"
#include "plugin/cli/watch.h"
#include "plugin/formats/choices/choices.h"

#include <inttypes.h>
#include <string.h>
#include <twomus-solver.h>
#include <unistd.h>

/* Gives false, if the error only comes of being told to stop. */
static bool refuse(const char *name, const complaint *error) {
    if (watch_reason())
        return false;
    if (error->line)
        die("%s:%" PRIu64 ": %s", name, error->line, error->cause);
    die("%s: %s", name, error->cause);
}

/* Names, lines and labels are read only for the commands that may show them. */
static read_options reading_for(const options *chosen) {
    bool shows_clauses = chosen->command & (EXPLAIN | SUMMARY) || chosen->format == AS_DOT ||
                         chosen->why || chosen->output || chosen->core;
    return (read_options){
        .format = chosen->input_format,
        .is_model = chosen->hard,
        .with_names = shows_clauses || chosen->assumptions.count || chosen->with[0] ||
                      chosen->model || (chosen->command == BACKBONE && chosen->format == AS_JSON),
        .with_origins = shows_clauses,
        .must_stop = watch_terminate,
    };
}

static bool read_input(job *run, const read_options *how) {
    const char *path = run->options.input, *name = job_input_name(run);
    complaint error;
    if (strcmp(path, "-") ? !read_problem(&run->input, path, how, &error)
                          : !read_problem_from(&run->input, STDIN_FILENO, how, &error))
        return refuse(name, &error);
    for (size_t i = 0; i < run->input.warning_count; i++) {
        const complaint *warning = &run->input.warnings[i];
        if (run->options.strict && !warning->is_note)
            return refuse(name, warning);
        job_warn(run, name, warning);
    }
    return true;
}

static bool read_assumption_file(job *run, const char *path, const read_options *how) {
    complaint error;
    bool is_piped = !strcmp(path, "-");
    const char *name = is_piped ? "<stdin>" : path;
    complaints warnings = {0};
    int descriptor = is_piped ? STDIN_FILENO : open_input(path, &error);
    if (descriptor < 0 ||
        !read_choices(&run->input, descriptor, how, &run->assumed, &warnings, &error))
        return refuse(name, &error);
    close(descriptor);
    for (size_t i = 0; i < warnings.count; i++)
        job_warn(run, name, &warnings.items[i]);
    free(warnings.items);
    return true;
}

static bool add_assumptions(job *run, const read_options *how) {
    for (size_t i = 0; i < run->options.assumptions.count; i++) {
        assumption given = run->options.assumptions.items[i];
        if (!given.is_file)
            need_memory(TM_PUSH(run->assumed, job_literal(run, "--assume", given.text)));
        else if (!read_assumption_file(run, given.text, how))
            return false;
    }
    for (size_t i = 0; i < run->assumed.count; i++) {
        int status = problem_assume(&run->input, run->assumed.items[i]);
        if (status < 0)
            die("--assume: %s", problem_error(&run->input, status));
    }
    return true;
}

void load_job(job *run) {
    read_options how = reading_for(&run->options);
    watch_activity("reading");
    run->loaded = read_input(run, &how) && add_assumptions(run, &how);
    if (!run->loaded)
        return;
    twomus *solver = run->input.solver;
    settle_filters(run);
    run->has_solver = !run->options.binary_only && twomus_solver();
    if (run->has_solver)
        checked(solver, twomus_attach(solver, twomus_solver()));
    twomus_set_terminate(solver, NULL, watch_terminate);
    watch_activity("searching");
}
