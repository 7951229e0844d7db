#include "core/general/list/working_sets.h"

#include "util/order.h"

enum {
    USUAL_STEP = 4,            /* substitutes at once */
    REPAIRS_A_SUBSTITUTE = 32, /* beyond twice the last working set's */
    MOST_FAILURES = 30,
    FIRST_CREDIT = 10,  /* times the steps of one MUS and one turn */
    CREDIT_A_MUS = 300, /* steps, beyond those of writing it */
};

static bool begin_growing(tm_working_sets *series, const tm_reported *reported) {
    series->stage = TM_WORKING_SETS_GROWING;
    return tm_substitutes_begin(&series->substitutes, reported->formula, TM_SPAN(series->members),
                                &series->targets, TM_SPAN(series->banned), series->step);
}

/* Each critical constraint is a target, in random order. */
static bool aim_at_critical(tm_working_sets *series, tm_random *random) {
    tm_sets *targets = &series->targets;
    tm_sets_clear(targets);
    for (size_t i = 0; i < series->critical.count; i++) {
        if (!tm_sets_add(targets, (tm_span){series->critical.items + i, 1}))
            return false;
        size_t other = tm_random_below(random, i + 1);
        targets->ids.items[i] = targets->ids.items[other];
        targets->ids.items[other] = series->critical.items[i];
    }
    return true;
}

bool tm_working_sets_begin(tm_working_sets *series, const tm_reported *reported, tm_span mus,
                           uint64_t mus_steps, tm_random *random) {
    enum { LONG_MUS = 2048 }; /* the MCSes of such cost much, and hardly more for a long step */
    series->repairs = 0;
    series->credit = (int64_t)(FIRST_CREDIT * (mus_steps + reported->context->tuning.slice));
    series->credit += series->credit / 16 * series->begun;
    series->step = USUAL_STEP + 8 * (mus.count < LONG_MUS ? mus.count : LONG_MUS) / LONG_MUS;
    series->failures = series->substitutes.reach = 0;
    series->banned.count = 0;
    series->is_recorded = false;
    series->begun++;
    bool fits = tm_ids_copy(&series->members, mus) && tm_ids_copy(&series->critical, mus) &&
                aim_at_critical(series, random) && begin_growing(series, reported);
    series->stage = fits ? TM_WORKING_SETS_GROWING : TM_WORKING_SETS_IDLE;
    return fits;
}

/* Some of the larger repairs are targets too, each with one member of each class. */
static bool aim_at_others(tm_working_sets *series, tm_random *random) {
    enum { MOST = 16 };
    const tm_mcs_collection *mcses = &series->mcses;
    size_t others = series->repairs = tm_sets_count(&mcses->repairs);
    for (size_t i = 0; i < others && i < MOST; i++) {
        size_t chosen = others <= MOST ? i : tm_random_below(random, others);
        if (!tm_ids_copy(&series->trial, tm_sets_at(&mcses->repairs, chosen)))
            return false;
        for (size_t j = 0; j < series->trial.count; j++) {
            tm_span members = tm_sets_at(&mcses->contraction.members, series->trial.items[j]);
            series->trial.items[j] =
                mcses->constraints.items[members.items[tm_random_below(random, members.count)]];
        }
        if (!tm_sets_add(&series->targets, TM_SPAN(series->trial)))
            return false;
    }
    return true;
}

static bool move_on(tm_working_sets *series, const tm_reported *reported, tm_random *random) {
    const tm_mcs_collection *mcses = &series->mcses;
    if (!tm_ids_copy(&series->members, TM_SPAN(mcses->constraints)))
        return false;
    series->critical.count = 0;
    for (size_t i = 0; i < series->members.count; i++)
        if (mcses->role.items[mcses->contraction.class_of.items[i]] == TM_CRITICAL &&
            !TM_PUSH(series->critical, series->members.items[i]))
            return false;
    if (series->step < USUAL_STEP)
        series->step += (series->step + 1) / 2;
    return aim_at_critical(series, random) && aim_at_others(series, random) &&
           begin_growing(series, reported);
}

/* The steps below give TM_DONE when the stage has changed. */

