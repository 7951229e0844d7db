#include "core/general/list/methods.h"

static tm_outcome run_fragment(void *state) {
    tm_mus_methods *list = state;
    tm_lister *fragment = &list->plan.fragment;
    tm_outcome outcome = fragment->next(fragment->state, &list->mus);
    if (outcome == TM_NONE) {
        tm_lister_close(fragment);
        list->is_over |= list->plan.fragment_is_all;
    }
    return outcome;
}

static bool is_known(tm_mus_methods *list, tm_fingerprint fingerprint) {
    return tm_reported_has_fingerprint(&list->reported, fingerprint) ||
           tm_reported_has_component(&list->reported, list->mus) ||
           tm_reported_has_in_bulk(&list->reported, list->mus) ||
           tm_dualisation_has_passed(&list->series.dualisation, list->mus) ||
           tm_dualisation_has_passed(&list->completion.dualisation, list->mus);
}

/* A walk would not meet its MUS again if that were lost for want of memory. */
static bool make_room_for_walk(tm_mus_methods *list) {
    return TM_RESERVE(list->seed, tm_formula_of(list)->constraint_count) &&
           tm_reported_make_room(&list->reported);
}

/* Past its cap, a walk only supplies seeds. */
static tm_outcome judge_walk(tm_mus_methods *list, tm_walk *walk) {
    tm_reported *reported = &list->reported;
    tm_fingerprint fingerprint = tm_fingerprint_of(list->mus);
    bool known = is_known(list, fingerprint);
    tm_charge(list->context, 4 * list->mus.count);
    if (walk == &list->walks.wide)
        list->familiarity = (7 * list->familiarity + (known ? TM_WHOLLY_FAMILIAR : 0)) / 8;
    if (known)
        tm_walk_stray(walk);
    if (!known || !list->has_seed) {
        (void)tm_ids_copy(&list->seed, list->mus);
        list->has_seed = list->seed_is_fresh = true;
    }
    if (known || tm_reported_is_full(reported))
        return TM_DONE;
    tm_reported_add_fingerprint(reported, fingerprint);
    return tm_reported_owns(reported, list->mus) && tm_reported_admits(reported, list->mus)
               ? TM_FOUND
               : TM_DONE;
}

static tm_outcome run_wide_walk(void *state) {
    tm_mus_methods *list = state;
    tm_walk *walk = &list->walks.wide;
    if (!make_room_for_walk(list))
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_walks_go_wide(&list->walks, &list->random, &list->mus);
    if (!list->first_steps)
        list->first_steps = walk->usual_steps;
    if (outcome == TM_NONE)
        list->is_over = true; /* there is no MUS, or one, and that was given */
    return outcome == TM_FOUND ? judge_walk(list, walk) : outcome;
}

static tm_outcome run_near_walk(void *state) {
    tm_mus_methods *list = state;
    if (!make_room_for_walk(list))
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_walks_go_near(&list->walks, &list->random, &list->mus);
    return outcome == TM_FOUND ? judge_walk(list, &list->walks.near) : outcome;
}

static tm_outcome run_series(void *state) {
    tm_mus_methods *list = state;
    tm_working_sets *series = &list->series;
    if (series->stage == TM_WORKING_SETS_IDLE) {
        tm_walks_add_to_union(&list->walks, TM_SPAN(series->members));
        if (!tm_part_index(tm_formula_of(list)) ||
            !tm_working_sets_begin(series, &list->reported, TM_SPAN(list->seed), list->first_steps,
                                   &list->random))
            return TM_NO_MEMORY;
        list->seed_is_fresh = false;
    }
    return tm_working_sets_next(series, &list->reported, &list->random, &list->mus);
}

/* It would have to start over after a stop, so nothing stops it. */
static tm_outcome decompose(tm_mus_methods *list) {
    tm_meter *meter = list->context->meter;
    uint64_t calm_until = meter->calm_until;
    meter->calm_until = UINT64_MAX;
    tm_outcome outcome = tm_compilation_open(&list->compilation, list->context, tm_formula_of(list),
                                             list->reported.selection.with);
    meter->calm_until = calm_until;
    list->is_decomposed = outcome == TM_DONE;
    list->is_over |= list->is_decomposed && !list->compilation.open_count;
    return outcome;
}

