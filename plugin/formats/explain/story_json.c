/* A story for programs. Those that know only flat arguments rely on "steps" being one, or a mere
 * list of clauses. So any other argument has a member of its own. */
#include "plugin/formats/explain/story.h"
#include "plugin/formats/write/families.h"
#include "plugin/formats/write/ids.h"
#include "plugin/formats/write/words.h"

#include <inttypes.h>

static void put_clause_members(sink *out, const problem *input, int32_t clause, int32_t owner) {
    uint64_t line = origins_line(&input->origins, clause);
    const char *label = origins_label(&input->origins, clause);
    sink_format(out, "\"clause\":%d,\"constraint\":%d", clause, problem_id(input, owner));
    if (line)
        sink_format(out, ",\"line\":%" PRIu64, line);
    if (label) {
        sink_put(out, ",\"label\":");
        sink_json_string(out, label);
    }
}

static void put_step(sink *out, const script *played, const step *taken) {
    static const char *const keys[] = {[TWOMUS_SUPPOSE] = "suppose",
                                       [TWOMUS_CONCLUDE] = "conclude",
                                       [TWOMUS_CLAIM] = "claim",
                                       [TWOMUS_PROVED] = "proved",
                                       [TWOMUS_APPLY] = "lemma"};
    if (taken->kind == TWOMUS_DERIVE)
        put_clause_members(out, played->input, taken->source, taken->constraint);
    else if (taken->kind == TWOMUS_GAP)
        sink_put(out, "\"gap\":true");
    else
        sink_format(out, "\"%s\":%d", keys[taken->kind],
                    taken->source ? taken->source : taken->literal);
    if (!taken->source || taken->kind == TWOMUS_PROVED)
        return;
    sink_put(out, ",\"from\":[");
    for (size_t i = 0; i < taken->premise_count; i++) {
        sink_put(out, i ? "," : "");
        sink_number(out, premises_of(played, taken)[i].literal);
    }
    sink_put(out, "]");
    if (taken->kind != TWOMUS_CLAIM)
        sink_format(out, taken->literal ? ",\"to\":%d" : ",\"to\":null", taken->literal);
}

static void put_steps(sink *out, const char *member, const script *played, const manner *style) {
    sink_format(out, ",\"%s\":[", member);
    for (size_t i = 0; i < played->steps.count && may_write_on(out, style); i++) {
        sink_put(out, i ? ",{" : "{");
        put_step(out, played, &played->steps.items[i]);
        sink_put(out, "}");
    }
    sink_put(out, "]");
}

/* Each of the MUS's clauses, as a step that gives nothing. */
static bool list_as_script(script *list, const story *told) {
    twomus_move *moves = calloc(told->mus_clauses.count + 1, sizeof *moves);
    for (size_t i = 0; moves && i < told->mus_clauses.count; i++)
        moves[i] = (twomus_move){.kind = TWOMUS_DERIVE, .source = told->mus_clauses.items[i]};
    twomus_argument argument = {moves, told->mus_clauses.count};
    bool fits = moves && script_of(list, told->input, &argument) == TWOMUS_OK;
    free(moves);
    return fits;
}

/* Those of the script's variables that `other` lacks. Gives what comes before the next name. */
static const char *put_names(sink *out, const script *played, const script *other,
                             const char *separator) {
    for (uint32_t dense = 1; dense <= tm_numbering_count(&played->variables); dense++) {
        int32_t variable = tm_numbering_dimacs(&played->variables, tm_positive(dense));
        const char *name = names_of(&played->input->names, variable);
        if (name && !(other && tm_numbering_find(&other->variables, tm_from_dimacs(variable)))) {
            sink_format(out, "%s\"%d\":", separator, variable);
            sink_json_string(out, name);
            separator = ",";
        }
    }
    return separator;
}

static void put_repair(sink *out, const story *told) {
    int_vector space = {0};
    twomus_list ids = list_of(&told->repair);
    sink_put(out, ",\"repair\":[");
    if (sink_need(out, problem_ids(told->input, &ids, &space)))
        sink_list(out, ids, ',');
    sink_format(out, "],\"repair_weight\":%" PRIu64,
                problem_total_weight(told->input, list_of(&told->repair)));
    if (story_wants_lightest(told))
        sink_format(out, ",\"repair_shortest\":%s", told->is_lightest ? "true" : "false");
    free(space.items);
}

void write_story_json(sink *out, const story *told) {
    const script *played = &told->argument;
    script list = {0};
    if (told->class.family)
        sink_format(out, ",\"deficiency\":%u,\"family\":\"%s\"", told->class.deficiency,
                    family_of(told->class.family)->name);
    if (!told->is_flat && sink_need(out, list_as_script(&list, told)))
        put_steps(out, "steps", &list, &(manner){0});
    put_steps(out, told->is_flat ? "steps" : "argument", played, &told->style);
    int32_t clash = told->is_flat ? played->steps.items[played->steps.count - 1].literal : 0;
    sink_format(out, clash ? ",\"clash\":%d" : ",\"clash\":null", abs(clash));
    sink_put(out, ",\"names\":{");
    put_names(out, &list, played, put_names(out, played, NULL, ""));
    sink_put(out, "}");
    if (told->repair.count)
        put_repair(out, told);
    script_release(&list);
}