static tm_outcome grow(tm_working_sets *series, const tm_reported *reported) {
    tm_outcome outcome = tm_substitutes_run(&series->substitutes, reported->context);
    if (outcome != TM_DONE)
        return outcome;
    if (!series->substitutes.found)
        return TM_NONE;
    if (!tm_ids_copy(&series->trial, TM_SPAN(series->substitutes.members)))
        return TM_NO_MEMORY;
    qsort(series->trial.items, series->trial.count, sizeof(uint32_t), tm_compare_u32);
    series->stage = TM_WORKING_SETS_COLLECTING;
    return tm_mcs_collection_begin(&series->mcses, reported->formula, TM_SPAN(series->trial),
                                   TM_SPAN(series->critical), reported->context)
               ? TM_DONE
               : TM_NO_MEMORY;
}

/* Tries a shorter step, and without the last substitute. */
static tm_outcome step_back(tm_working_sets *series, const tm_reported *reported) {
    const tm_substitutes *substitutes = &series->substitutes;
    if (++series->failures >= MOST_FAILURES)
        return TM_NONE;
    series->step = (substitutes->found + 1) / 2;
    if (!TM_PUSH(series->banned, substitutes->members.items[substitutes->members.count - 1]))
        return TM_NO_MEMORY;
    return begin_growing(series, reported) ? TM_DONE : TM_NO_MEMORY;
}

static tm_outcome collect_mcses(tm_working_sets *series, const tm_reported *reported) {
    size_t cap =
        2 * series->repairs + REPAIRS_A_SUBSTITUTE * (series->substitutes.found + series->failures);
    size_t most = reported->context->tuning.repair_cap;
    tm_outcome outcome = tm_mcs_collection_run(&series->mcses, cap < most ? cap : most);
    if (outcome != TM_DONE)
        return outcome == TM_NONE ? step_back(series, reported) : outcome;
    if (!tm_dualisation_begin(&series->dualisation, &series->mcses, reported))
        return TM_NO_MEMORY;
    series->stage = TM_WORKING_SETS_DUALISING;
    return TM_DONE;
}

static tm_outcome dualise(tm_working_sets *series, tm_reported *reported, tm_random *random,
                          tm_span *mus) {
    tm_outcome outcome = tm_dualisation_next(&series->dualisation, mus);
    if (outcome != TM_NONE)
        return outcome;
    if (!tm_reported_finish(reported, TM_SPAN(series->mcses.constraints), series->is_recorded))
        return TM_NO_MEMORY;
    tm_dualisation_release(&series->dualisation);
    series->is_recorded = true;
    series->stage = TM_WORKING_SETS_GROWING;
    return move_on(series, reported, random) ? TM_DONE : TM_NO_MEMORY;
}

tm_outcome tm_working_sets_next(tm_working_sets *series, tm_reported *reported, tm_random *random,
                                tm_span *mus) {
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE) {
        uint64_t start = reported->context->meter->steps;
        if (series->stage == TM_WORKING_SETS_DUALISING)
            outcome = dualise(series, reported, random, mus);
        else if (series->credit < 0)
            outcome = TM_NONE;
        else if (series->stage == TM_WORKING_SETS_COLLECTING)
            outcome = collect_mcses(series, reported);
        else
            outcome = series->stage == TM_WORKING_SETS_GROWING ? grow(series, reported) : TM_NONE;
        series->credit -= (int64_t)(reported->context->meter->steps - start);
    }
    if (outcome == TM_FOUND)
        series->credit += (int64_t)(CREDIT_A_MUS + mus->count);
    /* Only a dualisation has given anything, so all else may be dropped. */
    if (outcome == TM_NONE ||
        (outcome == TM_NO_MEMORY && series->stage != TM_WORKING_SETS_DUALISING))
        series->stage = TM_WORKING_SETS_IDLE;
    return outcome;
}

void tm_working_sets_release(tm_working_sets *series) {
    tm_substitutes_release(&series->substitutes);
    tm_mcs_collection_release(&series->mcses);
    tm_dualisation_release(&series->dualisation);
    tm_sets_release(&series->targets);
    free(series->members.items);
    free(series->critical.items);
    free(series->banned.items);
    free(series->trial.items);
}
