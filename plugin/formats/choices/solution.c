#include "plugin/formats/choices/solution.h"

#include "plugin/formats/choices/cells.h"
#include "plugin/formats/choices/term.h"

#include <string.h>

/* The letter that is the line's first word, or 0. */
static int tag_of(const char *text) { return !text[1] || strchr(BLANKS, text[1]) ? *text : 0; }

static const char *after_tag(const char *text) { return text + 1 + strspn(text + 1, BLANKS); }

typedef enum status { NO_STATUS, SOLVED, REFUTED } status;

/* Only capitals count, as sat may be a mistyped name. */
static status status_in(const char *text) {
    const char *words = tag_of(text) == 's' ? after_tag(text) : text;
    if (words[strspn(words, "ABCDEFGHIJKLMNOPQRSTUVWXYZ ")])
        return NO_STATUS;
    if (is_one_of(words, " unsatisfiable unsat ") || !strcmp(text, "s NONE"))
        return REFUTED;
    bool is_solved = is_one_of(words, " satisfiable sat ") || !strcmp(words, "OPTIMUM FOUND") ||
                     !strcmp(text, "s UNKNOWN");
    return is_solved ? SOLVED : NO_STATUS;
}

/* With a variable called b, "b 1" is a name and a value. */
static bool has_only_literals(const char *text) {
    return *text && !text[strspn(text, BLANKS "-0123456789")] && !is_one_of(text, " 0 1 ");
}

void solution_survey(solution *file, reading *in, const row *line) {
    int tag = tag_of(line->text);
    if (line->is_term)
        return;
    file->is_evident |= status_in(line->text) != NO_STATUS;
    file->has_cost |= tag == 'o' || !strcmp(line->text, "s OPTIMUM FOUND");
    if (tag == 'v' || tag == 'b')
        file->is_evident |= has_only_literals(after_tag(line->text)) ||
                            !term_named(in, reading_copy(in, line->text, 1)).bearers;
}

/* MaxSAT solvers print a digit for each variable. */
static bool are_bits(const solution *file, const reading *in, const char *text) {
    size_t length = strlen(text);
    if (!length || text[strspn(text, "01")])
        return false;
    if (length == 1)
        return file->has_cost && in->input->variables == 1;
    return *text == '0' || strtoull(text, NULL, 10) > (uint64_t)in->input->variables;
}

static void take_bits(solution *file, reading *in, const char *bits) {
    size_t count = strlen(bits);
    if (count > (size_t)in->input->variables)
        reading_warn(in, BEYOND_MODEL, "there are %zu values, but the model has %d variables",
                     count, in->input->variables);
    for (size_t i = 0; i < count && i < INT32_MAX; i++)
        reading_add(in, (bits[i] == '1' ? 1 : -1) * (int32_t)(i + 1));
    file->is_closed = true;
}

static void take_literals(solution *file, reading *in, const char *text) {
    cells words = words_of(in, text);
    for (size_t i = 0; i < words.count && !*in->error->cause; i++) {
        const char *word = words.items[i];
        if (!strcmp(word, "0"))
            file->is_closed = true;
        else if (file->is_closed)
            reading_fail(in, "a second assignment starts here; give one at a time");
        else
            take_term(in, is_integer(word) ? term_numbered(word) : term_of(in, word));
    }
}

/* In any other file, "c 1" and "c gps" may be choices for a variable that is not there. */
static bool is_remark(reading *in, const char *text) {
    cells words = words_of(in, text);
    return words.count > 1 && !term_named(in, "c").bearers && !truth_of(in, words.items[1]) &&
           !term_of(in, words.items[1]).bearers;
}

bool solution_take(solution *file, reading *in, const row *line) {
    int tag = tag_of(line->text);
    status said = line->is_term ? NO_STATUS : status_in(line->text);
    if (said == REFUTED)
        reading_fail(in, "'%s' comes with no assignment; a v line after it holds ids, not literals",
                     reading_printable(in, line->text));
    if (said != NO_STATUS)
        return true;
    if (!file->is_evident)
        return tag == 'c' && in->line && !line->is_term && is_remark(in, line->text);
    const char *rest = after_tag(line->text);
    if (tag == 'v' && !file->is_closed && are_bits(file, in, rest))
        take_bits(file, in, rest);
    else if (tag == 'v' || tag == 'b')
        take_literals(file, in, rest);
    return tag == 'v' || tag == 'b' || tag == 'c' || (tag == 'o' && is_integer(rest));
}
