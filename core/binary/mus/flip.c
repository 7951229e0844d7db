#include "core/binary/mus/flip.h"

#include "core/binary/mus/solve.h"
#include "core/formula/propagate.h"

void tm_flips_loosen_model(tm_engine *engine) {
    for (uint32_t variable = engine->formula.variable_count; variable; variable--) {
        tm_literal literal = tm_positive(variable);
        tm_set_value(engine, literal, tm_model_has(engine, literal) ? TM_TENTATIVE : -TM_TENTATIVE);
    }
}

tm_flips tm_flips_begin(tm_engine *engine, tm_arc *put_off) {
    engine->trail_top = 0;
    return (tm_flips){.engine = engine, .put_off = put_off};
}

bool tm_flips_require(tm_flips *flips, tm_literal literal) {
    tm_engine *engine = flips->engine;
    if (engine->value[literal] == -TM_TENTATIVE) {
        tm_set_value(engine, literal, TM_FIXED);
        engine->trail[++engine->trail_top].literal = literal;
    }
    return engine->value[literal] > 0;
}

bool tm_flips_propagate(tm_flips *flips) {
    tm_engine *engine = flips->engine;
    const tm_formula *formula = &engine->formula;
    while (flips->propagated < engine->trail_top) {
        tm_arc arc = tm_arc_first(formula, engine->trail[++flips->propagated].literal);
        for (; arc; arc = tm_arc_next(formula, arc)) {
            if (tm_meter_tick(&engine->meter, 1))
                return false;
            uint8_t role = engine->active[tm_arc_clause(arc)];
            tm_literal to = tm_arc_to(formula, arc);
            if (role == TM_ABSENT || engine->value[to] > 0)
                continue;
            if (!flips->put_off || role == TM_CRITICAL) {
                if (!tm_flips_require(flips, to))
                    return false;
            } else if (flips->put_off_count < formula->clause_count) {
                flips->put_off[flips->put_off_count++] = arc;
            } else {
                return false; /* the list is full, as a clause can be met from both sides */
            }
        }
    }
    return true;
}

void tm_flips_end(tm_flips *flips, bool keep) {
    tm_engine *engine = flips->engine;
    for (uint32_t entry = 1; entry <= engine->trail_top; entry++)
        tm_set_value(engine, engine->trail[entry].literal, keep ? TM_TENTATIVE : -TM_TENTATIVE);
    engine->trail_top = flips->propagated = 0;
}
