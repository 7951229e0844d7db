/* The numbers of MUSes and of repairs. */
#include "core/general/summary/census.h"
#include "core/general/summary/mcs_census.h"
#include "plugin/api/listing.h"
#include "plugin/api/repair/repair_listing.h"

/* Ends the query, and frees the number. */
static int hand_out(twomus *solver, tm_outcome outcome, tm_natural *number, const char **count) {
    tm_pool_release(&solver->handed_out.count);
    const char *text = tm_spell(&solver->handed_out.count, number);
    free(number->items);
    solver->counters.answered += text && outcome == TM_DONE;
    int status = tm_query_end(solver, text ? outcome : TM_NO_MEMORY);
    if (status >= 0 && count)
        *count = text;
    return status;
}

int twomus_count(twomus *solver, const twomus_list *subset, const twomus_query *query,
                 const char **count) {
    if (count)
        *count = "0";
    tm_list_plan plan = {.gives_diagrams = true};
    int status = tm_listing_begin(solver, subset, query, &plan);
    if (status != TWOMUS_OK)
        return status;
    tm_census census;
    tm_natural number = {0};
    tm_outcome outcome = TM_NO_MEMORY;
    if (tm_census_open(&census, &solver->engine, &solver->general.context, plan, NULL,
                       &solver->counters.listed))
        outcome = tm_census_run(&census, INT64_MAX);
    if (!tm_tally_count(&census.tally, &number))
        outcome = TM_NO_MEMORY;
    tm_census_release(&census);
    return hand_out(solver, outcome == TM_NONE ? TM_DONE : outcome, &number, count);
}

int twomus_count_repairs(twomus *solver, const twomus_list *subset, const twomus_query *query,
                         const char **count) {
    if (count)
        *count = "0";
    tm_lister whole;
    int status = tm_repair_listing_begin(solver, subset, &query, &whole);
    if (status != TWOMUS_OK)
        return status;
    tm_natural number = {0};
    tm_outcome outcome =
        tm_count_repairs(&solver->engine, &solver->general.context, whole, tm_selection_of(query),
                         &solver->counters.listed, &number);
    return hand_out(solver, outcome, &number, count);
}
