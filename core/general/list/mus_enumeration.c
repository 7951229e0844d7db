/* Who gets the next turn. The 2-CNF engine lists the binary MUSes. Two walks find MUSes one by one,
 * and series of working sets find them in bulk. Compilation and completion end the list, a
 * connected component at a time.
 *
 * Two sources of MUSes in bulk could give the same one. So only one runs at a time: a dualisation
 * that has begun goes on to its end, and the others wait. */
#include "core/general/list/mus_enumeration.h"

#include "core/general/list/blocked_clauses.h"
#include "core/general/list/methods.h"

_Static_assert((int)TM_LIST_METHODS <= (int)TM_MOST_METHODS, "the scheduler has room for all");

enum { QUARTER = TM_ALL_SHARES / 4, NEARLY_ALL = 8 * TM_ALL_SHARES };

typedef struct mus_enumeration {
    tm_mus_methods methods;
    tm_scheduler scheduler;
    tm_ids translated;
    bool keeps_ids; /* the snapshot has the caller's ids */
    bool suits_diagrams;
} mus_enumeration;

static bool bulk_is_ready(const tm_mus_methods *list) {
    return list->completion.stage == TM_COLLECTED || list->diagram_stage != TM_NO_DIAGRAM;
}

static bool series_dualises(const tm_mus_methods *list) {
    return list->series.stage == TM_WORKING_SETS_DUALISING;
}

/* A MUS that is not empty shows that the hard clauses are satisfiable. */
static bool may_decompose(const tm_mus_methods *list) {
    return list->seed.count || list->plan.fragment_is_all;
}

static uint32_t share_of_series(const tm_mus_methods *list) {
    if (bulk_is_ready(list))
        return series_dualises(list) ? QUARTER : 0;
    if (list->series.stage != TM_WORKING_SETS_IDLE)
        return QUARTER;
    if (!list->seed.count || list->series.begun >= list->context->tuning.series_cap)
        return 0;
    return list->seed_is_fresh ? QUARTER : 2;
}

/* The more often the walk meets known MUSes, the nearer the end is likely to be. */
static uint32_t share_of_completion(const tm_mus_methods *list, uint64_t turns) {
    const tm_completion *completion = &list->completion;
    if (completion->dualisation.mcses)
        return QUARTER;
    if (completion->stage == TM_OUT_OF_COMPONENTS || list->diagram_stage != TM_NO_DIAGRAM ||
        !list->seed.count)
        return 0;
    /* A component that is listed leaves its binary MUSes to the fragment; a diagram does not. */
    bool awaits_fragment = list->plan.gives_diagrams && list->plan.fragment.state;
    if (completion->stage == TM_COLLECTED)
        return series_dualises(list) || awaits_fragment ? 0 : QUARTER;
    bool is_due = turns >= list->context->tuning.completion_delay;
    return is_due ? 4 + 32 * list->familiarity / TM_WHOLLY_FAMILIAR : 0;
}

/* It gives way with each cycle of attempts that fail. */
static uint32_t share_of_compilation(const mus_enumeration *self) {
    const tm_mus_methods *list = &self->methods;
    if (list->diagram_stage != TM_NO_DIAGRAM)
        return series_dualises(list) || list->completion.dualisation.mcses ? 0 : NEARLY_ALL;
    if (!may_decompose(list) || list->has_compiled_all ||
        self->scheduler.taken < list->context->tuning.diagram_delay ||
        (!list->plan.gives_diagrams && bulk_is_ready(list)))
        return 0;
    size_t cycles = tm_compilation_cycles(&list->compilation);
    if (!self->suits_diagrams)
        return cycles ? 1 : 3;
    if (!list->compilation.round)
        return NEARLY_ALL;
    return cycles && !list->plan.gives_diagrams ? QUARTER / 4 : 3 * QUARTER;
}

static uint32_t share_of_mcs_diagram(const tm_mus_methods *list) {
    const tm_completion *completion = &list->completion;
    bool is_due = list->plan.gives_diagrams && completion->stage == TM_COLLECTED;
    return is_due && completion->diagram_stage != TM_DIAGRAM_TOO_LARGE ? 3 * QUARTER : 0;
}

static uint32_t share_of(const mus_enumeration *self, tm_list_method method) {
    const tm_mus_methods *list = &self->methods;
    if (method == TM_BY_FRAGMENT)
        return list->plan.fragment.state ? QUARTER : 0;
    if (list->is_over || (list->plan.fragment_is_all && method != TM_BY_COMPILATION))
        return 0;
    switch (method) {
    case TM_BY_WIDE_WALK:
        return bulk_is_ready(list) ? 4 : 8;
    case TM_BY_NEAR_WALK:
        return !bulk_is_ready(list) && tm_walks_may_go_near(&list->walks) ? 4 : 0;
    case TM_BY_WORKING_SETS:
        return share_of_series(list);
    case TM_BY_COMPLETION:
        return share_of_completion(list, self->scheduler.taken);
    case TM_BY_COMPILATION:
        return share_of_compilation(self);
    default:
        return share_of_mcs_diagram(list);
    }
}

