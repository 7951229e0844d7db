#include "core/binary/search/search.h"

#include "core/binary/mus/recognise.h"
#include "core/binary/mus/shrink.h"
#include "core/binary/search/lasso_search.h"
#include "core/binary/search/regular_search.h"
#include "core/binary/search/ring_search.h"

#include <string.h>

static bool result_has_unit(const tm_engine *engine, tm_literal unit) {
    for (size_t i = 0; i < engine->result_count; i++) {
        const tm_literal *literal = engine->formula.clauses.items[engine->result[i]].literal;
        if (literal[0] == unit && literal[1] == unit)
            return true;
    }
    return false;
}

static bool admits_result(tm_engine *engine, const tm_filter *filter) {
    for (size_t i = 0; i < 2; i++)
        if (filter->with[i] && !result_has_unit(engine, filter->with[i]))
            return false;
    if (filter->families == TM_ALL_FAMILIES)
        return true;
    tm_engine_set_all_roles(engine, TM_ABSENT);
    for (size_t i = 0; i < engine->result_count; i++)
        engine->role[engine->result[i]] = TM_PRESENT;
    tm_class class;
    return tm_recognise(engine, &class) == TM_FOUND && class.family & filter->families;
}

static void deactivate(tm_engine *engine, const uint32_t *clauses, size_t count) {
    for (size_t i = 0; i < count; i++)
        engine->active[clauses[i]] = TM_ABSENT;
}

static size_t count_active(const tm_engine *engine) {
    size_t count = 0;
    for (uint32_t clause = engine->formula.clause_count; clause; clause--)
        count += engine->active[clause] != TM_ABSENT;
    return count;
}

static void restore_active(tm_engine *engine) {
    memcpy(engine->active, engine->clause_role, (size_t)engine->formula.clause_count + 1);
}

/* The linear search often finds a MUS that will do, or a bound, or shows that there is none.
 * TM_UNSAT if there may be others. */
static tm_outcome try_any_mus(tm_engine *engine, const tm_filter *filter) {
    const tm_formula *formula = &engine->formula;
    deactivate(engine, formula->longs.items, formula->longs.count);
    if (!(filter->families & TM_FAMILY_EMPTY))
        deactivate(engine, formula->empties.items, formula->empties.count);
    if (!(filter->families & TM_SOME_UNIT))
        deactivate(engine, formula->units.items, formula->units.count);

    engine->result_count = 0;
    if (!TM_TOUCH(&engine->meter, engine->clause_role, formula->clause_count))
        return TM_STOPPED;
    memcpy(engine->clause_role, engine->active, (size_t)formula->clause_count + 1);
    size_t candidates = count_active(engine);
    tm_outcome outcome = tm_shrink(engine);
    bool is_only_one = outcome == TM_UNSAT && engine->result_count == candidates;
    if (outcome != TM_UNSAT || !admits_result(engine, filter))
        engine->result_count = 0;
    restore_active(engine);
    return is_only_one ? TM_DONE : outcome;
}

/* False when memory runs out. */
static bool search_by_walking(tm_best *best, unsigned families) {
    enum { HEAD_START = 1 << 17 };
    tm_enumerator list;
    tm_outcome opened = tm_walk_search_open(&list, best, families);
    if (opened != TM_DONE)
        return opened != TM_NO_MEMORY;
    if (best->shortest && list.filter.families == TM_RINGS) {
        tm_search_smallest_ring(best, &list, HEAD_START + best->graph->arc_count);
        restore_active(best->engine);
    }
    tm_walk_search_run(&list, best);
    return true;
}

/* Cheap families first: they bound the search for the others. False when memory runs out. */
static bool search_families(tm_best *best) {
    if (!tm_search_regular(best))
        return false;
    if (best->filter->families & TM_FAMILY_IIB &&
        !(best->shortest ? tm_search_lasso(best) : search_by_walking(best, TM_FAMILY_IIB)))
        return false;
    return search_by_walking(best, TM_RINGS);
}

tm_outcome tm_search(tm_engine *engine, const tm_filter *filter, const tm_literal *order,
                     bool shortest) {
    tm_pool pool = {0};
    tm_digraph graph;
    tm_best best = {
        .engine = engine, .graph = &graph, .filter = filter, .pool = &pool, .shortest = shortest};
    tm_outcome outcome = try_any_mus(engine, filter);
    if (outcome == TM_UNSAT && tm_best_ceiling(&best)) {
        outcome = tm_digraph_build(&graph, &pool, engine, order);
        if (outcome == TM_DONE && !search_families(&best))
            outcome = TM_NO_MEMORY;
        tm_pool_release(&pool);
    }
    if (outcome == TM_NO_MEMORY)
        return outcome;
    if (engine->meter.stopped)
        return TM_STOPPED;
    return engine->result_count ? TM_FOUND : TM_NONE;
}
