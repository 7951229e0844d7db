#include "plugin/formats/read/parser.h"

#include "plugin/formats/read/digits.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

/* Plain clauses go to the handle in batches that fit the cache. */
enum { BATCH = 4096 };

static bool is_inside_clause(const parser *in) {
    return in->has_prefix || (in->batch.count && in->batch.items[in->batch.count - 1]);
}

static bool granted(parser *in, bool has_memory) {
    return has_memory || complain_of_system(in->scan.error, in->scan.line, ENOMEM);
}

static bool accepted(parser *in, int status) {
    return granted(in, status != TWOMUS_ERROR_MEMORY) &&
           (status >= 0 ||
            complain(in->scan.error, in->found.last_line, "%s", problem_error(in->input, status)));
}

/* Would the last line of this clause be a clause by itself: a weight, a literal and a 0? */
static void look_for_run_on(parser *in, twomus_list literals) {
    size_t start = in->last_line_start;
    if (start && !in->run_on_line && literals.count - start >= 3 && literals.items[start] > 0)
        in->run_on_line = in->line_before;
    in->last_line_start = 0;
}

static bool hand_over_batch(parser *in) {
    twomus_list literals = list_of(&in->batch);
    in->batch.count = 0;
    if (!in->has_prefix)
        return accepted(in, problem_add_cnf(in->input, literals));
    in->has_prefix = false;
    look_for_run_on(in, literals);
    literals.count--;
    int32_t constraint = problem_add(in->input, in->id, literals);
    return accepted(in, constraint > 0 && in->weight != 1
                            ? twomus_set_weight(in->input->solver, constraint, in->weight)
                            : constraint);
}

static bool start_clause(parser *in) {
    in->found.last_line = in->scan.line;
    if (!in->found.first_line)
        in->found.first_line = in->scan.line;
    return !in->how->with_origins ||
           granted(in, origins_add_clause(&in->input->origins, in->scan.line));
}

/* The fast lane: literals of up to eight digits, each followed by one space or line feed. It
 * leaves at the first thing that is not, at the end of a clause once it has `enough`, and in a WCNF
 * at the end of a line. */
static void read_regular_literals(parser *in, size_t enough) {
    enum { LONGEST = sizeof "-12345678 " };
    span text = in->scan.text->unread;
    int32_t *out = in->batch.items + in->batch.count;
    const int32_t *full = in->batch.items + enough, *end = in->batch.items + in->batch.capacity;
    uint64_t lines = 0, clauses = 0;
    uint32_t highest = in->found.variables, variable = 1;
    uint64_t most_lines = in->input->format == FORMAT_WCNF ? 1 : UINT64_MAX;
    while (span_size(text) >= LONGEST && out < end && (out < full || variable) &&
           lines < most_lines) {
        unsigned negative = *text.at == '-', digits = read_digits(text.at + negative, &variable);
        char after = text.at[negative + digits];
        if (!digits || (after != ' ' && after != '\n') || variable < negative)
            break;
        *out++ = (int32_t)((variable ^ (0U - negative)) + negative);
        text.at += negative + digits + 1;
        highest = variable > highest ? variable : highest;
        clauses += !variable;
        lines += after == '\n';
    }
    if (text.at != in->scan.text->unread.at)
        in->found.last_line = in->scan.line + lines - (text.at[-1] == '\n');
    in->scan.text->unread = text;
    in->scan.line += lines;
    in->found.clauses += clauses;
    in->found.variables = highest;
    in->batch.count = (size_t)(out - in->batch.items);
}

static bool read_literal(parser *in) {
    int32_t literal;
    if (!scan_number(&in->scan, "a literal", true, &literal))
        return false;
    if ((uint32_t)abs(literal) > in->found.variables)
        in->found.variables = (uint32_t)abs(literal);
    in->found.clauses += !literal;
    in->found.last_line = in->scan.line;
    return granted(in, TM_PUSH(in->batch, literal));
}

static bool read_literals(parser *in) {
    if (!is_inside_clause(in) && !start_clause(in))
        return false;
    size_t before = in->batch.count;
    if (in->input->format == FORMAT_WCNF && in->scan.line != in->found.last_line) {
        in->last_line_start = before;
        in->line_before = in->found.last_line;
    }
    read_regular_literals(in, in->has_prefix || in->how->with_origins ? 0 : BATCH);
    if (in->batch.count == before && !read_literal(in))
        return false;
    bool is_due = in->has_prefix || in->batch.count >= BATCH;
    return !is_due || in->batch.items[in->batch.count - 1] || hand_over_batch(in);
}

static bool take_prefix(parser *in, uint32_t id, uint64_t weight) {
    if (in->part != IN_BODY)
        return scan_fail(&in->scan, "there are clauses after the closing '%%'");
    in->has_prefix = true;
    in->id = id;
    in->weight = weight;
    return start_clause(in);
}

static bool read_group(parser *in) {
    int32_t group;
    if (is_inside_clause(in))
        return scan_fail(&in->scan, "the clause before this group does not end in 0");
    if (in->input->format != FORMAT_GCNF)
        return scan_fail(&in->scan, "a group in a %s; a GCNF starts with 'p gcnf'",
                         in->input->format == FORMAT_CNF ? "plain CNF" : "WCNF");
    scan_skip(&in->scan);
    scan_blanks(&in->scan);
    if (!scan_number(&in->scan, "a group", false, &group))
        return false;
    if (scan_blanks(&in->scan) != '}')
        return scan_fail(&in->scan, "expected '}' after the group");
    scan_skip(&in->scan);
    return take_prefix(in, (uint32_t)group, 1);
}

