#include "core/formula/propagate.h"

bool tm_clear_values(tm_engine *engine) {
    return tm_meter_clear(&engine->meter, engine->value,
                          tm_formula_literal_slots(&engine->formula));
}

static void fix(tm_engine *engine, tm_literal literal, tm_arc arc, uint32_t parent) {
    tm_set_value(engine, literal, TM_FIXED);
    engine->trail[++engine->trail_top] =
        (tm_implied){.literal = literal, .arc = arc, .parent = parent};
}

static void follow_first_choices(tm_engine *engine, const tm_arc *first_choice) {
    tm_arc arc;
    while ((arc = first_choice[engine->trail[engine->trail_top].literal])) {
        tm_literal to = tm_arc_to(&engine->formula, arc);
        if (engine->value[to] || tm_meter_tick(&engine->meter, 1))
            return;
        fix(engine, to, arc, engine->trail_top);
    }
}

static uint32_t trail_entry(const tm_engine *engine, tm_literal literal) {
    uint32_t entry = engine->trail_top;
    while (engine->trail[entry].literal != literal)
        entry--;
    return entry;
}

/* `conflict` leads from a fixed literal to the complement of another. The path runs down the
 * first one's branch, and up the other's by contraposition, until the two branches meet. */
static tm_outcome trace(tm_engine *engine, tm_arc conflict) {
    const tm_implied *trail = engine->trail;
    tm_arc *path = engine->refutation.path;
    uint32_t near = trail_entry(engine, tm_arc_from(&engine->formula, conflict));
    uint32_t far = trail_entry(engine, tm_not(tm_arc_to(&engine->formula, conflict)));

    uint32_t length = 0;
    for (uint32_t entry = near; entry && trail[entry].arc; entry = trail[entry].parent) {
        path[length++] = trail[entry].arc;
        if (tm_meter_pulse(&engine->meter, length))
            return TM_STOPPED;
    }
    for (uint32_t i = 0; i < length / 2; i++) {
        tm_arc swapped = path[i];
        path[i] = path[length - 1 - i];
        path[length - 1 - i] = swapped;
    }
    path[length++] = conflict;
    for (uint32_t turn = 0; near != far; turn++) {
        if (tm_meter_pulse(&engine->meter, turn))
            return TM_STOPPED;
        if (near > far) {
            near = trail[near].parent;
        } else {
            path[length++] = tm_arc_contraposed(trail[far].arc);
            far = trail[far].parent;
        }
    }
    engine->refutation.path_length = length;
    return TM_UNSAT;
}

static tm_outcome propagate(tm_engine *engine, const uint8_t *active, const tm_arc *first_choice) {
    const tm_formula *formula = &engine->formula;
    for (uint32_t entry = 1; entry <= engine->trail_top; entry++) {
        tm_arc arc = tm_arc_first(formula, engine->trail[entry].literal);
        for (; arc; arc = tm_arc_next(formula, arc)) {
            if (tm_meter_tick(&engine->meter, 1))
                return TM_STOPPED;
            tm_arc_prefetch_sequels(formula, arc);
            tm_literal to = tm_arc_to(formula, arc);
            if (!active[tm_arc_clause(arc)] || engine->value[to] == TM_FIXED)
                continue;
            if (engine->value[to] == -TM_FIXED)
                return trace(engine, arc);
            fix(engine, to, arc, entry);
            if (first_choice)
                follow_first_choices(engine, first_choice);
        }
    }
    return engine->meter.stopped ? TM_STOPPED : TM_DONE;
}

tm_outcome tm_propagate_units(tm_engine *engine) {
    const tm_formula *formula = &engine->formula;
    engine->trail_top = 0;
    for (size_t i = 0; i < formula->units.count; i++) {
        if (tm_meter_tick(&engine->meter, 1))
            return TM_STOPPED;
        tm_arc arc = 2 * formula->units.items[i];
        tm_literal unit = tm_arc_to(formula, arc);
        if (!engine->active[tm_arc_clause(arc)] || engine->value[unit] == TM_FIXED)
            continue;
        if (engine->value[unit] == -TM_FIXED)
            return trace(engine, arc);
        fix(engine, unit, arc, 0);
    }
    return propagate(engine, engine->active, NULL);
}

/* What was fixed before is closed under implication and does not hold -root, so by contraposition
 * no conflict can involve it: the trail may start afresh. */
tm_outcome tm_propagate_from(tm_engine *engine, tm_literal root, const uint8_t *active,
                             const tm_arc *first_choice) {
    engine->trail_top = 0;
    fix(engine, root, 0, 0);
    return propagate(engine, active, first_choice);
}
