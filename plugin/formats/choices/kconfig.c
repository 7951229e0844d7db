#include "plugin/formats/choices/kconfig.h"

#include "plugin/formats/choices/cells.h"
#include "plugin/formats/choices/term.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define HEX_DIGITS "0123456789abcdefABCDEF"

/* Models that tell a module from what is built in have this second variable, as autoconf.h has. */
#define MODULE_SUFFIX "_MODULE"

typedef struct option {
    const char *symbol; /* null if the line is none */
    const char *value;  /* "n" if it is not set */
    const char *bare;   /* the symbol without its prefix */
} option;

static bool is_letter(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || byte & 0x80;
}

/* Some projects name options after packages, such as g++ or python3.11-dev. */
static size_t symbol_length(const char *text) {
    size_t length = 0;
    while (is_letter(text[length]) || (length && text[length] && strchr("-+./", text[length])))
        length++;
    return negation_length(text) ? 0 : length;
}

static bool is_tristate(const char *value) { return *value && strchr("ymn", *value) && !value[1]; }

static bool has_prefix(option line) { return line.bare != line.symbol; }

/* Kconfig also takes a hex value without its 0x. */
static bool has_number_or_string(option line) {
    const char *value = line.value;
    if (*value == '"')
        return value[1] && !past_quotes(value, value)[1];
    if (*value == '0' && tolower((unsigned char)value[1]) == 'x')
        return value[2] && !value[2 + strspn(value + 2, HEX_DIGITS)];
    return is_integer(value) || ((has_prefix(line) || isdigit((unsigned char)*value)) &&
                                 !value[strspn(value, HEX_DIGITS)]);
}

static bool says_not_set(const char *text) {
    static const char *const words[] = {"is", "not", "set"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        if (strncasecmp(text, words[i], strlen(words[i])) != 0)
            return false;
        text += strlen(words[i]) + strspn(text + strlen(words[i]), BLANKS SEPARATORS ".");
    }
    return !*text || *text == '#';
}

static option option_in(reading *in, const char *text) {
    bool is_comment = *text == '#';
    const char *start = text + is_comment + strspn(text + is_comment, BLANKS);
    size_t length = symbol_length(start);
    const char *rest = start + length + strspn(start + length, BLANKS);
    if (!length || (is_comment ? !says_not_set(rest) : *rest != '='))
        return (option){0};
    option found = {.symbol = reading_copy(in, start, length),
                    .value = is_comment ? "n" : rest + 1 + strspn(rest + 1, BLANKS)};
    size_t prefix = strlen(KCONFIG_PREFIX);
    found.bare = found.symbol + (strncmp(found.symbol, KCONFIG_PREFIX, prefix) ? 0 : prefix);
    bool has_value = !*found.value || is_tristate(found.value) || has_number_or_string(found);
    return has_value && !is_integer(found.symbol) ? found : (option){0};
}

bool is_unset_line(reading *in, const char *text) { return option_in(in, text).symbol; }

/* A model may have both CONFIG_A and A; then most of the file's options show which is meant. */
static term variable_for(const kconfig *file, reading *in, option line, const char *suffix) {
    term bare = term_named(in, reading_join(in, line.bare, suffix));
    term full = term_named(in, reading_join(in, KCONFIG_PREFIX, bare.name));
    bool prefers_bare = !has_prefix(line) || file->without_prefix > file->with_prefix;
    return (prefers_bare ? bare.bearers || !full.bearers : bare.bearers && !full.bearers) ? bare
                                                                                          : full;
}

void kconfig_survey(kconfig *file, reading *in, const row *line) {
    option found = line->is_term ? (option){0} : option_in(in, line->text);
    bool is_comment = *line->text == '#';
    file->has_other_rows |= !is_comment;
    if (!found.symbol)
        return;
    file->has_unset |= is_comment;
    file->has_tristate |= is_tristate(found.value) && (!is_comment || has_prefix(found));
    if (has_prefix(found)) {
        file->with_prefix += term_named(in, found.symbol).bearers > 0;
        file->without_prefix += term_named(in, found.bare).bearers > 0;
    }
    if (strstr(found.bare, MODULE_SUFFIX))
        reading_need(in, TM_PUSH(file->own_modules, variable_for(file, in, found, "").literal));
}

