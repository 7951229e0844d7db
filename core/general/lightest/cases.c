#include "core/general/lightest/cases.h"

#include "core/general/lightest/grace.h"
#include "core/general/lightest/oll/effort.h"

static size_t lighter_half(const tm_cases *cases) {
    return tm_components_lower(&cases->halves[1]) < tm_components_lower(&cases->halves[0]);
}

uint64_t tm_cases_lower(const tm_cases *cases) {
    uint64_t lower = cases->is_split ? tm_components_lower(&cases->halves[lighter_half(cases)]) : 0;
    return lower > cases->whole.lower ? lower : cases->whole.lower;
}

const tm_components *tm_cases_best(const tm_cases *cases) {
    const tm_components *best = &cases->whole;
    for (size_t i = 0; cases->is_split && i < 2; i++)
        if (tm_components_upper(&cases->halves[i]) < best->upper)
            best = &cases->halves[i];
    return best;
}

/* The open variable with the most occurrences, or 0. */
static tm_literal find_hub(const tm_components *whole) {
    tm_literal hub = 0;
    size_t most = 0;
    for (uint32_t variable = 1; variable <= whole->part->variable_count; variable++) {
        tm_literal literal = tm_positive(variable);
        size_t count = tm_part_occurrences(whole->part, literal).count +
                       tm_part_occurrences(whole->part, tm_not(literal)).count;
        if (count > most && !whole->decomposition.value.items[literal]) {
            most = count;
            hub = literal;
        }
    }
    return hub;
}

/* The source with one more hard unit-clause, and the same variables and constraints. */
static bool copy_with_unit(tm_part *part, const tm_part *source, tm_literal unit) {
    tm_part_begin(part, source->variable_count);
    for (uint32_t variable = 1; variable <= source->variable_count; variable++)
        tm_part_rename(part, tm_positive(variable));
    tm_part_add_clause(part, (tm_span){&unit, 1}, 0);
    tm_part_add_clauses_of(part, source, 0);
    for (uint32_t id = 1; id <= source->constraint_count; id++) {
        tm_part_add_constraint(part, id);
        tm_part_add_clauses_of(part, source, id);
    }
    return tm_part_end(part);
}

static size_t largest_component(const tm_components *components) {
    size_t largest = 0;
    for (size_t index = 0; index < components->all.count; index++) {
        size_t count = tm_sets_at(&components->decomposition.constraints, index).count;
        largest = count > largest ? count : largest;
    }
    return largest;
}

static void release_halves(tm_cases *cases) {
    for (size_t i = 0; i < 2; i++) {
        tm_components_release(&cases->halves[i]);
        tm_part_release(&cases->parts[i]);
    }
}

/* TM_DONE; TM_NONE if the part does not fall apart; TM_STOPPED or TM_NO_MEMORY. */
static tm_outcome open_halves(tm_cases *cases) {
    enum { FEWEST_PIECES = 4 };
    const tm_components *whole = &cases->whole;
    tm_literal hub = find_hub(whole);
    tm_outcome outcome = hub ? TM_DONE : TM_NONE;
    for (uint32_t i = 0; outcome == TM_DONE && i < 2; i++) {
        tm_components *half = &cases->halves[i];
        outcome = copy_with_unit(&cases->parts[i], whole->part, hub + i)
                      ? tm_components_open(half, whole->context, &cases->parts[i], whole->weight,
                                           whole->model.items)
                      : TM_NO_MEMORY;
        if (outcome == TM_DONE &&
            FEWEST_PIECES * largest_component(half) > largest_component(whole))
            outcome = TM_NONE;
    }
    return outcome;
}

static tm_outcome try_splitting(tm_cases *cases) {
    tm_meter *meter = cases->whole.context->meter;
    tm_grace_begin(meter, cases->grace);
    tm_outcome outcome = tm_grace_end(meter, &cases->grace, open_halves(cases));
    cases->has_tried = outcome != TM_STOPPED;
    cases->is_split = outcome == TM_DONE;
    if (!cases->is_split)
        release_halves(cases);
    return outcome == TM_NONE ? TM_DONE : outcome;
}

tm_outcome tm_cases_advance(tm_cases *cases) {
    enum { STEPS_PER_LITERAL = 32 }; /* before the try, which then adds little */
    tm_context *context = cases->whole.context;
    if (cases->is_split)
        return tm_components_advance(&cases->halves[lighter_half(cases)]);
    if (!cases->has_tried &&
        cases->steps > tm_effort(context, STEPS_PER_LITERAL * cases->whole.part->literals.count) +
                           context->tuning.slice)
        return try_splitting(cases);
    uint64_t start = context->meter->steps;
    tm_outcome outcome = tm_components_advance(&cases->whole);
    cases->steps += context->meter->steps - start;
    return outcome;
}

void tm_cases_release(tm_cases *cases) {
    release_halves(cases);
    tm_components_release(&cases->whole);
}