/* From now on, the other methods leave its MUSes alone. */
static void claim(tm_mus_methods *list, uint32_t component) {
    tm_reported_claim(&list->reported, tm_compilation_constraints(&list->compilation, component));
    tm_completion_forget(&list->completion, component);
}

static void close_component(tm_mus_methods *list, uint32_t component) {
    claim(list, component);
    tm_compilation_close(&list->compilation, component);
    list->is_over |= !list->compilation.open_count;
    if (list->compilation.component == component)
        list->diagram_stage = TM_NO_DIAGRAM;
}

/* If the fragment is still at work, all components so far were closed this way. */
static tm_outcome give_diagram(tm_mus_methods *list, uint32_t component, tm_family *muses) {
    close_component(list, component);
    if (list->is_over)
        tm_lister_close(&list->plan.fragment);
    list->diagram = muses;
    return TM_FOUND;
}

static tm_outcome run_completion(void *state) {
    tm_mus_methods *list = state;
    tm_completion *completion = &list->completion;
    if (!list->is_decomposed)
        return decompose(list);
    if (completion->stage != TM_COLLECTED)
        return tm_completion_collect(completion, &list->compilation, TM_SPAN(list->seed));
    tm_outcome outcome = tm_completion_next(completion, &list->reported, &list->mus);
    if (outcome != TM_NONE)
        return outcome;
    close_component(list, completion->component);
    return TM_DONE;
}

static tm_outcome list_diagram(tm_mus_methods *list) {
    tm_compilation *compilation = &list->compilation;
    if (list->diagram_stage == TM_DIAGRAM_WAITS) {
        if (!tm_diagram_muses_begin(&list->from_diagram, &compilation->muses, &list->reported))
            return TM_NO_MEMORY;
        claim(list, compilation->component);
        list->diagram_stage = TM_DIAGRAM_IS_LISTED;
    }
    tm_outcome outcome = tm_diagram_muses_next(&list->from_diagram, &list->reported, &list->mus);
    if (outcome != TM_NONE)
        return outcome;
    close_component(list, compilation->component);
    return TM_DONE;
}

static tm_outcome run_compilation(void *state) {
    tm_mus_methods *list = state;
    tm_compilation *compilation = &list->compilation;
    if (!list->is_decomposed)
        return decompose(list);
    if (list->diagram_stage != TM_NO_DIAGRAM)
        return list_diagram(list);
    tm_outcome outcome = tm_compilation_next(compilation);
    list->has_compiled_all = outcome == TM_NONE;
    if (outcome != TM_FOUND)
        return outcome;
    if (list->plan.gives_diagrams)
        return give_diagram(list, compilation->component, &compilation->muses);
    if (compilation->muses.root == TM_NO_SET)
        close_component(list, compilation->component);
    else
        list->diagram_stage = TM_DIAGRAM_WAITS;
    return TM_DONE;
}

static tm_outcome run_mcs_diagram(void *state) {
    tm_mus_methods *list = state;
    tm_completion *completion = &list->completion;
    tm_outcome outcome = tm_completion_diagram(completion, &list->compilation);
    return outcome == TM_FOUND ? give_diagram(list, completion->component, &completion->muses)
                               : outcome;
}

tm_list_step *tm_step_of(tm_list_method method) {
    static tm_list_step *const steps[] = {
        [TM_BY_FRAGMENT] = run_fragment,      [TM_BY_WIDE_WALK] = run_wide_walk,
        [TM_BY_NEAR_WALK] = run_near_walk,    [TM_BY_WORKING_SETS] = run_series,
        [TM_BY_COMPLETION] = run_completion,  [TM_BY_COMPILATION] = run_compilation,
        [TM_BY_MCS_DIAGRAM] = run_mcs_diagram};
    return steps[method];
}

void tm_mus_methods_release(tm_mus_methods *methods) {
    tm_lister_close(&methods->plan.fragment);
    tm_reported_release(&methods->reported);
    tm_walks_release(&methods->walks);
    tm_working_sets_release(&methods->series);
    tm_completion_release(&methods->completion);
    tm_compilation_release(&methods->compilation);
    tm_diagram_muses_release(&methods->from_diagram);
    free(methods->seed.items);
}
