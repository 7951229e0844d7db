#include "plugin/formats/choices/table.h"

#include <string.h>

#define JOINTS "=:"

static const char column_titles[] = " name names feature features option options variable "
                                    "variables var choice choices literal literals symbol key id ";

static bool is_known(pair found) { return found.value && found.name.bearers; }

/* It is split at the end, as a name may hold any of the separators. */
static pair name_then_value(reading *in, const char *text) {
    const char *value = text + strlen(text);
    while (value > text && !strchr(BLANKS SEPARATORS JOINTS, value[-1]))
        value--;
    const char *gap = value;
    while (gap > text && strchr(BLANKS, gap[-1]))
        gap--;
    pair found = {.value = truth_of(in, value),
                  .separator = memchr(gap, '\t', (size_t)(value - gap)) ? '\t' : ' '};
    if (gap > text && strchr(SEPARATORS JOINTS, gap[-1]))
        found.separator = *--gap;
    if (!found.value || gap == text)
        return (pair){0};
    found.name = term_of(in, reading_copy(in, text, (size_t)(gap - text)));
    found.is_doubtful =
        !strchr(JOINTS, found.separator) &&
        (term_named(in, value).bearers || (found.name.is_number && is_integer(value)));
    return found.name.is_negated ? (pair){0} : found;
}

/* The two cells that are not empty, in either order. */
static pair pair_of_cells(reading *in, const char *text) {
    cells parts = filled(cells_of(in, text, SEPARATORS));
    if (parts.count != 2)
        return (pair){0};
    bool is_reversed = !truth_of(in, parts.items[1]);
    const char *value = parts.items[!is_reversed];
    pair found = {.name = term_of(in, parts.items[is_reversed]),
                  .value = truth_of(in, value),
                  .separator = ',',
                  .is_doubtful = term_of(in, value).bearers > 0};
    return found.name.is_number || found.name.is_negated ? (pair){0} : found;
}

pair pair_in(reading *in, const char *text) {
    pair usual = name_then_value(in, text);
    pair other = is_known(usual) || !strpbrk(text, SEPARATORS) ? usual : pair_of_cells(in, text);
    return is_known(other) ? other : usual;
}

static cells cells_or_words(reading *in, const char *text) {
    return strpbrk(text, SEPARATORS) ? cells_of(in, text, SEPARATORS) : words_of(in, text);
}

static bool is_title(reading *in, const char *cell) {
    cells words = cells_of(in, without_quotes(in, cell), " _-");
    for (size_t i = 0; i < words.count; i++)
        if (!is_one_of(words.items[i], column_titles))
            return false;
    return words.count;
}

/* A mistyped first choice must not pass for one. */
static bool is_header(reading *in, cells titles, const row *next) {
    bool is_variable = term_of(in, titles.items[0]).bearers;
    if (titles.count == 1)
        return !is_variable && is_title(in, titles.items[0]);
    const char *second = without_quotes(in, titles.items[1]);
    if (truth_of(in, titles.items[0]) && !is_one_of(titles.items[0], " selected enabled "))
        return false;
    if (truth_of(in, second))
        return !is_variable && is_title(in, titles.items[0]) &&
               is_one_of(second, " selected enabled ");
    cells below = next ? cells_of(in, next->text, SEPARATORS) : (cells){0};
    bool has_value_below =
        below.count > 1 && (truth_of(in, below.items[1]) || is_known(pair_in(in, next->text)));
    if (is_variable || term_of(in, second).bearers)
        return has_value_below && is_title(in, titles.items[0]) &&
               !(is_variable && term_of(in, second).bearers);
    return has_value_below || is_title(in, titles.items[0]);
}

static bool lies_on_its_side(reading *in, cells titles, const row *below) {
    cells values = cells_or_words(in, below->text);
    bool has_name = false;
    for (size_t i = 0; i < values.count; i++)
        if (*values.items[i] &&
            (!truth_of(in, values.items[i]) || term_named(in, values.items[i]).bearers))
            return false;
    for (size_t i = 0; i < titles.count; i++) {
        term name = term_of(in, titles.items[i]);
        has_name |= name.bearers && !name.is_number && !name.is_negated;
    }
    return has_name && titles.count > 1 && (values.count > 1 || below->has_empty_cell);
}

