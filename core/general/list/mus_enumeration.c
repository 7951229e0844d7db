/* Five methods take turns; see docs/any-cnf.md. The 2-CNF engine lists the binary MUSes. Two walks
 * find MUSes one by one, and series of working sets find them in bulk. Completion ends the list.
 */
#include "core/general/list/mus_enumeration.h"

#include "core/general/base/scheduler.h"
#include "core/general/list/blocked_clauses.h"
#include "core/general/list/completion.h"
#include "core/general/list/walks.h"
#include "core/general/list/working_sets.h"

enum { FRAGMENT, WIDE_WALK, NEAR_WALK, SERIES, COMPLETION };
enum { ALWAYS = 256 };

typedef struct mus_enumeration {
    tm_context *context;
    tm_reported reported;
    tm_random random;
    tm_scheduler scheduler;

    tm_lister fragment;
    tm_walks walks;
    tm_working_sets series;
    tm_completion completion;

    tm_ids seed; /* the walks' last new MUS, or else their first */
    bool has_seed, seed_is_fresh;
    uint64_t first_steps; /* what the wide walk spent on its first MUS */
    uint32_t familiarity; /* up to ALWAYS: how often it has lately met a known one */

    tm_span found;
    tm_ids translated;
    bool keeps_ids; /* the snapshot has the caller's ids */
} mus_enumeration;

static tm_part *formula_of(mus_enumeration *list) { return &list->walks.wide.space.part; }

static bool is_known(mus_enumeration *list, tm_fingerprint fingerprint) {
    return tm_reported_has_fingerprint(&list->reported, fingerprint) ||
           tm_reported_has_in_bulk(&list->reported, list->found) ||
           tm_dualisation_has_passed(&list->series.dualisation, list->found) ||
           tm_dualisation_has_passed(&list->completion.dualisation, list->found);
}

/* Each method gives TM_FOUND, TM_DONE to be asked again, TM_NONE to end its turn, or no answer. */

/* Past its cap, a walk only supplies seeds. */
static tm_outcome judge_walk(mus_enumeration *list, tm_walk *walk) {
    tm_reported *reported = &list->reported;
    tm_fingerprint fingerprint = tm_fingerprint_of(list->found);
    bool known = is_known(list, fingerprint);
    tm_charge(list->context, 4 * list->found.count);
    if (walk == &list->walks.wide)
        list->familiarity = (7 * list->familiarity + (known ? ALWAYS : 0)) / 8;
    if (known)
        tm_walk_stray(walk);
    if (!known || !list->has_seed) {
        if (!tm_ids_copy(&list->seed, list->found))
            return TM_NO_MEMORY;
        list->has_seed = list->seed_is_fresh = true;
    }
    if (known || reported->fingerprint_count >= list->context->tuning.walk_cap)
        return TM_DONE;
    if (!tm_reported_add_fingerprint(reported, fingerprint))
        return TM_NO_MEMORY;
    return tm_reported_owns(reported, list->found) && tm_reported_admits(reported, list->found)
               ? TM_FOUND
               : TM_DONE;
}

static tm_outcome run_fragment(void *state) {
    mus_enumeration *list = state;
    tm_outcome outcome = list->fragment.next(list->fragment.state, &list->found);
    if (outcome == TM_NONE)
        tm_lister_close(&list->fragment);
    return outcome;
}

static tm_outcome run_wide_walk(void *state) {
    mus_enumeration *list = state;
    tm_walk *walk = &list->walks.wide;
    tm_outcome outcome = tm_walks_go_wide(&list->walks, &list->random, &list->found);
    if (!list->first_steps)
        list->first_steps = walk->usual_steps;
    if (outcome == TM_NONE && (!list->first_steps || list->reported.fingerprint_count))
        list->completion.stage = TM_COMPLETE; /* there is no MUS, or one, and that was given */
    return outcome == TM_FOUND ? judge_walk(list, walk) : outcome;
}

static tm_outcome run_near_walk(void *state) {
    mus_enumeration *list = state;
    tm_outcome outcome = tm_walks_go_near(&list->walks, &list->random, &list->found);
    return outcome == TM_FOUND ? judge_walk(list, &list->walks.near) : outcome;
}

static tm_outcome run_series(void *state) {
    mus_enumeration *list = state;
    tm_working_sets *series = &list->series;
    if (series->stage == TM_WORKING_SETS_IDLE) {
        tm_walks_add_to_union(&list->walks, TM_SPAN(series->members));
        if (!tm_part_index(formula_of(list)) ||
            !tm_working_sets_begin(series, &list->reported, TM_SPAN(list->seed), list->first_steps,
                                   &list->random))
            return TM_NO_MEMORY;
        list->seed_is_fresh = false;
    }
    return tm_working_sets_next(series, &list->reported, &list->random, &list->found);
}

static tm_outcome run_completion(void *state) {
    mus_enumeration *list = state;
    return tm_completion_next(&list->completion, &list->reported, TM_SPAN(list->seed),
                              &list->found);
}

/* Two dualisations at once could give the same MUS. So once all MCSes are collected, the series
 * only ends its own, and completion waits for that. */
