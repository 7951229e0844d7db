/* Five methods take turns; see docs/any-cnf.md. The 2-CNF engine lists the binary MUSes. Two walks
 * find MUSes one by one, and series of working sets find them in bulk. The closing ends the list.
 */
#include "core/general/list/mus_enumeration.h"

#include "core/general/base/scheduler.h"
#include "core/general/list/blocked_clauses.h"
#include "core/general/list/completion.h"
#include "core/general/list/walks.h"
#include "core/general/list/working_sets.h"

enum { FRAGMENT, WIDE_WALK, NEAR_WALK, SERIES, CLOSING };
enum { ALWAYS = 256 };

typedef struct muses {
    tm_context *context;
    tm_ledger ledger;
    tm_random random;
    tm_turns turns;

    tm_lister fragment;
    tm_walks walks;
    tm_series series;
    tm_closing closing;

    tm_ids seed; /* the walks' last new MUS, or else their first */
    bool has_seed, seed_is_fresh;
    uint64_t first_steps; /* what the wide walk spent on its first MUS */
    uint32_t familiarity; /* up to ALWAYS: how often it has lately met a known one */

    tm_span found;
    tm_ids translated;
    bool keeps_ids; /* the snapshot has the caller's ids */
} muses;

static tm_part *formula_of(muses *list) { return &list->walks.wide.space.part; }

static bool is_known(muses *list, tm_print print) {
    return tm_ledger_has_print(&list->ledger, print) ||
           tm_ledger_covers(&list->ledger, list->found) ||
           tm_harvest_has_passed(&list->series.harvest, list->found) ||
           tm_harvest_has_passed(&list->closing.harvest, list->found);
}

/* Each method gives TM_FOUND, TM_DONE to be asked again, TM_NONE to end its turn, or no answer. */

/* Past its cap, a walk only supplies seeds. */
static tm_outcome judge_walk(muses *list, tm_walk *walk) {
    tm_ledger *ledger = &list->ledger;
    tm_print print = tm_print_of(list->found);
    bool known = is_known(list, print);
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
    if (known || ledger->print_count >= list->context->tuning.walk_cap)
        return TM_DONE;
    if (!tm_ledger_add_print(ledger, print))
        return TM_NO_MEMORY;
    return tm_ledger_owns(ledger, list->found) && tm_ledger_admits(ledger, list->found) ? TM_FOUND
                                                                                        : TM_DONE;
}

static tm_outcome run_fragment(void *state) {
    muses *list = state;
    tm_outcome outcome = list->fragment.next(list->fragment.state, &list->found);
    if (outcome == TM_NONE)
        tm_lister_close(&list->fragment);
    return outcome;
}

static tm_outcome run_wide_walk(void *state) {
    muses *list = state;
    tm_walk *walk = &list->walks.wide;
    tm_outcome outcome = tm_walks_go_wide(&list->walks, &list->random, &list->found);
    if (!list->first_steps)
        list->first_steps = walk->usual_steps;
    if (outcome == TM_NONE && (!list->first_steps || list->ledger.print_count))
        list->closing.stage = TM_CLOSED; /* there is no MUS, or one, and that was given */
    return outcome == TM_FOUND ? judge_walk(list, walk) : outcome;
}

static tm_outcome run_near_walk(void *state) {
    muses *list = state;
    tm_outcome outcome = tm_walks_go_near(&list->walks, &list->random, &list->found);
    return outcome == TM_FOUND ? judge_walk(list, &list->walks.near) : outcome;
}

static tm_outcome run_series(void *state) {
    muses *list = state;
    tm_series *series = &list->series;
    if (series->stage == TM_SERIES_IDLE) {
        tm_walks_add_to_union(&list->walks, TM_SPAN(series->members));
        if (!tm_part_index(formula_of(list)) ||
            !tm_series_begin(series, &list->ledger, TM_SPAN(list->seed), list->first_steps,
                             &list->random))
            return TM_NO_MEMORY;
        list->seed_is_fresh = false;
    }
    return tm_series_next(series, &list->ledger, &list->random, &list->found);
}

static tm_outcome run_closing(void *state) {
    muses *list = state;
    return tm_closing_next(&list->closing, &list->ledger, TM_SPAN(list->seed), &list->found);
}

