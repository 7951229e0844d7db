#include "core/general/base/occurrences.h"

#include <string.h>

/* None if the clause is soft, or a tautology. */
static tm_span hard_literals(const tm_formula *formula, uint32_t clause) {
    uint32_t length;
    const tm_literal *literals = tm_formula_literals(formula, clause, &length);
    bool is_tautology = length == 2 && literals[0] == tm_not(literals[1]);
    return (tm_span){literals, tm_formula_owner(formula, clause) || is_tautology ? 0 : length};
}

static size_t stored_size(size_t length) {
    return !length || length == 2 ? 0 : 1 + (length + TM_STRIDE - 1) / TM_STRIDE * TM_STRIDE;
}

/* Leaves in `start` where each list ends, and gives the size of `clauses`. */
static size_t measure(tm_occurrences *occurrences, const tm_formula *formula, tm_meter *meter) {
    size_t size = 1;
    for (uint32_t clause = formula->clause_count; clause && !tm_meter_tick(meter, 1); clause--) {
        tm_span literals = hard_literals(formula, clause);
        for (size_t i = 0; i < literals.count; i++)
            occurrences->start[literals.items[i]]++;
        size += stored_size(literals.count);
    }
    for (size_t literal = 1; literal <= tm_formula_literal_slots(formula); literal++)
        occurrences->start[literal] += occurrences->start[literal - 1];
    return size;
}

static void fill(tm_occurrences *occurrences, const tm_formula *formula, tm_meter *meter) {
    uint32_t place = 1;
    for (uint32_t clause = formula->clause_count; clause && !tm_meter_tick(meter, 2); clause--) {
        tm_span literals = hard_literals(formula, clause);
        uint32_t size = (uint32_t)stored_size(literals.count);
        for (size_t i = 0; i < literals.count; i++)
            occurrences->items[--occurrences->start[literals.items[i]]] =
                (tm_occurrence){literals.items[(i + 1) % literals.count], size ? place : 0};
        if (size) {
            occurrences->clauses[place] = (uint32_t)literals.count;
            memcpy(occurrences->clauses + place + 1, literals.items,
                   literals.count * sizeof(tm_literal));
            place += size;
        }
    }
}

/* The literals that an occurrence may share with others. The cap keeps long clauses linear. */
static tm_span shareable(const tm_occurrences *occurrences, const tm_occurrence *occurrence) {
    enum { MOST = 16 };
    tm_span literals =
        occurrence->clause ? tm_occurrences_clause(occurrences, occurrence->clause) : (tm_span){0};
    literals.count = literals.count < MOST ? literals.count : MOST;
    return literals;
}

/* Adds `change` for each such literal that is true in the model. */
static void count_shared(const tm_occurrences *occurrences, tm_literal literal, const int8_t *model,
                         uint32_t *tally, uint32_t change) {
    for (size_t at = occurrences->start[literal]; at < occurrences->start[literal + 1]; at++) {
        tm_span others = shareable(occurrences, occurrences->items + at);
        for (size_t i = 0; i < others.count; i++)
            if (model[others.items[i]] > 0 && others.items[i] != literal)
                tally[others.items[i]] += change;
    }
}

static int compare_occurrences(const void *left, const void *right) {
    const tm_occurrence *a = left, *b = right;
    if (a->other != b->other)
        return a->other < b->other ? -1 : 1;
    return (a->clause > b->clause) - (a->clause < b->clause);
}

/* Each clause joins the run of its literal with the highest tally. */
static void form_runs(tm_occurrences *occurrences, tm_literal literal, const uint32_t *tally) {
    size_t start = occurrences->start[literal], end = occurrences->start[literal + 1];
    tm_occurrence *items = occurrences->items;
    for (size_t at = start; at < end; at++) {
        tm_span others = shareable(occurrences, items + at);
        for (size_t i = 0; i < others.count; i++)
            if (tally[others.items[i]] > tally[items[at].other])
                items[at].other = others.items[i];
    }
    qsort(items + start, end - start, sizeof *items, compare_occurrences);
    for (size_t at = start, first = start; at < end; at++) {
        first = items[at].other == items[first].other ? first : at;
        occurrences->runs[first] = (tm_run){items[at].other, (uint32_t)(at - first + 1)};
    }
}

tm_outcome tm_occurrences_build(tm_occurrences *occurrences, tm_pool *pool,
                                const tm_formula *formula, const int8_t *model, tm_meter *meter) {
    size_t slots = tm_formula_literal_slots(formula);
    uint32_t *tally = TM_TAKE(pool, tally, slots);
    TM_TAKE(pool, occurrences->start, slots + 1);
    if (pool->failed)
        return TM_NO_MEMORY;
    size_t size = measure(occurrences, formula, meter);
    TM_TAKE(pool, occurrences->clauses, size);
    TM_TAKE(pool, occurrences->items, occurrences->start[slots]);
    TM_TAKE(pool, occurrences->runs, occurrences->start[slots]);
    if (pool->failed || size > UINT32_MAX)
        return TM_NO_MEMORY;
    if (!meter->stopped)
        fill(occurrences, formula, meter);
    for (size_t index = 2; index < slots && !meter->stopped; index++) {
        tm_literal literal = (tm_literal)index;
        count_shared(occurrences, literal, model, tally, 1);
        form_runs(occurrences, literal, tally);
        count_shared(occurrences, literal, model, tally, UINT32_MAX);
        tm_meter_tick(meter, 1 + 8 * tm_occurrences_count(occurrences, literal));
    }
    return meter->stopped ? TM_STOPPED : TM_DONE;
}
