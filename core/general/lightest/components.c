#include "core/general/lightest/components.h"

static tm_span constraints_of(const tm_components *components, size_t index) {
    return tm_sets_at(&components->decomposition.constraints, index);
}

static void set_lower(tm_components *components, tm_component *component, uint64_t lower) {
    if (lower > component->lower) {
        components->lower += lower - component->lower;
        component->lower = lower;
    }
}

static void set_upper(tm_components *components, tm_component *component, uint64_t upper) {
    components->upper -= component->upper - upper;
    component->upper = upper;
    components->without_model -= !component->has_model;
    component->has_model = true;
    if (component->search)
        component->search->upper = upper;
}

/* A repair is minimal, so a component in which it has a share must give up something. */
static void adopt_share(tm_components *components, size_t index, const bool *is_in_repair) {
    tm_component *component = &components->all.items[index];
    tm_span ids = constraints_of(components, index);
    uint64_t share = 0, least = UINT64_MAX;
    for (size_t i = 0; i < ids.count; i++) {
        uint64_t weight = components->weight[ids.items[i]];
        share += is_in_repair[ids.items[i]] ? weight : 0;
        least = weight < least ? weight : least;
    }
    set_lower(components, component, share ? least : 0);
    if (share > component->upper)
        return;
    set_upper(components, component, share);
    for (size_t i = 0; i < ids.count; i++)
        components->role.items[ids.items[i]] =
            is_in_repair[ids.items[i]] ? TM_PRESENT : TM_CRITICAL;
}

bool tm_components_adopt(tm_components *components, tm_span repair) {
    bool *is_in_repair = calloc(components->role.count, sizeof *is_in_repair);
    if (!is_in_repair)
        return false;
    for (size_t i = 0; i < repair.count; i++)
        is_in_repair[repair.items[i]] = true;
    for (size_t index = 0; index < components->all.count; index++)
        adopt_share(components, index, is_in_repair);
    tm_charge(components->context, components->role.count);
    free(is_in_repair);
    return true;
}

tm_outcome tm_components_open(tm_components *components, tm_context *context, tm_part *part,
                              const uint64_t *weight, const int8_t *guide) {
    tm_outcome outcome = tm_decompose(&components->decomposition, part, context->meter);
    if (outcome != TM_DONE)
        return outcome;
    size_t count = tm_component_count(&components->decomposition);
    components->context = context;
    components->part = part;
    components->weight = weight;
    components->without_model = count;
    components->is_refuted = components->decomposition.is_refuted;
    components->turn.granted = context->tuning.slice;
    if (!TM_EXTEND(components->all, count) || !TM_EXTEND(components->open, count) ||
        !TM_EXTEND(components->role, (size_t)part->constraint_count + 1) ||
        !TM_EXTEND(components->model, tm_part_literal_slots(part)))
        return TM_NO_MEMORY;
    memset(components->role.items, TM_CRITICAL, components->role.count);
    if (guide)
        memcpy(components->model.items, guide, components->model.count);
    for (uint32_t index = 0; index < count; index++) {
        tm_span ids = constraints_of(components, index);
        components->open.items[index] = index;
        components->all.items[index].upper = 1;
        for (size_t i = 0; i < ids.count; i++)
            components->all.items[index].upper += weight[ids.items[i]];
        components->upper += components->all.items[index].upper;
    }
    return TM_DONE;
}

static bool begin_search(tm_components *components, size_t index) {
    tm_component *component = &components->all.items[index];
    tm_oll *search = components->spare ? components->spare : calloc(1, sizeof *search);
    components->spare = NULL;
    component->search = search;
    if (!search ||
        !tm_component_copy(&components->decomposition, index, components->part, &search->part) ||
        !tm_oll_begin(search, components->context, components->weight, component->upper))
        return false;
    for (uint32_t variable = 1; variable <= search->part.variable_count; variable++) {
        tm_literal literal = tm_positive(variable);
        bool is_true = components->model.items[tm_part_source_literal(&search->part, literal)] > 0;
        tm_decider_prefer(&search->objective.encoding.decider, literal + !is_true);
    }
    return true;
}

static void free_search(tm_oll *search) {
    if (search)
        tm_oll_release(search);
    free(search);
}

static void take_model(tm_components *components, tm_component *component) {
    const tm_part *part = &component->search->part;
    const int8_t *model = tm_oll_model(component->search);
    for (uint32_t id = 1; id <= part->constraint_count; id++)
        components->role.items[part->source_constraint.items[id]] =
            tm_is_violated(part, id, model) ? TM_PRESENT : TM_CRITICAL;
    for (tm_literal literal = tm_positive(1); literal < tm_part_literal_slots(part); literal++)
        components->model.items[tm_part_source_literal(part, literal)] = model[literal];
    set_upper(components, component, component->search->upper);
}

/* Turns grow longer from round to round, as each costs the attached solver a restart. */
static void end_turn(tm_components *components) {
    enum { LONGEST_TURN = 64 }; /* in slices */
    uint32_t index = components->open.items[components->next++];
    tm_component *component = &components->all.items[index];
    if (component->lower < component->upper) {
        components->open.items[components->kept++] = index;
    } else if (component->search) {
        free_search(components->spare);
        components->spare = component->search;
        component->search = NULL;
    }
    components->turn.used = 0;
    if (components->next < components->open.count)
        return;
    components->open.count = components->kept;
    components->next = components->kept = 0;
    if (components->turn.granted < (uint64_t)LONGEST_TURN * components->context->tuning.slice)
        components->turn.granted *= 2;
}

static tm_outcome run_search(void *search) { return tm_oll_run(search); }

tm_outcome tm_components_advance(tm_components *components) {
    uint32_t index = components->open.items[components->next];
    tm_component *component = &components->all.items[index];
    tm_outcome outcome = TM_DONE;
    if (component->lower < component->upper) {
        if (!component->search && !begin_search(components, index))
            return TM_NO_MEMORY;
        outcome = tm_run_within(&components->turn, components->context->meter, run_search,
                                component->search, TM_DONE);
        if (outcome == TM_FOUND)
            take_model(components, component);
        set_lower(components, component, tm_oll_lower(component->search));
        components->is_refuted = component->lower == component->upper && !component->has_model;
    }
    if (outcome == TM_DONE)
        end_turn(components);
    return outcome == TM_FOUND ? TM_DONE : outcome;
}

void tm_components_release(tm_components *components) {
    for (size_t index = 0; index < components->all.count; index++)
        free_search(components->all.items[index].search);
    free_search(components->spare);
    tm_decomposition_release(&components->decomposition);
    free(components->all.items);
    free(components->open.items);
    free(components->role.items);
    free(components->model.items);
    *components = (tm_components){0};
}
