#include "core/general/list/completion.h"

/* In the part's ids: all its constraints, and those of the MUS. */
static bool list_members(tm_completion *completion, tm_span some_mus) {
    const tm_part *part = &completion->part;
    completion->members.count = completion->suspects.count = 0;
    bool fits = true;
    for (uint32_t id = 1; fits && id <= part->constraint_count; id++)
        fits = TM_PUSH(completion->members, id) &&
               (!tm_sorted_have(some_mus, part->source_constraint.items[id]) ||
                TM_PUSH(completion->suspects, id));
    return fits;
}

static tm_outcome begin_component(tm_completion *completion, tm_compilation *compilation,
                                  tm_span some_mus) {
    uint32_t component = completion->component =
        tm_compilation_find_open(compilation, &completion->next);
    if (component == UINT32_MAX) {
        completion->stage = TM_OUT_OF_COMPONENTS;
        return TM_DONE;
    }
    if (!tm_component_copy(&compilation->decomposition, component, compilation->formula,
                           &completion->part) ||
        !list_members(completion, some_mus) ||
        !tm_mcs_collection_begin(&completion->mcses, &completion->part,
                                 TM_SPAN(completion->members), TM_SPAN(completion->suspects),
                                 compilation->context) ||
        /* Dualisation gives the working set's ids, so these become the formula's. */
        !tm_ids_copy(&completion->mcses.constraints,
                     tm_compilation_constraints(compilation, component)))
        return TM_NO_MEMORY;
    completion->next++;
    completion->stage = TM_COLLECTING;
    completion->diagram_stage = TM_DIAGRAM_UNTRIED;
    return TM_DONE;
}

/* Beside its members, a repair has a hash, a blocking clause, and rows of bits for dualisation. */
static size_t words_of(const tm_mcs_collection *mcses) {
    size_t classes = mcses->space.part.constraint_count;
    return mcses->repairs.ids.count + tm_sets_count(&mcses->repairs) * (8 + classes / 32);
}

tm_outcome tm_completion_collect(tm_completion *completion, tm_compilation *compilation,
                                 tm_span some_mus) {
    if (completion->stage == TM_BETWEEN_COMPONENTS)
        return begin_component(completion, compilation, some_mus);
    tm_mcs_collection *mcses = &completion->mcses;
    while (words_of(mcses) <= compilation->context->tuning.completion_words) {
        tm_outcome outcome = tm_mcs_collection_run(mcses, tm_sets_count(&mcses->repairs));
        if (outcome == TM_DONE)
            completion->stage = TM_COLLECTED;
        if (outcome != TM_NONE)
            return outcome;
    }
    tm_mcs_collection_release(mcses);
    completion->stage = TM_BETWEEN_COMPONENTS;
    return TM_DONE;
}

tm_outcome tm_completion_next(tm_completion *completion, const tm_reported *reported,
                              tm_span *mus) {
    if (!completion->dualisation.mcses &&
        !tm_dualisation_begin(&completion->dualisation, &completion->mcses, reported))
        return TM_NO_MEMORY;
    return tm_dualisation_next(&completion->dualisation, mus);
}

/* From the hitting sets of classes to the MUSes. */
static bool expand_classes(tm_completion *completion) {
    const tm_mcs_collection *mcses = &completion->mcses;
    tm_ids *critical = &completion->members, *id_of = &completion->muses.id_of;
    critical->count = 0;
    for (uint32_t class = 1; class < tm_sets_count(&mcses->contraction.members); ++class)
        if (mcses->role.items[class] == TM_CRITICAL)
            critical->items[critical->count++] = class;
    if (!tm_family_expand(&completion->muses, &mcses->contraction.members, TM_SPAN(*critical)))
        return false;
    for (size_t level = 1; level < id_of->count; level++)
        id_of->items[level]++; /* members are positions, from 0 */
    return true;
}

tm_outcome tm_completion_diagram(tm_completion *completion, const tm_compilation *compilation) {
    const tm_mcs_collection *mcses = &completion->mcses;
    if (completion->diagram_stage == TM_DIAGRAM_UNTRIED &&
        !tm_hitting_sets_begin(&completion->hitting_sets, compilation->context, &mcses->repairs,
                               tm_sets_count(&mcses->contraction.members), false))
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_hitting_sets_run(&completion->hitting_sets, &completion->muses);
    completion->diagram_stage = outcome == TM_STOPPED     ? TM_DIAGRAM_RUNNING
                                : outcome == TM_UNDECIDED ? TM_DIAGRAM_TOO_LARGE
                                                          : TM_DIAGRAM_UNTRIED;
    if (outcome == TM_UNDECIDED) {
        tm_hitting_sets_release(&completion->hitting_sets);
        return TM_NONE;
    }
    if (outcome != TM_DONE)
        return outcome;
    return expand_classes(completion) &&
                   tm_compilation_adopt(compilation, &completion->part, &completion->muses)
               ? TM_FOUND
               : TM_NO_MEMORY;
}

void tm_completion_forget(tm_completion *completion, uint32_t component) {
    bool is_at_work = completion->stage == TM_COLLECTING || completion->stage == TM_COLLECTED;
    if (is_at_work && completion->component == component) {
        tm_dualisation_release(&completion->dualisation);
        completion->stage = TM_BETWEEN_COMPONENTS;
    }
}

void tm_completion_release(tm_completion *completion) {
    tm_dualisation_release(&completion->dualisation);
    tm_hitting_sets_release(&completion->hitting_sets);
    tm_family_release(&completion->muses);
    tm_mcs_collection_release(&completion->mcses);
    tm_part_release(&completion->part);
    free(completion->members.items);
    free(completion->suspects.items);
}
