#include "plugin/api/request.h"

#include "core/binary/mus/solve.h"
#include "util/order.h"

#include <stdlib.h>
#include <string.h>

/* Fields of a later version are refused unless they are zero. */
static int check_layout(twomus *solver, const twomus_query *query) {
    int status = tm_check_size(solver, query->size, sizeof *query, "query");
    for (size_t i = sizeof *query; status == TWOMUS_OK && i < query->size; i++)
        if (((const unsigned char *)query)[i])
            return tm_fail(solver, TWOMUS_ERROR_MISUSE, "the query needs a newer libtwomus");
    return status;
}

static int check_with(twomus *solver, int32_t id) {
    const tm_formula *formula = &solver->engine.formula;
    if (formula->grouped) /* then any constraint will do */
        return tm_check_ids(solver, &(twomus_list){&id, id != 0}, "with");
    uint32_t length = 0;
    if (id > 0 && (uint32_t)id <= formula->clause_count)
        tm_formula_literals(formula, (uint32_t)id, &length);
    if (id && length != 1)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "constraint %ld is not a unit-clause",
                       (long)id);
    return TWOMUS_OK;
}

static int check_options(twomus *solver, const twomus_query *query, uint32_t allowed_flags) {
    if (query->families & ~(uint32_t)TM_ALL_FAMILIES)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "the query names an unknown family");
    if (query->flags & ~allowed_flags)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "the query has a flag that does not apply");
    if (query->shard > query->shards || (query->shards && !query->shard))
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "shard must be from 1 to shards");
    if (query->shards > 1 && (query->flags & TWOMUS_REFERENCE || allowed_flags & TWOMUS_SHORTEST))
        return tm_fail(solver, TWOMUS_ERROR_MISUSE, "only the default enumeration has shards");
    int status = tm_check_list(solver, &query->order, "order");
    for (size_t i = 0; status == TWOMUS_OK && i < query->order.count; i++)
        status = tm_check_literal(solver, query->order.items[i]);
    for (size_t i = 0; status == TWOMUS_OK && i < 2; i++)
        status = check_with(solver, query->with[i]);
    return status;
}

int tm_check_query(twomus *solver, const twomus_query **query, uint32_t allowed_flags) {
    static const twomus_query everything = {.size = sizeof everything};
    *query = *query ? *query : &everything;
    int status = tm_check_idle(solver);
    if (status == TWOMUS_OK)
        status = check_layout(solver, *query);
    return status == TWOMUS_OK ? check_options(solver, *query, allowed_flags) : status;
}

/* The MUS must hold this very clause, so the clauses equal to it are of no use. */
static void require_unit(tm_engine *engine, uint32_t clause, tm_filter *filter) {
    const tm_formula *formula = &engine->formula;
    tm_literal unit = formula->clauses.items[clause].literal[0];
    filter->families &= filter->with[0] ? TM_TWO_UNITS : TM_SOME_UNIT;
    filter->with[filter->with[0] != 0] = unit;
    for (size_t i = 0; i < formula->units.count; i++) {
        uint32_t other = formula->units.items[i];
        if (other != clause && formula->clauses.items[other].literal[0] == unit)
            engine->active[other] = TM_ABSENT;
    }
}

static void append_unlisted(tm_literal *order, size_t *count, bool *listed, tm_literal literal) {
    if (literal && !listed[literal]) {
        listed[literal] = true;
        order[(*count)++] = literal;
    }
}

/* The caller's literals first, then the rest by the caller's variable numbers. */
static tm_literal *make_order(twomus *solver, twomus_list first, tm_pool *pool) {
    const tm_numbering *variables = &solver->variables;
    size_t slots = tm_formula_literal_slots(&solver->engine.formula), count = 0;
    tm_literal *order;
    bool *listed;
    uint32_t *hashed;
    TM_TAKE(pool, order, slots);
    TM_TAKE(pool, listed, slots);
    TM_TAKE(pool, hashed, variables->hashed.count);
    if (pool->failed)
        return NULL;
    for (size_t i = 0; i < first.count; i++)
        append_unlisted(order, &count, listed,
                        tm_numbering_find(variables, tm_from_dimacs(first.items[i])));
    if (variables->hashed.count) {
        memcpy(hashed, variables->hashed.items, variables->hashed.count * sizeof *hashed);
        qsort(hashed, variables->hashed.count, sizeof *hashed, tm_compare_u32);
    }
    for (uint32_t i = 1; i <= tm_numbering_count(variables); i++) {
        uint32_t variable = i <= variables->kept ? i : hashed[i - variables->kept - 1];
        tm_literal literal = tm_numbering_find(variables, tm_positive(variable));
        append_unlisted(order, &count, listed, literal);
        append_unlisted(order, &count, listed, tm_not(literal));
        if (tm_meter_tick(&solver->engine.meter, 1))
            break;
    }
    return order;
}

static tm_outcome translate(twomus *solver, const twomus_query *query, tm_pool *pool,
                            tm_request *request) {
    tm_engine *engine = &solver->engine;
    *request = (tm_request){
        .filter = {.families = query->families ? query->families : TM_ALL_FAMILIES,
                   .distinct = query->flags & TWOMUS_DISTINCT,
                   .reference = query->flags & TWOMUS_REFERENCE,
                   .shard = query->shards ? query->shard - 1 : 0,
                   .shards = query->shards ? query->shards : 1},
        .order = make_order(solver, query->order, pool),
        .shortest = query->flags & TWOMUS_SHORTEST,
        .may_need_longs = !query->families && tm_engine_has_active_long(engine),
    };
    if (!request->order)
        return TM_NO_MEMORY;
    for (size_t i = 0; i < 2; i++)
        if (query->with[i] && (!i || query->with[1] != query->with[0]))
            require_unit(engine, (uint32_t)query->with[i], &request->filter);

    /* A satisfiable fragment has no MUS, which the walks would be slow to see. */
    bool hopeless = false;
    for (size_t i = 0; i < 2; i++)
        hopeless = hopeless || (query->with[i] && !engine->active[query->with[i]]);
    tm_outcome whole = hopeless ? TM_SAT : tm_solve(engine);
    if (whole == TM_SAT)
        request->may_need_longs = false;
    if (whole != TM_UNSAT)
        request->filter.families = 0;
    else if (request->filter.families & TM_RINGS && !engine->refutation.loop_length &&
             !tm_may_have_rings(engine))
        request->filter.families &= ~(unsigned)TM_RINGS;
    return engine->meter.stopped ? TM_STOPPED : TM_DONE;
}

int tm_request_begin(twomus *solver, const twomus_list *subset, const twomus_query *query,
                     uint32_t allowed_flags, tm_pool *pool, tm_request *request) {
    int status = tm_check_idle(solver);
    if (status == TWOMUS_OK && solver->engine.formula.grouped)
        status = tm_fail(solver, TWOMUS_ERROR_NOT_PLAIN,
                         "families, and lists and searches without a solver, need a formula "
                         "without groups or hard clauses");
    if (status == TWOMUS_OK)
        status = tm_check_query(solver, &query, allowed_flags);
    if (status == TWOMUS_OK)
        status = tm_query_begin(solver, subset, NULL);
    if (status != TWOMUS_OK)
        return status;
    tm_outcome outcome = translate(solver, query, pool, request);
    return outcome == TM_DONE ? TWOMUS_OK : tm_query_end(solver, outcome);
}