/* The engine's first turn is long, so that a short list of binary MUSes comes before all else. So
 * is one with nearly all the steps, or each of the others would get one before a short list has
 * ended. */
static bool begin_turn(mus_enumeration *self) {
    enum { FIRST_TURN = 100, LONG_TURN = 16 };
    const tm_list_plan *plan = &self->methods.plan;
    tm_scheduler *scheduler = &self->scheduler;
    for (tm_list_method method = 0; method < TM_LIST_METHODS; method++)
        scheduler->accounts[method].share = share_of(self, method);
    if (!tm_turn_begin(scheduler, self->methods.context->tuning.slice))
        return false;
    if (plan->fragment.state && !plan->gives_diagrams && !scheduler->taken)
        scheduler->allowance.granted *= FIRST_TURN;
    else if (scheduler->accounts[scheduler->method].share == NEARLY_ALL)
        scheduler->allowance.granted *= LONG_TURN;
    return true;
}

/* The first MUS ends a turn, as it wakes the other methods. */
static tm_outcome run_turns(mus_enumeration *self) {
    tm_scheduler *scheduler = &self->scheduler;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE || outcome == TM_NONE) {
        if (!scheduler->is_running && !begin_turn(self))
            return TM_NONE;
        tm_list_method method = (tm_list_method)scheduler->method;
        bool had_seed = self->methods.has_seed;
        uint32_t least = scheduler->accounts[method].share == NEARLY_ALL ? NEARLY_ALL : 1;
        outcome = tm_run_within(&scheduler->allowance, self->methods.context->meter,
                                tm_step_of(method), &self->methods, TM_NONE);
        scheduler->results += outcome == TM_FOUND;
        bool may_be_idle = outcome != TM_FOUND || self->methods.diagram;
        if (outcome == TM_NONE || scheduler->allowance.used >= scheduler->allowance.granted ||
            had_seed != self->methods.has_seed || (may_be_idle && share_of(self, method) < least))
            tm_turn_end(scheduler);
    }
    return outcome;
}

static tm_outcome next(void *state, tm_span *mus) {
    mus_enumeration *self = state;
    tm_mus_methods *list = &self->methods;
    list->diagram = NULL;
    tm_outcome outcome = run_turns(self);
    if (list->diagram) {
        tm_family_translate(list->diagram, tm_formula_of(list));
        return TM_DONE;
    }
    bool translates =
        outcome == TM_FOUND && self->scheduler.method != TM_BY_FRAGMENT && !self->keeps_ids;
    *mus = translates ? tm_part_source_ids(tm_formula_of(list), list->mus, &self->translated)
                      : list->mus;
    return outcome;
}

static void release(void *state) {
    mus_enumeration *self = state;
    tm_mus_methods_release(&self->methods);
    free(self->translated.items);
    free(self);
}

static tm_outcome set_up(mus_enumeration *self, const tm_engine *engine) {
    tm_mus_methods *list = &self->methods;
    tm_part *formula = tm_formula_of(list);
    tm_selection selection = list->plan.selection;
    tm_outcome outcome = tm_snapshot(formula, engine, &selection, list->context->meter);
    if (outcome != TM_DONE)
        return outcome;
    self->suits_diagrams = tm_suits_diagrams(formula);
    outcome = tm_drop_blocked(formula, list->context->meter);
    if (outcome != TM_DONE)
        return outcome;
    list->reported = (tm_reported){.formula = formula,
                                   .context = list->context,
                                   .selection = selection,
                                   .skips_binary = list->plan.fragment.state};
    if ((!list->plan.fragment_is_all && !tm_walks_begin(&list->walks, list->context)) ||
        !TM_ZERO(list->reported.is_claimed, (size_t)formula->constraint_count + 1) ||
        !TM_RESERVE(self->translated, formula->constraint_count))
        return TM_NO_MEMORY;
    self->keeps_ids = formula->constraint_count == engine->formula.constraint_count;
    list->is_over = selection.with[0] == UINT32_MAX || selection.with[1] == UINT32_MAX;
    return TM_DONE;
}

tm_outcome tm_mus_enumeration_open(tm_lister *lister, const tm_engine *engine, tm_context *context,
                                   tm_list_plan plan) {
    mus_enumeration *self = malloc(sizeof *self);
    if (!self) {
        tm_lister_close(&plan.fragment);
        return TM_NO_MEMORY;
    }
    *self = (mus_enumeration){.methods = {.context = context,
                                          .plan = plan,
                                          .random = {.seed = plan.selection.shard},
                                          .familiarity = TM_WHOLLY_FAMILIAR / 2}};
    tm_outcome outcome = set_up(self, engine);
    if (outcome == TM_DONE)
        *lister = (tm_lister){.state = self, .next = next, .release = release};
    else
        release(self);
    return outcome;
}

tm_family *tm_mus_enumeration_diagram(const tm_lister *lister) {
    return ((mus_enumeration *)lister->state)->methods.diagram;
}
