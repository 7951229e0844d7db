/* A candidate hits all known sets. If it is too small to hold an answer, it misses a set of the
 * other kind, which becomes known; it takes members of that, and is tried again. Otherwise it holds
 * an answer. Both tests are an MCS extraction and a deletion, with their parts exchanged. */
#include "core/general/lightest/implicit_hitting.h"

#include "core/general/base/snapshot.h"

#include <string.h>

/* Equal clauses are in the same repairs. Kept apart, they would multiply the cores. */
static bool choose_stand_ins(tm_implicit_hitting *work) {
    tm_ids table = {0};
    bool fits = work->goal->wants_mus || TM_EXTEND(table, 2 * work->slots);
    for (uint32_t id = 1; fits && id < work->slots; id++) {
        if (!work->subset[id])
            continue;
        uint32_t first = work->stand_in[id] =
            work->goal->wants_mus ? id : tm_first_equal(&work->general->whole.part, &table, id);
        uint64_t earlier = first == id ? 0 : tm_weight(&work->weights, first);
        fits = tm_weights_set(&work->weights, first, earlier + tm_weight(work->goal->weights, id));
    }
    free(table.items);
    return fits;
}

/* A MUS is sought in the candidate, and a repair leaves what is outside it. Those constraints get
 * the first role, and the others the second. */
static const uint8_t *set_roles(tm_implicit_hitting *work, uint8_t tested, uint8_t others) {
    for (size_t id = 1; id < work->slots; id++) {
        bool is_tested = work->in_candidate[work->stand_in[id]] == work->goal->wants_mus;
        work->role[id] = !work->subset[id] ? TM_ABSENT : is_tested ? tested : others;
    }
    return work->role;
}

static tm_outcome shrink(tm_implicit_hitting *work, const uint8_t *role, tm_span *mus) {
    tm_general *general = work->general;
    if (!tm_deletion_begin(&general->deletion, &general->whole, role, TM_NOTHING))
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_deletion_run(&general->deletion);
    *mus = TM_SPAN(general->deletion.result);
    return outcome;
}

/* Any core will do, but a small one demands more. The first round takes them as they come, which
 * often settles the matter; later ones shrink them within a budget. */
static tm_outcome find_core(tm_implicit_hitting *work, tm_span *core) {
    enum { EFFORT = 16 }; /* times that of the refutation */
    tm_workspace *whole = &work->general->whole;
    tm_meter *meter = &work->engine->meter;
    uint64_t start = meter->steps;
    for (size_t id = 1; id < work->slots; id++)
        work->role[id] =
            work->stand_in[id] == id && !work->in_candidate[id] ? TM_PRESENT : TM_ABSENT;
    tm_workspace_set_roles(whole, work->role);
    tm_outcome outcome = tm_decider_solve(&whole->decider, TM_NOTHING);
    if (outcome != TM_UNSAT)
        return outcome;
    if (!tm_ids_copy(&work->core, tm_decider_core(&whole->decider)))
        return TM_NO_MEMORY;
    if (work->rounds) {
        memset(work->role, TM_ABSENT, work->slots);
        for (size_t i = 0; i < work->core.count; i++)
            work->role[work->core.items[i]] = TM_PRESENT;
        uint64_t outer = tm_budget_begin(meter, EFFORT * (meter->steps - start));
        outcome = shrink(work, work->role, core);
        tm_budget_end(meter, outer);
        if (outcome != TM_STOPPED || meter->stopped)
            return outcome;
    }
    *core = TM_SPAN(work->core);
    return TM_UNSAT;
}

static tm_outcome mend(tm_implicit_hitting *work, tm_span *repair) {
    if (!tm_mcs_extraction_begin(&work->extraction, &work->general->whole,
                                 set_roles(work, TM_CRITICAL, TM_PRESENT)))
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_mcs_extraction_run(&work->extraction);
    *repair = TM_SPAN(work->extraction.repair);
    return outcome;
}

/* TM_FOUND with an answer within the candidate, TM_NONE with a set that it misses, or no answer. */
static tm_outcome test_candidate(tm_implicit_hitting *work, tm_span *set) {
    tm_outcome outcome;
    if (work->goal->wants_mus) {
        outcome = mend(work, set);
        if (outcome == TM_SAT)
            return TM_NONE;
        if (outcome == TM_UNSAT)
            outcome = shrink(work, set_roles(work, TM_PRESENT, TM_ABSENT), set);
    } else {
        outcome = find_core(work, set);
        if (outcome == TM_UNSAT)
            return TM_NONE;
        if (outcome == TM_SAT)
            outcome = mend(work, set);
    }
    return tm_is_answer(outcome) ? TM_FOUND : outcome;
}

/* Each member pays the least that any of them has left, and the candidate takes those that have
 * paid in full. No hitting set weighs less than these payments together. */
static bool learn(tm_implicit_hitting *work, tm_span set) {
    uint64_t share = UINT64_MAX;
    for (size_t i = 0; i < set.count; i++) {
        uint64_t left = tm_weight(&work->weights, set.items[i]) - work->paid[set.items[i]];
        share = left < share ? left : share;
    }
    for (size_t i = 0; i < set.count; i++) {
        uint32_t id = set.items[i];
        work->paid[id] += share;
        work->in_candidate[id] = work->paid[id] == tm_weight(&work->weights, id);
    }
    work->all_paid += share;
    tm_goal_raise(work->goal, work->all_paid);
    return tm_sets_add(&work->hitting.sets, set);
}

