#include "core/general/lightest/oll/cores.h"

#include "core/general/sat/cdcl/search.h"

/* Keeps the decider's core, unless earlier ones have claimed all the weight of a member. */
static bool claim(tm_cores *cores) {
    tm_span core = tm_decider_failed(&cores->objective->encoding.decider);
    tm_term *about = cores->objective->about.items;
    uint64_t least = UINT64_MAX;
    for (size_t i = 0; i < core.count; i++)
        if (about[core.items[i]].unclaimed < least)
            least = about[core.items[i]].unclaimed;
    if (least < cores->stratum)
        return true;
    for (size_t i = 0; i < core.count; i++)
        about[core.items[i]].unclaimed -= least;
    return tm_sets_add(&cores->found, core);
}

bool tm_cores_begin(tm_cores *cores, tm_objective *objective, tm_span terms, uint64_t stratum,
                    uint64_t steps) {
    cores->stratum = stratum;
    cores->objective = objective;
    cores->allowance = (tm_allowance){steps};
    cores->next = cores->core.count = 0;
    tm_sets_clear(&cores->found);
    for (size_t i = 0; i < terms.count; i++)
        objective->about.items[terms.items[i]].unclaimed =
            tm_term_weight(objective, terms.items[i]);
    return TM_EXTEND(cores->is_failed, objective->about.count) && claim(cores);
}

static tm_outcome pass_on(void *state) {
    tm_cores *cores = state;
    tm_encoding *encoding = &cores->objective->encoding;
    tm_cdcl *cdcl = &encoding->decider.cdcl;
    for (;;) {
        tm_outcome outcome = tm_cdcl_search(cdcl, UINT64_MAX, tm_encoding_meter(encoding));
        if (outcome != TM_UNSAT || !cdcl->failed.count)
            return outcome;
        if (!claim(cores))
            return TM_NO_MEMORY;
        cdcl->assumptions.items[tm_cdcl_level(cdcl)] = encoding->truth;
    }
}

/* Shrinking may take as long as finding did, and up to a slice more. */
tm_outcome tm_cores_collect(tm_cores *cores, uint64_t effort) {
    enum { FEWEST_SHARES = 100 };
    const tm_context *context = cores->objective->encoding.decider.context;
    tm_outcome outcome = tm_run_within(&cores->allowance, context->meter, pass_on, cores, TM_DONE);
    size_t members = cores->found.ids.count;
    cores->trial_steps =
        (effort + cores->allowance.used) / members +
        context->tuning.slice / (members > FEWEST_SHARES ? members : FEWEST_SHARES);
    return outcome;
}

static tm_outcome solve_trial(void *state) {
    tm_cores *cores = state;
    return tm_decider_solve(&cores->objective->encoding.decider, TM_SPAN(cores->trial));
}

/* Keeps the members that the refutation took, in their order. */
static void refine(tm_cores *cores) {
    tm_span failed = tm_decider_failed(&cores->objective->encoding.decider);
    tm_ids *core = &cores->core;
    size_t kept = 0, needed = 0;
    for (size_t i = 0; i < failed.count; i++)
        cores->is_failed.items[failed.items[i]] = true;
    for (size_t i = 0; i < core->count; i++) {
        if (!cores->is_failed.items[core->items[i]])
            continue;
        cores->is_failed.items[core->items[i]] = false;
        core->items[kept++] = core->items[i];
        needed += i < cores->needed;
    }
    core->count = kept;
    cores->needed = needed;
}

static void keep_last(tm_cores *cores) {
    tm_literal *open = cores->core.items + cores->needed;
    size_t others = cores->core.count - ++cores->needed;
    tm_literal last = open[others];
    memmove(open + 1, open, others * sizeof *open);
    *open = last;
}

/* A trial reads the whole core, so one that is longer than a trial's budget stays as it is. */
static tm_outcome shrink(tm_cores *cores) {
    tm_meter *meter = tm_encoding_meter(&cores->objective->encoding);
    tm_ids *core = &cores->core;
    while (core->count > 2 && cores->needed < core->count && core->count < cores->trial_steps) {
        if (!tm_ids_copy(&cores->trial, (tm_span){core->items, core->count - 1}))
            return TM_NO_MEMORY;
        tm_outcome outcome =
            tm_run_within(&cores->allowance, meter, solve_trial, cores, TM_UNDECIDED);
        if (outcome == TM_UNSAT)
            refine(cores);
        else if (outcome == TM_SAT || outcome == TM_UNDECIDED)
            keep_last(cores);
        else
            return outcome;
        cores->allowance = (tm_allowance){cores->trial_steps};
    }
    return core->count ? TM_DONE : TM_UNSAT;
}

tm_outcome tm_cores_pay(tm_cores *cores) {
    tm_objective *objective = cores->objective;
    for (; cores->next < tm_sets_count(&cores->found); cores->next++) {
        if (!cores->core.count) {
            if (!tm_ids_copy(&cores->core, tm_sets_at(&cores->found, cores->next)))
                return TM_NO_MEMORY;
            tm_objective_sort(objective, &cores->core);
            cores->needed = 0;
            cores->allowance = (tm_allowance){cores->trial_steps};
        }
        tm_outcome outcome = shrink(cores);
        if (outcome != TM_DONE)
            return outcome;
        tm_objective_pay(objective, TM_SPAN(cores->core));
        cores->core.count = 0;
    }
    return TM_DONE;
}

void tm_cores_release(tm_cores *cores) {
    tm_sets_release(&cores->found);
    TM_RELEASE(cores->core);
    TM_RELEASE(cores->trial);
    TM_RELEASE(cores->is_failed);
}
