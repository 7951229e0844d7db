#include "plugin/formats/choices/term.h"

#include "plugin/formats/choices/cells.h"
#include "plugin/formats/problem/nearest.h"
#include "plugin/formats/write/words.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

bool is_integer(const char *text) {
    text += *text == '-' || *text == '+';
    return *text && !text[strspn(text, "0123456789")];
}

/* 0 unless all of the text is a variable's number. */
static int32_t variable_in(const char *text) {
    char *end;
    long long number = strtoll(text, &end, 10);
    return isdigit((unsigned char)*text) && !*end && number <= INT32_MAX ? (int32_t)number : 0;
}

static bool is_in_model(const problem *input, int32_t literal) {
    return abs(literal) <= input->variables || names_of(&input->names, literal);
}

static term variable_term(const char *name, int32_t variable) {
    return (term){.name = name, .bearers = variable != 0, .literal = variable};
}

term term_named(const reading *in, const char *name) {
    term found = {.name = name};
    found.bearers = names_find(&in->input->names, name, &found.literal);
    return found;
}

term term_numbered(const char *number) {
    const char *digits = number + (*number == '-' || *number == '+');
    term found = variable_term(digits, variable_in(digits));
    found.is_negated = *number == '-';
    found.is_number = true;
    return found;
}

static bool mean_the_same(term one, term other) {
    return term_valued(one, one.literal == other.literal).is_negated == other.is_negated &&
           abs(one.literal) == abs(other.literal);
}

/* A number is a name only if the model has no such variable. */
static term number_or_name(const reading *in, const char *text) {
    term number = term_numbered(text), named = term_named(in, text);
    if (!named.bearers)
        named = term_valued(term_named(in, number.name), !number.is_negated);
    if (named.bearers && !(number.bearers && is_in_model(in->input, number.literal)))
        return named;
    number.has_namesake = named.bearers && !mean_the_same(number, named);
    return number;
}

/* The number after the @ of rain@7 or x7@7 must be that of a variable of this name. */
static term name_at_number(const reading *in, const char *name, const char *number) {
    int32_t variable = variable_in(number);
    const char *own = names_of(&in->input->names, variable);
    bool agrees = own ? !strcmp(own, name) : *name == 'x' && variable_in(name + 1) == variable;
    return variable_term(name, agrees ? variable : 0);
}

static term unnamed(const reading *in, const char *text) {
    int32_t variable = *text == 'x' ? variable_in(text + 1) : 0;
    bool exists = variable <= in->input->variables || !in->input->names.shown.entries.count;
    return variable_term(text, exists ? variable : 0);
}

static term either(term first, term second) {
    return first.bearers || !second.bearers ? first : second;
}

/* Quoted forms go first, as they are what is printed when the bare one would mislead. */
static term printed(reading *in, const char *text) {
    if (is_integer(text))
        return number_or_name(in, text);
    term found = term_named(in, text);
    const char *after = unquote(text, NULL), *mark = strrchr(text, '@');
    if (after) {
        char *name = reading_join(in, text, "");
        unquote(name, name);
        if (!*after)
            return either(term_named(in, name), found);
        term numbered = *after == '@' ? name_at_number(in, name, after + 1) : (term){0};
        if (numbered.bearers)
            return numbered;
    }
    if (mark)
        found = either(found,
                       name_at_number(in, reading_copy(in, text, (size_t)(mark - text)), mark + 1));
    if (!strncmp(text, KCONFIG_PREFIX, strlen(KCONFIG_PREFIX)))
        found = either(found, term_named(in, text + strlen(KCONFIG_PREFIX)));
    return either(found, unnamed(in, text));
}

/* A dash and a blank start an item of a list, so only the other signs may stand apart. */
size_t negation_length(const char *text) {
    static const char *const dashes[] = {"-", "\u2212", "\u2013"};
    static const char *const signs[] = {"!", "~", "\u00AC", "not ", "not\t"};
    for (size_t i = 0; i < sizeof dashes / sizeof *dashes; i++)
        if (!strncmp(text, dashes[i], strlen(dashes[i])))
            return strlen(dashes[i]);
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (!strncasecmp(text, signs[i], strlen(signs[i])))
            return strlen(signs[i]) + strspn(text + strlen(signs[i]), BLANKS);
    return 0;
}

static term signed_term(reading *in, const char *text) {
    term whole = printed(in, text);
    size_t negation = negation_length(text), sign = negation ? negation : *text == '+';
    if (whole.bearers || whole.is_number || !sign || !text[sign])
        return whole;
    term rest = printed(in, text + sign);
    if (rest.is_number && !isdigit((unsigned char)text[sign]))
        return whole;
    return term_valued(rest, !negation);
}

/* A spreadsheet has quotes of its own, and puts them around a negation too. */
term term_of(reading *in, const char *text) {
    term found = signed_term(in, text);
    const char *inner = found.bearers ? text : without_quotes(in, text);
    if (inner == text)
        return found;
    term quoted = signed_term(in, inner);
    bool wants_name = quoted.is_number && in->input->names.shown.entries.count;
    return wants_name ? term_named(in, inner) : quoted;
}

/* As no_gps or gps- may be: what it has beyond the name is more than a slip of one letter. */
static bool may_be_negation(const char *typed, const char *name) {
    const char *inside = strstr(typed, name);
    if (!inside || strlen(typed) == strlen(name))
        return false;
    return strlen(typed) > strlen(name) + 1 ||
           !isalnum((unsigned char)(inside == typed ? typed[strlen(name)] : *typed));
}

static void put_suggestions(sink *out, const names *table, term typed) {
    enum { MOST = 3 };
    const char *near[MOST];
    size_t count = nearest_names(table, typed.name, near, MOST);
    for (size_t i = 0; i < count; i++) {
        sink_put(out, !i ? "; did you mean " : i + 1 < count ? ", " : " or ");
        sink_put(out, typed.is_negated ? "not " : "");
        sink_name(out, near[i]);
        if (may_be_negation(typed.name, near[i])) {
            sink_put(out, typed.is_negated ? " or " : " or not ");
            sink_name(out, near[i]);
        }
    }
    sink_put(out, count ? "?" : "");
}

static bool refuse(reading *in, term typed) {
    const names *table = &in->input->names;
    const char *shown = reading_printable(in, typed.name);
    if (typed.bearers)
        return reading_fail(in, "%zu variables are called '%s'; give a number, such as %d",
                            typed.bearers, shown,
                            typed.is_negated ? -typed.literal : typed.literal);
    if (typed.is_number)
        return reading_fail(in, "%s%s is not a literal", typed.is_negated ? "-" : "", shown);
    if (!table->shown.entries.count)
        return reading_fail(in, "'%s' is not a literal, and the file has no 'c ID NAME' lines",
                            shown);
    sink hint = {0};
    put_suggestions(&hint, table, typed);
    reading_fail(in, "no variable is called '%s'%s", shown, sink_text(&hint));
    sink_release(&hint);
    return false;
}

bool take_term(reading *in, term typed) {
    if (typed.bearers != 1)
        return refuse(in, typed);
    int32_t literal = typed.is_negated ? -typed.literal : typed.literal;
    if (typed.has_namesake)
        reading_warn(in, NUMBER_OR_NAME,
                     "%d is read as a literal; for the variable of that name, write %s\"%s\"",
                     literal, typed.is_negated ? "-" : "", typed.name);
    if (!is_in_model(in->input, literal))
        reading_warn(in, BEYOND_MODEL, "%d is beyond the model, whose highest variable is %d",
                     literal, in->input->variables);
    return reading_add(in, literal);
}
