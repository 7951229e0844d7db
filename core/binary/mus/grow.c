/* One model is kept all along, and repaired for each clause that joins. A constraint is refused
 * only on the evidence of binary clauses, so the longer ones are checked once, at the end. */
#include "core/binary/mus/grow.h"

#include "core/binary/mus/flip.h"
#include "core/binary/mus/solve.h"

static bool repair_model(tm_engine *engine, uint32_t clause) {
    uint32_t length;
    const tm_literal *literals = tm_formula_literals(&engine->formula, clause, &length);
    for (uint32_t i = 0; i < length; i++) {
        tm_flips flips = tm_flips_begin(engine, NULL);
        bool repaired = tm_flips_require(&flips, literals[i]) && tm_flips_propagate(&flips);
        tm_flips_end(&flips, repaired);
        if (repaired)
            return true;
    }
    return false;
}

static void try_to_add(tm_engine *engine, uint32_t id, bool may_repair) {
    uint32_t first = engine->constraint_list[id], clause = first;
    for (; clause; clause = engine->clause_list[clause]) {
        if (!tm_model_satisfies(engine, clause) && !(may_repair && repair_model(engine, clause)))
            break;
        engine->active[clause] = TM_PRESENT;
    }
    if (!clause)
        engine->role[id] = TM_PRESENT;
    else
        for (uint32_t added = first; added != clause; added = engine->clause_list[added])
            engine->active[added] = TM_ABSENT;
}

static bool add_all_possible(tm_engine *engine, const uint8_t *allowed, bool may_repair) {
    for (uint32_t id = 1; id <= engine->formula.constraint_count; id++) {
        if (engine->role[id] == TM_ABSENT && (!allowed || allowed[id]))
            try_to_add(engine, id, may_repair);
        if (tm_meter_tick(&engine->meter, 1))
            return false;
    }
    return true;
}

tm_outcome tm_grow(tm_engine *engine, const uint8_t *allowed) {
    tm_outcome outcome = tm_solve(engine);
    if (outcome != TM_SAT)
        return outcome;
    tm_flips_loosen_model(engine);
    if (!tm_engine_list_members(engine) || !add_all_possible(engine, allowed, false) ||
        !add_all_possible(engine, allowed, true))
        return TM_STOPPED;
    if (!tm_model_satisfies_longs(engine))
        return TM_UNDECIDED;
    tm_engine_report_present(engine);
    return TM_SAT;
}
