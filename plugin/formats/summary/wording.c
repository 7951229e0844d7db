#include "plugin/formats/summary/wording.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

void pen_count(const pen *to, const char *digits) {
    enum { MOST_DIGITS = 18 };
    size_t length = strlen(digits);
    if (length > MOST_DIGITS && !to->style.all) {
        sink_format(to->out, "%c.%.2se%zu", digits[0], digits + 1, length - 1);
        return;
    }
    for (size_t i = 0; i < length; i++) {
        sink_put(to->out, i && (length - i) % 3 == 0 ? "," : "");
        sink_bytes(to->out, digits + i, 1);
    }
}

void pen_size(const pen *to, uint64_t size) {
    char digits[sizeof "18446744073709551615"];
    snprintf(digits, sizeof digits, "%" PRIu64, size);
    pen_count(&(pen){.out = to->out, .style = {.all = true}}, digits);
}

void pen_constraints(const pen *to, size_t count) {
    pen_size(to, count);
    sink_format(to->out, " %s%s", constraint_word(to->input), plural(count));
}

void pen_constraint(const pen *to, const report *made, int32_t constraint) {
    constraint_clauses clauses = made->clauses.items[constraint];
    if (clauses.count == 1)
        pen_clause(to, clauses.first);
    else
        sink_format(to->out, "group %d, of %d clauses", problem_id(to->input, constraint),
                    clauses.count);
}

/* 0 unless it is a unit-clause that was assumed. */
static int32_t literal_of(const report *made, int32_t constraint) {
    twomus_list literals;
    int32_t clause = made->clauses.items[constraint].first;
    bool is_choice = clause > made->input->file_clauses &&
                     twomus_get_clause(made->input->solver, clause, &literals) > 0;
    return is_choice ? literals.items[0] : 0;
}

bool are_literals(const report *made, twomus_list constraints) {
    return !constraints.count || literal_of(made, constraints.items[0]); /* the choices come last */
}

void pen_names(const pen *to, const report *made, twomus_list constraints, size_t most) {
    size_t named = shown_of(to, constraints.count, most);
    bool by_literal = are_literals(made, constraints);
    if (!by_literal)
        sink_format(to->out, "%s%s ", constraint_word(to->input), plural(constraints.count));
    for (size_t i = 0; i < named; i++) {
        sink_put(to->out, joint(i, named == constraints.count ? named : SIZE_MAX));
        if (by_literal)
            pen_literal(to, "", literal_of(made, constraints.items[i]), "");
        else
            sink_number(to->out, problem_id(to->input, constraints.items[i]));
    }
    if (named < constraints.count) {
        sink_put(to->out, " and ");
        pen_size(to, constraints.count - named);
        sink_put(to->out, " more");
    }
}

static void put_conflicts(const pen *to, const char *count) {
    pen_count(to, count);
    sink_put(to->out, strcmp(count, "1") ? " conflicts" : " conflict");
}

void pen_extent(const pen *to, const report *made, const twomus_problem *each) {
    sink_put(to->out, made->found->complete ? "" : "at least ");
    put_conflicts(to, each->count);
    sink_put(to->out, " among ");
    pen_constraints(to, each->members.count);
}

static void put_totals(const pen *to, const twomus_summary *found) {
    put_conflicts(to, found->count);
    sink_put(to->out, ", in ");
    pen_size(to, found->problem_count);
    sink_put(to->out, found->problem_count == 1 ? " problem."
                      : found->complete         ? " independent problems."
                                                : " problems.");
}

static void put_complete(const pen *to, const report *made) {
    size_t others = 0;
    for (size_t constraint = 1; constraint < made->clauses.count; constraint++)
        others += made->clauses.items[constraint].count > 0;
    for (size_t i = 0; i < made->found->problem_count; i++)
        others -= made->found->problems[i].members.count;
    put_totals(to, made->found);
    if (!others) {
        sink_put(to->out, " That is all.");
    } else if (others == 1) {
        sink_format(to->out, " That is all: the other %s is in no conflict.",
                    constraint_word(to->input));
    } else {
        sink_put(to->out, " That is all: the other ");
        pen_constraints(to, others);
        sink_put(to->out, " are in no conflict.");
    }
}

static void put_incomplete(const pen *to, const report *made) {
    sink_format(to->out, "This summary is not complete: %s.%s\n", made->why,
                made->wants_effort ? " --timeout or --all lets it go on." : "");
    if (!made->found->problem_count) {
        sink_put(to->out, made->found->repair.count
                              ? "There are conflicts, but none was singled out."
                              : "It is not known whether there is a conflict.");
        return;
    }
    sink_put(to->out, "So far: ");
    put_totals(to, made->found);
    sink_put(to->out, made->found->problem_count > 1
                          ? " There may be more, and problems may yet join."
                          : " There may be more.");
}

void pen_verdict(const pen *to, const report *made) {
    const twomus_summary *found = made->found;
    if (found->hard_conflict)
        sink_put(to->out, hard_conflict_words(to->input));
    else if (!found->complete)
        put_incomplete(to, made);
    else if (found->problem_count)
        put_complete(to, made);
    else
        sink_put(to->out, to->input->is_model ? "No conflict: the choices fit the model."
                                              : "No conflict: the formula is satisfiable.");
}

void pen_way_out(const pen *to, const report *made) {
    const twomus_summary *found = made->found;
    if (!found->has_repair) {
        sink_format(to->out, "No way out was found: %s.", made->why);
        return;
    }
    sink_format(to->out, "%s way out of all is to %s ", found->shortest ? "The cheapest" : "One",
                dropping_word(to->input));
    pen_constraints(to, found->repair.count);
    if (to->style.shows_weights) {
        sink_put(to->out, ", of weight ");
        pen_size(to, found->weight);
    }
    sink_put(to->out, ".");
    if (found->shortest)
        return;
    sink_format(to->out, " It is not proved cheapest%s%s.", found->complete ? ": " : "",
                found->complete ? made->why : "");
    uint64_t each = to->style.shows_weights ? 1 : found->weight / found->repair.count;
    if (found->lower_bound) {
        sink_put(to->out,
                 to->style.shows_weights ? " None weighs less than " : " None takes fewer than ");
        pen_size(to, (found->lower_bound + each - 1) / each);
        sink_put(to->out, ".");
    }
}
