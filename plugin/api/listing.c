/* Opens a list of MUSes, with the method that fits the formula. */
#include "plugin/api/listing.h"

#include "core/general/choices/graph_muses.h"
#include "core/general/list/fragment.h"
#include "plugin/api/iterator.h"

enum { FLAGS = TWOMUS_DISTINCT | TWOMUS_REFERENCE };

/* TM_UNDECIDED if the list needs a solver. */
static tm_outcome plan_grouped(twomus *solver, tm_list_plan *plan) {
    tm_outcome outcome = tm_graph_muses_open(&plan->fragment, &solver->engine, plan->selection);
    plan->fragment_is_all = outcome == TM_DONE;
    if (outcome != TM_NONE)
        return outcome;
    return tm_has_solver(&solver->general) ? TM_DONE : TM_UNDECIDED;
}

static tm_outcome plan_plain(twomus *solver, const tm_request *request, tm_pool *pool,
                             tm_list_plan *plan) {
    bool lacks_solver = request->may_need_longs && !tm_has_solver(&solver->general);
    plan->fragment_is_all = !request->may_need_longs || lacks_solver;
    plan->gives_diagrams &= !lacks_solver;
    if (!plan->fragment_is_all && !request->filter.families)
        return TM_DONE;
    return tm_fragment_open(&plan->fragment, &solver->engine, &request->filter, request->order,
                            pool, lacks_solver ? TM_UNDECIDED : TM_NONE);
}

int tm_listing_begin(twomus *solver, const twomus_list *subset, const twomus_query *query,
                     tm_list_plan *plan) {
    int status = tm_check_query(solver, &query, FLAGS);
    if (status != TWOMUS_OK)
        return status;
    plan->selection = tm_selection_of(query);
    plan->gives_diagrams &= !query->families && query->shards <= 1;

    tm_pool pool = {0};
    tm_request request;
    bool has_groups = solver->engine.formula.grouped && !query->families;
    status = has_groups ? tm_query_begin(solver, subset, NULL)
                        : tm_request_begin(solver, subset, query, FLAGS, &pool, &request);
    if (status == TWOMUS_OK) {
        tm_outcome outcome =
            has_groups ? plan_grouped(solver, plan) : plan_plain(solver, &request, &pool, plan);
        if (outcome != TM_DONE)
            status = tm_query_end(solver, outcome);
        else
            solver->general.uses += !plan->fragment_is_all;
        if (outcome == TM_UNDECIDED)
            status = tm_fail(solver, TWOMUS_ERROR_NOT_PLAIN,
                             "with groups or hard clauses a list needs a solver, unless the hard "
                             "clauses are a 2-CNF and the others are unit-clauses");
    }
    tm_pool_release(&pool);
    return status;
}

int twomus_iterator_open(twomus *solver, const twomus_list *subset, const twomus_query *query,
                         twomus_iterator **iterator) {
    tm_list_plan plan = {0};
    int status = tm_iterator_check(solver, iterator);
    if (status == TWOMUS_OK)
        status = tm_listing_begin(solver, subset, query, &plan);
    if (status != TWOMUS_OK)
        return status;
    tm_lister lister = plan.fragment;
    tm_outcome outcome = TM_DONE;
    if (!plan.fragment_is_all)
        outcome = tm_mus_enumeration_open(&lister, &solver->engine, &solver->general.context, plan);
    return tm_query_end(solver,
                        outcome == TM_DONE ? tm_iterator_adopt(solver, lister, iterator) : outcome);
}
