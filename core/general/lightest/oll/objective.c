#include "core/general/lightest/oll/objective.h"

#include "core/general/base/snapshot.h"
#include "core/general/repair/moves.h"

static void add_term(tm_objective *objective, tm_literal literal, uint64_t weight, uint32_t sum) {
    tm_encoding *encoding = &objective->encoding;
    encoding->failed = encoding->failed ||
                       !TM_EXTEND(objective->about, 2 * ((size_t)encoding->variable_count + 1)) ||
                       !TM_RESERVE(objective->terms, objective->terms.count + 1);
    if (encoding->failed || !weight)
        return;
    tm_term *term = &objective->about.items[literal];
    if (!term->weight)
        objective->terms.items[objective->terms.count++] = literal;
    term->weight += weight;
    term->sum = sum;
}

/* A literal that implies the constraint. */
static tm_literal select_constraint(tm_encoding *encoding, const tm_part *part, uint32_t id) {
    tm_literal selector = tm_unit_of(part, id);
    if (selector)
        return selector;
    selector = tm_encoding_fresh(encoding);
    for (uint32_t clause = tm_part_first(part, id); clause < tm_part_first(part, id + 1);
         clause++) {
        tm_encoding_push(encoding, tm_not(selector));
        tm_encoding_add(encoding, tm_part_clause(part, clause));
    }
    return selector;
}

/* Equal clauses share a term. Kept apart, they would multiply the cores. */
static void add_constraints(tm_objective *objective, const tm_part *part, const uint64_t *weight) {
    tm_encoding *encoding = &objective->encoding;
    size_t slots = (size_t)part->constraint_count + 1;
    tm_ids table = {0}, selectors = {0};
    encoding->failed |= !TM_EXTEND(table, 2 * slots) || !TM_EXTEND(selectors, slots);
    for (uint32_t id = 1; !encoding->failed && id < slots; id++) {
        tm_literal *selector = &selectors.items[tm_first_equal(part, &table, id)];
        *selector = *selector ? *selector : select_constraint(encoding, part, id);
        add_term(objective, *selector, weight[part->source_constraint.items[id]], 0);
    }
    free(table.items);
    free(selectors.items);
}

void tm_objective_open(tm_objective *objective, tm_context *context, const tm_part *part,
                       const uint64_t *weight) {
    objective->lower = 0;
    objective->about.count = objective->terms.count = objective->outgrown.count = 0;
    objective->sums.count = 0;
    objective->totalizers.nodes.count = objective->totalizers.outputs.count = 0;
    tm_encoding_open(&objective->encoding, context, part);
    add_constraints(objective, part, weight);
}

void tm_objective_release(tm_objective *objective) {
    tm_encoding_release(&objective->encoding);
    free(objective->about.items);
    free(objective->terms.items);
    free(objective->totalizers.nodes.items);
    free(objective->totalizers.outputs.items);
    free(objective->sums.items);
    free(objective->outgrown.items);
    free(objective->ranking.items);
    *objective = (tm_objective){0};
}

static void add_sum(tm_objective *objective, tm_span core, uint64_t weight) {
    tm_encoding *encoding = &objective->encoding;
    tm_sum sum = {.weight = weight,
                  .totalizer = tm_totalizer_add(&objective->totalizers, encoding, core)};
    encoding->failed |= !TM_PUSH(objective->sums, sum) ||
                        !TM_PUSH(objective->outgrown, (uint32_t)objective->sums.count);
}

void tm_objective_pay(tm_objective *objective, tm_span core) {
    tm_encoding *encoding = &objective->encoding;
    uint64_t least = UINT64_MAX;
    for (size_t i = 0; i < core.count; i++)
        if (tm_term_weight(objective, core.items[i]) < least)
            least = tm_term_weight(objective, core.items[i]);
    if (!least)
        return;
    objective->lower += least;
    for (size_t i = 0; i < core.count; i++) {
        tm_term *term = &objective->about.items[core.items[i]];
        term->weight -= least;
        encoding->failed |= term->sum && !TM_PUSH(objective->outgrown, term->sum);
        term->sum = 0;
    }
    if (core.count > 1)
        add_sum(objective, core, least);
}

bool tm_objective_relax(tm_objective *objective) {
    size_t before = objective->terms.count;
    for (size_t i = 0; i < objective->outgrown.count; i++) {
        uint32_t number = objective->outgrown.items[i];
        tm_sum *sum = &objective->sums.items[number - 1];
        tm_literal within = tm_totalizer_at_most(&objective->totalizers, &objective->encoding,
                                                 sum->totalizer, ++sum->bound);
        if (within)
            add_term(objective, within, sum->weight, number);
    }
    objective->outgrown.count = 0;
    return objective->terms.count > before;
}

/* The heaviest k terms share the weight by which the k-th exceeds the next. Of that, k - 1 times
 * are lost anyway, and one more unless one of them holds. */
void tm_objective_merge(tm_objective *objective, tm_ids *rivals) {
    tm_objective_sort(objective, rivals);
    tm_encoding *encoding = &objective->encoding;
    uint64_t shared = tm_term_weight(objective, rivals->items[1]);
    objective->about.items[rivals->items[0]].weight -= shared;
    tm_encoding_push(encoding, rivals->items[0]);
    for (size_t i = 1; i < rivals->count; i++) {
        bool is_last = i + 1 == rivals->count;
        uint64_t next = is_last ? 0 : tm_term_weight(objective, rivals->items[i + 1]);
        objective->about.items[rivals->items[i]].weight = 0;
        objective->lower += shared;
        tm_encoding_push(encoding, rivals->items[i]);
        if (next == shared)
            continue;
        tm_literal some = tm_encoding_fresh(encoding);
        TM_ENCODE(encoding, tm_not(some));
        add_term(objective, some, shared - next, 0);
        tm_encoding_push(encoding, is_last ? 0 : some);
        shared = next;
    }
}

void tm_objective_harden(tm_objective *objective, uint64_t upper) {
    tm_ids *terms = &objective->terms;
    size_t kept = 0;
    for (size_t i = 0; i < terms->count; i++) {
        uint64_t *weight = &objective->about.items[terms->items[i]].weight;
        if (*weight >= upper - objective->lower) {
            TM_ENCODE(&objective->encoding, terms->items[i]);
            *weight = 0;
        }
        if (*weight)
            terms->items[kept++] = terms->items[i];
    }
    tm_encoding_meter(&objective->encoding)->steps += terms->count / 2;
    terms->count = kept;
}

static int compare_ranked(const void *left, const void *right) {
    const tm_ranked_term *a = left, *b = right;
    if (a->weight != b->weight)
        return a->weight > b->weight ? -1 : 1;
    return a->literal < b->literal ? -1 : 1;
}

void tm_objective_sort(tm_objective *objective, tm_ids *terms) {
    objective->encoding.failed |= !TM_RESERVE(objective->ranking, terms->count + 1);
    if (objective->encoding.failed)
        return;
    tm_ranked_term *ranking = objective->ranking.items;
    bool is_sorted = true;
    for (size_t i = 0; i < terms->count; i++) {
        ranking[i] = (tm_ranked_term){tm_term_weight(objective, terms->items[i]), terms->items[i]};
        is_sorted = is_sorted && (!i || compare_ranked(&ranking[i - 1], &ranking[i]) < 0);
    }
    if (is_sorted)
        return;
    qsort(ranking, terms->count, sizeof *ranking, compare_ranked);
    for (size_t i = 0; i < terms->count; i++)
        terms->items[i] = ranking[i].literal;
    tm_encoding_meter(&objective->encoding)->steps += 4 * terms->count;
}
