/* The summary, in the caller's terms. */
#include "core/general/summary/summarise.h"
#include "plugin/api/listing.h"

#include <twomus-explain.h>

static twomus_list copy_ids(tm_pool *pool, tm_span ids) {
    int32_t *items = TM_TAKE(pool, items, ids.count);
    for (size_t i = 0; items && i < ids.count; i++)
        items[i] = (int32_t)ids.items[i];
    return (twomus_list){items, ids.count};
}

static twomus_problem copy_problem(twomus *solver, const tm_summary *summary,
                                   const tm_problem *problem) {
    tm_pool *pool = &solver->handed_out.summary;
    const char **counts = TM_TAKE(pool, counts, problem->members.count);
    for (size_t i = 0; counts && i < problem->members.count; i++)
        counts[i] = tm_spell(pool, &summary->holding[problem->members.items[i]]);
    return (twomus_problem){
        .count = tm_spell(pool, &problem->count),
        .members = copy_ids(pool, problem->members),
        .member_counts = counts,
        .smallest = copy_ids(pool, problem->smallest),
        .repair = copy_ids(pool, problem->repair),
        .weight = tm_weights_sum(&solver->weights, problem->repair.items, problem->repair.count)};
}

/* Null when memory runs out. */
static const twomus_summary *copy_summary(twomus *solver, const tm_summary *summary) {
    tm_pool *pool = &solver->handed_out.summary;
    tm_pool_release(pool);
    twomus_problem *problems = TM_TAKE(pool, problems, summary->problems.count);
    twomus_summary *copy = TM_TAKE(pool, copy, 1);
    if (pool->failed)
        return NULL;
    for (size_t i = 0; i < summary->problems.count; i++)
        problems[i] = copy_problem(solver, summary, &summary->problems.items[i]);
    *copy = (twomus_summary){.complete = summary->is_complete,
                             .hard_conflict = summary->is_hard_unsat,
                             .count = tm_spell(pool, &summary->count),
                             .problems = problems,
                             .problem_count = summary->problems.count,
                             .has_repair = summary->bounds.found,
                             .shortest = tm_summary_is_shortest(summary),
                             .repair = copy_ids(pool, TM_SPAN(summary->repair)),
                             .weight = summary->bounds.found ? summary->bounds.upper : 0,
                             .lower_bound = summary->bounds.lower};
    return pool->failed ? NULL : copy;
}

int twomus_summarise(twomus *solver, const twomus_list *subset, uint64_t effort,
                     const twomus_summary **summary) {
    static const twomus_summary nothing_known = {.count = "0"};
    if (summary)
        *summary = &nothing_known;
    tm_list_plan plan = {.gives_diagrams = true};
    int status = twomus_get_weight(solver, NULL, NULL); /* refuses too much weight */
    if (status == TWOMUS_OK)
        status = tm_listing_begin(solver, subset, NULL, &plan);
    if (status != TWOMUS_OK)
        return status;

    tm_summary made = {0};
    tm_outcome outcome = TM_NO_MEMORY;
    if (tm_census_open(&made.census, &solver->engine, &solver->general.context, plan,
                       &solver->weights, &solver->counters.listed))
        outcome = tm_summarise(&made, &solver->general, &solver->engine, &solver->weights, effort);
    if (outcome == TM_DONE || outcome == TM_STOPPED || outcome == TM_UNDECIDED) {
        const twomus_summary *copy = copy_summary(solver, &made);
        outcome = copy ? outcome : TM_NO_MEMORY;
        if (copy && summary)
            *summary = copy;
    }
    tm_summary_release(&made);
    solver->counters.answered += outcome == TM_DONE;
    return tm_query_end(solver, outcome);
}