static void note_unknown(kconfig *file, reading *in, option line) {
    enum { MOST_EXAMPLES = 3 };
    if (!file->unknown)
        file->first_unknown = in->line;
    if (file->unknown < MOST_EXAMPLES)
        sink_format(&file->examples, "%s%s", file->unknown ? ", " : "",
                    reading_printable(in, line.symbol));
    sink_put(&file->examples, file->unknown++ == MOST_EXAMPLES ? ", ..." : "");
}

/* The variable for the option's being a module, if the model has one. */
static term module_of(const kconfig *file, reading *in, option line) {
    term module = variable_for(file, in, line, MODULE_SUFFIX);
    for (size_t i = 0; module.bearers && i < file->own_modules.count; i++)
        if (file->own_modules.items[i] == module.literal)
            return (term){0};
    return module;
}

/* Some models have a variable for each value, such as ARCH=arm. */
static term variable_for_value(const kconfig *file, reading *in, option line) {
    term found = variable_for(file, in, line, reading_join(in, "=", line.value));
    const char *content = without_quotes(in, line.value);
    return found.bearers ? found : variable_for(file, in, line, reading_join(in, "=", content));
}

/* In a .config, 0 and "no" are values like any other. Elsewhere they turn a feature off. */
static bool is_present(const kconfig *file, reading *in, option line) {
    if (is_tristate(line.value) || truth_of(in, line.value) != IS_FALSE)
        return *line.value != 'n';
    if (file->has_tristate && (file->has_unset || has_prefix(line)))
        return true;
    const char *symbol = reading_printable(in, line.symbol);
    reading_warn(in, ZERO_OR_OFF,
                 has_prefix(line)
                     ? "%s=%s is read as in a .config, where it is present; for off, write %s=n"
                     : "%s=%s is read as off; in a .config it would be present, which is %s=y",
                 symbol, line.value, symbol);
    return has_prefix(line);
}

static void take_option(kconfig *file, reading *in, option line) {
    term exact = variable_for_value(file, in, line), module = module_of(file, in, line);
    term plain = variable_for(file, in, line, "");
    if (!plain.bearers)
        plain = term_of(in, line.symbol);
    if (exact.bearers)
        take_term(in, exact);
    else if (*line.value == 'm' && module.bearers)
        take_term(in, module);
    else if (!plain.bearers && in->line)
        note_unknown(file, in, line);
    else if (!*line.value)
        reading_warn(in, MISSING_VALUE, "%s has no value, and is left open",
                     reading_printable(in, line.symbol));
    else if (take_term(in, term_valued(plain, is_present(file, in, line))) && *line.value == 'n' &&
             module.bearers)
        take_term(in, term_valued(module, false));
}

bool kconfig_take(kconfig *file, reading *in, const row *line) {
    option found = option_in(in, line->text);
    if (!found.symbol)
        return false;
    if (has_prefix(found) || file->has_tristate || !file->has_other_rows)
        take_option(file, in, found);
    else if (*line->text != '#')
        return false;
    else if (variable_for(file, in, found, "").bearers)
        reading_warn(in, REMARK_OR_OPTION,
                     "this is no .config, so the line is a comment; for a choice, write -%s",
                     reading_printable(in, found.symbol));
    return true;
}

void kconfig_finish(kconfig *file, reading *in, bool has_choices) {
    const char *examples = sink_text(&file->examples);
    reading_turn_to(in, file->first_unknown);
    reading_need(in, !file->examples.error);
    if (file->unknown && has_choices)
        reading_warn(in, UNKNOWN_OPTIONS, "%zu option%s not in the model, and left out: %s",
                     file->unknown, file->unknown == 1 ? " is" : "s are", examples);
    else if (file->unknown)
        reading_fail(in, "the model has none of the options (%zu: %s)%s", file->unknown, examples,
                     in->input->names.shown.entries.count ? "" : "; it has no 'c ID NAME' lines");
    sink_release(&file->examples);
    free(file->own_modules.items);
}
