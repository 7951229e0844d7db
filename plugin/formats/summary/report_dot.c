/* A summary for Graphviz. Problem 2 is the box cluster_2. In it each constraint is a bar, named c
 * and its id, and lines lead from some of them to s2, the smallest conflict. */
#include "plugin/formats/explain/drawing.h"
#include "plugin/formats/summary/wording.h"
#include "util/order.h"

#include <string.h>

enum { MOST_PROBLEMS = 6, MOST_BARS = 5, MOST_LINKED = 4, MOST_NAMES = 4 };
#define WAY_OUT_LINE "\"#1e8449\""

static bool has(twomus_list constraints, int32_t constraint) {
    return constraints.count && bsearch(&constraint, constraints.items, constraints.count,
                                        sizeof constraint, tm_compare_u32);
}

/* In hundredths, from 1 to 100. The part is at most the whole. */
static int share_of(const char *part, const char *whole) {
    enum { DIGITS = 9 };
    size_t length = strlen(whole), missing = length - strlen(part);
    int64_t above = 0, below = 0;
    for (size_t i = 0; i < length && i < DIGITS; i++) {
        above = 10 * above + (i < missing ? 0 : part[i - missing] - '0');
        below = 10 * below + whole[i] - '0';
    }
    return below && 100 * above >= below ? (int)(100 * above / below) : 1;
}

static void draw_bar(drawing *sheet, const report *made, const twomus_problem *each, size_t place) {
    int32_t constraint = each->members.items[place], clause = made->clauses.items[constraint].first;
    bool goes = has(each->repair, constraint);
    if (!made->input->is_model && made->clauses.items[constraint].count == 1) {
        pen_places(&sheet->words, (twomus_list){&clause, 1}, 1);
        sink_put(&sheet->label, ":  ");
    }
    pen_constraint(&sheet->words, made, constraint);
    pen_weight(&sheet->words, constraint);
    pen_label(&sheet->words, origins_label(&made->input->origins, clause));
    sink_put(&sheet->label, "\nin ");
    pen_count(&sheet->words, each->member_counts[place]);
    sink_put(&sheet->label, " of ");
    pen_count(&sheet->words, each->count);
    sink_format(&sheet->label, "%s%s", goes ? "; " : "", goes ? dropping_word(made->input) : "");
    sink_format(sheet->out, "    c%d [", problem_id(made->input, constraint));
    drawing_label(sheet);
    int share = share_of(each->member_counts[place], each->count);
    if (share == 100)
        sink_put(sheet->out, ", style=filled, fillcolor=\"#ffb8ad\"");
    else
        sink_format(sheet->out, ", style=striped, fillcolor=\"#ffb8ad;0.%02d:white\"", share);
    sink_put(sheet->out, goes ? ", penwidth=2.5, color=" WAY_OUT_LINE "];\n" : "];\n");
}

static void draw_smallest(drawing *sheet, const report *made, size_t index, bool is_linked) {
    const twomus_problem *each = &made->found->problems[index];
    sink_format(&sheet->label, "%s conflict%s", made->style.shows_weights ? "lightest" : "smallest",
                made->found->complete ? "" : " so far");
    if (!is_linked) {
        sink_put(&sheet->label, ":\n");
        pen_constraints(&sheet->words, each->smallest.count);
    }
    sink_format(sheet->out, "    s%zu [", index + 1);
    drawing_label(sheet);
    sink_put(sheet->out,
             ", shape=ellipse, width=0, style=filled, fillcolor=white, color=" ALARM_LINE "];\n");
}

static void draw_others(drawing *sheet, const report *made, size_t index, size_t count,
                        size_t going) {
    sink_put(&sheet->label, "and ");
    pen_size(&sheet->words, count);
    sink_put(&sheet->label, " more");
    if (going) {
        sink_format(&sheet->label, "; %s ", dropping_word(made->input));
        pen_size(&sheet->words, going);
        sink_put(&sheet->label, " of them");
    }
    sink_format(sheet->out, "    m%zu [", index + 1);
    drawing_label(sheet);
    sink_format(sheet->out, ", shape=plaintext, style=\"\"];\n    m%zu -> s%zu [style=invis];\n",
                index + 1, index + 1);
}