/* Two harvests at once could give the same MUS. So once the whole is covered, the series only ends
 * its harvest, and the closing waits for that. */
static uint32_t share_of_series(const muses *list) {
    const tm_series *series = &list->series;
    if (list->closing.stage >= TM_COVERED)
        return series->stage == TM_SERIES_HARVESTING ? 16 : 0;
    if (series->stage != TM_SERIES_IDLE)
        return 16;
    if (!list->has_seed || series->begun >= list->context->tuning.series_cap)
        return 0;
    return list->seed_is_fresh ? 16 : 2;
}

/* The more often the walk meets known MUSes, the nearer the end is likely to be. */
static uint32_t share_of_closing(const muses *list) {
    if (list->closing.stage >= TM_COVERED)
        return list->closing.stage == TM_CLOSED || share_of_series(list) ? 0 : 16;
    bool is_due = list->has_seed && list->turns.taken >= list->context->tuning.closing_delay;
    return is_due || list->walks.wide_is_over ? 4 + 32 * list->familiarity / ALWAYS : 0;
}

/* The engine's first turn is long, so that a short list of binary MUSes comes before all else. */
static bool begin_turn(muses *list) {
    enum { FIRST_TURN = 100 };
    tm_account *accounts = list->turns.accounts;
    bool is_covered = list->closing.stage >= TM_COVERED;
    bool walks = list->closing.stage != TM_CLOSED && !list->walks.wide_is_over;
    accounts[FRAGMENT].share = list->fragment.state ? 16 : 0;
    accounts[WIDE_WALK].share = !walks ? 0 : is_covered ? 4 : 8;
    accounts[NEAR_WALK].share = walks && !is_covered && tm_walks_may_go_near(&list->walks) ? 4 : 0;
    accounts[SERIES].share = share_of_series(list);
    accounts[CLOSING].share = share_of_closing(list);
    uint64_t slices = list->fragment.state && !list->turns.taken ? FIRST_TURN : 1;
    return tm_turn_begin(&list->turns, slices * list->context->tuning.slice);
}

static tm_outcome next(void *state, tm_span *mus) {
    static tm_outcome (*const methods[])(void *) = {run_fragment, run_wide_walk, run_near_walk,
                                                    run_series, run_closing};
    muses *list = state;
    tm_turns *turns = &list->turns;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE || outcome == TM_NONE) {
        if (!turns->is_running && !begin_turn(list))
            return TM_NONE;
        outcome = tm_run_within(&turns->allowance, list->context->meter, methods[turns->method],
                                list, TM_NONE);
        turns->results += outcome == TM_FOUND;
        if (outcome == TM_NONE || turns->allowance.used >= turns->allowance.granted)
            tm_turn_end(turns);
    }
    bool translates = outcome == TM_FOUND && turns->method != FRAGMENT && !list->keeps_ids;
    *mus = translates ? tm_part_source_ids(formula_of(list), list->found, &list->translated)
                      : list->found;
    return outcome;
}

static void release(void *state) {
    muses *list = state;
    tm_lister_close(&list->fragment);
    tm_ledger_release(&list->ledger);
    tm_walks_release(&list->walks);
    tm_series_release(&list->series);
    tm_closing_release(&list->closing);
    free(list->seed.items);
    free(list->translated.items);
    free(list);
}

static tm_outcome set_up(muses *list, const tm_engine *engine, tm_selection selection) {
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
    list->ledger = (tm_ledger){formula, list->context, selection, list->fragment.state};
    if (selection.with[0] == UINT32_MAX || selection.with[1] == UINT32_MAX)
        list->closing.stage = TM_CLOSED;
    return TM_DONE;
}

tm_outcome tm_muses_open(tm_lister *lister, const tm_engine *engine, tm_context *context,
                         tm_selection selection, tm_lister fragment) {
    muses *list = malloc(sizeof *list);
    if (!list) {
        tm_lister_close(&fragment);
        return TM_NO_MEMORY;
    }
    *list = (muses){context, .random = {selection.shard}, .fragment = fragment,
                    .familiarity = ALWAYS / 2};
    tm_outcome outcome = set_up(list, engine, selection);
    if (outcome == TM_DONE)
        *lister = (tm_lister){list, next, release};
    else
        release(list);
    return outcome;
}
