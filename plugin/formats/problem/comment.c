#include "plugin/formats/problem/comment.h"

#include "plugin/formats/problem/unicode.h"

#include <ctype.h>
#include <string.h>

/* Words that follow a number in remarks, or come before a list of numbers. */
static const char remark_words[] =
    " variable variables var vars clause clauses literals lits groups constraints features"
    " mus muses mcs mcses core cores solutions models units nodes vertices edges colors colours"
    " pigeons holes queens rows columns inputs outputs gates steps seconds lines hard soft weights"
    " implications equations rules conflicts atoms propositions bits items cases tests instances"
    " todo fixme disabled removed deleted unused see ind show seed version assumptions ";

/* Words that join a variable to another in remarks. */
static const char relation_words[] =
    " implies requires needs excludes forbids conflicts contradicts and or xor iff"
    " -> => <- <= <-> <=> --> ==> = == != & && | || ";

static const char kconfig_types[] = " bool hidden_bool choice_bool hidden_choice_bool tristate"
                                    " hidden_tristate choice_tristate numeric boolean ";
static const char types_or_nouns[] = " int integer hex string number real float ";
static const char kconfig_types_with_value[] = " nonbool hidden_nonbool ";

static size_t word_length(const char *text) { return strcspn(text, " \t"); }
static const char *after_blanks(const char *text) { return text + strspn(text, " \t"); }
static const char *next_word(const char *text) { return after_blanks(text + word_length(text)); }

/* Of the first word, in any case and before any punctuation. */
static bool is_among(const char *text, const char *words) {
    char sought[24] = " ";
    size_t length = word_length(text);
    length -= length > 1 && strchr(",.:;", text[length - 1]);
    if (!length || length + 3 > sizeof sought)
        return false;
    for (size_t i = 0; i < length; i++)
        sought[i + 1] = (char)tolower((unsigned char)text[i]);
    sought[length + 1] = ' ';
    return strstr(words, sought);
}

static bool is_number(const char *word) {
    word += *word == '-' || *word == '+';
    return isdigit((unsigned char)*word) && strspn(word, "0123456789") == word_length(word);
}

bool take_bit(const char **text, int32_t *literal) {
    const char *word = after_blanks(*text);
    long long number = is_number(word) ? strtoll(word, NULL, 10) : 0;
    if (number < -INT32_MAX || number > INT32_MAX || (!number && !is_among(word, " true false ")))
        return false;
    *literal = (int32_t)number;
    *text = word + word_length(word);
    return true;
}

/* Without the marks of a compiler, only consecutive variables pass for the bits of one name. */
static comment understand_bits(const char *name) {
    comment said = {.kind = COMMENT_REMARK, .name = name, .length = word_length(name)};
    const char *rest = name + said.length, *scope = strstr(name, "::");
    size_t count = 0;
    bool are_consecutive = true;
    for (int32_t bit, last = 0; take_bit(&rest, &bit); last = bit ? bit : last, count++)
        are_consecutive &= !bit || (bit > 0 && (!last || bit - 1 == last));
    if (*rest || !count || !(isalpha((unsigned char)*name) || *name == '_'))
        return said;
    if (scope || strcspn(name, "#!@") + 1 < said.length)
        said.kind = COMMENT_PROGRAM_BITS;
    else if (are_consecutive && !strchr(":=", name[said.length - 1]) &&
             !is_among(name, remark_words))
        said.kind = count > 1 ? COMMENT_BITS : COMMENT_LONE_BIT;
    return said;
}

/* What follows the first number of a clause that was commented out, or of a list of numbers. */
static bool is_clause(const char *text) {
    return is_number(text) &&
           (*text == '-' || (*text == '0' && word_length(text) == 1) || is_number(next_word(text)));
}

static bool mentions_number(const char *text) {
    for (; *text; text = next_word(text))
        if (isdigit((unsigned char)text[strspn(text, "-!~(x")]))
            return true;
    return false;
}

/* The first or the last, as in "clauses in all" and "binary clauses". */
static bool has_remark_word(const char *text) {
    const char *last = strrchr(text, ' ');
    return is_among(text, remark_words) || (last && is_among(last + 1, remark_words));
}

/* As pre_2 and SIZE are, and no word of a phrase is. */
static bool is_identifier(const char *word) {
    size_t length = word_length(word);
    return strcspn(word, "_0123456789") < length ||
           (length > 1 && strcspn(word, "abcdefghijklmnopqrstuvwxyz") >= length);
}

static void find_type(comment *said) {
    const char *second = next_word(said->name);
    bool is_last = !*next_word(second);
    if (said->is_quoted)
        return;
    said->may_be_typed = is_last && is_among(second, types_or_nouns);
    said->is_typed = is_among(second, kconfig_types_with_value) ||
                     (is_last && is_among(second, kconfig_types)) ||
                     (said->may_be_typed && is_identifier(said->name));
    if (said->is_typed || said->may_be_typed)
        said->length = word_length(said->name);
}

static comment understand_name(int32_t variable, const char *name, bool is_explicit) {
    comment said = {
        .kind = COMMENT_EXPLICIT, .variable = variable, .name = name, .length = strlen(name)};
    const char *second = next_word(name), *after_quotes = unquote(name, NULL);
    said.is_quoted = after_quotes && !*after_quotes && said.length > 2;
    find_type(&said);
    bool is_relation = *second && is_among(name, relation_words);
    if (!strcmp(name, "0"))
        said.kind = COMMENT_ZERO;
    else if (is_clause(name) || (is_relation && mentions_number(second)))
        said.kind = COMMENT_REMARK;
    else if (is_explicit || said.is_quoted)
        said.kind = COMMENT_EXPLICIT;
    else if (!said.is_typed && (is_relation || has_remark_word(name)))
        said.kind = COMMENT_DOUBTFUL;
    else
        said.kind = (*second && !said.is_typed) || is_number(name) ? COMMENT_PHRASE : COMMENT_WORD;
    return said;
}

/* Passes the : or the arrow between a variable and its name. */
static const char *after_separator(const char *text) {
    const char *at = after_blanks(text);
    bool is_arrow = !strncmp(at, "->", 2), is_close = at == text;
    if (is_arrow || ((*at == ':' || *at == '=') && (is_close || word_length(at) == 1)))
        return after_blanks(at + 1 + is_arrow);
    return is_close ? "" : at;
}

comment understand_comment(const char *text) {
    const char *first = after_blanks(text);
    bool is_explicit = isalpha((unsigned char)*first) && is_among(first, " var varname ");
    const char *number = is_explicit ? next_word(first) : first;
    if (!isdigit((unsigned char)*number))
        return understand_bits(first);
    char *end;
    long long variable = strtoll(number, &end, 10);
    end += *end == '$'; /* FeatureIDE's mark of an auxiliary variable */
    const char *name = after_separator(end);
    bool is_implication = name != after_blanks(end) && is_number(name);
    if (!variable || variable > INT32_MAX || !*name || is_implication)
        return (comment){.kind = COMMENT_REMARK};
    return understand_name((int32_t)variable, name, is_explicit);
}