static uint32_t share_of_series(const mus_enumeration *list) {
    const tm_working_sets *series = &list->series;
    if (list->completion.stage >= TM_COLLECTED)
        return series->stage == TM_WORKING_SETS_DUALISING ? 16 : 0;
    if (series->stage != TM_WORKING_SETS_IDLE)
        return 16;
    if (!list->has_seed || series->begun >= list->context->tuning.series_cap)
        return 0;
    return list->seed_is_fresh ? 16 : 2;
}

/* The more often the walk meets known MUSes, the nearer the end is likely to be. */
static uint32_t share_of_completion(const mus_enumeration *list) {
    if (list->completion.stage >= TM_COLLECTED)
        return list->completion.stage == TM_COMPLETE || share_of_series(list) ? 0 : 16;
    bool is_due = list->has_seed && list->scheduler.taken >= list->context->tuning.completion_delay;
    return is_due || list->walks.wide_is_over ? 4 + 32 * list->familiarity / ALWAYS : 0;
}

/* The engine's first turn is long, so that a short list of binary MUSes comes before all else. */
static bool begin_turn(mus_enumeration *list) {
    enum { FIRST_TURN = 100 };
    tm_account *accounts = list->scheduler.accounts;
    bool is_collected = list->completion.stage >= TM_COLLECTED;
    bool walks = list->completion.stage != TM_COMPLETE && !list->walks.wide_is_over;
    accounts[FRAGMENT].share = list->fragment.state ? 16 : 0;
    accounts[WIDE_WALK].share = !walks ? 0 : is_collected ? 4 : 8;
    accounts[NEAR_WALK].share =
        walks && !is_collected && tm_walks_may_go_near(&list->walks) ? 4 : 0;
    accounts[SERIES].share = share_of_series(list);
    accounts[COMPLETION].share = share_of_completion(list);
    uint64_t slices = list->fragment.state && !list->scheduler.taken ? FIRST_TURN : 1;
    return tm_turn_begin(&list->scheduler, slices * list->context->tuning.slice);
}

static tm_outcome next(void *state, tm_span *mus) {
    static tm_outcome (*const methods[])(void *) = {run_fragment, run_wide_walk, run_near_walk,
                                                    run_series, run_completion};
    mus_enumeration *list = state;
    tm_scheduler *scheduler = &list->scheduler;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE || outcome == TM_NONE) {
        if (!scheduler->is_running && !begin_turn(list))
            return TM_NONE;
        outcome = tm_run_within(&scheduler->allowance, list->context->meter,
                                methods[scheduler->method], list, TM_NONE);
        scheduler->results += outcome == TM_FOUND;
        if (outcome == TM_NONE || scheduler->allowance.used >= scheduler->allowance.granted)
            tm_turn_end(scheduler);
    }
    bool translates = outcome == TM_FOUND && scheduler->method != FRAGMENT && !list->keeps_ids;
    *mus = translates ? tm_part_source_ids(formula_of(list), list->found, &list->translated)
                      : list->found;
    return outcome;
}

static void release(void *state) {
    mus_enumeration *list = state;
    tm_lister_close(&list->fragment);
    tm_reported_release(&list->reported);
    tm_walks_release(&list->walks);
    tm_working_sets_release(&list->series);
    tm_completion_release(&list->completion);
    free(list->seed.items);
    free(list->translated.items);
    free(list);
}

static tm_outcome set_up(mus_enumeration *list, const tm_engine *engine, tm_selection selection) {
    tm_part *formula = formula_of(list);
    tm_outcome outcome = tm_snapshot(formula, engine, &selection, list->context->meter);
    if (outcome == TM_DONE)
        outcome = tm_drop_blocked(formula, list->context->meter);
    if (outcome != TM_DONE)
        return outcome;
    if (!tm_walks_begin(&list->walks, list->context) ||
        !TM_RESERVE(list->translated, formula->constraint_count))
        return TM_NO_MEMORY;
    list->keeps_ids = formula->constraint_count == engine->formula.constraint_count;
    list->reported = (tm_reported){.formula = formula,
                                   .context = list->context,
                                   .selection = selection,
                                   .skips_binary = list->fragment.state};
    if (selection.with[0] == UINT32_MAX || selection.with[1] == UINT32_MAX)
        list->completion.stage = TM_COMPLETE;
    return TM_DONE;
}

tm_outcome tm_mus_enumeration_open(tm_lister *lister, const tm_engine *engine, tm_context *context,
                                   tm_selection selection, tm_lister fragment) {
    mus_enumeration *list = malloc(sizeof *list);
    if (!list) {
        tm_lister_close(&fragment);
        return TM_NO_MEMORY;
    }
    *list = (mus_enumeration){.context = context,
                              .random = {selection.shard},
                              .fragment = fragment,
                              .familiarity = ALWAYS / 2};
    tm_outcome outcome = set_up(list, engine, selection);
    if (outcome == TM_DONE)
        *lister = (tm_lister){.state = list, .next = next, .release = release};
    else
        release(list);
    return outcome;
}
