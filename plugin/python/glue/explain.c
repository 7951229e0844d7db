#include "plugin/python/glue/explain.h"

#include "plugin/formats/explain/causes.h"
#include "plugin/formats/explain/story.h"
#include "plugin/formats/problem/answers.h"
#include "plugin/formats/problem/copy.h"
#include "plugin/formats/summary/report.h"
#include "plugin/formats/write/ids.h"

static manner manner_of(glue_watch *watch, bool all) {
    return (manner){.all = all, .terminate = glue_watch_poll, .data = watch};
}

static void end_form(sink *out) { sink_bytes(out, "", 1); }

static int find_mus(const problem *input, const manner *style, bool shortest, int_vector *mus) {
    twomus_list found;
    int status = style->in_order ? problem_in_order(input, twomus_shrink_in_order, &found)
                 : shortest      ? twomus_search(input->solver, NULL, style->query, &found)
                                 : twomus_shrink(input->solver, NULL, NULL, &found);
    if (status != TWOMUS_UNSAT)
        return status;
    if (!COPY_VECTOR(*mus, found))
        return TWOMUS_ERROR_MEMORY;
    status = shortest || style->in_order ? TWOMUS_OK : story_shorten(input, style, mus);
    return status < 0 ? status : TWOMUS_UNSAT;
}

static void write_story(sink *out, const story *told) {
    write_story_text(out, told);
    end_form(out);
    write_story_dot(out, told);
    end_form(out);

    int_vector space = {0};
    twomus_list ids = list_of(&told->mus);
    sink_put(out, "{\"mus\":[");
    if (sink_need(out, problem_ids(told->input, &ids, &space)))
        sink_list(out, ids, ',');
    sink_put(out, "]");
    write_story_json(out, told);
    sink_put(out, "}");
    free(space.items);
}

int glue_explain_conflict(const problem *input, glue_watch *watch, bool all, bool shortest,
                          bool in_order, glue_text *forms) {
    twomus_query query = {.size = sizeof query, .flags = shortest ? TWOMUS_SHORTEST : 0};
    manner style = manner_of(watch, all);
    style.query = &query;
    style.in_order = in_order;
    int_vector mus = {0};
    story told = {0};
    sink out = {0};
    int status = find_mus(input, &style, shortest, &mus);
    if (status == TWOMUS_UNSAT) {
        int argued = story_of(&told, input, &style, list_of(&mus));
        /* A story that was stopped has gaps, and says nothing of why. */
        status = argued < 0 ? argued : glue_watch_poll(watch) ? TWOMUS_UNKNOWN : status;
    }
    if (status == TWOMUS_UNSAT)
        write_story(&out, &told);
    story_release(&told);
    free(mus.items);
    return glue_text_take(forms, &out, status);
}

int glue_explain_backbone(const problem *input, glue_watch *watch, bool all, glue_text *forms) {
    manner style = manner_of(watch, all);
    causes found;
    sink out = {0};
    int status = causes_of(&found, input, &style);
    if (status == TWOMUS_SAT) {
        write_causes_text(&out, &found);
        end_form(&out);
        write_causes_dot(&out, &found);
        end_form(&out);
        int written = write_causes_json(&out, &found, "");
        status = written == TWOMUS_OK ? status : written;
    }
    causes_release(&found);
    return glue_text_take(forms, &out, status);
}

int glue_summarise(const problem *input, glue_watch *watch, bool all, bool has_deadline,
                   glue_text *forms) {
    manner style = manner_of(watch, all);
    report made;
    sink out = {0};
    int status = report_of(&made, input, &style, all || has_deadline);
    if (status == TWOMUS_UNKNOWN && !made.wants_effort)
        made.why = twomus_interrupted(input->solver) ? "time ran out" : "it needs a general solver";
    if (status >= 0) {
        write_report_text(&out, &made);
        end_form(&out);
        write_report_dot(&out, &made);
        end_form(&out);
        write_report_json(&out, &made);
        sink_put(&out, "}");
        status = TWOMUS_OK;
    }
    report_release(&made);
    return glue_text_take(forms, &out, status);
}
