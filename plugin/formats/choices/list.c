#include "plugin/formats/choices/list.h"

#include "plugin/formats/choices/table.h"
#include "plugin/formats/problem/nearest.h"

#include <string.h>

/* A literal, or NAME=VALUE. */
static term item_in(reading *in, const char *text) {
    term whole = term_of(in, text);
    pair valued = whole.bearers ? (pair){0} : pair_in(in, text);
    if (!valued.value || (valued.name.bearers && valued.separator == ' '))
        return whole;
    return term_valued(valued.name, valued.value == IS_TRUE);
}

/* Its words, with a negation that stands apart joined to the next. */
static cells items_of(reading *in, const char *cell) {
    cells words = words_of(in, cell), items = {words.items};
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i], *spaced = reading_join(in, word, " ");
        if (i + 1 < words.count && negation_length(spaced) == strlen(spaced))
            word = reading_join(in, spaced, words.items[++i]);
        items.items[items.count++] = word;
    }
    return items;
}

static bool resembles_name(const reading *in, term typed) {
    const char *near;
    return nearest_names(&in->input->names, typed.name, &near, 1);
}

typedef struct list {
    size_t count;
    bool is_after_name; /* the last item was a name alone */
    bool is_closed;
} list;

static bool refuse_value(reading *in, const char *text) {
    if (truth_of(in, text))
        return reading_fail(in, "the value '%s' needs a line with one name and no negation",
                            reading_printable(in, text));
    return reading_fail(in, "'%s' is no value; write true or false", reading_printable(in, text));
}

/* In "gps 1 camera 0" and "gps,1,2" the numbers are hardly literals. */
static bool take_item(list *so_far, reading *in, const char *text, bool may_close) {
    term item = item_in(in, text);
    bool is_zero = !strcmp(text, "0") && !item.bearers;
    if (is_zero && may_close && so_far->count > so_far->is_after_name)
        return so_far->is_closed = true;
    if (so_far->is_after_name && truth_of(in, text) && (item.is_number || !item.bearers))
        return refuse_value(in, text);
    const char *joint = item.bearers ? NULL : strpbrk(text, "=:");
    if (joint && term_of(in, reading_copy(in, text, (size_t)(joint - text))).bearers)
        return refuse_value(in, joint + 1 + strspn(joint + 1, BLANKS));
    so_far->count++;
    so_far->is_after_name = !item.is_number;
    return take_term(in, item);
}

/* A cell with an unknown word is more likely a mistyped name, if there is one like it. */
static bool take_cell(list *so_far, reading *in, const char *cell, bool is_alone) {
    term whole = item_in(in, cell);
    cells items = whole.bearers ? (cells){0} : items_of(in, cell);
    size_t known = 0;
    for (size_t i = 0; i < items.count; i++)
        known += item_in(in, items.items[i]).bearers || is_integer(items.items[i]);
    if (!known || (known < items.count && (resembles_name(in, whole) || strchr(cell, '='))))
        return take_item(so_far, in, cell, false);
    for (size_t i = 0; i < items.count; i++)
        if (!take_item(so_far, in, items.items[i], is_alone && i + 1 == items.count))
            return false;
    return true;
}

/* Among numbers, a tab is a blank like any other. */
static cells parts_of(reading *in, const char *text) {
    size_t length = strlen(text);
    if (*text == '[' && text[length - 1] == ']') /* as Python prints a list */
        text = reading_copy(in, text + 1, length - 2);
    return cells_of(in, text, text[strspn(text, BLANKS "+-0123456789")] ? SEPARATORS : ",;");
}

void list_take(closed_lists *closed, reading *in, const row *line) {
    cells parts = parts_of(in, line->text);
    pair valued = pair_in(in, line->text);
    list so_far = {0};
    if (parts.count == 2 && valued.value && strchr(SEPARATORS, valued.separator) &&
        !valued.is_doubtful && !valued.name.bearers)
        take_term(in, term_valued(valued.name, valued.value == IS_TRUE));
    for (size_t i = 0; i < parts.count && !*in->error->cause; i++)
        if (*parts.items[i])
            take_cell(&so_far, in, parts.items[i], parts.count == 1);
    if (!so_far.is_closed)
        return;
    closed->literals += so_far.count;
    if (++closed->lines > 1 && closed->literals > closed->lines && !in->cases[CLAUSES_OR_CHOICES])
        reading_warn(in, CLAUSES_OR_CHOICES,
                     "these lines look like clauses, but each literal is read as a choice");
}
