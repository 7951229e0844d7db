/* twomus explain. */
#include "plugin/cli/explain.h"

#include "plugin/cli/answer.h"
#include "plugin/cli/commands.h"
#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/cli/watch.h"
#include "plugin/formats/explain/drawing.h"
#include "plugin/formats/explain/effort.h"
#include "plugin/formats/explain/story.h"

#include <string.h>
#include <unistd.h>

static bool wants_colour(void) {
    const char *refusal = getenv("NO_COLOR"), *terminal = getenv("TERM");
    return isatty(STDOUT_FILENO) && !(refusal && *refusal) &&
           !(terminal && !strcmp(terminal, "dumb"));
}

manner manner_of(const job *run) {
    return (manner){.all = run->options.all,
                    .colour = wants_colour(),
                    .terminate = watch_terminate,
                    .query = &run->options.query,
                    .in_order = run->options.in_order};
}

int checked_explanation(const job *run, int status) {
    if (status < 0)
        die("%s", problem_error(&run->input, status));
    return status;
}

void put_remark(const job *run, const char *sentence, const char *why) {
    if (run->options.format == AS_DOT)
        write_remark_dot(output(), sentence);
    else
        put_format("%s\n", sentence);
    if (why && run->options.format == AS_TEXT)
        put_format("Why: %s.\n", why);
}

static const char *without_mus(verdict found) {
    if (found == SATISFIABLE)
        return "The formula is satisfiable, so there is no conflict to explain.";
    return found == NONE_ADMITTED ? "The filters admit no conflict."
                                  : "It is not known whether there is a conflict.";
}

/* A run that was stopped with a MUS in hand still tells it, within a last short effort. */
static void make_story(story *told, job *run, const finding *found) {
    enum { LAST_EFFORT = 5000000, PER_CLAUSE = 100 };
    manner style = manner_of(run), unwatched = {0};
    budget last = budget_of(&run->input, &unwatched,
                            LAST_EFFORT + PER_CLAUSE * counters_of(run->input.solver).clauses);
    if (watch_reason()) {
        style.terminate = is_spent;
        style.data = &last;
    }
    if (run->options.format == AS_DOT) { /* a picture shows no way out, so any will do */
        style.query = NULL;
        style.in_order = false;
    }
    twomus_set_terminate(run->input.solver, style.data, style.terminate);
    watch_activity("arguing");
    checked_explanation(run, story_of(told, &run->input, &style, list_of(&found->constraints)));
    told->style.terminate = watch_terminate;
    told->style.data = NULL;
    twomus_set_terminate(run->input.solver, NULL, watch_terminate);
    told->unproved = found->why;
    told->stopped = watch_reason();
}

static void write_story(sink *out, const story *told, format form) {
    (form == AS_JSON  ? write_story_json
     : form == AS_DOT ? write_story_dot
                      : write_story_text)(out, told);
}

bool put_draft(sink *draft) {
    bool is_whole = !draft->error;
    need_memory(is_whole || draft->error == ECANCELED);
    clear_progress();
    if (is_whole)
        sink_bytes(output(), sink_text(draft), draft->count);
    sink_release(draft);
    return is_whole;
}

static void tell_story(job *run, finding found) {
    format form = run->options.format;
    story told;
    sink draft = {0};
    make_story(&told, run, &found);
    write_story(&draft, &told, form);
    if (draft.error == ECANCELED)
        told.stopped = watch_reason();
    found.stopped = told.stopped;
    if (form == AS_JSON)
        put_answer_members(run, &found);
    if (!put_draft(&draft)) {
        checked_explanation(run, story_drop_argument(&told));
        write_story(output(), &told, form);
    }
    story_release(&told);
}

void put_story(job *run, const finding *found) {
    run->path = job_path(run);
    if (found->verdict == UNSATISFIABLE)
        tell_story(run, *found);
    else if (run->options.format == AS_JSON)
        put_answer_members(run, found);
    else
        put_remark(run, without_mus(found->verdict), found->why);
    put(run->options.format == AS_JSON ? "}\n" : "");
}

int run_explain(job *run) {
    finding found = find_mus(run);
    manner style = manner_of(run);
    run->path = job_path(run); /* that of the answer, whatever telling it takes */
    if (found.verdict == UNSATISFIABLE && !style.in_order &&
        !(run->options.query.flags & TWOMUS_SHORTEST))
        checked_explanation(run, story_shorten(&run->input, &style, &found.constraints));
    put_story(run, &found);
    free(found.constraints.items);
    return 0;
}
