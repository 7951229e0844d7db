#include "core/formula/engine.h"

#include <string.h>

static void take_arrays(tm_engine *engine) {
    tm_pool *pool = &engine->pool;
    size_t variables = engine->variable_room + 2; /* a path has one arc more than variables */
    size_t clauses = engine->clause_room + 1;
    size_t constraints = engine->constraint_room + 1;
    tm_pool_gather(pool, constraints * (sizeof *engine->role + sizeof *engine->result) +
                             variables * (2 + 3 * sizeof(tm_arc) + sizeof *engine->trail));
    TM_TAKE(pool, engine->role, constraints);
    TM_TAKE(pool, engine->value, 2 * variables);
    TM_TAKE(pool, engine->refutation.loop, variables);
    TM_TAKE(pool, engine->loop_place, variables);
    TM_TAKE(pool, engine->refutation.path, variables);
    TM_TAKE(pool, engine->result, constraints);
    TM_TAKE(pool, engine->trail, variables);
    TM_TAKE(pool, engine->loop_arc, 2 * variables);
    TM_TAKE(pool, engine->clause_flag, clauses);
    TM_TAKE(pool, engine->constraint_flag, constraints);
    TM_TAKE(pool, engine->in_core, clauses);
    TM_TAKE(pool, engine->reason, variables);
    TM_TAKE(pool, engine->clause_role, clauses);
    TM_TAKE(pool, engine->clause_list, clauses);
    TM_TAKE(pool, engine->constraint_list, constraints);
    TM_TAKE(pool, engine->partners, 2 * variables);
    tm_id_set_take(&engine->sorter, pool, constraints);
}

/* A formula that grew once is likely to grow again. */
static size_t room_for(size_t needed, size_t room) {
    if (needed <= room)
        return room;
    return room ? needed + needed / 2 : needed;
}

tm_outcome tm_engine_prepare(tm_engine *engine, uint32_t variable_count) {
    const tm_formula *formula = &engine->formula;
    enum { BEYOND_CACHES = 1 << 21, HASTE = 3 };
    engine->meter.haste = formula->clause_count > BEYOND_CACHES ? HASTE : 0;
    tm_outcome linked = tm_formula_link(&engine->formula, variable_count, &engine->meter);
    if (linked != TM_DONE)
        return linked;
    if (!engine->pool.newest || variable_count > engine->variable_room ||
        formula->clause_count > engine->clause_room ||
        formula->constraint_count > engine->constraint_room) {
        tm_pool_release(&engine->pool);
        engine->variable_room = room_for(variable_count, engine->variable_room);
        engine->clause_room = room_for(formula->clause_count, engine->clause_room);
        engine->constraint_room = room_for(formula->constraint_count, engine->constraint_room);
        take_arrays(engine);
        if (engine->pool.failed) {
            tm_pool_release(&engine->pool);
            return TM_NO_MEMORY;
        }
    }
    engine->active = formula->grouped ? engine->clause_role : engine->role;
    return TM_DONE;
}

void tm_engine_release(tm_engine *engine) {
    tm_formula_release(&engine->formula);
    tm_pool_release(&engine->pool);
}

void tm_engine_set_all_roles(tm_engine *engine, uint8_t role) {
    engine->role[0] = TM_CRITICAL;
    memset(engine->role + 1, role, engine->formula.constraint_count);
}

void tm_engine_activate(tm_engine *engine) {
    if (!engine->formula.grouped)
        return;
    const uint32_t *owner = engine->formula.owner.items;
    const uint8_t *role = engine->role;
    uint8_t *active = engine->active;
    uint32_t hard = engine->formula.hard_prefix;
    memset(active + 1, TM_CRITICAL, hard);
    for (uint32_t clause = engine->formula.clause_count; clause > hard; clause--)
        active[clause] = role[owner[clause]];
}

bool tm_engine_list_members(tm_engine *engine) {
    const tm_formula *formula = &engine->formula;
    if (!tm_meter_clear(&engine->meter, engine->constraint_list,
                        ((size_t)formula->constraint_count + 1) * sizeof(uint32_t)))
        return false;
    for (uint32_t clause = formula->clause_count; clause; clause--) {
        uint32_t *first = &engine->constraint_list[tm_formula_owner(formula, clause)];
        engine->clause_list[clause] = *first;
        *first = clause;
        if (tm_meter_pulse(&engine->meter, clause))
            return false;
    }
    return true;
}

bool tm_engine_has_active_long(const tm_engine *engine) {
    for (size_t i = 0; i < engine->formula.longs.count; i++)
        if (engine->active[engine->formula.longs.items[i]])
            return true;
    return false;
}

void tm_engine_report_present(tm_engine *engine) {
    engine->result_count = 0;
    for (uint32_t id = 1; id <= engine->formula.constraint_count; id++)
        if (engine->role[id])
            engine->result[engine->result_count++] = id;
}

bool tm_engine_take_loop(tm_engine *engine, const tm_arc *arcs, uint32_t count) {
    uint32_t start = count - 1;
    tm_literal base = tm_not(tm_arc_to(&engine->formula, arcs[start]));
    for (; tm_arc_from(&engine->formula, arcs[start]) != base; start--)
        if (tm_meter_pulse(&engine->meter, count - start))
            return false;
    engine->refutation.loop_length = count - start;
    memmove(engine->refutation.loop, arcs + start, (count - start) * sizeof *arcs);
    return true;
}

static bool flag_clauses(tm_meter *meter, const tm_arc *arcs, uint32_t count, uint8_t *flags) {
    for (uint32_t i = 0; i < count; i++) {
        flags[tm_arc_clause(arcs[i])] = 1;
        if (tm_meter_pulse(meter, i))
            return false;
    }
    return true;
}

bool tm_engine_flag_refutation(tm_engine *engine, uint8_t *flags) {
    const tm_refutation *refutation = &engine->refutation;
    return flag_clauses(&engine->meter, refutation->loop, refutation->loop_length, flags) &&
           flag_clauses(&engine->meter, refutation->path, refutation->path_length, flags);
}

static bool sort_owners(tm_engine *engine, const tm_arc *arcs, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        uint32_t constraint = tm_formula_owner(&engine->formula, tm_arc_clause(arcs[i]));
        if (constraint)
            tm_id_set_add(&engine->sorter, constraint);
        if (tm_meter_pulse(&engine->meter, i))
            return false;
    }
    return true;
}

tm_outcome tm_engine_report_refutation(tm_engine *engine) {
    const tm_refutation *refutation = &engine->refutation;
    size_t arcs = (size_t)refutation->loop_length + refutation->path_length;
    size_t most = arcs < engine->formula.constraint_count ? arcs : engine->formula.constraint_count;
    bool sorted = TM_TOUCH(&engine->meter, engine->result, most) &&
                  sort_owners(engine, refutation->loop, refutation->loop_length) &&
                  sort_owners(engine, refutation->path, refutation->path_length);
    size_t count = tm_id_set_drain(&engine->sorter, engine->result);
    engine->result_count = sorted ? count : 0;
    return sorted ? TM_UNSAT : TM_STOPPED;
}
