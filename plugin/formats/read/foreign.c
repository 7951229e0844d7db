#include "plugin/formats/read/foreign.h"

#include <string.h>

#define LINE_ENDS "\r\n"

void keep_head(text_head *head, source *text) {
    source_want(text, sizeof head->bytes);
    size_t length = span_size(text->unread);
    length = length < sizeof head->bytes ? length : sizeof head->bytes - 1;
    memcpy(head->bytes, text->unread.at, length);
    head->bytes[length] = '\0';
}

static const char *first_word(const text_head *head) {
    return head->bytes + strspn(head->bytes, "\xEF\xBB\xBF \t" LINE_ENDS);
}

/* In a pattern, _ is a word, > a line break and indentation, and $ the end of the line. */
static bool matches(const char *line, const char *pattern) {
    for (size_t length; *pattern; pattern++, line += length) {
        size_t blanks = strspn(line, " \t"), breaks = strspn(line + blanks, LINE_ENDS);
        if (*pattern == '$')
            return breaks || !line[blanks];
        if (*pattern == '_')
            length = strcspn(line, " \t:=" LINE_ENDS);
        else if (*pattern == '>')
            length = breaks && strspn(line + blanks + breaks, " \t");
        else
            length = *pattern == ' ' ? blanks : *line == *pattern;
        if (!length)
            return false;
    }
    return true;
}

static bool has_line(const text_head *head, const char *const *patterns) {
    for (const char *line = first_word(head); *line; line += strspn(line, " \t" LINE_ENDS)) {
        for (const char *const *pattern = patterns; *pattern; pattern++)
            if (matches(line, *pattern))
                return true;
        line += strcspn(line, LINE_ENDS);
    }
    return false;
}

#define HAS_LINE(head, ...) has_line(head, (const char *const[]){__VA_ARGS__, NULL})

const char *foreign_model_format(const text_head *head) {
    if (*first_word(head) == '<')
        return "XML";
    if (HAS_LINE(head, "config _$", "menuconfig _$", "mainmenu \"", "menu \"", "source \""))
        return "a Kconfig source";
    if (HAS_LINE(head, "features>", "namespace _$", "imports>"))
        return "UVL";
    if (strchr(head->bytes, ';') && HAS_LINE(head, "var _", "constraint _", "solve _", "include \"",
                                             "array[", "array [", "int:", "set of "))
        return "MiniZinc";
    return NULL;
}

bool has_dimacs_header(const text_head *head) {
    return HAS_LINE(head, "p cnf _", "p gcnf _", "p wcnf _");
}

bool has_kconfig_option(const text_head *head) {
    return HAS_LINE(head, "# _ is not set$", "_=y$", "_=m$");
}