static void take_columns(reading *in, cells titles, const row *rows, size_t count) {
    cells values = cells_or_words(in, rows[1].text);
    in->line = rows[count > 2 ? 2 : 1].line;
    if (count > 2)
        reading_fail(in, "a second configuration starts here; give one at a time");
    for (size_t i = 0; i < titles.count || i < values.count; i++)
        if (values.count != titles.count || !*values.items[i])
            reading_fail(in, "each of the %zu names above needs one value", titles.count);
    in->line = rows[0].line;
    for (size_t i = 0; i < titles.count && !*in->error->cause; i++)
        take_term(in, term_valued(term_of(in, titles.items[i]),
                                  truth_of(in, values.items[i]) == IS_TRUE));
}

size_t table_open(table *file, reading *in, const row *rows, size_t count) {
    cells titles = count && !rows->is_term ? cells_of(in, rows->text, SEPARATORS) : (cells){0};
    if (!titles.count || is_known(pair_in(in, rows->text)))
        return 0;
    cells words = titles.count == 1 ? words_of(in, rows->text) : (cells){0};
    if (words.count == 2 && is_one_of(words.items[1], " value selected state "))
        titles = words;
    if (is_header(in, titles, count > 1 ? &rows[1] : NULL)) {
        file->columns = titles.count;
        file->has_pairs = titles.count > 1;
        file->has_cells = file->has_pairs && strpbrk(rows->text, SEPARATORS);
        return 1;
    }
    titles = cells_or_words(in, rows->text);
    if (count < 2 || !lies_on_its_side(in, titles, &rows[1]))
        return 0;
    take_columns(in, titles, rows, count);
    return count;
}

void table_survey(table *file, reading *in, const row *line) {
    pair found = line->is_term ? (pair){0} : pair_in(in, line->text);
    if (!is_known(found)) {
        file->has_non_pair = true;
    } else if (found.is_doubtful) {
        file->doubtful++;
        file->doubtful_without_zero += found.value == IS_TRUE;
    } else {
        file->has_pairs |= !strchr(JOINTS, found.separator);
        file->has_cells |= strchr(SEPARATORS, found.separator) != NULL;
    }
}

/* Under a header, further columns may hold notes, but nothing that could be a choice. */
static pair pair_before_notes(const table *file, reading *in, const char *text) {
    cells parts = cells_of(in, text, SEPARATORS);
    if (parts.count < 3 || file->columns < 3)
        return (pair){0};
    for (size_t i = 2; i < parts.count; i++)
        if (truth_of(in, parts.items[i]))
            return (pair){0};
    return (pair){.name = term_of(in, parts.items[0]),
                  .value = truth_of(in, parts.items[1]),
                  .separator = ','};
}

/* Where the file does not show which it is, blanks part literals, and separators cells. */
static bool settle_doubt(const table *file, reading *in, const row *line, pair found) {
    bool is_pair = found.separator != ' ';
    if (file->has_pairs && (is_pair || !file->has_cells))
        return true;
    if (is_pair || (!file->has_non_pair && file->doubtful > 1 && file->doubtful_without_zero))
        reading_warn(in, VALUE_OR_LITERAL,
                     is_pair ? "'%s' is read as a variable and its value; part literals by blanks"
                             : "'%s' is read as literals; for a value, put = before it",
                     reading_printable(in, line->text));
    return is_pair;
}

/* In "gps,-1" the number may be meant as a value. True after an error. */
static bool refuses_number(const table *file, reading *in, const row *line) {
    cells parts = filled(cells_or_words(in, line->text));
    if (parts.count != 2 || truth_of(in, parts.items[1]))
        return false;
    term name = term_of(in, parts.items[0]);
    if (!name.bearers || name.is_number || name.is_negated ||
        !term_of(in, parts.items[1]).is_number)
        return false;
    const char *number = reading_printable(in, parts.items[1]);
    if (file->has_pairs)
        return !reading_fail(in, "'%s' is no value; write true or false", number);
    reading_warn(in, VALUE_OR_LITERAL, "%s is read as a literal, and not as a value of %s", number,
                 reading_printable(in, parts.items[0]));
    return false;
}

bool table_take(const table *file, reading *in, const row *line) {
    if (line->is_term) {
        bool is_open = line->has_empty_cell && file->has_cells;
        if (is_open)
            reading_warn(in, MISSING_VALUE, "%s has no value, and is left open",
                         reading_printable(in, line->text));
        return is_open;
    }
    pair found = pair_in(in, line->text);
    if (!is_known(found))
        found = pair_before_notes(file, in, line->text);
    if (!is_known(found))
        return refuses_number(file, in, line);
    if (found.is_doubtful && !settle_doubt(file, in, line, found))
        return false;
    take_term(in, term_valued(found.name, found.value == IS_TRUE));
    return true;
}