/* False when memory runs out. */
static bool consider(tm_implicit_hitting *work, tm_span answer) {
    const tm_goal *goal = work->goal;
    for (size_t i = 0; i < 2; i++)
        if (goal->with[i] && !tm_sorted_have(answer, goal->with[i]))
            return tm_sets_add(&work->hitting.forbidden, answer);
    tm_goal_offer(goal, work->engine, answer);
    return true;
}

/* TM_DONE once the candidate has held an answer or the goal is reached; TM_NONE if no set does. */
static tm_outcome complete_candidate(tm_implicit_hitting *work) {
    tm_span set = {0};
    tm_outcome outcome;
    while ((outcome = test_candidate(work, &set)) == TM_NONE && set.count) {
        if (!learn(work, set))
            return TM_NO_MEMORY;
        if (tm_goal_is_reached(work->goal))
            return TM_DONE;
    }
    work->rounds++;
    if (outcome != TM_FOUND)
        return outcome;
    return consider(work, set) ? TM_DONE : TM_NO_MEMORY;
}

/* Deletion that spares the required constraints often gives a MUS that needs them. */
static tm_outcome start_from_required(tm_implicit_hitting *work) {
    const uint32_t *with = work->goal->with;
    set_roles(work, TM_PRESENT, TM_PRESENT);
    for (size_t i = 0; i < 2 && with[i]; i++) {
        if (!work->subset[with[i]])
            return TM_NONE;
        work->role[with[i]] = TM_CRITICAL;
        if (!tm_sets_add(&work->hitting.sets, (tm_span){with + i, 1}))
            return TM_NO_MEMORY;
    }
    tm_span seed;
    tm_outcome outcome = shrink(work, work->role, &seed);
    if (outcome != TM_UNSAT)
        return outcome == TM_SAT ? TM_NONE : outcome;
    for (size_t i = 0; i < seed.count; i++)
        work->in_candidate[seed.items[i]] = true;
    return complete_candidate(work);
}

/* TM_DONE with a candidate that is lighter than the best answer, or TM_NONE if there is none. */
static tm_outcome choose_candidate(tm_implicit_hitting *work) {
    tm_bounds *bounds = work->goal->bounds;
    if (tm_goal_is_reached(work->goal))
        return TM_NONE;
    uint64_t limit = bounds->found ? bounds->upper : (uint64_t)INT64_MAX + 1;
    tm_outcome outcome = tm_hitting_find(&work->hitting, limit, &bounds->lower);
    memset(work->in_candidate, 0, work->slots * sizeof *work->in_candidate);
    memset(work->paid, 0, work->slots * sizeof *work->paid);
    work->all_paid = 0;
    for (size_t i = 0; i < work->hitting.result.count; i++)
        work->in_candidate[work->hitting.result.items[i]] = true;
    return outcome == TM_FOUND ? TM_DONE : outcome;
}

static tm_outcome begin(tm_implicit_hitting *work) {
    size_t slots = work->slots = (size_t)work->engine->formula.constraint_count + 1;
    work->hitting =
        (tm_hitting){.weights = &work->weights, .meter = &work->engine->meter, .slots = slots};
    TM_TAKE(&work->pool, work->stand_in, slots);
    TM_TAKE(&work->pool, work->role, slots);
    TM_TAKE(&work->pool, work->in_candidate, slots);
    TM_TAKE(&work->pool, work->paid, slots);
    if (work->pool.failed || !choose_stand_ins(work))
        return TM_NO_MEMORY;
    for (size_t i = 0; i < work->critical.count; i++) /* each is a repair */
        if (!tm_sets_add(&work->hitting.sets, (tm_span){work->critical.items + i, 1}))
            return TM_NO_MEMORY;
    return work->goal->with[0] ? start_from_required(work) : TM_DONE;
}

tm_outcome tm_implicit_hitting_run(tm_implicit_hitting *work, tm_general *general,
                                   tm_engine *engine, const uint8_t *role, const tm_goal *goal) {
    work->general = general;
    work->engine = engine;
    work->subset = role;
    work->goal = goal;
    tm_outcome outcome = tm_general_prepare(general, engine);
    if (outcome == TM_DONE && !work->slots)
        outcome = begin(work);
    while (outcome == TM_DONE && (outcome = choose_candidate(work)) == TM_DONE)
        outcome = complete_candidate(work);
    tm_mcs_extraction_release(&work->extraction); /* others use the warm copy meanwhile */
    return outcome == TM_NONE && goal->bounds->found ? TM_FOUND : outcome;
}

void tm_implicit_hitting_release(tm_implicit_hitting *work) {
    tm_hitting_release(&work->hitting);
    tm_weights_release(&work->weights);
    free(work->core.items);
    tm_pool_release(&work->pool);
}

tm_outcome tm_lightest_by_hitting_sets(tm_general *general, tm_engine *engine, const uint8_t *role,
                                       const tm_goal *goal, tm_span critical) {
    tm_implicit_hitting work = {.critical = critical};
    tm_outcome outcome = tm_implicit_hitting_run(&work, general, engine, role, goal);
    tm_implicit_hitting_release(&work);
    return outcome;
}
