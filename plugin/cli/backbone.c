/* twomus backbone. */
#include "plugin/cli/answer.h"
#include "plugin/cli/commands.h"
#include "plugin/cli/explain.h"
#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/cli/watch.h"
#include "plugin/formats/explain/causes.h"
#include "plugin/formats/write/ids.h"

/* Null unless the file has clauses that a user may take to be optional. */
static const char *what_counts(const problem *input) {
    if (input->is_model || input->format == FORMAT_CNF || !counters_of(input->solver).constraints)
        return NULL;
    return input->format == FORMAT_WCNF ? "the soft clauses count too, as if they were hard"
                                        : "all groups count, as if they were hard";
}

static finding finding_of(const job *run, int status) {
    if (status == TWOMUS_UNKNOWN)
        return (finding){.verdict = UNDECIDED, .why = job_why_undecided(run)};
    if (status == TWOMUS_SAT)
        return (finding){.verdict = SATISFIABLE};
    return (finding){.verdict = UNSATISFIABLE,
                     .why = run->options.why ? what_counts(&run->input) : NULL};
}

static void put_json(const job *run, const finding *found, twomus_list literals) {
    put_format("{\"status\":\"%s\"", status_of(found));
    put_job_members(run);
    if (found->why)
        put_format(",\"why\":\"%s\"", found->why);
    if (found->verdict == SATISFIABLE) {
        put(",\"backbone\":[");
        sink_list(output(), literals, ',');
        put("]");
    }
    put("}\n");
}

static void put_text(const finding *found, twomus_list literals) {
    for (size_t i = 0; i < literals.count; i++) {
        put("b ");
        sink_number(output(), literals.items[i]);
        put("\n");
    }
    put_format("%ss %s\n", found->verdict == SATISFIABLE ? "b 0\n" : "", status_of(found));
    if (found->why)
        put_format("c %s\n", found->why);
}

static int list_literals(job *run) {
    twomus *solver = run->input.solver;
    twomus_list literals = {0};
    finding found =
        finding_of(run, run->loaded ? checked(solver, twomus_backbone(solver, NULL, &literals))
                                    : TWOMUS_UNKNOWN);
    if (run->options.format == AS_JSON)
        put_json(run, &found, literals);
    else
        put_text(&found, literals);
    return exit_code_of(&found);
}

/* If there is no time to write every argument, their outlines have to do. */
static void put_causes_text(causes *found) {
    sink draft = {0};
    write_causes_text(&draft, found);
    if (put_draft(&draft))
        return;
    found->style.all = false;
    write_causes_text(output(), found);
    put_format("\nThis explanation was cut short: %s.\n", watch_reason());
}

/* The warnings go with the first literal, as programs expect each object to have one. */
static int put_causes_json(const job *run, const causes *found) {
    sink warnings = {0};
    write_warnings_member(&warnings, run);
    need_memory(!warnings.error);
    int status = checked_explanation(run, write_causes_json(output(), found, sink_text(&warnings)));
    if (!found->facts.count && warnings.count)
        put_json(run, &(finding){.verdict = SATISFIABLE}, (twomus_list){0});
    sink_release(&warnings);
    return status == TWOMUS_OK ? TWOMUS_SAT : TWOMUS_UNKNOWN;
}

static int put_causes(job *run) {
    causes found;
    manner style = manner_of(run);
    int status = checked_explanation(run, causes_of(&found, &run->input, &style));
    clear_progress();
    if (status == TWOMUS_SAT && run->options.format == AS_JSON)
        status = put_causes_json(run, &found);
    else if (status == TWOMUS_SAT && run->options.format == AS_DOT)
        write_causes_dot(output(), &found);
    else if (status == TWOMUS_SAT)
        put_causes_text(&found);
    causes_release(&found);
    return status;
}

static const char *without_causes(const finding *found) {
    if (found->verdict == UNDECIDED)
        return "It is not known what is forced.";
    return found->why ? "Nothing satisfies every constraint; `twomus explain` shows a conflict."
                      : "There is no solution at all; `twomus explain` says why.";
}

static int give_reasons(job *run) {
    finding found = finding_of(run, run->loaded ? put_causes(run) : TWOMUS_UNKNOWN);
    if (found.verdict != SATISFIABLE && run->options.format == AS_JSON)
        put_json(run, &found, (twomus_list){0});
    else if (found.verdict != SATISFIABLE)
        put_remark(run, without_causes(&found), found.why);
    return exit_code_of(&found);
}

int run_backbone(job *run) { return run->options.why ? give_reasons(run) : list_literals(run); }
