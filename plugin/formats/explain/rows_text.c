#include "plugin/formats/explain/rows_text.h"

#include <stdio.h>

typedef struct page {
    const pen *to;
    const script *played;
    const rows *shown;
} page;

static const step *step_at(const page *on, size_t index) { return &on->played->steps.items[index]; }

void measure_rows(pen *to, const script *played, const rows *shown) {
    for (size_t i = 0; i < shown->givens.count; i++)
        pen_measure(to, played->steps.items[shown->givens.items[i].first].source, 0);
    for (const row *line = shown->list.items; line < shown->list.items + shown->list.count;
         line++) {
        const step *taken = &played->steps.items[line->first];
        if (line->kind == ROW_EQUIVALENCE ||
            (line->kind == ROW_STEP && taken->kind == TWOMUS_DERIVE))
            pen_measure(to, taken->source, line->kind == ROW_EQUIVALENCE ? line->twin : 0);
    }
}

/* Of many premises, the given ones are only counted, and so are all but a few of the others. */
static void put_premises(const page *on, const step *taken) {
    enum { MOST_NAMED = 4 };
    const premise *from = premises_of(on->played, taken);
    bool is_long = !on->to->style.all && taken->premise_count > MOST_NAMED;
    size_t givens = 0, named = 0;
    for (size_t i = 0; is_long && i < taken->premise_count; i++)
        givens += is_gathered(on->shown, on->played, from[i].giver);
    givens = givens > 1 ? givens : 0;
    size_t others = taken->premise_count - givens;
    size_t most = is_long && others > MOST_NAMED + 1 ? MOST_NAMED - 1 : others;
    for (size_t i = 0; named < most; i++)
        if (!givens || !is_gathered(on->shown, on->played, from[i].giver))
            pen_literal(on->to, named++ ? " and " : "", from[i].literal, "");
    if (named < others)
        sink_format(on->to->out, " and %zu more known facts", others - named);
    if (givens)
        sink_format(on->to->out, "%s%zu given facts", named ? " and " : "", givens);
}

static void put_inference(const page *on, const step *taken) {
    if (taken->kind == TWOMUS_APPLY) {
        char words[sizeof "lemma 2147483647"];
        snprintf(words, sizeof words, "lemma %d", taken->source);
        pen_column(on->to, words);
    } else {
        pen_source(on->to, taken->source, 0);
    }
    put_premises(on, taken);
    if (taken->literal)
        pen_literal(on->to, taken->premise_count ? " -> " : "", taken->literal, "");
    else
        sink_put(on->to->out, "(empty)");
    if (taken->kind == TWOMUS_APPLY)
        sink_put(on->to->out, "\n");
    else
        pen_remarks(on->to, taken->source, 0);
}

/* A row that links one literal to another, by an equivalence or by several clauses. */
static void put_link(const page *on, row line) {
    const step *first = step_at(on, line.first);
    int32_t from = premises_of(on->played, first)->literal, to = step_at(on, line.last)->literal;
    if (line.kind == ROW_EQUIVALENCE)
        pen_source(on->to, first->source, line.twin);
    else
        pen_column(on->to, line.kind == ROW_RETURN ? "as above" : "...");
    if (on->shown->is_cycle) {
        pen_literal(on->to, "", abs(from), (from > 0) == (to > 0) ? " agrees" : " disagrees");
        pen_literal(on->to, " with ", abs(to), "");
    } else if (line.kind == ROW_FAN) {
        pen_literal(on->to, "", from, " -> ");
        pen_literal(on->to, "", first->literal, " and more");
    } else {
        pen_literal(on->to, "", from, line.kind == ROW_RUN ? " -> ... -> " : " <-> ");
        pen_literal(on->to, "", to, "");
    }
    if (line.kind == ROW_EQUIVALENCE)
        pen_remarks(on->to, first->source, line.twin);
    else
        sink_format(on->to->out,
                    line.kind == ROW_RETURN ? "  (by %zu equivalences)\n"
                                            : "  (%zu steps, which --all shows)\n",
                    line.last - line.first + 1);
}

