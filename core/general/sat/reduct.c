#include "core/general/sat/reduct.h"

#include "core/general/sat/simplify/eliminate.h"

/* A counting sort. */
static bool list_classes(tm_reduct *reduct, uint32_t constraints) {
    tm_sets *classes = &reduct->classes;
    uint32_t count = reduct->space.part.constraint_count;
    if (!TM_ZERO(classes->ends, (size_t)constraints + 2))
        return false;
    size_t *next = classes->ends.items;
    for (uint32_t class = 1; class <= count; class ++) {
        tm_span label = tm_reduct_label(reduct, class);
        for (size_t i = 0; i < label.count; i++)
            next[label.items[i] + 1]++;
    }
    for (uint32_t id = 0; id <= constraints; id++)
        next[id + 1] += next[id];
    classes->ends.count--;
    if (!TM_ZERO(classes->ids, next[constraints + 1] + 1))
        return false;
    for (uint32_t class = 1; class <= count; class ++) {
        tm_span label = tm_reduct_label(reduct, class);
        for (size_t i = 0; i < label.count; i++)
            classes->ids.items[next[label.items[i]]++] = class;
    }
    return true;
}

bool tm_reduct_open(tm_reduct *reduct, const tm_part *source) {
    size_t slots = tm_part_literal_slots(source);
    if (!TM_RESERVE(reduct->model, slots))
        return false;
    for (tm_literal literal = 0; literal < slots; literal++)
        reduct->model.items[literal] = tm_is_negative(literal) ? 1 : -1;
    return true;
}

/* Each class would cost the attached solver a selector, and many slow it down tenfold. */
static uint32_t patience_for(uint32_t classes) {
    enum { FEW = 256, MOST = 64 };
    return classes / FEW < MOST ? 1 + classes / FEW : MOST;
}

bool tm_reduct_load(tm_reduct *reduct, tm_context *context, const tm_part *source) {
    tm_workspace *space = &reduct->space;
    if (!tm_simplify_export(&reduct->simplifier, &space->part) ||
        !TM_ZERO(reduct->used, tm_sets_count(&reduct->simplifier.labels.sets)) ||
        !list_classes(reduct, source->constraint_count) || !tm_workspace_load(space, context))
        return false;
    space->decider.patience = patience_for(space->part.constraint_count);
    for (uint32_t variable = 1; variable <= space->part.variable_count; variable++)
        if (reduct->model.items[tm_part_source_literal(&space->part, tm_positive(variable))] > 0)
            tm_decider_prefer(&space->decider, tm_positive(variable));
    return true;
}

void tm_reduct_extend(tm_reduct *reduct, const int8_t *value) {
    const tm_part *part = &reduct->space.part;
    for (tm_literal literal = tm_positive(1); literal < tm_part_literal_slots(part); literal++)
        reduct->model.items[tm_part_source_literal(part, literal)] = value[literal];
    tm_extend_model(&reduct->simplifier, reduct->model.items);
}

void tm_reduct_flag_core(tm_reduct *reduct, uint8_t *flags) {
    tm_span core = tm_decider_core(&reduct->space.decider);
    for (size_t i = 0; i < core.count; i++)
        reduct->used.items[reduct->space.part.source_constraint.items[core.items[i]]] = 1;
    tm_charge(reduct->space.decider.context,
              tm_labels_flag(&reduct->simplifier.labels, reduct->used.items, flags));
}

void tm_reduct_release(tm_reduct *reduct) {
    tm_simplifier_release(&reduct->simplifier);
    tm_workspace_release(&reduct->space);
    tm_sets_release(&reduct->classes);
    TM_RELEASE(reduct->used);
    TM_RELEASE(reduct->model);
}
