#include "plugin/formats/choices/cells.h"

#include <string.h>
#include <strings.h>

const char *past_quotes(const char *text, const char *at) {
    if (*at != '"' || (at > text && !strchr(BLANKS SEPARATORS "=:-!~", at[-1])))
        return at;
    for (const char *end = at + 1; *end; end++) {
        if ((*end == '\\' && end[1]) || (*end == '"' && end[1] == '"'))
            end++;
        else if (*end == '"')
            return end;
    }
    return at;
}

cells cells_of(reading *in, const char *text, const char *separators) {
    cells found = {0};
    size_t most = 1;
    for (const char *at = text; (at = strpbrk(at, separators)); at++)
        most++;
    TM_TAKE(&in->scratch, found.items, most);
    if (!reading_need(in, found.items))
        return found;
    for (const char *start = text, *at = text;; at++) {
        at = past_quotes(text, at);
        if (*at && !strchr(separators, *at))
            continue;
        found.items[found.count++] = reading_copy(in, start, (size_t)(at - start));
        if (!*at)
            return found;
        start = at + 1;
    }
}

cells filled(cells all) {
    cells kept = {all.items};
    for (size_t i = 0; i < all.count; i++)
        if (*all.items[i])
            kept.items[kept.count++] = all.items[i];
    return kept;
}

cells words_of(reading *in, const char *text) { return filled(cells_of(in, text, BLANKS)); }

const char *without_quotes(reading *in, const char *cell) {
    size_t length = strlen(cell);
    char quote = *cell;
    if (length < 2 || (quote != '"' && quote != '\'') || cell[length - 1] != quote)
        return cell;
    char *content = reading_copy(in, cell + 1, length - 2), *out = content;
    for (const char *at = content; *at; at++) {
        if (*at == quote && *++at != quote) /* within, a quote is doubled */
            return cell;
        *out++ = *at;
    }
    *out = '\0';
    return content;
}

bool is_one_of(const char *word, const char *words) {
    size_t length = strlen(word);
    for (const char *at = words; at[1] && !strchr(word, ' '); at = strchr(at + 1, ' '))
        if (!strncasecmp(at + 1, word, length) && at[length + 1] == ' ')
            return true;
    return false;
}

/* Spreadsheets write truth values in their own language. */
truth truth_of(reading *in, const char *cell) {
    const char *word = without_quotes(in, cell);
    if (is_one_of(word, " 1 1.0 true t yes y on selected enabled wahr vrai verdadero vero "))
        return IS_TRUE;
    return is_one_of(word, " 0 0.0 false f no n off unselected deselected disabled falsch faux "
                           "falso ")
               ? IS_FALSE
               : NO_TRUTH;
}