void write_claim(const pen *to, const script *played, const step *claim, bool is_proved) {
    enum { MOST_NAMED = 4 };
    const premise *supposed = premises_of(played, claim);
    size_t count = claim->premise_count;
    size_t named = is_proved || count <= MOST_NAMED + 1 ? count : MOST_NAMED;
    for (size_t i = 0; i < named; i++)
        pen_literal(to, joint(i, count), supposed[i].literal, "");
    if (named < count)
        sink_format(to->out, " and %zu more", count - named);
    sink_format(to->out, " cannot %shold", count > 2 ? "all " : count > 1 ? "both " : "");
}

static void put_opening(const page *on, row line) {
    const step *taken = step_at(on, line.first);
    sink *out = on->to->out;
    pen_ink(on->to, BOLD);
    if (taken->kind == TWOMUS_SUPPOSE) {
        pen_literal(on->to, "Suppose ", taken->literal, ":");
    } else {
        sink_format(out, "Lemma %d: ", taken->source);
        write_claim(on->to, on->played, taken, line.kind == ROW_STEP);
        sink_put(out, ".");
    }
    pen_ink(on->to, PLAIN);
    size_t hidden = line.last - line.first - 1;
    if (line.kind == ROW_STEP) {
        sink_put(out, taken->kind == TWOMUS_SUPPOSE ? "\n" : " For suppose they do:\n");
        return;
    }
    if (taken->kind == TWOMUS_SUPPOSE)
        pen_literal(on->to, " that fails, which leaves ", -taken->literal, ".");
    sink_format(out, "  (%zu step%s left out)\n", hidden, plural(hidden));
}

static void put_closing(const page *on, const step *taken) {
    int32_t clash = taken[-1].literal;
    if (!clash) {
        sink_put(on->to->out, "That fails");
    } else if (clash == taken->literal) {
        sink_put(on->to->out, "That defeats itself");
    } else {
        pen_literal(on->to, "That gives both ", abs(clash), " and ");
        pen_literal(on->to, "", -abs(clash), "");
    }
    if (taken->kind == TWOMUS_PROVED) {
        sink_format(on->to->out, ", which proves lemma %d.\n", taken->source);
        return;
    }
    sink_put(on->to->out, ", which leaves ");
    pen_ink(on->to, BOLD);
    pen_literal(on->to, "", taken->literal, "");
    pen_ink(on->to, PLAIN);
    sink_put(on->to->out, ".\n");
}

static void put_row(const page *on, row line) {
    const step *taken = step_at(on, line.first);
    bool is_sentence = step_opens(taken) || step_closes(taken);
    pen_indent(on->to, is_sentence || taken->depth ? taken->depth : 1);
    if (line.kind == ROW_CUT)
        sink_format(on->to->out, "(%zu steps left out)\n", line.last - line.first + 1);
    else if (step_opens(taken))
        put_opening(on, line);
    else if (step_closes(taken))
        put_closing(on, taken);
    else if (taken->kind == TWOMUS_GAP)
        sink_put(on->to->out, "(Every further case fails. They are too many to work out here.)\n");
    else if (line.kind == ROW_STEP)
        put_inference(on, taken);
    else
        put_link(on, line);
}

void write_givens(pen to, const script *played, const rows *shown) {
    to.among_givens = true;
    size_t count = shown->givens.count;
    size_t named = to.style.all || count <= MOST_GIVENS ? count : MOST_GIVENS / 2;
    if (!count)
        return;
    sink_format(to.out, "There are %zu given facts:\n", count);
    for (size_t i = 0; i < named; i++)
        pen_rule(&to, played->steps.items[shown->givens.items[i].first].source);
    if (named < count)
        sink_format(to.out, "  (%zu more, which --all shows)\n", count - named);
    sink_put(to.out, "\n");
}

void write_rows(const pen *to, const script *played, const rows *shown) {
    page on = {.to = to, .played = played, .shown = shown};
    for (size_t i = 0; i < shown->list.count && may_write_on(to->out, &to->style); i++)
        put_row(&on, shown->list.items[i]);
}

void write_omissions(const pen *to, const rows *shown) {
    if (shown->left_out)
        sink_format(to->out,
                    "That is an outline, as the argument has over %d lines. It leaves out %zu "
                    "steps, which --all shows.\n",
                    MOST_ROWS, shown->left_out);
}
