/* A story for Graphviz. The literal of step 7 is the node s7, and a block is a frame. A step with
 * one premise is an arc, and one with more is the node c7 between them and its literal. */
#include "plugin/formats/explain/drawing.h"
#include "plugin/formats/explain/rows_text.h"
#include "plugin/formats/explain/story.h"

typedef struct picture {
    drawing sheet;
    const script *played;
    rows shown;
    size_t *node; /* by step: the one whose node stands for it */
} picture;

static const step *step_at(const picture *on, size_t index) {
    return &on->played->steps.items[index];
}

static void put_node(picture *on, size_t index, const char *attributes) {
    sink_format(on->sheet.out, "  s%zu [", index);
    drawing_label(&on->sheet);
    sink_format(on->sheet.out, "%s];\n", attributes);
}

static bool clashes(const step *taken) {
    return !step_opens(taken) && !step_closes(taken) &&
           (!taken->literal || taken->partner != NO_STEP);
}

static void draw_fact(picture *on, size_t index) {
    const step *taken = step_at(on, index);
    const pen *words = &on->sheet.words;
    if (taken->literal)
        pen_literal(words, "", taken->literal, "\n");
    else
        sink_put(words->out, taken->kind == TWOMUS_GAP ? "every further case fails" : "(empty)\n");
    bool has_source = taken->kind == TWOMUS_DERIVE && !taken->premise_count;
    if (has_source)
        drawing_source(&on->sheet, taken->source, 0);
    put_node(on, index,
             clashes(taken) ? ", fillcolor=" ALARM_FILL
             : has_source   ? ", fillcolor=" GIVEN_FILL
                            : "");
}

/* The givens share one node, as the text counts them. */
static void draw_givens(picture *on) {
    const row_vector *givens = &on->shown.givens;
    for (size_t i = 0; i < givens->count; i++)
        if (on->sheet.words.style.all || clashes(step_at(on, givens->items[i].first)))
            draw_fact(on, givens->items[i].first);
        else
            on->node[givens->items[i].first] = on->played->steps.count;
    if (!givens->count || on->sheet.words.style.all)
        return;
    size_t named = givens->count <= MOST_GIVENS ? givens->count : MOST_GIVENS / 2;
    sink_format(&on->sheet.label, "%zu given facts:", givens->count);
    for (size_t i = 0; i < named; i++)
        pen_literal(&on->sheet.words, i % 4 ? " " : "\n",
                    step_at(on, givens->items[i].first)->literal, i + 1 < givens->count ? "," : "");
    sink_put(&on->sheet.label, named < givens->count ? " ..." : "");
    put_node(on, on->played->steps.count, ", fillcolor=" GIVEN_FILL);
}

static void draw_opening(picture *on, row line) {
    const step *taken = step_at(on, line.first);
    const pen *words = &on->sheet.words;
    if (line.kind == ROW_STEP)
        sink_format(on->sheet.out,
                    "  subgraph cluster%zu { style=\"rounded,dashed\"; color=gray50;\n",
                    line.first);
    if (taken->kind == TWOMUS_CLAIM) {
        sink_format(words->out, "Lemma %d: ", taken->source);
        write_claim(words, on->played, taken, line.kind == ROW_STEP);
        sink_put(words->out, line.kind == ROW_STEP ? ".\nSuppose they do" : "");
    } else {
        pen_literal(words, line.kind == ROW_STEP ? "Suppose " : "",
                    line.kind == ROW_STEP ? taken->literal : -taken->literal, "");
    }
    if (line.kind == ROW_BLOCK)
        sink_format(words->out, "\n(%zu steps left out)", line.last - line.first - 1);
    put_node(on, line.last, line.kind == ROW_STEP ? ", fillcolor=white" : "");
}

static void draw_nodes(picture *on, row line) {
    const step *taken = step_at(on, line.first);
    for (size_t index = line.first; index < line.last; index++)
        if (on->node[index] == index)
            on->node[index] = line.last;
    if (line.kind == ROW_CUT) {
        sink_format(&on->sheet.label, "%zu steps left out", line.last - line.first + 1);
        put_node(on, line.last, ", fillcolor=white");
    } else if (line.kind == ROW_FAN) {
        pen_literal(&on->sheet.words, "", taken->literal, " and more");
        put_node(on, line.last, "");
    } else if (step_opens(taken)) {
        draw_opening(on, line);
    } else {
        sink_put(on->sheet.out, step_closes(taken) ? "  }\n" : "");
        if (taken->kind != TWOMUS_PROVED)
            draw_fact(on, line.last);
    }
    if (line.kind != ROW_STEP || step_opens(taken) || taken->premise_count < 2)
        return;
    if (taken->kind == TWOMUS_APPLY)
        sink_format(&on->sheet.label, "lemma %d", taken->source);
    else
        drawing_source(&on->sheet, taken->source, 0);
    sink_format(on->sheet.out, "  c%zu [", line.first);
    drawing_label(&on->sheet);
    sink_put(on->sheet.out, ", shape=plaintext, style=\"\", fontsize=11, height=0];\n");
}

static void label_link(picture *on, row line) {
    const step *taken = step_at(on, line.first);
    sink_put(&on->sheet.label, " ");
    if (line.first < line.last)
        sink_format(&on->sheet.label, "%zu %s", line.last - line.first + 1,
                    line.kind == ROW_RETURN ? "equivalences" : "steps");
    else if (taken->kind == TWOMUS_APPLY)
        sink_format(&on->sheet.label, "lemma %d", taken->source);
    else
        drawing_source(&on->sheet, taken->source, line.kind == ROW_EQUIVALENCE ? line.twin : 0);
    drawing_label(&on->sheet);
}

