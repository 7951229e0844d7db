/* A loop and a path are minimal when they form a ring (docs/algorithms.md). If they do not, the
 * path is found again inside their union, with the loop's own clauses first. If that is no ring
 * either, or the path crosses the loop, another loop in the union takes the place of the first.
 * Each pass here is false if it is stopped. */
#include "core/binary/mus/minimise.h"

#include "core/formula/propagate.h"

#include <string.h>

/* Keeps the time linear. What is left after that goes to deletion, in shrink.c. */
enum { MOST_ROUNDS = 4 };

/* loop_place holds the i-th inner literal of the loop as a literal of "variable" i. */
static bool place_loop(tm_engine *engine, bool placed) {
    const tm_refutation *refutation = &engine->refutation;
    for (uint32_t i = 1; i < refutation->loop_length; i++) {
        tm_literal literal = tm_arc_from(&engine->formula, refutation->loop[i]);
        engine->loop_place[tm_variable(literal)] = placed ? tm_signed_like(i, literal) : 0;
        if (tm_meter_pulse(&engine->meter, i))
            return false;
    }
    return !tm_meter_tick(&engine->meter, refutation->loop_length);
}

/* A part of the path that leaves the loop and lands on its sibling, or the other way round. */
typedef struct crossing {
    uint32_t begin, end; /* its arcs; none if end is 0 */
    uint32_t from, to;   /* places on the loop */
    bool from_sibling;
} crossing;

/* The path must keep to the loop or to its sibling, land each time before its last landing, run
 * along the loop no further than that, and end in a clash with its stem. */
static bool path_climbs_loop(tm_engine *engine) {
    const tm_formula *formula = &engine->formula;
    const tm_refutation *refutation = &engine->refutation;
    uint32_t length = refutation->loop_length, landing = length, limit = length, previous = 0;
    tm_literal clash = tm_not(tm_arc_to(formula, refutation->path[refutation->path_length - 1]));
    bool on_sibling = false, clash_in_stem = clash == tm_arc_from(formula, refutation->path[0]);

    for (uint32_t i = 0; i + 1 < refutation->path_length; i++) {
        tm_arc arc = refutation->path[i];
        tm_literal to = tm_arc_to(formula, arc);
        uint32_t place = engine->loop_place[tm_variable(to)];
        bool in_stem = landing == length;
        if (tm_meter_pulse(&engine->meter, i))
            return false;
        if (!place) {
            clash_in_stem = clash_in_stem || (in_stem && to == clash);
            previous = 0;
            continue;
        }
        bool opposite = tm_is_negative(place) != tm_is_negative(to);
        if (!in_stem && opposite != on_sibling)
            return false;
        on_sibling = opposite;
        uint32_t at = on_sibling ? length - tm_variable(place) : tm_variable(place);
        if (at < landing) {
            limit = landing;
            landing = at;
        } else {
            tm_arc own = refutation->loop[on_sibling ? length - at : at - 1];
            if (at != previous + 1 || at >= limit || tm_arc_clause(own) != tm_arc_clause(arc))
                return false;
        }
        previous = at;
    }
    return clash_in_stem;
}

static uint32_t width_of(crossing ear) {
    return ear.from < ear.to ? ear.to - ear.from : ear.from - ear.to;
}

/* Crossings can be nested in a spiral, where taking the first would cost a round for each. */
static crossing narrowest_crossing(tm_engine *engine) {
    const tm_refutation *refutation = &engine->refutation;
    crossing narrowest = {0}, ear = {0};
    for (uint32_t i = 0; i + 1 < refutation->path_length && !tm_meter_pulse(&engine->meter, i);
         i++) {
        tm_literal to = tm_arc_to(&engine->formula, refutation->path[i]);
        uint32_t place = engine->loop_place[tm_variable(to)];
        if (!place)
            continue;
        bool opposite = tm_is_negative(place) != tm_is_negative(to);
        ear.end = i + 1;
        ear.to = tm_variable(place);
        if (ear.begin && opposite != ear.from_sibling &&
            (!narrowest.end || width_of(ear) < width_of(narrowest)))
            narrowest = ear;
        ear = (crossing){.begin = i + 1, .from = tm_variable(place), .from_sibling = opposite};
    }
    return narrowest;
}

