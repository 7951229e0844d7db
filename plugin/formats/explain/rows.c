#include "plugin/formats/explain/rows.h"

#include "plugin/formats/explain/pairs.h"

#include <string.h>

static int compare_by_twin(const void *left, const void *right) {
    const row *a = left, *b = right;
    return (a->twin > b->twin) - (a->twin < b->twin);
}

static bool is_given(const script *played, const step *taken) {
    return step_is_unit(taken) && !taken->depth && !step_is_assumed(played, taken);
}

static bool list_steps(rows *shown, const script *played, size_t first, size_t end) {
    size_t givens = 0;
    for (size_t index = first; index < end; index++)
        givens += is_given(played, &played->steps.items[index]);
    if (!TM_RESERVE(shown->list, end - first + 1) || !TM_RESERVE(shown->givens, givens + 1))
        return false;
    for (size_t index = first; index < end; index++) {
        const step *taken = &played->steps.items[index];
        if (givens >= FEWEST_GIVENS && is_given(played, taken))
            shown->givens.items[shown->givens.count++] =
                (row){.kind = ROW_STEP, .twin = taken->source, .first = index, .last = index};
        else if (!played->input->is_model || !step_is_assumed(played, taken) || taken->depth)
            shown->list.items[shown->list.count++] =
                (row){.kind = ROW_STEP, .first = index, .last = index};
    }
    qsort(shown->givens.items, shown->givens.count, sizeof(row), compare_by_twin);
    return true;
}

/* Gives each binary step its twin. The first of an equivalence's steps states it. */
static bool find_equivalences(rows *shown, const script *played) {
    pairs binary = {0};
    bool *is_stated = calloc(shown->list.count + 1, sizeof *is_stated); /* by pair */
    bool fits = is_stated && TM_RESERVE(binary, shown->list.count + 1);
    for (size_t i = 0; fits && i < shown->list.count; i++) {
        const step *taken = &played->steps.items[shown->list.items[i].first];
        if (step_is_binary(taken))
            binary.items[binary.count++] =
                pair_of(-premises_of(played, taken)->literal, taken->literal, taken->source);
    }
    pairs_sort(&binary);
    for (size_t i = 0; fits && i < shown->list.count; i++) {
        row *line = &shown->list.items[i];
        const step *taken = &played->steps.items[line->first];
        int32_t from = step_is_binary(taken) ? premises_of(played, taken)->literal : 0;
        const pair *twin = from ? pairs_find(&binary, from, -taken->literal) : NULL;
        if (!twin)
            continue;
        line->twin = twin->clause;
        if (!is_stated[twin - binary.items])
            line->kind = ROW_EQUIVALENCE;
        is_stated[twin - binary.items] = true;
        is_stated[pairs_find(&binary, -from, taken->literal) - binary.items] = true;
    }
    free(binary.items);
    free(is_stated);
    return fits;
}

/* A supposition, equivalences to its opposite, and the same ones back. Only they need saying. */
static void find_cycle(rows *shown, const script *played) {
    row *list = shown->list.items;
    size_t count = shown->list.count, half = count / 2;
    if (count < 6 || count % 2 || shown->givens.count)
        return;
    const step *start = &played->steps.items[list[0].first];
    if (start->kind != TWOMUS_SUPPOSE || start->partner != list[half].first ||
        played->steps.items[start->partner - 1].literal != -start->literal)
        return;
    for (size_t i = 1; i < half; i++)
        if (list[i].kind != ROW_EQUIVALENCE || !list[half + i].twin ||
            list[half + i].kind != ROW_STEP ||
            premises_of(played, &played->steps.items[list[i].first])->giver != list[i - 1].first)
            return;
    shown->is_cycle = true;
    shown->list.count = half - 1;
    memmove(list, list + 1, shown->list.count * sizeof *list);
}

/* A clause that the user has labelled is never folded. */
static bool can_fold(const rows *shown, const script *played, row line, row_kind kind) {
    const step *taken = &played->steps.items[line.first];
    if (line.kind == ROW_STEP && line.twin)
        return kind == ROW_RETURN;
    return kind != ROW_RETURN && step_is_binary(taken) &&
           (line.kind == ROW_STEP || (line.kind == ROW_EQUIVALENCE && shown->is_cycle)) &&
           !origins_label(&played->input->origins, taken->source);
}

/* In a fan each step has the premise of the one before it. In a chain it goes on from that one,
 * which nothing else needs. */
static bool follows_on(const script *played, size_t index, row_kind kind) {
    const step *taken = &played->steps.items[index];
    size_t giver = premises_of(played, taken)->giver;
    if (kind == ROW_FAN)
        return giver == premises_of(played, taken - 1)->giver;
    return giver == index - 1 && taken[-1].uses == 1;
}

