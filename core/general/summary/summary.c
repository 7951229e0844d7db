#include "core/general/summary/summary.h"

#include "util/union_find.h"

/* Numbers the problems from 1, by id, and gives how many there are. A root is its least member. */
static uint32_t number_problems(const tm_tally *tally, uint32_t *problem_of) {
    uint32_t count = 0;
    for (uint32_t id = 1; id < tally->slots; id++)
        if (tm_tally_has_met(tally, id))
            problem_of[id] =
                tally->parent[id] ? problem_of[tm_find_root(tally->parent, id)] : ++count;
    return count;
}

static bool describe(tm_problem *problem, tm_tally *tally) {
    const tm_lightest_mus *best = NULL;
    for (size_t i = 0; i < problem->members.count; i++) {
        uint32_t id = problem->members.items[i];
        const tm_lightest_mus *lightest = &tally->lightest[id];
        if (lightest->ids.count && (!best || lightest->weight < best->weight)) {
            best = lightest;
            problem->smallest = TM_SPAN(best->ids);
        }
        if (!tm_natural_add(&problem->count, &tally->compiled_led[id]) ||
            !tm_natural_add_small(&problem->count, tally->listed_led[id]) ||
            !tm_natural_add_small(&tally->compiled_holding[id], tally->listed_holding[id]))
            return false;
    }
    return true;
}

static int compare_problems(const void *left, const void *right) {
    const tm_problem *a = left, *b = right;
    int by_count = tm_natural_compare(&b->count, &a->count);
    if (by_count || a->members.count != b->members.count)
        return by_count ? by_count : a->members.count > b->members.count ? -1 : 1;
    return a->members.items[0] < b->members.items[0] ? -1 : 1;
}

/* `problem_of` is zero at first. */
static bool partition(tm_summary *summary, uint32_t *problem_of) {
    tm_tally *tally = &summary->census.tally;
    uint32_t count = number_problems(tally, problem_of);
    if (!tm_sets_partition(&summary->members, (tm_span){problem_of, tally->slots}, count))
        return false;
    for (uint32_t id = 1; id < tally->slots; id++)
        if (problem_of[id] && !tm_sorted_have(TM_SPAN(summary->repair), id))
            problem_of[id] = 0;
    return tm_sets_partition(&summary->shares, (tm_span){problem_of, tally->slots}, count) &&
           TM_EXTEND(summary->problems, count);
}

bool tm_summary_group(tm_summary *summary) {
    tm_tally *tally = &summary->census.tally;
    tally->has_empty_mus = summary->is_hard_unsat;
    uint32_t *problem_of = calloc(tally->slots, sizeof *problem_of);
    bool fits =
        problem_of && partition(summary, problem_of) && tm_tally_count(tally, &summary->count);
    free(problem_of);
    for (size_t i = 0; fits && i < summary->problems.count; i++) {
        tm_problem *problem = &summary->problems.items[i];
        problem->members = tm_sets_at(&summary->members, i);
        problem->repair = tm_sets_at(&summary->shares, i);
        fits = describe(problem, tally);
    }
    if (fits && summary->problems.count)
        qsort(summary->problems.items, summary->problems.count, sizeof(tm_problem),
              compare_problems);
    summary->holding = tally->compiled_holding;
    return fits;
}

void tm_summary_release(tm_summary *summary) {
    for (size_t i = 0; i < summary->problems.count; i++)
        free(summary->problems.items[i].count.items);
    free(summary->problems.items);
    free(summary->count.items);
    free(summary->repair.items);
    tm_census_release(&summary->census);
    tm_sets_release(&summary->members);
    tm_sets_release(&summary->shares);
    *summary = (tm_summary){0};
}
