#include "plugin/cli/job.h"

#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/cli/watch.h"
#include "plugin/formats/choices/choices.h"
#include "plugin/formats/write/words.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

void job_release(job *run) {
    problem_release(&run->input);
    free(run->options.assumptions.items);
    free(run->assumed.items);
    free(run->warnings.items);
    free(run->ids.items);
}

const char *job_input_name(const job *run) {
    return strcmp(run->options.input, "-") ? run->options.input : "<stdin>";
}

void job_warn(job *run, const char *source, const complaint *warning) {
    sink text = {0};
    sink_format(&text, warning->line ? "%s:%" PRIu64 : "%s", source, warning->line);
    tell("%s: warning: %s", sink_text(&text), warning->cause);
    sink_format(&text, ": %s", warning->cause);
    need_memory(!text.error && store_text(&run->warnings, text.text, text.count));
    sink_release(&text);
}

int32_t job_literal(job *run, const char *option, const char *text) {
    complaint error;
    complaints warnings = {0};
    int32_t literal = problem_literal(&run->input, text, &warnings, &error);
    if (!literal)
        die("%s: %s", option, error.cause);
    for (size_t i = 0; i < warnings.count; i++)
        job_warn(run, option, &warnings.items[i]);
    free(warnings.items);
    return literal;
}

const char *job_why_undecided(const job *run) {
    if (watch_reason())
        return watch_reason();
    if (run->has_solver)
        return "the solver gave up";
    return run->options.binary_only
               ? "longer clauses or groups need the general back end, which --binary-only turns off"
               : "longer clauses or groups need the general back end, which this build lacks";
}

const char *job_path(const job *run) {
    if (run->path)
        return run->path;
    bool is_general = run->loaded && counters_of(run->input.solver).general;
    return is_general ? "general back end" : "binary engine";
}

twomus_list job_ids(job *run, twomus_list constraints) {
    need_memory(problem_ids(&run->input, &constraints, &run->ids));
    return constraints;
}

void write_warnings_member(sink *out, const job *run) {
    const text_store *all = &run->warnings;
    for (size_t at = 0; at < all->count; at += strlen(all->items + at) + 1) {
        sink_put(out, at ? "," : ",\"warnings\":[");
        sink_json_string(out, all->items + at);
    }
    sink_put(out, all->count ? "]" : "");
}

void put_job_members(const job *run) {
    put_format(",\"path\":\"%s\"", job_path(run));
    write_warnings_member(output(), run);
}

bool job_shows_choices(const job *run) {
    return run->options.hard && run->options.format == AS_TEXT && isatty(STDOUT_FILENO);
}

void put_choices(const job *run, twomus_list constraints) {
    for (size_t i = 0; i < constraints.count; i++) {
        put(i ? ", " : "c   ");
        sink_literal(output(), &run->input.names, run->assumed.items[constraints.items[i] - 1]);
    }
    put(constraints.count ? "\n" : "");
}
