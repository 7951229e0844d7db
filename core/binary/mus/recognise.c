/* In a minimally unsatisfiable 2-CNF no literal occurs more than twice, and the reduction keeps it
 * so. A clause-set is therefore stored as two "partners" for each literal: the other literal of
 * each clause that it is in, or itself for a unit-clause. A lone partner is in slot 0. */
#include "core/binary/mus/recognise.h"

#include "core/formula/family.h"

typedef struct reduction {
    tm_literal (*partners)[2];
    uint32_t clauses, variables;
    bool has_empty_clause;
} reduction;

static unsigned degree(const reduction *set, tm_literal literal) {
    return set->partners[literal][1] ? 2 : set->partners[literal][0] != 0;
}

static bool has_partner(const reduction *set, tm_literal literal, tm_literal partner) {
    return set->partners[literal][0] == partner || set->partners[literal][1] == partner;
}

static void unlist(reduction *set, tm_literal literal, tm_literal partner) {
    tm_literal *slots = set->partners[literal];
    if (slots[0] == partner)
        slots[0] = slots[1];
    slots[1] = 0;
}

static void remove_clause(reduction *set, tm_literal a, tm_literal b) {
    unlist(set, a, b);
    if (a != b)
        unlist(set, b, a);
    set->clauses--;
}

/* False for a tautology, a repeated clause, or a third occurrence of a literal. */
static bool add_clause(reduction *set, tm_literal a, tm_literal b) {
    if (a == tm_not(b) || has_partner(set, a, b) || set->partners[a][1] || set->partners[b][1])
        return false;
    set->partners[a][degree(set, a)] = b;
    if (a != b)
        set->partners[b][degree(set, b)] = a;
    set->clauses++;
    return true;
}

/* Either literal may be 0, for "none left". */
static bool add_resolvent(reduction *set, tm_literal a, tm_literal b) {
    if (a || b)
        return add_clause(set, a ? a : b, b ? b : a);
    set->has_empty_clause = true;
    set->clauses++;
    return true;
}

/* Resolves the one clause of `singular` with the side clauses. False if the check fails. */
static bool eliminate(reduction *set, tm_literal singular) {
    tm_literal opposite = tm_not(singular), main = set->partners[singular][0];
    tm_literal sides[2] = {set->partners[opposite][0], set->partners[opposite][1]};
    unsigned side_count = degree(set, opposite);
    remove_clause(set, singular, main);
    for (unsigned i = 0; i < side_count; i++)
        remove_clause(set, opposite, sides[i]);
    set->variables--;
    for (unsigned i = 0; i < side_count; i++)
        if (!add_resolvent(set, main == singular ? 0 : main, sides[i] == opposite ? 0 : sides[i]))
            return false;
    return side_count > 0;
}

/* The literal of this variable that occurs once, or 0. */
static tm_literal singular_literal(const reduction *set, uint32_t variable) {
    tm_literal literal = tm_positive(variable);
    if (degree(set, literal) == 1)
        return literal;
    return degree(set, tm_not(literal)) == 1 ? tm_not(literal) : 0;
}

/* A step lowers no degree but that of the main clause's other literal, so one sweep is enough if
 * it looks back at that variable. */
static tm_outcome reduce(reduction *set, uint32_t highest, tm_meter *meter) {
    for (uint32_t swept = 1; swept <= highest; swept++) {
        for (uint32_t variable = swept; variable <= swept;) {
            if (tm_meter_tick(meter, 1))
                return TM_STOPPED;
            tm_literal singular = singular_literal(set, variable);
            if (!singular)
                break;
            variable = tm_variable(set->partners[singular][0]);
            if (!eliminate(set, singular))
                return TM_NONE;
        }
    }
    return TM_DONE;
}

/* Is all that is left one cycle of equivalences from a literal to its complement? */
static tm_outcome match_double_cycle(const reduction *set, tm_meter *meter) {
    if (set->clauses != 2 * (uint64_t)set->variables)
        return TM_NONE;
    tm_literal start = tm_positive(1);
    while (!degree(set, start))
        start++;
    tm_literal previous = 0, current = start;
    for (uint32_t walked = 1; walked <= set->variables; walked++) {
        if (tm_meter_tick(meter, 1))
            return TM_STOPPED;
        const tm_literal *implied = set->partners[tm_not(current)];
        tm_literal next = implied[implied[0] == previous];
        if (!implied[1] || next == tm_not(current) || !has_partner(set, tm_not(next), current))
            return TM_NONE;
        if (tm_variable(next) == tm_variable(start))
            return next != start && walked == set->variables ? TM_FOUND : TM_NONE;
        previous = current;
        current = next;
    }
    return TM_NONE;
}

/* Counts the variables, and gives the family that the degrees would mean at deficiency 1. */
static unsigned take_census(reduction *set, uint32_t highest, tm_meter *meter) {
    uint32_t units = 0, of_degree[5] = {0};
    bool unit_has_degree_3 = false;
    for (uint32_t variable = 1; variable <= highest && !tm_meter_pulse(meter, variable);
         variable++) {
        tm_literal x = tm_positive(variable), not_x = tm_not(x);
        unsigned total = degree(set, x) + degree(set, not_x);
        unsigned own_units = has_partner(set, x, x) + has_partner(set, not_x, not_x);
        of_degree[total]++;
        units += own_units;
        unit_has_degree_3 = unit_has_degree_3 || (own_units && total == 3);
    }
    set->variables = highest - of_degree[0];
    if (!set->variables)
        return TM_FAMILY_EMPTY;
    if (units == 2)
        return set->variables == 1 ? TM_FAMILY_IA : TM_FAMILY_IB;
    if (units == 1)
        return unit_has_degree_3 ? TM_FAMILY_IIA : TM_FAMILY_IIB;
    return of_degree[4] ? TM_FAMILY_III : TM_FAMILY_IV;
}

static tm_outcome load(reduction *set, tm_engine *engine) {
    const tm_formula *formula = &engine->formula;
    if (!tm_meter_clear(&engine->meter, set->partners,
                        tm_formula_literal_slots(formula) * sizeof *set->partners))
        return TM_STOPPED;
    for (uint32_t number = 1; number <= formula->clause_count; number++) {
        const tm_literal *literal = formula->clauses.items[number].literal;
        if (tm_meter_tick(&engine->meter, 1))
            return TM_STOPPED;
        if (engine->active[number] && !add_resolvent(set, literal[0], literal[1]))
            return TM_NONE;
    }
    return TM_DONE;
}

tm_outcome tm_recognise(tm_engine *engine, tm_class *class) {
    if (tm_engine_has_active_long(engine))
        return TM_UNDECIDED;
    reduction set = {.partners = engine->partners};
    tm_outcome outcome = load(&set, engine);
    if (outcome != TM_DONE)
        return outcome;
    unsigned family = take_census(&set, engine->formula.variable_count, &engine->meter);
    if (engine->meter.stopped)
        return TM_STOPPED;
    if (set.clauses <= set.variables)
        return TM_NONE;
    class->deficiency = set.clauses - set.variables;
    class->family = class->deficiency == 1 ? family : TM_FAMILY_HIGHER;

    outcome = reduce(&set, engine->formula.variable_count, &engine->meter);
    if (outcome != TM_DONE)
        return outcome;
    if (set.has_empty_clause)
        return set.clauses == 1 ? TM_FOUND : TM_NONE;
    return match_double_cycle(&set, &engine->meter);
}
