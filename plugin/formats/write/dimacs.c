#include "plugin/formats/write/dimacs.h"

#include "plugin/formats/problem/comment.h"
#include "plugin/formats/write/ids.h"
#include "plugin/formats/write/words.h"
#include "util/order.h"

#include <inttypes.h>
#include <string.h>

/* A walk over the clauses to be written. */
typedef struct selection {
    const problem *input;
    twomus_list constraints;
    size_t done;
    int32_t clause, constraint;
    size_t position; /* of the constraint, from 1; 0 if it is hard */
    twomus_list literals;
} selection;

typedef struct preamble {
    size_t clauses;
    int32_t highest_variable;
    uint64_t top;
    tm_numbering named; /* the variables that have names, as they first occur */
} preamble;

input_format format_to_write(const problem *input, const char *path) {
    input_format asked = format_of_path(path);
    if (input->format == FORMAT_WCNF || (input->is_model && asked == FORMAT_WCNF))
        return FORMAT_WCNF;
    return input->has_groups && asked != FORMAT_CNF ? FORMAT_GCNF : FORMAT_CNF;
}

static size_t position_in(twomus_list ids, int32_t id) {
    const int32_t *found =
        ids.count ? bsearch(&id, ids.items, ids.count, sizeof id, tm_compare_u32) : NULL;
    return found ? (size_t)(found - ids.items) + 1 : 0;
}

static bool next_clause(sink *out, selection *at) {
    twomus *solver = at->input->solver;
    bool is_plain = !at->input->has_groups;
    size_t count = is_plain ? at->constraints.count : (size_t)counters_of(solver).clauses;
    while (at->done < count && !out->error) {
        at->clause = is_plain ? at->constraints.items[at->done] : (int32_t)at->done + 1;
        at->done++;
        at->constraint = twomus_get_clause(solver, at->clause, &at->literals);
        at->position = is_plain ? at->done : position_in(at->constraints, at->constraint);
        if (sink_need(out, at->constraint >= 0) && (at->position || !at->constraint))
            return true;
    }
    return false;
}

static preamble survey(sink *out, selection at, input_format format) {
    preamble found = {.top = 1};
    while (next_clause(out, &at)) {
        found.clauses++;
        if (format == FORMAT_WCNF && at.constraint)
            found.top += problem_weight(at.input, at.constraint);
        for (size_t i = 0; i < at.literals.count; i++) {
            int32_t variable = abs(at.literals.items[i]);
            if (variable > found.highest_variable)
                found.highest_variable = variable;
            if (names_of(&at.input->names, variable))
                sink_need(out, tm_numbering_add(&found.named, tm_from_dimacs(variable)));
        }
    }
    return found;
}

/* Other tools do not know our quotes, so a name goes without them if it reads back as it is. */
static bool can_stand_bare(sink *out, const char *name, bool has_company) {
    sink line = {0};
    sink_format(&line, "1 %s", name);
    comment said = understand_comment(sink_text(&line));
    sink_need(out, !line.error);
    sink_release(&line);
    return (said.kind == COMMENT_WORD || (said.kind == COMMENT_PHRASE && has_company)) &&
           said.length == strlen(name) && name[said.length - 1] != ' ' &&
           !has_hidden_characters(name);
}

static void put_names(sink *out, const names *table, const tm_numbering *named) {
    for (uint32_t dense = 1; dense <= tm_numbering_count(named); dense++) {
        int32_t variable = tm_numbering_dimacs(named, tm_positive(dense));
        const char *name = names_of(table, variable);
        sink_format(out, "c %d ", variable);
        if (can_stand_bare(out, name, tm_numbering_count(named) > 1))
            sink_put(out, name);
        else
            sink_json_string(out, name);
        sink_put(out, "\n");
    }
}

static void put_header(sink *out, const preamble *found, input_format format, size_t groups) {
    sink_format(out, "p %s %d %zu", format_name(format), found->highest_variable, found->clauses);
    if (format != FORMAT_CNF)
        sink_format(out, " %" PRIu64, format == FORMAT_GCNF ? groups : found->top);
    sink_put(out, "\n");
}

/* A `top` of 0 stands for the newer format. */
static void put_clause(sink *out, const selection *at, input_format format, uint64_t top) {
    if (format == FORMAT_GCNF)
        sink_format(out, "{%zu} ", at->position);
    else if (format == FORMAT_WCNF && at->constraint)
        sink_format(out, "%" PRIu64 " ", problem_weight(at->input, at->constraint));
    else if (format == FORMAT_WCNF)
        sink_format(out, top ? "%" PRIu64 " " : "h ", top);
    sink_list(out, at->literals, ' ');
    sink_put(out, at->literals.count ? " 0" : "0");
    const char *label = origins_label(&at->input->origins, at->clause);
    if (label) {
        sink_put(out, " c ");
        sink_printable(out, label);
    }
    sink_put(out, "\n");
}

void write_dimacs(sink *out, const problem *input, twomus_list constraints, input_format format) {
    selection at = {.input = input, .constraints = constraints};
    preamble found = survey(out, at, format);
    bool has_header = format != FORMAT_WCNF || !input->has_h_lines;
    put_names(out, &input->names, &found.named);
    if (has_header)
        put_header(out, &found, format, constraints.count);
    while (next_clause(out, &at))
        put_clause(out, &at, format, has_header ? found.top : 0);
    tm_numbering_release(&found.named);
}
