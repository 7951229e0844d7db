/* twomus mus, and twomus repair. */
#include "plugin/cli/answer.h"
#include "plugin/cli/commands.h"
#include "plugin/cli/explain.h"
#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/cli/save.h"
#include "plugin/cli/watch.h"
#include "plugin/formats/explain/effort.h"
#include "plugin/formats/problem/answers.h"

#include <string.h>

/* A formula that was `saved` to - stands in place of the answer. */
static int conclude(job *run, finding found, const char *saved) {
    if (saved && !strcmp(saved, "-")) {
        put_doubt(run, &found);
    } else if (run->options.format == AS_TEXT) {
        put_answer(run, &found);
    } else if (run->options.format == AS_JSON) {
        put_answer_members(run, &found);
        put("}\n");
    } else {
        put_story(run, &found);
    }
    free(found.constraints.items);
    return exit_code_of(&found);
}

int run_mus(job *run) {
    finding found = find_mus(run);
    const char *path = found.has_core                   ? run->options.core
                       : found.verdict == UNSATISFIABLE ? run->options.output
                                                        : NULL;
    if (path)
        save_constraints(&run->input, found.has_core ? found.core : list_of(&found.constraints),
                         path);
    return conclude(run, found, path);
}

static int_vector all_but(const job *run, twomus_list removed) {
    int_vector kept = {0};
    uint64_t constraints = counters_of(run->input.solver).constraints;
    for (size_t id = 1, next = 0; id <= constraints; id++) {
        if (next < removed.count && (size_t)removed.items[next] == id)
            next++;
        else
            need_memory(TM_PUSH(kept, (int32_t)id));
    }
    return kept;
}

/* The best repair of a search that was stopped deserves its model too, within a last effort. */
static bool find_model(job *run, twomus_list kept, int_vector *model) {
    enum { LAST_EFFORT = 50000000, PER_CLAUSE = 200 };
    twomus *solver = run->input.solver;
    run->path = job_path(run);
    int status = problem_model(&run->input, kept, model);
    if (status == TWOMUS_UNKNOWN && watch_reason()) {
        manner unwatched = {0};
        budget last = budget_of(&run->input, &unwatched,
                                LAST_EFFORT + PER_CLAUSE * counters_of(solver).clauses);
        twomus_set_terminate(solver, &last, is_spent);
        status = problem_model(&run->input, kept, model);
        twomus_set_terminate(solver, NULL, watch_terminate);
    }
    if (checked_explanation(run, status) == TWOMUS_SAT)
        return true;
    complaint warning = {0};
    complain(&warning, 0, "no model was written: %s", job_why_undecided(run));
    job_warn(run, "--model", &warning);
    return false;
}

/* `--model -` prints the choices alone, so that they can be read back; JSON has them anyway. */
static int conclude_with_model(job *run, finding found) {
    bool is_piped = !strcmp(run->options.model, "-");
    if (!is_piped || run->options.format == AS_TEXT)
        save_model(&run->input, list_of(found.model), run->options.model);
    if (!is_piped || run->options.format != AS_TEXT)
        return conclude(run, found, run->options.output);
    if (found.why)
        put_format("# not proved shortest: %s\n", found.why);
    free(found.constraints.items);
    return exit_code_of(&found);
}

int run_repair(job *run) {
    const options *chosen = &run->options;
    finding found = find_repair(run);
    bool is_mended = found.verdict == UNSATISFIABLE || found.verdict == SATISFIABLE;
    if (!is_mended || !(chosen->output || chosen->model))
        return conclude(run, found, NULL);
    int_vector kept = all_but(run, list_of(&found.constraints)), model = {0};
    if (chosen->output)
        save_constraints(&run->input, list_of(&kept), chosen->output);
    bool has_model = chosen->model && find_model(run, list_of(&kept), &model);
    found.model = has_model ? &model : NULL;
    int code = has_model ? conclude_with_model(run, found) : conclude(run, found, chosen->output);
    free(kept.items);
    free(model.items);
    return code;
}
