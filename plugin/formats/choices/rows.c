#include "plugin/formats/choices/rows.h"

#include "plugin/formats/choices/cells.h"
#include "plugin/formats/choices/kconfig.h"
#include "plugin/formats/choices/term.h"

#include <string.h>

static void cut_at(char *line, char *end) { *without_last_blanks((span){line, end}).end = '\0'; }

/* The first # that is neither in quotes nor in a word that is a name; or the end. */
static size_t comment_start(reading *in, const char *line) {
    static const char ends_word[] = BLANKS SEPARATORS "=";
    const char *word = line, *at = line;
    for (; *(at = past_quotes(line, at)); at++) {
        if (strchr(ends_word, *at))
            word = at + 1;
        if (*at != '#')
            continue;
        size_t length = (size_t)(at - word) + strcspn(at, ends_word);
        if (at == word || !term_of(in, reading_copy(in, word, length)).bearers)
            break;
        at = word + length - 1;
    }
    return (size_t)(at - line);
}

/* A name may hold anything, so the longest start of the line that is a literal counts. */
static void drop_comment(reading *in, char *line) {
    char *start = strchr(line, '#') ? line + comment_start(in, line) : NULL;
    for (char *last; start && (last = strrchr(line, '#')) && last >= start; cut_at(line, last)) {
        reading_turn_to(in, in->line);
        if (term_of(in, line).bearers)
            return;
    }
}

/* An empty row of a spreadsheet may have quotes in each cell. */
static bool says_nothing(const char *text) {
    return !text[strspn(text, BLANKS SEPARATORS "\"")] ||
           (!strncmp(text, "sep=", 4) && strlen(text) <= 5); /* Excel's note of its separator */
}

/* Leaves the row's text at the start of `text`; false if there is none. */
static bool tidy(row *line, reading *in, char *text) {
    if (*text == '#')
        return is_unset_line(in, text);
    drop_comment(in, text);
    if ((line->is_term = term_of(in, text).bearers))
        return true;
    const char *start = text + strspn(text, BLANKS SEPARATORS);
    size_t length = strlen(start);
    for (; length && strchr(BLANKS SEPARATORS, start[length - 1]); length--)
        line->has_empty_cell = true;
    memmove(text, start, length);
    text[length] = '\0';
    line->is_term = term_of(in, text).bearers;
    return line->is_term || !says_nothing(text);
}

static bool read_row(row_store *store, reading *in, scanner *scan) {
    size_t length = scan_line_length(scan, 0), start = store->text.count;
    row line = {.line = scan->line,
                .has_empty_cell = length && scan->text->unread.at[length - 1] == '\t'};
    span text = scan_rest_of_line(scan);
    reading_turn_to(in, line.line);
    if (!reading_need(in, store_text(&store->text, text.at, span_size(text))))
        return false;
    char *kept = store->text.items + start;
    bool is_kept = tidy(&line, in, kept);
    store->text.count = start + (is_kept ? strlen(kept) + 1 : 0);
    return !is_kept || reading_need(in, TM_PUSH(store->rows, line));
}

bool read_rows(row_store *store, reading *in, scanner *scan) {
    while (scan_blanks_and_lines(scan) != END_OF_TEXT && read_row(store, in, scan))
        continue;
    const char *text = store->text.items;
    for (size_t i = 0; i < store->rows.count; i++, text += strlen(text) + 1)
        store->rows.items[i].text = text;
    return scan_finish(scan);
}

void row_store_release(row_store *store) {
    free(store->rows.items);
    free(store->text.items);
}