/* Each stretch of more than `longest` rows becomes one of this kind, but for `kept` at each end. */
static void fold(rows *shown, const script *played, row_kind kind, size_t longest, size_t kept) {
    row *list = shown->list.items;
    size_t count = 0;
    for (size_t start = 0, end; start < shown->list.count; start = end) {
        bool goes_on = can_fold(shown, played, list[start], kind);
        for (end = start + 1; goes_on && end < shown->list.count; end += goes_on)
            goes_on = can_fold(shown, played, list[end], kind) &&
                      list[end].first == list[end - 1].first + 1 &&
                      follows_on(played, list[end].first, kind);
        for (size_t i = start; i < end; i++) {
            row line = list[i];
            if (end - start > longest && i == start + kept) {
                i = end - kept - 1;
                line = (row){.kind = kind, .first = line.first, .last = list[i].last};
            }
            list[count++] = line;
        }
    }
    shown->list.count = count;
}

/* Backwards, so that a lemma can go if nothing that stays uses it. Blocks at this depth become one
 * row. It counts the rows, and if `end` is not null, writes them before it. */
static size_t outline_to_depth(const rows *shown, const script *played, uint32_t depth,
                               bool *is_used, size_t lemmas, row *end) {
    size_t count = 0, skipped_from = NO_STEP;
    memset(is_used, 0, lemmas * sizeof *is_used);
    for (size_t i = shown->list.count; i--;) {
        row line = shown->list.items[i];
        const step *taken = &played->steps.items[line.first];
        if (line.first >= skipped_from)
            continue;
        if (taken->kind == TWOMUS_APPLY)
            is_used[taken->source] = true;
        bool is_idle = taken->kind == TWOMUS_PROVED && !is_used[taken->source];
        if (is_idle || (step_closes(taken) && taken->depth >= depth)) {
            skipped_from = taken->partner;
            line = (row){.kind = ROW_BLOCK, .first = taken->partner, .last = line.first};
        }
        count += !is_idle;
        if (end && !is_idle)
            *--end = line;
    }
    return count;
}

/* What is left has no depth, so that no block is cut. */
static void cut_middle(row_vector *list) {
    size_t half = MOST_ROWS / 4;
    row *tail = list->items + list->count - half;
    list->items[half] =
        (row){.kind = ROW_CUT, .first = list->items[half].first, .last = tail[-1].last};
    memmove(list->items + half + 1, tail, half * sizeof *tail);
    list->count = 2 * half + 1;
}

static size_t steps_shown(const row_vector *list) {
    size_t count = 0;
    for (const row *line = list->items; line < list->items + list->count; line++)
        if (line->kind != ROW_CUT)
            count += line->kind == ROW_BLOCK ? 2 : line->last - line->first + 1;
    return count;
}

static bool keep_outline(rows *shown, const script *played) {
    enum { DEEPEST = 6 };
    row_vector *list = &shown->list;
    size_t lemmas = 1, before = steps_shown(list);
    for (size_t i = 0; i < list->count; i++)
        if (played->steps.items[list->items[i].first].kind == TWOMUS_PROVED)
            lemmas = (size_t)played->steps.items[list->items[i].first].source + 1;
    bool *is_used = malloc(lemmas * sizeof *is_used);
    if (!is_used)
        return false;
    uint32_t depth = DEEPEST;
    while (depth && outline_to_depth(shown, played, depth, is_used, lemmas, NULL) > MOST_ROWS)
        depth--;
    row *end = list->items + list->count;
    list->count = outline_to_depth(shown, played, depth, is_used, lemmas, end);
    memmove(list->items, end - list->count, list->count * sizeof *end);
    if (list->count > MOST_ROWS)
        cut_middle(list);
    shown->left_out = before - steps_shown(list);
    free(is_used);
    return true;
}

bool rows_of(rows *shown, const script *played, size_t first, size_t end, bool all) {
    *shown = (rows){0};
    if (!list_steps(shown, played, first, end))
        return false;
    if (all)
        return true;
    if (!find_equivalences(shown, played))
        return false;
    find_cycle(shown, played);
    fold(shown, played, ROW_RETURN, 1, 0);
    fold(shown, played, ROW_RUN, LONGEST_RUN, 2);
    fold(shown, played, ROW_FAN, WIDEST_FAN, 1);
    return shown->list.count <= MOST_ROWS || keep_outline(shown, played);
}

void rows_release(rows *shown) {
    free(shown->list.items);
    free(shown->givens.items);
}
