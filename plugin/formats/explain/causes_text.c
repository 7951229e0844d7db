/* The root causes for people: a table of them, and then each with its argument and its tree. */
#include "plugin/formats/explain/causes.h"
#include "plugin/formats/explain/rows_text.h"

#include <stdio.h>

enum { MOST_IN_TABLE = 12, MOST_PLACES = 3, DEEPEST = 12 };

static const fact *fact_at(const causes *found, size_t place) {
    return &found->facts.items[found->order[place]];
}

static bool is_argued(const fact *each) { return each->first_step < each->last_step; }

static void put_counts(sink *out, size_t trues, size_t falses) {
    if (trues)
        sink_format(out, "%zu variable%s always true", trues, trues == 1 ? " is" : "s are");
    if (falses && trues)
        sink_format(out, " and %zu always false", falses);
    else if (falses)
        sink_format(out, "%zu variable%s always false", falses, falses == 1 ? " is" : "s are");
}

static void put_table_row(const pen *to, const causes *found, size_t number) {
    const cause *group = &found->list.items[number];
    twomus_list rules = rules_between(found, group->first_rule, group->end_rule);
    sink_format(to->out, "  %5zu  %5zu  %5zu  ", number + 1, group->trues,
                group->end - group->first - group->trues);
    if (rules.count == 1) {
        pen_places(to, rules, 1);
        sink_put(to->out, ": ");
        pen_clause(to, rules.items[0]);
        pen_remarks(to, rules.items[0], 0);
        return;
    }
    if (rules.count)
        pen_places(to, rules, MOST_PLACES);
    pen_literal(to, rules.count ? ", for " : "many cases, for ",
                fact_at(found, group->first)->literal, "");
    if (group->end - group->first > 1)
        sink_format(to->out, " and %zu more", group->end - group->first - 1);
    sink_put(to->out, "\n");
}

static void put_table(const pen *to, const causes *found) {
    size_t count = found->list.count, trues = 0;
    size_t listed = to->style.all || count <= MOST_IN_TABLE + 1 ? count : MOST_IN_TABLE;
    for (size_t i = 0; i < count; i++)
        trues += found->list.items[i].trues;
    pen_ink(to, BOLD);
    put_counts(to->out, trues, found->facts.count - trues);
    sink_format(to->out, ", from %zu root cause%s.", count, plural(count));
    pen_ink(to, PLAIN);
    sink_put(to->out, "\n\n  cause   true  false  where to look\n");
    for (size_t i = 0; i < listed; i++)
        put_table_row(to, found, i);
    if (listed < count)
        sink_format(to->out, "  The %zu smaller causes below force the other %zu.\n",
                    count - listed, found->facts.count - found->list.items[listed].first);
}

/* Names the forced literals that the fact's argument takes as known. */
static void put_borrowed(const pen *to, const causes *found, const fact *each) {
    enum { MOST_NAMED = 6 };
    const script *played = &found->argument;
    size_t named[MOST_NAMED + 1], count = 0;
    for (size_t index = each->first_step; index <= each->last_step; index++) {
        const step *taken = &played->steps.items[index];
        for (size_t i = 0; i <= taken->premise_count && count <= MOST_NAMED; i++) {
            size_t giver = i ? premises_of(played, taken)[i - 1].giver : taken->partner, at = 0;
            while (at < count && named[at] != giver)
                at++;
            if (giver < each->first_step && at == count)
                named[count++] = giver;
        }
    }
    for (size_t i = 0; i < count && i < MOST_NAMED; i++) {
        const fact *known = &found->facts.items[found->fact_of[named[i]]];
        pen_literal(to, i ? joint(i, count) : "Forced already: ", known->literal, "");
        sink_format(to->out, " (cause %zu)", known->cause + 1);
    }
    sink_put(to->out, count > MOST_NAMED ? " and more.\n" : count ? ".\n" : "");
}

static void put_argument(pen to, const causes *found, const fact *each) {
    rows shown;
    if (sink_need(to.out, rows_of(&shown, &found->argument, each->first_step, each->last_step + 1,
                                  to.style.all))) {
        put_borrowed(&to, found, each);
        measure_rows(&to, &found->argument, &shown);
        write_rows(&to, &found->argument, &shown);
        write_omissions(&to, &shown);
    }
    rows_release(&shown);
}

