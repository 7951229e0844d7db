#include "core/general/lightest/repair_search.h"

#include "core/binary/mus/grow.h"
#include "core/general/base/roles.h"
#include "core/general/choices/graph_lightest.h"
#include "core/general/choices/graph_mcses.h"
#include "core/general/lightest/implicit_hitting.h"
#include "core/general/repair/mcs_enumeration.h"
#include "core/general/repair/mcs_extraction.h"

/* Sets the engine's model, and its result to the repair. */
static tm_outcome extract_mcs(tm_general *general, tm_engine *engine, const uint8_t *role) {
    tm_mcs_extraction extraction = {0};
    tm_outcome outcome = tm_general_prepare(general, engine);
    if (outcome == TM_DONE)
        outcome = tm_mcs_extraction_begin(&extraction, &general->whole, role)
                      ? tm_mcs_extraction_run(&extraction)
                      : TM_NO_MEMORY;
    if (outcome == TM_SAT) {
        tm_report_model(engine, extraction.model.items);
        tm_report_ids(engine, TM_SPAN(extraction.repair));
    }
    tm_mcs_extraction_release(&extraction);
    return outcome;
}

tm_outcome tm_general_grow(tm_general *general, tm_engine *engine) {
    if (!tm_has_solver(general) || !engine->formula.long_count)
        return tm_grow(engine, NULL);
    for (size_t id = 1; id < tm_role_slots(engine); id++)
        engine->role[id] = engine->role[id] ? TM_CRITICAL : TM_PRESENT;
    tm_outcome outcome = extract_mcs(general, engine, engine->role);
    if (outcome == TM_SAT) {
        for (size_t i = 0; i < engine->result_count; i++)
            engine->role[engine->result[i]] = TM_ABSENT;
        tm_engine_report_present(engine);
    }
    return outcome;
}

/* Grows the empty set within the subset, and leaves the roles as they were. */
static tm_outcome repair_by_engine(tm_engine *engine) {
    uint8_t *subset = tm_copy_roles(engine);
    if (!subset)
        return TM_NO_MEMORY;
    tm_engine_set_all_roles(engine, TM_ABSENT);
    tm_engine_activate(engine);
    tm_outcome outcome = tm_grow(engine, subset);
    engine->result_count = 0;
    for (uint32_t id = 1; outcome == TM_SAT && id < tm_role_slots(engine); id++)
        if (subset[id] && !engine->role[id])
            engine->result[engine->result_count++] = id;
    tm_restore_roles(engine, subset);
    return outcome;
}

tm_outcome tm_find_repair(tm_general *general, tm_engine *engine) {
    engine->result_count = 0;
    bool is_binary = !tm_engine_has_active_long(engine);
    /* The engine would refute each choice by itself, where deciding them first refutes them all at
     * once. */
    if (is_binary ? tm_clashes_apply(engine) : tm_has_solver(general))
        return extract_mcs(general, engine, engine->role);
    return repair_by_engine(engine);
}

/* TM_UNDECIDED if the graph, or a component of it, is too large. */
static tm_outcome lightest_by_graph(tm_engine *engine, const tm_tuning *tuning,
                                    const tm_weights *weights, tm_bounds *bounds) {
    tm_pool pool = {0};
    tm_conflict_graph conflicts;
    tm_outcome outcome = tm_conflict_graph_build(&conflicts, &pool, engine, tuning->graph_words);
    if (outcome == TM_DONE && conflicts.is_hard_unsat)
        outcome = TM_UNSAT;
    else if (outcome == TM_DONE)
        outcome =
            tm_conflict_graph_lightest(engine, &conflicts, weights, tuning->graph_vertices, bounds);
    tm_pool_release(&pool);
    return outcome == TM_DONE ? TM_SAT : outcome;
}

static tm_outcome lightest_by_hitting_sets(tm_general *general, tm_engine *engine,
                                           const tm_goal *goal) {
    if (!goal->bounds->found) {
        tm_outcome first = tm_find_repair(general, engine);
        if (first != TM_SAT)
            return first;
        tm_goal_offer(goal, engine, tm_result_of(engine));
    }
    if (tm_goal_is_reached(goal))
        return TM_SAT;
    if (!tm_has_solver(general) && tm_engine_has_active_long(engine))
        return TM_UNDECIDED;
    tm_outcome outcome = tm_lightest_by_hitting_sets(general, engine, engine->role, goal);
    return outcome == TM_FOUND ? TM_SAT : outcome;
}

tm_outcome tm_find_lightest_repair(tm_general *general, tm_engine *engine,
                                   const tm_weights *weights, tm_bounds *bounds) {
    *bounds = (tm_bounds){0};
    engine->result_count = 0;
    tm_outcome outcome = TM_UNDECIDED;
    if (tm_clashes_apply(engine))
        outcome = lightest_by_graph(engine, &general->context.tuning, weights, bounds);
    if (outcome == TM_UNDECIDED)
        outcome = lightest_by_hitting_sets(general, engine,
                                           &(tm_goal){.weights = weights, .bounds = bounds});
    if (outcome == TM_SAT)
        bounds->lower = bounds->upper;
    return outcome;
}

tm_outcome tm_repairs_open(tm_lister *lister, tm_general *general, tm_engine *engine,
                           tm_selection selection) {
    tm_outcome outcome = TM_UNDECIDED;
    if (tm_clashes_apply(engine))
        outcome =
            tm_graph_mcses_open(lister, engine, selection, general->context.tuning.graph_words);
    if (outcome != TM_UNDECIDED || (!tm_has_solver(general) && tm_engine_has_active_long(engine)))
        return outcome;
    general->uses++;
    return tm_mcs_enumeration_open(lister, engine, &general->context, selection);
}
