#include "core/general/summary/summarise.h"

#include "core/general/base/allowance.h"
#include "core/general/lightest/lightest_repair.h"
#include "util/order.h"

typedef struct inquiry {
    tm_summary *summary;
    tm_general *general;
    tm_engine *engine;
    const tm_weights *weights;
    tm_lightest_repair *search;
    bool counts, repairs; /* which of the two are still at work */
} inquiry;

static bool is_fault(tm_outcome outcome) {
    return outcome == TM_STOPPED || outcome == TM_NO_MEMORY || outcome == TM_SOLVER_FAILED;
}

/* What is in no MUS is in no repair. */
static void keep_to_conflicts(const tm_tally *tally, tm_engine *engine) {
    for (uint32_t id = 1; id < tally->slots; id++)
        if (!tm_tally_has_met(tally, id))
            engine->role[id] = TM_ABSENT;
    tm_engine_activate(engine);
}

/* That of the diagrams, which had all MUSes. */
static bool adopt_repair(tm_summary *summary, const tm_weights *weights) {
    tm_ids *repair = &summary->repair;
    if (!tm_ids_copy(repair, TM_SPAN(summary->census.cheapest.repair)))
        return false;
    tm_sort_u32(repair->items, repair->count);
    uint64_t weight = tm_weights_sum(weights, repair->items, repair->count);
    summary->bounds = (tm_bounds){.lower = weight, .upper = weight, .found = true};
    return true;
}

static tm_outcome count_on(inquiry *work, uint64_t steps) {
    tm_summary *summary = work->summary;
    const tm_tally *tally = &summary->census.tally;
    tm_outcome outcome = tm_census_run(&summary->census, steps);
    work->counts = outcome == TM_DONE;
    summary->is_complete = outcome == TM_NONE;
    summary->is_hard_unsat |= tally->has_empty_mus;
    if (summary->is_complete && !tally->listed && summary->census.has_repair) {
        work->repairs = false;
        if (!tally->has_empty_mus && !adopt_repair(summary, work->weights))
            return TM_NO_MEMORY;
    } else if (summary->is_complete && !work->search) {
        keep_to_conflicts(tally, work->engine);
    }
    return outcome;
}

static tm_outcome search_repair(void *state) {
    inquiry *work = state;
    return tm_resume_lightest_repair(&work->search, work->general, work->engine, work->weights,
                                     &work->summary->bounds);
}

static tm_outcome repair_on(inquiry *work, uint64_t steps) {
    tm_summary *summary = work->summary;
    tm_allowance turn = {.granted = steps};
    tm_outcome outcome = tm_run_within(&turn, &work->engine->meter, search_repair, work, TM_DONE);
    work->repairs = outcome == TM_DONE;
    if (summary->bounds.found &&
        !tm_ids_copy(&summary->repair, (tm_span){work->engine->result, work->engine->result_count}))
        return TM_NO_MEMORY;
    if (outcome == TM_SAT)
        summary->bounds.lower = summary->bounds.upper;
    /* Either answer settles the census too. */
    summary->is_hard_unsat |= outcome == TM_UNSAT;
    if (outcome == TM_UNSAT || (summary->bounds.found && !summary->repair.count)) {
        summary->is_complete = true;
        work->counts = false;
    }
    return outcome;
}

/* The census goes first, and for long enough that it mostly ends there. */
static tm_outcome take_turns(inquiry *work, uint64_t effort) {
    enum { FIRST_SLICES = 100, PART_OF_SPENT = 4 };
    const tm_meter *meter = &work->engine->meter;
    uint64_t start = meter->steps,
             first = FIRST_SLICES * (uint64_t)work->general->context.tuning.slice;
    for (bool is_census = true; work->counts || work->repairs; is_census = !is_census) {
        uint64_t spent = meter->steps - start, steps = first + spent / PART_OF_SPENT;
        if (effort && spent >= effort)
            break;
        if (effort && steps > (effort - spent) / 2 + first)
            steps = (effort - spent) / 2 + first;
        tm_outcome outcome = TM_DONE;
        if (is_census ? work->counts : work->repairs)
            outcome = is_census ? count_on(work, steps) : repair_on(work, steps);
        if (is_fault(outcome))
            return outcome;
    }
    return TM_DONE;
}

tm_outcome tm_summarise(tm_summary *summary, tm_general *general, tm_engine *engine,
                        const tm_weights *weights, uint64_t effort) {
    inquiry work = {.summary = summary,
                    .general = general,
                    .engine = engine,
                    .weights = weights,
                    .counts = true,
                    .repairs = true};
    tm_outcome outcome = take_turns(&work, effort);
    tm_forget_lightest_repair(&work.search);
    if (outcome != TM_DONE && outcome != TM_STOPPED)
        return outcome;
    if (!tm_summary_group(summary))
        return TM_NO_MEMORY;
    bool is_whole =
        summary->is_complete && (summary->is_hard_unsat || tm_summary_is_shortest(summary));
    return is_whole ? TM_DONE : outcome == TM_DONE ? TM_UNDECIDED : outcome;
}
