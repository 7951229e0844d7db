/* A summary for people: the tangled problems in full, then the single conflicts, a line each. */
#include "plugin/formats/summary/wording.h"

#include <string.h>

enum { MOST_TANGLED = 6, MOST_SINGLE = 8, MOST_ROWS = 5, MOST_NAMES = 8, MOST_TO_GO = 24 };

static void put_fold(const pen *to, const char *indent, size_t count, const char *what) {
    if (!count)
        return;
    pen_ink(to, FAINT);
    sink_format(to->out, "%s(", indent);
    pen_size(to, count);
    sink_format(to->out, " more%s, which --all shows)", what);
    pen_ink(to, PLAIN);
    sink_put(to->out, "\n");
}

static void measure(pen *to, const report *made, int32_t constraint) {
    pen_measure(to, made->clauses.items[constraint].first, 0);
}

/* That a choice is assumed goes without saying. */
static void put_row(const pen *to, const report *made, int32_t constraint) {
    constraint_clauses clauses = made->clauses.items[constraint];
    if (clauses.count == 1)
        pen_source(to, clauses.first, 0);
    else
        pen_column(to, "");
    pen_constraint(to, made, constraint);
    if (clauses.count == 1 && !to->input->is_model) {
        pen_remarks(to, clauses.first, 0);
        return;
    }
    pen_weight(to, constraint);
    pen_label(to, origins_label(&to->input->origins, clauses.first));
    sink_put(to->out, "\n");
}

static void put_rows(pen to, const report *made, twomus_list constraints, size_t depth,
                     size_t most) {
    size_t shown = shown_of(&to, constraints.count, most);
    for (size_t i = 0; i < shown; i++)
        measure(&to, made, constraints.items[i]);
    for (size_t i = 0; i < shown; i++) {
        pen_indent(&to, depth);
        put_row(&to, made, constraints.items[i]);
    }
    put_fold(&to, depth > 1 ? "    " : "  ", constraints.count - shown, "");
}

/* After a few words. Lines break between two names. */
static void put_names(const pen *to, const report *made, twomus_list constraints, size_t most) {
    enum { FIRST_COLUMN = 32, INDENT = 4, LAST_COLUMN = 100 };
    sink text = {0};
    pen_names(&(pen){.out = &text, .input = to->input, .style = to->style}, made, constraints,
              most);
    size_t column = FIRST_COLUMN;
    for (const char *rest = sink_text(&text); *rest;) {
        const char *comma = strstr(rest, ", ");
        size_t length = comma ? (size_t)(comma - rest) + 1 : strlen(rest);
        if (*rest == ' ' && column + length >= LAST_COLUMN)
            sink_format(to->out, "\n%*s", (int)(column = INDENT - 1), "");
        sink_bytes(to->out, rest, length);
        column += length;
        rest += length;
    }
    sink_need(to->out, !text.error);
    sink_release(&text);
}

/* Ends a sentence. Choices go by name, and clauses get rows unless they are too many for that. */
static void put_set(const pen *to, const report *made, twomus_list constraints, size_t most) {
    bool has_rows = !are_literals(made, constraints) &&
                    shown_of(to, constraints.count, MOST_ROWS) == constraints.count;
    if (has_rows)
        pen_constraints(to, constraints.count);
    else
        put_names(to, made, constraints, most);
    sink_put(to->out, has_rows ? ":\n" : ".\n");
    if (has_rows)
        put_rows(*to, made, constraints, 2, MOST_ROWS);
}

static void put_conflict(const pen *to, const report *made, twomus_list mus) {
    if (mus.count < 2 || !are_literals(made, mus)) {
        put_set(to, made, mus, MOST_NAMES);
        return;
    }
    pen_names(to, made, (twomus_list){mus.items, 1}, 1);
    sink_put(to->out, " with ");
    put_set(to, made, (twomus_list){mus.items + 1, mus.count - 1}, MOST_NAMES);
}

/* A share of the repair mends its problem only once no more can join that, or if it is all. */
static void put_share(const pen *to, const report *made, const twomus_problem *each) {
    const twomus_summary *found = made->found;
    if (!each->repair.count)
        return;
    bool mends = found->complete || each->repair.count == found->repair.count;
    pen_ink(to, GOOD);
    sink_put(to->out, !mends            ? "  Part of the way out"
                      : found->shortest ? "  Cheapest way out"
                                        : "  One way out");
    if (to->style.shows_weights) {
        sink_put(to->out, ", of weight ");
        pen_size(to, each->weight);
    }
    sink_put(to->out, ":");
    pen_ink(to, PLAIN);
    sink_format(to->out, " %s ", dropping_word(to->input));
    put_set(to, made, each->repair, MOST_TO_GO);
}

static void put_blame(pen to, const report *made, const twomus_problem *each) {
    int_vector places = {0};
    sink count = {0};
    pen counter = {.out = &count, .style = to.style};
    sink_need(to.out, rank_by_blame(each, &places));
    size_t shown = shown_of(&to, places.count, MOST_ROWS), width = 0;
    for (size_t i = 0; i < shown; i++) {
        count.count = 0;
        pen_count(&counter, each->member_counts[places.items[i]]);
        width = count.count > width ? count.count : width;
        measure(&to, made, each->members.items[places.items[i]]);
    }
    for (size_t i = 0; i < shown; i++) {
        count.count = 0;
        pen_count(&counter, each->member_counts[places.items[i]]);
        sink_format(to.out, "  in %*s  ", (int)width, sink_text(&count));
        put_row(&to, made, each->members.items[places.items[i]]);
    }
    put_fold(&to, "  ", places.count - shown, "");
    sink_need(to.out, !count.error);
    sink_release(&count);
    free(places.items);
}