/* Sets `minimal`, and if that is false, the crossing. */
static bool test_for_ring(tm_engine *engine, crossing *ear) {
    tm_refutation *refutation = &engine->refutation;
    if (!place_loop(engine, true))
        return false;
    refutation->minimal = path_climbs_loop(engine);
    if (!refutation->minimal)
        *ear = narrowest_crossing(engine);
    return !tm_meter_tick(&engine->meter, refutation->path_length) && place_loop(engine, false);
}

static bool prefer_loop(tm_engine *engine, bool preferred) {
    for (uint32_t i = 0; i < engine->refutation.loop_length; i++) {
        tm_arc arc = engine->refutation.loop[i], back = tm_arc_contraposed(arc);
        engine->loop_arc[tm_arc_from(&engine->formula, arc)] = preferred ? arc : 0;
        engine->loop_arc[tm_arc_from(&engine->formula, back)] = preferred ? back : 0;
        if (tm_meter_pulse(&engine->meter, i))
            return false;
    }
    return true;
}

/* The crossing and the loop's part between its ends are a loop too. */
static void take_loop_from_crossing(tm_refutation *refutation, crossing ear) {
    bool backwards = ear.from < ear.to;
    uint32_t low = backwards ? ear.from : ear.to, kept = (backwards ? ear.to : ear.from) - low;
    uint32_t length = ear.end - ear.begin;
    tm_arc *loop = refutation->loop, *copy = ear.from_sibling ? loop : loop + kept;
    memmove(ear.from_sibling ? loop + length : loop, loop + low, kept * sizeof *loop);
    for (uint32_t i = 0; i < length; i++)
        copy[i] = backwards ? tm_arc_contraposed(refutation->path[ear.end - 1 - i])
                            : refutation->path[ear.begin + i];
    refutation->loop_length = kept + length;
}

static bool find_path_again(tm_engine *engine, crossing ear, bool new_loop) {
    tm_refutation *refutation = &engine->refutation;
    if (!tm_engine_flag_refutation(engine, engine->clause_flag))
        return false;
    if (ear.end)
        take_loop_from_crossing(refutation, ear);
    else if (new_loop && !tm_engine_take_loop(engine, refutation->path, refutation->path_length))
        return false;
    tm_literal base = tm_arc_from(&engine->formula, refutation->loop[0]);
    return tm_clear_values(engine) &&
           TM_TOUCH(&engine->meter, engine->loop_arc, tm_formula_literal_slots(&engine->formula)) &&
           prefer_loop(engine, true) &&
           tm_propagate_from(engine, tm_not(base), engine->clause_flag, engine->loop_arc) !=
               TM_STOPPED &&
           prefer_loop(engine, false) &&
           tm_meter_clear(&engine->meter, engine->clause_flag + 1, engine->formula.clause_count);
}

/* A stop does not wait for this. */
static bool tidy_up(tm_engine *engine) {
    size_t literals = tm_formula_literal_slots(&engine->formula);
    return tm_meter_clear(&engine->meter, engine->loop_place, literals / 2 * sizeof(uint32_t)) &&
           tm_meter_clear(&engine->meter, engine->loop_arc, literals * sizeof(tm_arc)) &&
           tm_meter_clear(&engine->meter, engine->clause_flag + 1, engine->formula.clause_count);
}

tm_outcome tm_minimise(tm_engine *engine) {
    if ((engine->is_untidy && !tidy_up(engine)) ||
        !TM_TOUCH(&engine->meter, engine->loop_place, engine->formula.variable_count))
        return TM_STOPPED;
    engine->is_untidy = true;
    for (unsigned round = 0;; round++) {
        crossing ear = {0};
        if (!test_for_ring(engine, &ear))
            return TM_STOPPED;
        if (engine->refutation.minimal || round == MOST_ROUNDS)
            break;
        if (!find_path_again(engine, ear, round > 0))
            return TM_STOPPED;
    }
    engine->is_untidy = false;
    return TM_UNSAT;
}