static bool read_weight(parser *in) {
    uint64_t weight;
    if (!scan_weight(&in->scan, "a weight (a whole number from 0)", &weight))
        return false;
    if (in->declared.has_top && weight >= in->declared.top)
        return take_prefix(in, TWOMUS_HARD, 1);
    if (weight > INT64_MAX)
        return scan_fail(&in->scan,
                         "%" PRIu64 " is out of range: the limit for a weight is %" PRId64, weight,
                         INT64_MAX);
    in->total_weight += in->how->is_model ? 0 : weight;
    if (in->total_weight > INT64_MAX)
        return scan_fail(&in->scan, "the weights add up to more than %" PRId64, INT64_MAX);
    return take_prefix(in, in->input->last_id + 1, weight);
}

static bool read_hard_mark(parser *in) {
    if (in->input->format != FORMAT_WCNF)
        return scan_fail(&in->scan, "'h' starts a hard clause of a WCNF, but %s",
                         in->declared.line ? "the header says otherwise"
                                           : "an earlier clause has no weight");
    if (is_inside_clause(in))
        return scan_fail(&in->scan, "the clause before this 'h' does not end in 0");
    in->input->has_h_lines = true;
    return take_prefix(in, TWOMUS_HARD, 1);
}

/* SATLIB's files end in a line with % and one with 0. */
static bool read_trailer(parser *in) {
    int32_t number;
    bool is_first = in->part == AFTER_PERCENT;
    in->part = AFTER_TRAILER;
    return scan_number(&in->scan, "a literal", true, &number) &&
           ((is_first && !number) ||
            scan_fail(&in->scan, "there are clauses after the closing '%%'"));
}

static bool take_label(parser *in, span text) {
    while (span_size(text) && isblank((unsigned char)*text.at))
        text.at++;
    return !in->how->with_origins || !span_size(text) || is_inside_clause(in) ||
           granted(in, origins_add_label(&in->input->origins, text.at, span_size(text)));
}

/* A comment may start anywhere. But in "1 cat 2 0", a stray word would swallow the clause's end. */
static bool read_comment(parser *in) {
    span text = scan_rest_of_line(&in->scan);
    bool is_word = span_size(text) > 1 && !isblank((unsigned char)text.at[1]);
    if (is_word && is_inside_clause(in) && span_size(text) > 3 && !memcmp(text.end - 2, " 0", 2))
        return scan_fail(&in->scan, "expected a literal, found a word that starts with 'c'");
    text.at += !is_word;
    if (in->scan.line == in->found.last_line)
        return take_label(in, text);
    return !in->how->with_names || is_word || in->scan.line == in->declared.line ||
           granted(in, declarations_take(&in->names, text, in->scan.line));
}

static bool refuse_word(parser *in, const char *word) {
    bool starts_clause = !is_inside_clause(in), is_first = starts_clause && !in->found.clauses;
    const char *format = NULL;
    if (starts_clause && tolower(*word) == 'x' && !word[1 + strspn(word + 1, "-0123456789")] &&
        !ends_line(scan_blanks(&in->scan)))
        return scan_fail(&in->scan, "'%s' starts an XOR constraint; encode it as clauses", word);
    if (is_first && (!strcmp(word, "a") || !strcmp(word, "e")))
        format = "QDIMACS";
    else if (is_first && !in->declared.line)
        format = *word == '(' || *word == ';' ? "SMT-LIB" : !strcmp(word, "*") ? "OPB" : NULL;
    if (format)
        return scan_fail(&in->scan, "this looks like %s; twomus reads DIMACS CNF, GCNF and WCNF",
                         format);
    return scan_fail(&in->scan, "expected a literal, found '%s'", word);
}

static bool read_word(parser *in) {
    char word[SHOWN_WORD];
    scan_word(&in->scan, word);
    if (!strcasecmp(word, "h"))
        return read_hard_mark(in);
    if (!strcasecmp(word, "p"))
        return scan_fail(&in->scan, "a header must come once, before the clauses");
    if (strcmp(word, "%") != 0 || is_inside_clause(in) || in->part != IN_BODY)
        return refuse_word(in, word);
    in->part = AFTER_PERCENT;
    return true;
}

static bool read_item(parser *in, int next) {
    if (next == 'c' || next == 'C')
        return read_comment(in);
    if (next == '{')
        return read_group(in);
    if (!isdigit(next) && next != '-' && next != '+')
        return read_word(in);
    if (in->part != IN_BODY)
        return read_trailer(in);
    if (in->has_prefix || in->input->format == FORMAT_CNF)
        return read_literals(in);
    if (in->input->format == FORMAT_WCNF)
        return read_weight(in);
    return scan_fail(&in->scan, "a clause of a GCNF must start with its group, such as {1}");
}

bool parse_preamble(parser *in) {
    for (;;) {
        int next = tolower(scan_blanks_and_lines(&in->scan));
        char word[SHOWN_WORD];
        if (next == 'p' && !in->declared.line) {
            scan_word(&in->scan, word);
            if (word[1] ? !refuse_word(in, word) : !read_header(&in->scan, &in->declared))
                return false;
        } else if (next != 'c') {
            return true;
        } else if (!read_comment(in)) {
            return false;
        }
    }
}

bool parse_clauses(parser *in) {
    if (!granted(in, TM_RESERVE(in->batch, (size_t)2 * BATCH)))
        return false;
    for (int next; (next = scan_blanks_and_lines(&in->scan)) != END_OF_TEXT;)
        if (!read_item(in, next))
            return false;
    if (!is_inside_clause(in))
        return !in->batch.count || hand_over_batch(in);
    if (!in->found.clauses && in->found.first_line < in->found.last_line)
        return complain(in->scan.error, in->found.first_line,
                        "no clause ends in 0; in DIMACS, a 0 closes each clause");
    return complain(in->scan.error, in->found.last_line,
                    "the last clause does not end in 0; the file may be cut short");
}
