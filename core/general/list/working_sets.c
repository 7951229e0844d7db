#include "core/general/list/working_sets.h"

#include "util/order.h"

enum {
    USUAL_STEP = 4,            /* substitutes at once */
    REPAIRS_A_SUBSTITUTE = 32, /* beyond twice the last working set's */
    MOST_FAILURES = 30,
    FIRST_CREDIT = 10,  /* times the steps of one MUS and one turn */
    CREDIT_A_MUS = 300, /* steps, beyond those of writing it */
};

static bool begin_growing(tm_series *series, const tm_ledger *ledger) {
    series->stage = TM_SERIES_GROWING;
    return tm_growth_begin(&series->growth, ledger->formula, TM_SPAN(series->members),
                           &series->targets, TM_SPAN(series->banned), series->step);
}

/* Each critical constraint is a target, in random order. */
static bool aim_at_critical(tm_series *series, tm_random *random) {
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

bool tm_series_begin(tm_series *series, const tm_ledger *ledger, tm_span mus, uint64_t mus_steps,
                     tm_random *random) {
    enum { LONG_MUS = 2048 }; /* covering such costs much, and hardly more for a long step */
    series->repairs = 0;
    series->credit = (int64_t)(FIRST_CREDIT * (mus_steps + ledger->context->tuning.slice));
    series->credit += series->credit / 16 * series->begun;
    series->step = USUAL_STEP + 8 * (mus.count < LONG_MUS ? mus.count : LONG_MUS) / LONG_MUS;
    series->failures = series->growth.reach = 0;
    series->banned.count = 0;
    series->is_recorded = false;
    series->begun++;
    bool fits = tm_ids_copy(&series->members, mus) && tm_ids_copy(&series->critical, mus) &&
                aim_at_critical(series, random) && begin_growing(series, ledger);
    series->stage = fits ? TM_SERIES_GROWING : TM_SERIES_IDLE;
    return fits;
}

/* Some of the larger repairs are targets too, each with one member of each class. */
static bool aim_at_others(tm_series *series, tm_random *random) {
    enum { MOST = 16 };
    const tm_cover *cover = &series->cover;
    size_t others = series->repairs = tm_sets_count(&cover->repairs);
    for (size_t i = 0; i < others && i < MOST; i++) {
        size_t chosen = others <= MOST ? i : tm_random_below(random, others);
        if (!tm_ids_copy(&series->trial, tm_sets_at(&cover->repairs, chosen)))
            return false;
        for (size_t j = 0; j < series->trial.count; j++) {
            tm_span members = tm_sets_at(&cover->chains.members, series->trial.items[j]);
            series->trial.items[j] =
                cover->constraints.items[members.items[tm_random_below(random, members.count)]];
        }
        if (!tm_sets_add(&series->targets, TM_SPAN(series->trial)))
            return false;
    }
    return true;
}

static bool move_on(tm_series *series, const tm_ledger *ledger, tm_random *random) {
    const tm_cover *cover = &series->cover;
    if (!tm_ids_copy(&series->members, TM_SPAN(cover->constraints)))
        return false;
    series->critical.count = 0;
    for (size_t i = 0; i < series->members.count; i++)
        if (cover->role.items[cover->chains.class_of.items[i]] == TM_CRITICAL &&
            !TM_PUSH(series->critical, series->members.items[i]))
            return false;
    if (series->step < USUAL_STEP)
        series->step += (series->step + 1) / 2;
    return aim_at_critical(series, random) && aim_at_others(series, random) &&
           begin_growing(series, ledger);
}

/* The steps below give TM_DONE when the stage has changed. */

static tm_outcome grow(tm_series *series, const tm_ledger *ledger) {
    tm_outcome outcome = tm_growth_run(&series->growth, ledger->context);
    if (outcome != TM_DONE)
        return outcome;
    if (!series->growth.found)
        return TM_NONE;
    if (!tm_ids_copy(&series->trial, TM_SPAN(series->growth.members)))
        return TM_NO_MEMORY;
    qsort(series->trial.items, series->trial.count, sizeof(uint32_t), tm_compare_u32);
    series->stage = TM_SERIES_COVERING;
    return tm_cover_begin(&series->cover, ledger->formula, TM_SPAN(series->trial),
                          TM_SPAN(series->critical), ledger->context)
               ? TM_DONE
               : TM_NO_MEMORY;
}

/* Tries a shorter step, and without the last substitute. */
static tm_outcome step_back(tm_series *series, const tm_ledger *ledger) {
    const tm_growth *growth = &series->growth;
    if (++series->failures >= MOST_FAILURES)
        return TM_NONE;
    series->step = (growth->found + 1) / 2;
    if (!TM_PUSH(series->banned, growth->members.items[growth->members.count - 1]))
        return TM_NO_MEMORY;
    return begin_growing(series, ledger) ? TM_DONE : TM_NO_MEMORY;
}

static tm_outcome cover(tm_series *series, const tm_ledger *ledger) {
    size_t cap =
        2 * series->repairs + REPAIRS_A_SUBSTITUTE * (series->growth.found + series->failures);
    size_t most = ledger->context->tuning.repair_cap;
    tm_outcome outcome = tm_cover_run(&series->cover, cap < most ? cap : most);
    if (outcome != TM_DONE)
        return outcome == TM_NONE ? step_back(series, ledger) : outcome;
    if (!tm_harvest_begin(&series->harvest, &series->cover, ledger))
        return TM_NO_MEMORY;
    series->stage = TM_SERIES_HARVESTING;
    return TM_DONE;
}

static tm_outcome harvest(tm_series *series, tm_ledger *ledger, tm_random *random, tm_span *mus) {
    tm_outcome outcome = tm_harvest_next(&series->harvest, mus);
    if (outcome != TM_NONE)
        return outcome;
    if (!tm_ledger_finish(ledger, TM_SPAN(series->cover.constraints), series->is_recorded))
        return TM_NO_MEMORY;
    tm_harvest_release(&series->harvest);
    series->is_recorded = true;
    series->stage = TM_SERIES_GROWING;
    return move_on(series, ledger, random) ? TM_DONE : TM_NO_MEMORY;
}

tm_outcome tm_series_next(tm_series *series, tm_ledger *ledger, tm_random *random, tm_span *mus) {
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE) {
        uint64_t start = ledger->context->meter->steps;
        if (series->stage == TM_SERIES_HARVESTING)
            outcome = harvest(series, ledger, random, mus);
        else if (series->credit < 0)
            outcome = TM_NONE;
        else if (series->stage == TM_SERIES_COVERING)
            outcome = cover(series, ledger);
        else
            outcome = series->stage == TM_SERIES_GROWING ? grow(series, ledger) : TM_NONE;
        series->credit -= (int64_t)(ledger->context->meter->steps - start);
    }
    if (outcome == TM_FOUND)
        series->credit += (int64_t)(CREDIT_A_MUS + mus->count);
    /* Only a harvest has given anything, so all else may be dropped. */
    if (outcome == TM_NONE || (outcome == TM_NO_MEMORY && series->stage != TM_SERIES_HARVESTING))
        series->stage = TM_SERIES_IDLE;
    return outcome;
}

void tm_series_release(tm_series *series) {
    tm_growth_release(&series->growth);
    tm_cover_release(&series->cover);
    tm_harvest_release(&series->harvest);
    tm_sets_release(&series->targets);
    free(series->members.items);
    free(series->critical.items);
    free(series->banned.items);
    free(series->trial.items);
}
