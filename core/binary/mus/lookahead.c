#include "core/binary/mus/lookahead.h"

#include "core/formula/propagate.h"

/* False at a clash. */
static bool require(tm_lookahead *near, tm_literal literal) {
    int8_t before = near->engine->value[literal];
    if (before == near->strength || before == -near->strength)
        return before > 0;
    near->set[near->count].literal = literal;
    near->set[near->count++].before = before;
    tm_set_value(near->engine, literal, near->strength);
    return true;
}

tm_lookahead_end tm_lookahead_run(tm_lookahead *near, tm_engine *engine, int8_t strength,
                                  tm_literal one, tm_literal other) {
    const tm_formula *formula = &engine->formula;
    near->engine = engine;
    near->strength = strength;
    near->count = 0;
    if (!require(near, one) || !require(near, other))
        return TM_CLASHED;
    for (unsigned done = 0, arcs = 0; done < near->count; done++) {
        if (near->set[done].before > 0)
            continue;
        tm_arc arc = tm_arc_first(formula, near->set[done].literal);
        for (; arc; arc = tm_arc_next(formula, arc)) {
            if (arcs++ == TM_LOOKAHEAD_ARCS || tm_meter_tick(&engine->meter, 1))
                return TM_TOO_FAR;
            if (engine->active[tm_arc_clause(arc)] && !require(near, tm_arc_to(formula, arc)))
                return TM_CLASHED;
        }
    }
    return TM_CLOSED;
}

void tm_lookahead_undo(const tm_lookahead *near) {
    for (unsigned i = 0; i < near->count; i++)
        tm_set_value(near->engine, near->set[i].literal, near->set[i].before);
}