/* The constraints most to blame, and those of the smallest conflict if they are few. */
static void draw_members(drawing *sheet, const report *made, size_t index,
                         const int_vector *places) {
    const twomus_problem *each = &made->found->problems[index];
    size_t shown = shown_of(&sheet->words, places->count, MOST_BARS), others = 0, going = 0;
    bool is_linked =
        shown_of(&sheet->words, each->smallest.count, MOST_LINKED) == each->smallest.count;
    for (size_t i = 0; i < places->count; i++) {
        int32_t constraint = each->members.items[places->items[i]];
        bool is_in_smallest = has(each->smallest, constraint);
        if (i >= shown && !(is_linked && is_in_smallest)) {
            others++;
            going += has(each->repair, constraint);
            continue;
        }
        draw_bar(sheet, made, each, (size_t)places->items[i]);
        sink_format(sheet->out, "    c%d -> s%zu%s;\n", problem_id(made->input, constraint),
                    index + 1, is_in_smallest ? "" : " [style=invis]");
    }
    if (others)
        draw_others(sheet, made, index, others, going);
    draw_smallest(sheet, made, index, is_linked);
}

static void draw_problem(drawing *sheet, const report *made, size_t index) {
    const twomus_problem *each = &made->found->problems[index];
    int_vector places = {0};
    sink_format(&sheet->label, "Problem %zu: ", index + 1);
    pen_extent(&sheet->words, made, each);
    sink_format(sheet->out, "  subgraph cluster_%zu {\n    ", index + 1);
    drawing_label(sheet);
    sink_put(sheet->out, "; labeljust=l; style=\"rounded,filled\"; color=\"#eef3fa\";\n");
    if (sink_need(sheet->out, rank_by_blame(each, &places)))
        draw_members(sheet, made, index, &places);
    sink_put(sheet->out, "  }\n");
    free(places.items);
}

/* The problems that get no box. */
static void draw_rest(drawing *sheet, const report *made, size_t drawn, size_t shared) {
    size_t alone = made->found->problem_count - shared,
           named = shown_of(&sheet->words, alone, MOST_NAMES);
    if (drawn < shared) {
        pen_size(&sheet->words, shared - drawn);
        sink_put(&sheet->label, " smaller problems are not drawn.\n");
    }
    if (alone) {
        pen_constraints(&sheet->words, alone);
        sink_put(&sheet->label, " cannot hold even alone:\n");
    }
    for (size_t i = 0; i < named; i++) {
        pen_constraint(&sheet->words, made, made->found->problems[shared + i].members.items[0]);
        sink_put(&sheet->label, "\n");
    }
    sink_put(&sheet->label, named < alone ? "..." : "");
    if (!sheet->label.count)
        return;
    sink_put(sheet->out, "  rest [");
    drawing_label(sheet);
    sink_put(sheet->out, ", fillcolor=" GIVEN_FILL "];\n");
}

void write_report_dot(sink *out, const report *made) {
    drawing sheet;
    drawing_begin(&sheet, out, "summary", made->input, &made->style);
    size_t shared = count_shared(made), drawn = shown_of(&sheet.words, shared, MOST_PROBLEMS);
    sink_put(out, "  rankdir=LR; nodesep=0.06; node [width=3.6, height=0.3, fontsize=11];\n"
                  "  edge [dir=none, tailport=e, color=" ALARM_LINE "];\n");
    draw_rest(&sheet, made, drawn, shared);
    for (size_t i = drawn; i--;) /* Graphviz stacks them upwards */
        draw_problem(&sheet, made, i);
    pen_verdict(&sheet.words, made);
    if (made->found->problem_count) {
        sink_put(&sheet.label, "\n");
        pen_way_out(&sheet.words, made);
    }
    sink_put(out, "  labelloc=t; ");
    drawing_label(&sheet);
    sink_put(out, ";\n");
    drawing_end(&sheet);
}