static void draw_junction(picture *on, size_t index) {
    const step *taken = step_at(on, index);
    const premise *from = premises_of(on->played, taken);
    for (size_t i = 0; i < taken->premise_count; i++) {
        size_t source = on->node[from[i].giver], earlier = 0;
        while (source != from[i].giver && on->node[from[earlier].giver] != source)
            earlier++;
        if (source == from[i].giver || earlier == i)
            sink_format(on->sheet.out, "  s%zu -> c%zu [arrowhead=none%s];\n", source, index,
                        source == on->played->steps.count ? ", color=\"#d9c27e\"" : "");
    }
    sink_format(on->sheet.out, "  c%zu -> s%zu;\n", index, index);
}

static void draw_clash(picture *on, size_t index) {
    const step *taken = step_at(on, index);
    if (!clashes(taken) || !taken->literal)
        return;
    size_t other = on->node[taken->partner];
    if (other == taken->partner)
        sink_format(on->sheet.out, "  s%zu [fillcolor=" ALARM_FILL "];\n", other);
    sink_format(on->sheet.out,
                "  s%zu -> s%zu [label=\" clash\", dir=none, style=dotted, penwidth=2, "
                "color=" ALARM_LINE ", fontcolor=" ALARM_LINE ", constraint=false];\n",
                other, on->node[index]);
}

/* After all nodes, as an arc would pull its ends into the frame in which it is written. */
static void draw_arcs(picture *on, row line) {
    const step *taken = step_at(on, line.first);
    sink *out = on->sheet.out;
    if (line.kind == ROW_CUT || step_opens(taken))
        return;
    if (taken->kind == TWOMUS_CONCLUDE) {
        sink_format(out, "  s%zu -> s%zu [label=\" so\", style=dotted];\n",
                    on->node[line.first - 1], line.first);
    } else if (taken->premise_count == 1) {
        sink_format(out, "  s%zu -> s%zu [", on->node[premises_of(on->played, taken)->giver],
                    line.last);
        label_link(on, line);
        sink_put(out, line.kind == ROW_STEP                          ? "];\n"
                      : line.kind == ROW_RUN || line.kind == ROW_FAN ? ", style=dashed];\n"
                                                                     : ", dir=both];\n");
    } else if (taken->premise_count) {
        draw_junction(on, line.first);
    }
    if (line.last + 1 < on->played->steps.count)
        draw_clash(on, line.last);
}

static void draw_argument(picture *on, const manner *style) {
    sink *out = on->sheet.out;
    const row_vector *list = &on->shown.list;
    size_t count = on->played->steps.count;
    for (size_t index = 0; index < count; index++)
        on->node[index] = index;
    draw_givens(on);
    for (size_t index = 0; index < count && on->played->input->is_model; index++)
        if (step_is_assumed(on->played, step_at(on, index)) && !step_at(on, index)->depth)
            draw_fact(on, index);
    for (size_t i = 0; i < list->count && may_write_on(out, style); i++)
        draw_nodes(on, list->items[i]);
    for (size_t i = 0; i < list->count && may_write_on(out, style); i++)
        draw_arcs(on, list->items[i]);
    draw_clash(on, count - 1);
}

/* Here the nodes are variables. */
static void draw_cycle(picture *on) {
    sink *out = on->sheet.out;
    for (const row *line = on->shown.list.items; line < on->shown.list.items + on->shown.list.count;
         line++) {
        int32_t from = premises_of(on->played, step_at(on, line->first))->literal;
        int32_t to = step_at(on, line->last)->literal;
        bool agree = (from > 0) == (to > 0);
        pen_literal(&on->sheet.words, "", abs(to), "");
        put_node(on, (size_t)abs(to), "");
        sink_format(out, "  s%d -> s%d [", abs(from), abs(to));
        sink_put(&on->sheet.label, agree ? "agree\n" : "disagree\n");
        label_link(on, *line);
        sink_put(out,
                 agree ? ", dir=none];\n" : ", dir=none, style=dashed, color=" ALARM_LINE "];\n");
    }
}

void write_story_dot(sink *out, const story *told) {
    size_t count = told->argument.steps.count;
    picture on = {.played = &told->argument, .node = calloc(count, sizeof *on.node)};
    drawing_begin(&on.sheet, out, "conflict", told->input, &told->style);
    if (sink_need(out, rows_of(&on.shown, on.played, 0, count, told->style.all) && on.node)) {
        if (on.shown.is_cycle)
            draw_cycle(&on);
        else
            draw_argument(&on, &told->style);
        if (told->stopped)
            sink_format(&on.sheet.label, "Stopped early: %s.\n", told->stopped);
        if (told->unproved)
            sink_format(&on.sheet.label, "Not proved shortest: %s.\n", told->unproved);
        if (on.shown.left_out)
            sink_format(&on.sheet.label, "An outline: %zu steps are left out.", on.shown.left_out);
    }
    if (on.sheet.label.count) {
        sink_put(out, "  ");
        drawing_label(&on.sheet);
        sink_put(out, ";\n");
    }
    drawing_end(&on.sheet);
    rows_release(&on.shown);
    free(on.node);
}
