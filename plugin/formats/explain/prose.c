#include "plugin/formats/explain/prose.h"

#include "plugin/formats/write/words.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { SOURCE_SIZE = 96 };

const char *joint(size_t index, size_t count) {
    return !index ? "" : index + 1 < count ? ", " : " and ";
}

const char *constraint_word(const problem *input) {
    if (input->is_model)
        return "choice";
    if (input->format == FORMAT_GCNF)
        return "group";
    return input->has_groups ? "soft clause" : "clause";
}

const char *dropping_word(const problem *input) { return input->is_model ? "give up" : "drop"; }

const char *hard_conflict_words(const problem *input) {
    return input->is_model ? "The model has no solution, whatever is chosen."
                           : "The hard clauses conflict by themselves.";
}

void pen_ink(const pen *to, ink colour) {
    static const char *const codes[] = {[PLAIN] = "0",    [FAINT] = "2",      [BOLD] = "1",
                                        [ALARM] = "1;31", [OWN_WORDS] = "36", [GOOD] = "32"};
    if (to->style.colour)
        sink_format(to->out, "\033[%sm", codes[colour]);
}

void pen_literal(const pen *to, const char *before, int32_t literal, const char *after) {
    sink_put(to->out, before);
    sink_literal(to->out, &to->input->names, literal);
    sink_put(to->out, after);
}

void pen_indent(const pen *to, size_t depth) { sink_format(to->out, "%*s", 2 * (int)depth, ""); }

static int spell_source(const pen *to, int32_t clause, int32_t twin, char *text) {
    int32_t low = twin && twin < clause ? twin : clause, high = twin + (clause - low);
    uint64_t line = origins_line(&to->input->origins, low);
    int length = twin ? snprintf(text, SOURCE_SIZE, "clauses %d+%d", low, high)
                      : snprintf(text, SOURCE_SIZE, "clause %*d", to->clause_digits, clause);
    size_t room = SOURCE_SIZE - (size_t)length;
    if (line && twin)
        return length + snprintf(text + length, room, ", lines %" PRIu64 "+%" PRIu64, line,
                                 origins_line(&to->input->origins, high));
    if (line)
        return length + snprintf(text + length, room, ", line %*" PRIu64, to->line_digits, line);
    return length;
}

static void widen(int *width, int wanted) { *width = wanted > *width ? wanted : *width; }

void pen_measure(pen *to, int32_t clause, int32_t twin) {
    char text[SOURCE_SIZE];
    uint64_t line = origins_line(&to->input->origins, clause);
    if (!twin) {
        widen(&to->clause_digits, snprintf(NULL, 0, "%d", clause));
        widen(&to->line_digits, line ? snprintf(NULL, 0, "%" PRIu64, line) : 0);
    }
    widen(&to->width, spell_source(to, clause, twin, text));
    if (to->line_digits)
        widen(&to->width, (int)sizeof "clause , line" + to->clause_digits + to->line_digits);
}

void pen_column(const pen *to, const char *words) {
    pen_ink(to, FAINT);
    sink_format(to->out, "%-*s", to->width, words);
    pen_ink(to, PLAIN);
    sink_put(to->out, "  ");
}

void pen_source(const pen *to, int32_t clause, int32_t twin) {
    char text[SOURCE_SIZE];
    spell_source(to, clause, twin, text);
    pen_column(to, text);
}

/* Gives its constraint. */
static int32_t get_clause(const pen *to, int32_t clause, twomus_list *literals) {
    *literals = (twomus_list){0};
    int32_t constraint = twomus_get_clause(to->input->solver, clause, literals);
    return sink_need(to->out, constraint >= 0) ? constraint : 0;
}

