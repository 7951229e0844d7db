#include "plugin/formats/read/declarations.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_NAME = 1 << 16 };

static bool keep_text(declarations *gathered, const char *text, size_t length, size_t *start) {
    *start = gathered->text.count;
    return store_text(&gathered->text, text, length < LONGEST_NAME ? length : LONGEST_NAME);
}

/* Bit i of a name is name[i], unless it is the only one. */
static bool take_bits(declarations *gathered, comment said, uint64_t line) {
    enum { LONGEST_STEM = 1000 };
    char name[LONGEST_STEM + sizeof "[18446744073709551615]"];
    const char *rest = said.name + said.length;
    int stem = said.length < LONGEST_STEM ? (int)said.length : LONGEST_STEM;
    int32_t literal;
    for (size_t bit = 0; take_bit(&rest, &literal); bit++) {
        declaration one = {
            .variable = abs(literal), .kind = said.kind, .line = line, .is_negated = literal < 0};
        snprintf(name, sizeof name, bit || *rest ? "%.*s[%zu]" : "%.*s", stem, said.name, bit);
        if (literal &&
            !(keep_text(gathered, name, strlen(name), &one.name) && TM_PUSH(gathered->all, one)))
            return false;
    }
    return true;
}

bool declarations_take(declarations *gathered, span text, uint64_t line) {
    gathered->comment.count = 0;
    if (!store_text(&gathered->comment, text.at, span_size(text)))
        return false;
    comment said = understand_comment(gathered->comment.items);
    if (said.kind == COMMENT_REMARK)
        return true;
    if (!said.variable)
        return take_bits(gathered, said, line);
    declaration one = {.variable = said.variable,
                       .kind = said.kind,
                       .line = line,
                       .may_be_typed = said.may_be_typed && !said.is_typed};
    gathered->typed += said.is_typed;
    gathered->untyped += !said.is_typed && !said.may_be_typed;
    if (!keep_text(gathered, said.name, said.length, &one.name))
        return false;
    if ((said.is_quoted || said.name[said.length]) &&
        !keep_text(gathered, said.name, strlen(said.name), &one.long_form))
        return false;
    if (said.is_quoted && said.length < LONGEST_NAME)
        unquote(said.name, gathered->text.items + one.name);
    return TM_PUSH(gathered->all, one);
}

static bool is_bit(comment_kind kind) { return kind && kind <= COMMENT_PROGRAM_BITS; }

static bool is_credible(comment_kind kind) {
    return kind >= COMMENT_PHRASE || kind == COMMENT_BITS || kind == COMMENT_PROGRAM_BITS;
}

static bool are_neighbours(const declaration *first, const declaration *second) {
    return second->line - first->line <= 1 && is_bit(first->kind) == is_bit(second->kind);
}

/* As "c 3 variables" is, if there are three. */
static bool is_true_count(const declarations *gathered, const declaration *one,
                          const header *declared) {
    const char *word = gathered->text.items + one->name;
    return (!strncasecmp(word, "var", 3) && one->variable == declared->variables) ||
           (!strncasecmp(word, "clause", 6) && one->variable == declared->clauses);
}

/* A run is a block of lines for consecutive variables. */
static size_t end_of_run(const declarations *gathered, size_t start) {
    const declaration *all = gathered->all.items;
    size_t end = start + 1;
    while (end < gathered->all.count && are_neighbours(&all[end - 1], &all[end]) &&
           all[end].variable - 1 == all[end - 1].variable)
        end++;
    return end;
}

static bool lies_between_words(const declarations *gathered, size_t start, size_t end) {
    const declaration *all = gathered->all.items;
    return start && end < gathered->all.count && all[start - 1].kind == COMMENT_WORD &&
           all[end].kind == COMMENT_WORD && are_neighbours(&all[start - 1], &all[start]) &&
           are_neighbours(&all[end - 1], &all[end]);
}