static void put_heading(const pen *to, size_t index) {
    pen_ink(to, BOLD);
    sink_format(to->out, "Problem %zu:", index + 1);
    pen_ink(to, PLAIN);
    sink_put(to->out, " ");
}

static void put_tangled(const pen *to, const report *made, size_t index) {
    const twomus_problem *each = &made->found->problems[index];
    sink_put(to->out, "\n");
    put_heading(to, index);
    pen_extent(to, made, each);
    sink_put(to->out, ".\n");
    put_blame(*to, made, each);
    sink_format(to->out, "  %s conflict%s: ", to->style.shows_weights ? "Lightest" : "Smallest",
                made->found->complete ? "" : " so far");
    put_conflict(to, made, each->smallest);
    put_share(to, made, each);
}

static void put_single(const pen *to, const report *made, size_t index) {
    const twomus_problem *each = &made->found->problems[index];
    put_heading(to, index);
    sink_put(to->out, made->found->complete ? "one conflict, " : "a conflict, ");
    put_conflict(to, made, each->members);
    if (!made->found->complete || to->style.shows_weights)
        put_share(to, made, each);
}

static void put_singles(const pen *to, const report *made, size_t begin, size_t end) {
    size_t shown = shown_of(to, end - begin, MOST_SINGLE);
    if (begin == end)
        return;
    sink_put(to->out, "\n");
    for (size_t i = begin; i < begin + shown; i++)
        put_single(to, made, i);
    put_fold(to, "", end - begin - shown, " problems of one conflict");
    if (made->found->complete && !to->style.shows_weights) {
        pen_ink(to, GOOD);
        sink_format(to->out, "To mend %s, %s any one of its %ss.",
                    end - begin == 1 ? "it" : "one of these", dropping_word(to->input),
                    constraint_word(to->input));
        pen_ink(to, PLAIN);
        sink_put(to->out, "\n");
    }
}

static void put_impossible(const pen *to, const report *made, size_t begin) {
    int_vector constraints = {0};
    for (size_t i = begin; i < made->found->problem_count; i++)
        sink_need(to->out, TM_PUSH(constraints, made->found->problems[i].members.items[0]));
    if (!constraints.count)
        return;
    sink_put(to->out, "\n");
    pen_ink(to, BOLD);
    if (constraints.count == 1)
        sink_format(to->out, "Problem %zu:", begin + 1);
    else
        sink_format(to->out, "Problems %zu to %zu:", begin + 1, made->found->problem_count);
    pen_ink(to, PLAIN);
    sink_put(to->out, " ");
    pen_constraints(to, constraints.count);
    sink_format(to->out, " that cannot hold even alone, and must go.\n");
    put_rows(*to, made, list_of(&constraints), 1, MOST_SINGLE);
    free(constraints.items);
}

/* An incomplete census may miss the conflicts that some of the repair is for. */
static void put_remainder(const pen *to, const report *made) {
    const twomus_summary *found = made->found;
    int_vector rest = {0};
    TM_VECTOR(bool) is_shared_out = {0};
    if (sink_need(to->out, TM_EXTEND(is_shared_out, made->clauses.count + 1))) {
        for (size_t i = 0; i < found->problem_count; i++)
            for (size_t j = 0; j < found->problems[i].repair.count; j++)
                is_shared_out.items[found->problems[i].repair.items[j]] = true;
        for (size_t i = 0; i < found->repair.count; i++)
            if (!is_shared_out.items[found->repair.items[i]])
                sink_need(to->out, TM_PUSH(rest, found->repair.items[i]));
    }
    if (rest.count) {
        sink_format(to->out, "\nFor conflicts that were not found, %s ", dropping_word(to->input));
        put_set(to, made, list_of(&rest), MOST_TO_GO);
    }
    free(rest.items);
    free(is_shared_out.items);
}

void write_report_text(sink *out, const report *made) {
    const twomus_summary *found = made->found;
    pen to = {.out = out, .input = made->input, .style = made->style, .among_givens = true};
    pen_ink(&to, BOLD);
    pen_verdict(&to, made);
    pen_ink(&to, PLAIN);
    sink_put(out, "\n");
    if (found->problem_count > 1 || (made->why && (found->problem_count || found->repair.count))) {
        pen_way_out(&to, made);
        sink_put(out, "\n");
    }

    size_t tangled = count_tangled(made), shared = count_shared(made);
    size_t shown = shown_of(&to, tangled, MOST_TANGLED);
    for (size_t i = 0; i < shown; i++)
        put_tangled(&to, made, i);
    put_fold(&to, "\n", tangled - shown, " problems of several conflicts");
    put_singles(&to, made, tangled, shared);
    put_impossible(&to, made, shared);
    put_remainder(&to, made);
}
