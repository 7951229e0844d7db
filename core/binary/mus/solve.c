/* One depth-first search makes literals tentatively true. Its first clash is always with a literal
 * y still on its stack, so the stack from y on is a regular loop y ... -y. That fixes -y, which is
 * propagated. A conflict there ends the search; otherwise it goes on, and nothing is undone.
 * Each arc is looked at twice at most. See docs/algorithms.md. */
#include "core/binary/mus/solve.h"

#include "core/binary/mus/minimise.h"
#include "core/formula/propagate.h"

/* The next arc, from this one on, that is active and leads to a literal that is not true. */
static inline tm_arc next_open_arc(const tm_engine *engine, tm_arc arc, uint64_t *steps) {
    const tm_formula *formula = &engine->formula;
    for (; arc; arc = tm_arc_next(formula, arc), ++*steps) {
        tm_arc_prefetch_sequels(formula, arc);
        bool is_active = engine->active[tm_arc_clause(arc)];
        bool is_new = engine->value[tm_arc_to(formula, arc)] <= 0;
        if (is_active & is_new) /* one branch, as no predictor can guess a subset */
            break;
    }
    return arc;
}

static tm_outcome explore(tm_engine *engine, tm_literal root) {
    const tm_formula *formula = &engine->formula;
    tm_arc *stack = engine->refutation.loop;
    uint32_t depth = 0;
    tm_set_value(engine, root, TM_TENTATIVE);
    for (tm_arc arc = tm_arc_first(formula, root); arc || depth;) {
        uint64_t steps = 1;
        arc = next_open_arc(engine, arc, &steps);
        if (tm_meter_tick(&engine->meter, steps))
            return TM_STOPPED;
        if (!arc || engine->value[tm_arc_from(formula, arc)] != TM_TENTATIVE) {
            /* The literal is done with, or propagation has settled it since. */
            arc = depth ? tm_arc_next(formula, stack[--depth]) : 0;
            continue;
        }
        tm_literal to = tm_arc_to(formula, arc);
        if (!engine->value[to]) {
            stack[depth++] = arc;
            tm_set_value(engine, to, TM_TENTATIVE);
            arc = tm_arc_first(formula, to);
            continue;
        }
        tm_outcome outcome = tm_propagate_from(engine, to, engine->active, NULL);
        if (outcome == TM_UNSAT) {
            stack[depth++] = arc;
            return tm_engine_take_loop(engine, stack, depth) ? TM_UNSAT : TM_STOPPED;
        }
        if (outcome != TM_DONE)
            return outcome;
    }
    return TM_DONE;
}

/* A variable without a value is false, and a true one has had its arcs followed. So a clause with
 * a negative literal holds by itself. */
static tm_outcome satisfy_positive_clauses(tm_engine *engine) {
    const tm_formula *formula = &engine->formula;
    const uint8_t *active = engine->active;
    const int8_t *value = engine->value;
    for (size_t i = 0; i < formula->positives.count; i++) {
        uint32_t number = formula->positives.items[i];
        const tm_literal *literal = formula->clauses.items[number].literal;
        if (tm_meter_tick(&engine->meter, 1))
            return TM_STOPPED;
        if (!active[number] || value[literal[0]] > 0 || value[literal[1]] > 0)
            continue;
        tm_outcome outcome = explore(engine, literal[0]);
        if (outcome != TM_DONE)
            return outcome;
    }
    return TM_SAT;
}

static tm_outcome solve_fragment(tm_engine *engine) {
    const tm_formula *formula = &engine->formula;
    tm_refutation *refutation = &engine->refutation;
    refutation->loop_length = 0;
    refutation->minimal = true;
    for (size_t i = 0; i < formula->empties.count; i++) {
        if (engine->active[formula->empties.items[i]]) {
            refutation->path[0] = 2 * formula->empties.items[i];
            refutation->path_length = 1;
            return TM_UNSAT;
        }
    }
    tm_outcome outcome = tm_clear_values(engine) ? tm_propagate_units(engine) : TM_STOPPED;
    if (outcome != TM_DONE)
        return outcome;
    outcome = satisfy_positive_clauses(engine);
    return outcome == TM_UNSAT ? tm_minimise(engine) : outcome;
}

/* The roles of the unit-clauses wait in `in_core` meanwhile. */
bool tm_may_have_rings(tm_engine *engine) {
    const uint32_t *units = engine->formula.units.items;
    for (size_t i = 0; i < engine->formula.units.count; i++) {
        engine->in_core[units[i]] = engine->active[units[i]];
        engine->active[units[i]] = TM_ABSENT;
    }
    bool may_have = !tm_clear_values(engine) || satisfy_positive_clauses(engine) != TM_SAT;
    for (size_t i = 0; i < engine->formula.units.count; i++)
        engine->active[units[i]] = engine->in_core[units[i]];
    return may_have;
}

bool tm_model_satisfies(const tm_engine *engine, uint32_t clause) {
    uint32_t length;
    const tm_literal *literals = tm_formula_literals(&engine->formula, clause, &length);
    for (uint32_t i = 0; i < length; i++)
        if (tm_model_has(engine, literals[i]))
            return true;
    return false;
}

bool tm_model_satisfies_longs(const tm_engine *engine) {
    for (size_t i = 0; i < engine->formula.longs.count; i++) {
        uint32_t clause = engine->formula.longs.items[i];
        if (engine->active[clause] && !tm_model_satisfies(engine, clause))
            return false;
    }
    return true;
}

tm_outcome tm_solve(tm_engine *engine) {
    tm_outcome outcome = solve_fragment(engine);
    return outcome == TM_SAT && !tm_model_satisfies_longs(engine) ? TM_UNDECIDED : outcome;
}
