#include "core/general/lightest/repair_search.h"

#include "core/binary/mus/grow.h"
#include "core/general/base/roles.h"
#include "core/general/choices/clashes.h"
#include "core/general/choices/graph_mcses.h"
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
