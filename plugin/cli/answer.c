#include "plugin/cli/answer.h"

#include "plugin/cli/output.h"
#include "plugin/formats/write/ids.h"

#include <inttypes.h>

static const struct {
    const char *name;
    int exit_code;
} verdicts[] = {
    [UNSATISFIABLE] = {"UNSATISFIABLE", 20},
    [SATISFIABLE] = {"SATISFIABLE", 10},
    [NONE_ADMITTED] = {"NONE", 10},
    [UNDECIDED] = {"UNKNOWN", 0},
};

const char *status_of(const finding *found) { return verdicts[found->verdict].name; }
int exit_code_of(const finding *found) { return verdicts[found->verdict].exit_code; }

static void put_bounds(const job *run, const finding *found) {
    if (found->why)
        put_format("c weight %" PRIu64 ", lower bound %" PRIu64 "\n",
                   weight_of(run, list_of(&found->constraints)), found->lower_bound);
}

static void put_why(const finding *found) {
    if (found->has_core)
        put_format("c unsatisfiable; constraints left: %zu, known to be needed: %zu\n",
                   found->core.count, found->needed.count);
    if (found->why)
        put_format(found->verdict == UNSATISFIABLE ? "c not proved shortest: %s\n" : "c %s\n",
                   found->why);
}

void put_doubt(const job *run, const finding *found) {
    if (found->verdict == UNSATISFIABLE)
        put_bounds(run, found);
    put_why(found);
}

void put_answer(job *run, const finding *found) {
    twomus_list constraints = list_of(&found->constraints);
    put_format("s %s\n", status_of(found));
    if (found->verdict == UNSATISFIABLE) {
        if (run->options.command == REPAIR)
            put_format("o %" PRIu64 "\n", weight_of(run, constraints));
        put_bounds(run, found);
        put("v ");
        sink_list(output(), job_ids(run, constraints), ' ');
        put(constraints.count ? " 0\n" : "0\n");
        if (job_shows_choices(run))
            put_choices(run, constraints);
    }
    put_why(found);
}

void put_answer_members(job *run, const finding *found) {
    twomus_list constraints = list_of(&found->constraints);
    bool is_repair = run->options.command == REPAIR;
    put_format("{\"status\":\"%s\"", status_of(found));
    put_job_members(run);
    if (found->why || found->stopped)
        put_format(",\"why\":\"%s\"", found->why ? found->why : found->stopped);
    if (found->model) {
        put(",\"model\":[");
        sink_list(output(), list_of(found->model), ',');
        put("]");
    }
    if (found->has_core)
        put_format(",\"left\":%zu,\"needed\":%zu", found->core.count, found->needed.count);
    if (found->has_core && run->options.core) {
        put(",\"core\":[");
        sink_list(output(), job_ids(run, found->core), ',');
        put("]");
    }
    if (found->verdict != UNSATISFIABLE)
        return;
    if (run->options.query.flags & TWOMUS_SHORTEST)
        put(found->why ? ",\"shortest\":false" : ",\"shortest\":true");
    if (found->why)
        put_format(",\"lower_bound\":%" PRIu64, found->lower_bound);
    if (is_repair || run->input.format == FORMAT_WCNF)
        put_format(",\"weight\":%" PRIu64, weight_of(run, constraints));
    put(is_repair ? ",\"repair\":[" : ",\"mus\":[");
    sink_list(output(), job_ids(run, constraints), ',');
    put("]");
}
