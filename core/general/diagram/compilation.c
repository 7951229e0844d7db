#include "core/general/diagram/compilation.h"

#include "util/order.h"

static const tm_tactics all_tactics[] = {
    {.by_min_degree = true, .heaviest_first = true},
    {.by_min_degree = true},
    {.spares_labels = true, .heaviest_first = true},
};
enum { TACTICS = sizeof all_tactics / sizeof *all_tactics };

static bool holds_all(tm_span constraints, const uint32_t required[2]) {
    return (!required[0] || tm_sorted_have(constraints, required[0])) &&
           (!required[1] || tm_sorted_have(constraints, required[1]));
}

static bool sort_by_size(tm_compilation *compilation) {
    const tm_decomposition *decomposition = &compilation->decomposition;
    size_t count = tm_component_count(decomposition), open = 0;
    if (!TM_ZERO(compilation->is_closed, count) || !TM_ZERO(compilation->overflows, count) ||
        !TM_RESERVE(compilation->by_size, count))
        return false;
    uint64_t *keys = calloc(count + 1, sizeof *keys);
    if (!keys)
        return false;
    for (uint32_t component = 0; component < count; component++) {
        tm_span constraints = tm_compilation_constraints(compilation, component);
        uint64_t size =
            constraints.count + tm_sets_at(&decomposition->hard_clauses, component).count;
        if (constraints.count && holds_all(constraints, compilation->required))
            keys[open++] = size << 32 | component;
    }
    qsort(keys, open, sizeof *keys, tm_compare_u64);
    for (size_t i = 0; i < open; i++)
        compilation->by_size.items[i] = (uint32_t)keys[i];
    compilation->by_size.count = compilation->open_count = open;
    free(keys);
    return true;
}

tm_outcome tm_compilation_open(tm_compilation *compilation, tm_context *context, tm_part *formula,
                               const uint32_t required[2]) {
    compilation->context = context;
    compilation->formula = formula;
    compilation->required[0] = required[0];
    compilation->required[1] = required[1];
    tm_outcome outcome = tm_decompose(&compilation->decomposition, formula, context->meter);
    return outcome != TM_DONE || sort_by_size(compilation) ? outcome : TM_NO_MEMORY;
}

static unsigned tactics_bit(const tm_compilation *compilation) {
    return 1U << compilation->round % TACTICS;
}

uint32_t tm_compilation_find_open(const tm_compilation *compilation, size_t *place) {
    for (; *place < compilation->by_size.count; ++*place)
        if (!compilation->is_closed.items[compilation->by_size.items[*place]])
            return compilation->by_size.items[*place];
    return UINT32_MAX;
}

/* Moves on to a component that is worth an attempt. False if none is left. */
static bool find_component(tm_compilation *compilation) {
    for (size_t idle_rounds = 0; idle_rounds <= TACTICS; idle_rounds++) {
        uint32_t *component = &compilation->component;
        for (;
             (*component = tm_compilation_find_open(compilation, &compilation->next)) != UINT32_MAX;
             compilation->next++)
            if (!(compilation->overflows.items[*component] & tactics_bit(compilation)))
                return true;
        compilation->next = 0;
        compilation->round++;
    }
    return false;
}

size_t tm_compilation_cycles(const tm_compilation *compilation) {
    return compilation->round / TACTICS;
}

/* Enough for a few passes over the component, and more with every cycle of the tactics. */
static uint64_t steps_for_attempt(const tm_compilation *compilation) {
    enum { LITERALS_FOR_TWICE_AS_MANY = 400000, MOST_DOUBLINGS = 24 };
    uint64_t steps = compilation->context->tuning.diagram_steps;
    size_t doublings = 2 * tm_compilation_cycles(compilation);
    steps += steps * compilation->part.literals.count / LITERALS_FOR_TWICE_AS_MANY;
    return doublings > MOST_DOUBLINGS ? INT64_MAX : steps << doublings;
}

static bool begin_attempt(tm_compilation *compilation) {
    if (!tm_component_copy(&compilation->decomposition, compilation->component,
                           compilation->formula, &compilation->part))
        return false;
    tm_charge(compilation->context, 2 * compilation->part.literals.count);
    tm_compiler_begin(&compilation->compiler, compilation->context, &compilation->part,
                      all_tactics[compilation->round % TACTICS]);
    compilation->allowance = (tm_allowance){.granted = steps_for_attempt(compilation)};
    return compilation->is_running = true;
}

bool tm_compilation_adopt(const tm_compilation *compilation, const tm_part *part,
                          tm_family *muses) {
    const uint32_t *required = compilation->required;
    tm_family_translate(muses, part);
    return (!required[0] || tm_family_require(muses, required[0])) &&
           (!required[1] || tm_family_require(muses, required[1]));
}

static tm_outcome compile(void *state) {
    tm_compilation *compilation = state;
    return tm_compiler_run(&compilation->compiler, &compilation->muses);
}

tm_outcome tm_compilation_next(tm_compilation *compilation) {
    for (;;) {
        if (compilation->is_running && compilation->is_closed.items[compilation->component])
            compilation->is_running = false;
        if (!compilation->is_running && !find_component(compilation)) {
            tm_compiler_release(&compilation->compiler);
            return TM_NONE;
        }
        if (!compilation->is_running && !begin_attempt(compilation))
            return TM_NO_MEMORY;
        tm_outcome outcome = tm_run_within(&compilation->allowance, compilation->context->meter,
                                           compile, compilation, TM_NONE);
        if (outcome == TM_STOPPED || outcome == TM_NO_MEMORY)
            return outcome;
        compilation->is_running = false;
        if (outcome == TM_FOUND)
            return tm_compilation_adopt(compilation, &compilation->part, &compilation->muses)
                       ? TM_FOUND
                       : TM_NO_MEMORY;
        compilation->next++;
        if (outcome == TM_UNDECIDED)
            compilation->overflows.items[compilation->component] |=
                (uint8_t)tactics_bit(compilation);
    }
}

void tm_compilation_release(tm_compilation *compilation) {
    tm_decomposition_release(&compilation->decomposition);
    tm_part_release(&compilation->part);
    tm_compiler_release(&compilation->compiler);
    tm_family_release(&compilation->muses);
    free(compilation->by_size.items);
    free(compilation->is_closed.items);
    free(compilation->overflows.items);
    *compilation = (tm_compilation){0};
}