/* One credible line vouches for its run, and so do names on both sides of it. */
static void judge_runs(declarations *gathered, const header *declared, const census *found) {
    declaration *all = gathered->all.items;
    uint32_t highest = declared->line ? (uint32_t)declared->variables : INT32_MAX;
    highest = found->variables > highest ? found->variables : highest;
    for (size_t start = 0, end; start < gathered->all.count; start = end) {
        end = end_of_run(gathered, start);
        bool is_vouched = lies_between_words(gathered, start, end);
        bool has_numbers = false;
        for (size_t i = start; i < end; i++) {
            const char *name = gathered->text.items + all[i].name;
            is_vouched |= is_credible(all[i].kind) && (uint32_t)all[i].variable <= highest;
            has_numbers |= all[i].kind == COMMENT_PHRASE && !name[strspn(name, "0123456789")];
        }
        for (size_t i = start; i < end; i++) {
            all[i].run_length = end - start;
            all[i].is_in_body = found->first_line && all[i].line > found->first_line;
            bool is_count = all[i].kind == COMMENT_DOUBTFUL && i + 1 == end &&
                            is_true_count(gathered, &all[i], declared);
            if ((!is_vouched && all[i].kind != COMMENT_EXPLICIT) || is_count ||
                (all[i].kind == COMMENT_ZERO && !has_numbers))
                all[i].kind = COMMENT_REMARK;
        }
    }
}

static bool has_neighbour(const declarations *gathered, size_t index) {
    const declaration *one = &gathered->all.items[index];
    return (index && one[-1].kind && are_neighbours(one - 1, one)) ||
           (index + 1 < gathered->all.count && one[1].kind && are_neighbours(one, one + 1));
}

/* A phrase needs company, and bits without a compiler's marks yield to any ordinary names. */
static void drop_strays(declarations *gathered) {
    declaration *all = gathered->all.items;
    size_t at_the_top = 0, kept = 0;
    bool has_ordinary = false;
    for (size_t i = 0; i < gathered->all.count; i++)
        at_the_top += all[i].kind >= COMMENT_DOUBTFUL && !all[i].is_in_body;
    for (size_t i = 0; i < gathered->all.count; i++) {
        if (all[i].kind == COMMENT_PHRASE && !has_neighbour(gathered, i) &&
            (all[i].is_in_body || at_the_top < 2))
            all[i].kind = COMMENT_REMARK;
        has_ordinary |= all[i].kind >= COMMENT_DOUBTFUL;
    }
    for (size_t i = 0; i < gathered->all.count; i++)
        if (all[i].kind > (has_ordinary ? COMMENT_BITS : COMMENT_REMARK))
            all[kept++] = all[i];
    gathered->all.count = kept;
}

static int strength(const declaration *one) {
    if (is_bit(one->kind))
        return !one->is_negated;
    return 2 + 4 * (one->kind == COMMENT_EXPLICIT) + 2 * (one->run_length > 1) + !one->is_in_body;
}

/* The one to show comes first: of equals the last, but of a variable's bits the first. */
static int by_variable_then_claim(const void *left, const void *right) {
    const declaration *a = left, *b = right;
    if (a->variable != b->variable)
        return a->variable < b->variable ? -1 : 1;
    if (strength(a) != strength(b))
        return strength(b) - strength(a);
    if (!is_bit(a->kind) && a->run_length != b->run_length)
        return a->run_length > b->run_length ? -1 : 1;
    if ((a->kind == COMMENT_WORD) != (b->kind == COMMENT_WORD))
        return a->kind == COMMENT_WORD ? -1 : 1;
    return (a->name < b->name) == is_bit(a->kind) ? -1 : 1;
}

static bool enter(const declarations *gathered, const declaration *one, bool is_first,
                  names *table) {
    const char *name = gathered->text.items + one->name;
    const char *long_form = gathered->text.items + one->long_form;
    bool is_phrase = one->may_be_typed && gathered->typed <= gathered->untyped;
    if (is_first && !one->is_negated)
        return names_add(table, one->variable, is_phrase ? long_form : name) &&
               (!one->long_form ||
                names_add_alias(table, one->variable, is_phrase ? name : long_form));
    return !is_bit(one->kind) ||
           names_add_alias(table, one->is_negated ? -one->variable : one->variable, name);
}

bool declarations_settle(declarations *gathered, const header *declared, const census *found,
                         names *table) {
    if (!gathered->all.count)
        return true;
    judge_runs(gathered, declared, found);
    drop_strays(gathered);
    declaration *all = gathered->all.items;
    size_t sorted = 1;
    while (sorted < gathered->all.count && all[sorted - 1].variable < all[sorted].variable)
        sorted++;
    if (sorted < gathered->all.count)
        qsort(all, gathered->all.count, sizeof *all, by_variable_then_claim);
    for (size_t i = 0; i < gathered->all.count; i++)
        if (!enter(gathered, &all[i], !i || all[i - 1].variable != all[i].variable, table))
            return false;
    return names_finish(table);
}

void declarations_release(declarations *gathered) {
    free(gathered->all.items);
    free(gathered->text.items);
    free(gathered->comment.items);
}
