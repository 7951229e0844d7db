/* Opens a list of MUSes, with the method that fits the formula. */
#include "core/general/choices/graph_muses.h"
#include "core/general/list/fragment.h"
#include "core/general/list/mus_enumeration.h"
#include "plugin/api/iterator.h"
#include "plugin/api/request.h"

enum { FLAGS = TWOMUS_DISTINCT | TWOMUS_REFERENCE };

static tm_outcome open_general(twomus *solver, const twomus_query *query, tm_lister fragment,
                               tm_lister *lister) {
    solver->general.uses++;
    return tm_mus_enumeration_open(lister, &solver->engine, &solver->general.context,
                                   tm_selection_of(query), fragment);
}

/* TM_UNDECIDED if the list needs a solver. */
static tm_outcome open_grouped(twomus *solver, const twomus_query *query, tm_lister *lister) {
    tm_outcome outcome = tm_graph_muses_open(lister, &solver->engine, tm_selection_of(query));
    if (outcome != TM_NONE)
        return outcome;
    return tm_has_solver(&solver->general) ? open_general(solver, query, *lister, lister)
                                           : TM_UNDECIDED;
}

static tm_outcome open_plain(twomus *solver, const twomus_query *query, const tm_request *request,
                             tm_pool *pool, tm_lister *lister) {
    bool is_enough = !request->may_need_longs || !tm_has_solver(&solver->general);
    tm_outcome outcome = TM_DONE;
    if (is_enough || request->filter.families)
        outcome = tm_fragment_open(lister, &solver->engine, &request->filter, request->order, pool,
                                   is_enough && request->may_need_longs ? TM_UNDECIDED : TM_NONE);
    return is_enough || outcome != TM_DONE ? outcome : open_general(solver, query, *lister, lister);
}

int twomus_iterator_open(twomus *solver, const twomus_list *subset, const twomus_query *query,
                         twomus_iterator **iterator) {
    int status = tm_iterator_check(solver, iterator);
    if (status == TWOMUS_OK)
        status = tm_check_query(solver, &query, FLAGS);
    if (status != TWOMUS_OK)
        return status;
    tm_pool pool = {0};
    tm_request request;
    bool has_groups = solver->engine.formula.grouped && !query->families;
    status = has_groups ? tm_query_begin(solver, subset, NULL)
                        : tm_request_begin(solver, subset, query, FLAGS, &pool, &request);
    if (status == TWOMUS_OK) {
        tm_lister lister = {0};
        tm_outcome outcome = has_groups ? open_grouped(solver, query, &lister)
                                        : open_plain(solver, query, &request, &pool, &lister);
        if (outcome == TM_DONE)
            outcome = tm_iterator_adopt(solver, lister, iterator);
        status = tm_query_end(solver, outcome);
        if (outcome == TM_UNDECIDED)
            status = tm_fail(solver, TWOMUS_ERROR_NOT_PLAIN,
                             "with groups or hard clauses a list needs a solver, unless the hard "
                             "clauses are a 2-CNF and the others are unit-clauses");
    }
    tm_pool_release(&pool);
    return status;
}