/* Indentation says what a fact follows from. A clause with other premises is spelled out. */
static void put_tree_row(const pen *to, const causes *found, const fact *each, bool was_argued) {
    const step *last = &found->argument.steps.items[each->last_step];
    twomus_list rules = rules_between(found, each->first_rule, each->end_rule);
    char count_of_rules[sizeof "18446744073709551615 clauses"];
    snprintf(count_of_rules, sizeof count_of_rules, "%zu clause%s", rules.count,
             plural(rules.count));
    pen_indent(to, 1);
    if (is_argued(each))
        pen_column(to, was_argued ? "as above" : rules.count ? count_of_rules : "many cases");
    else
        pen_source(to, last->source, 0);
    pen_indent(to, each->depth < DEEPEST ? each->depth : DEEPEST);
    pen_literal(to, each->depth ? "-> " : "", each->literal, "");
    if (is_argued(each)) {
        if (!was_argued && rules.count) {
            sink_put(to->out, "  (");
            pen_places(to, rules, 2 * MOST_PLACES);
            sink_put(to->out, ")");
        }
        sink_put(to->out, "\n");
        return;
    }
    const premise *from = premises_of(&found->argument, last);
    if (last->premise_count > (each->depth && each->depth <= DEEPEST)) {
        size_t count = last->premise_count;
        size_t named = to->style.all || count <= MOST_PLACES + 1 ? count : MOST_PLACES;
        for (size_t i = 0; i < named; i++)
            pen_literal(to, i ? " and " : ", since ", from[i].literal, "");
        if (named < count)
            sink_format(to->out, " and %zu more", count - named);
    }
    pen_remarks(to, last->source, 0);
}

static void put_shared_rules(pen to, const causes *found, const cause *group) {
    twomus_list rules = rules_between(found, group->first_rule, group->end_rule);
    sink_format(to.out, "%zu arguments share %s:\n", group->heads,
                rules.count == 1 ? "this rule" : "these rules");
    size_t named = to.style.all || rules.count <= MOST_GIVENS ? rules.count : MOST_GIVENS / 2;
    for (size_t i = 0; i < named; i++)
        pen_measure(&to, rules.items[i], 0);
    for (size_t i = 0; i < named; i++)
        pen_rule(&to, rules.items[i]);
    if (named < rules.count)
        sink_format(to.out, "  (%zu more, which --all shows)\n", rules.count - named);
}

static void put_cause(pen to, const causes *found, size_t number) {
    const cause *group = &found->list.items[number];
    size_t size = group->end - group->first;
    sink_put(to.out, "\n");
    pen_ink(&to, ALARM);
    sink_format(to.out, "Cause %zu: ", number + 1);
    put_counts(to.out, group->trues, size - group->trues);
    sink_put(to.out, ".");
    pen_ink(&to, PLAIN);
    sink_put(to.out, "\n");
    if (group->heads > 1)
        put_shared_rules(to, found, group);
    size_t argued = 0;
    for (size_t place = group->first; place < group->end; place++) {
        const fact *each = fact_at(found, place);
        if (is_argued(each) && (to.style.all || place == group->first)) {
            put_argument(to, found, each);
            argued++;
        }
    }
    if (size == 1 && argued)
        return;
    sink_put(to.out, argued || group->heads > 1 ? "All that this forces:\n" : "");
    to.width = (int)sizeof "999 clauses" - 1;
    for (size_t place = group->first; place < group->end; place++)
        if (!is_argued(fact_at(found, place)))
            pen_measure(&to, found->argument.steps.items[fact_at(found, place)->last_step].source,
                        0);
    for (size_t place = group->first; place < group->end; place++)
        put_tree_row(&to, found, fact_at(found, place), to.style.all || place == group->first);
}

void write_causes_text(sink *out, const causes *found) {
    pen to = {.out = out, .input = found->input, .style = found->style};
    if (!found->facts.count) {
        sink_put(out,
                 "Nothing is forced: each variable is true in one model and false in another.\n");
        return;
    }
    put_table(&to, found);
    for (size_t i = 0; i < found->list.count && !out->error; i++)
        put_cause(to, found, i);
}