static void put_standing(const pen *to, int32_t clause) {
    const problem *input = to->input;
    twomus_list literals;
    int32_t constraint = get_clause(to, clause, &literals), id = problem_id(input, constraint);
    char standing[sizeof "soft clause 2147483647"] = "";
    if (clause > input->file_clauses)
        snprintf(standing, sizeof standing, "assumed");
    else if (input->has_groups && !input->is_model && id)
        snprintf(standing, sizeof standing, "%s %d",
                 input->format == FORMAT_GCNF ? "group" : "soft clause", id);
    else if (input->has_groups && !input->is_model)
        snprintf(standing, sizeof standing, "hard");
    else if (literals.count == 1 && !to->among_givens)
        snprintf(standing, sizeof standing, "given");
    if (constraint && to->style.shows_weights)
        sink_format(to->out, "  (%s%sweight %" PRIu64 ")", standing, *standing ? ", " : "",
                    problem_weight(input, constraint));
    else if (*standing)
        sink_format(to->out, "  (%s)", standing);
}

void pen_weight(const pen *to, int32_t constraint) {
    if (to->style.shows_weights)
        sink_format(to->out, "  (weight %" PRIu64 ")", problem_weight(to->input, constraint));
}

void pen_label(const pen *to, const char *label) {
    if (!label)
        return;
    pen_ink(to, OWN_WORDS);
    sink_put(to->out, "  # ");
    sink_printable(to->out, label);
    pen_ink(to, PLAIN);
}

void pen_remarks(const pen *to, int32_t clause, int32_t twin) {
    twomus_list literals;
    put_standing(to, clause);
    if (twin && to->input->has_groups &&
        get_clause(to, clause, &literals) != get_clause(to, twin, &literals))
        put_standing(to, twin);
    const char *label = origins_label(&to->input->origins, clause);
    const char *other = twin ? origins_label(&to->input->origins, twin) : NULL;
    pen_label(to, label);
    pen_label(to, label && other && !strcmp(label, other) ? NULL : other);
    sink_put(to->out, "\n");
}

/* The literals of one sign but `skipped`, without that sign. */
static void put_side(const pen *to, twomus_list literals, int sign, int32_t skipped) {
    enum { MOST_NAMED = 3 };
    const char *word = sign < 0 ? " and " : " or ";
    size_t count = 0;
    for (size_t i = 0; i < literals.count; i++)
        count += sign * literals.items[i] > 0 && literals.items[i] != skipped;
    size_t named = to->style.all || count <= MOST_NAMED + 1 ? count : MOST_NAMED;
    for (size_t i = 0, done = 0; done < named; i++)
        if (sign * literals.items[i] > 0 && literals.items[i] != skipped)
            pen_literal(to, done++ ? word : "", abs(literals.items[i]), "");
    if (named < count)
        sink_format(to->out, "%s%zu more", word, count - named);
}

void pen_clause(const pen *to, int32_t clause) {
    twomus_list literals;
    get_clause(to, clause, &literals);
    size_t negative = 0;
    for (size_t i = 0; i < literals.count; i++)
        negative += literals.items[i] < 0;
    int32_t denied = negative && negative == literals.count ? literals.items[negative - 1] : 0;
    put_side(to, literals, -1, denied);
    sink_put(to->out, !literals.count ? "(empty)" : negative > !!denied ? " -> " : "");
    put_side(to, literals, 1, 0);
    if (denied)
        pen_literal(to, "", denied, "");
}

void pen_rule(const pen *to, int32_t clause) {
    pen_indent(to, 1);
    pen_source(to, clause, 0);
    pen_clause(to, clause);
    pen_remarks(to, clause, 0);
}

void pen_places(const pen *to, twomus_list clauses, size_t most) {
    const origins *table = &to->input->origins;
    bool has_lines = true;
    for (size_t i = 0; i < clauses.count; i++)
        has_lines &= origins_line(table, clauses.items[i]) > 0;
    size_t named = clauses.count <= most + 1 ? clauses.count : most;
    sink_format(to->out, "%s%s ", has_lines ? "line" : "clause", plural(clauses.count));
    for (size_t i = 0; i < named; i++) {
        sink_put(to->out, joint(i, clauses.count == named ? named : SIZE_MAX));
        sink_number(to->out,
                    has_lines ? (int64_t)origins_line(table, clauses.items[i]) : clauses.items[i]);
    }
    if (named < clauses.count)
        sink_format(to->out, " and %zu more", clauses.count - named);
}
