/* Deletion in passes. Most trials are cheap, and a few cost as much as a whole refutation. So each
 * gets a budget, and an insertion at the end of the pass deals with those that ran out. Settled
 * constraints are hard or gone, and then simplification goes further, so the copy is made anew as
 * the candidates get fewer. */
#include "core/general/mus/passes.h"

#include "core/general/mus/insertion.h"

bool tm_passes_begin(tm_passes *passes, tm_context *context, const tm_part *part, tm_span units,
                     tm_verdicts verdicts) {
    *passes = (tm_passes){.context = context,
                          .seed = {.part = part, .role = verdicts.role, .units = units},
                          .stage = TM_PASSES_COPYING,
                          .candidates = passes->candidates,
                          .trial = passes->trial,
                          .chains = passes->chains,
                          .is_new_pass = true};
    return tm_candidates_open(&passes->candidates, part, verdicts);
}

static bool has_core(const tm_passes *passes) {
    return passes->candidates.verdicts.progress->has_core;
}

/* Where most clauses are hard, the usual copy is as good for a first core, and serves the trials.
 */
static tm_outcome copy(tm_passes *passes) {
    const tm_part *part = passes->seed.part;
    bool for_whole = !has_core(passes) && tm_part_size(part, 0) < part->clause_count / 2;
    if (!tm_simplify_begin(&passes->candidates.reduct.simplifier, passes->seed, for_whole,
                           passes->context->meter))
        return TM_NO_MEMORY;
    passes->copy_steps = passes->steps_since_copy = 0;
    passes->copied_candidates = tm_candidates_count(&passes->candidates);
    passes->stage = TM_PASSES_SIMPLIFYING;
    return TM_DONE;
}

static tm_outcome simplify(tm_passes *passes) {
    tm_reduct *reduct = &passes->candidates.reduct;
    tm_outcome outcome = tm_simplify_run(&reduct->simplifier);
    if (outcome == TM_STOPPED)
        return outcome;
    if (outcome != TM_DONE || !tm_reduct_load(reduct, passes->context, passes->seed.part) ||
        !tm_candidates_bind(&passes->candidates)) {
        passes->stage = TM_PASSES_COPYING;
        return TM_NO_MEMORY;
    }
    passes->stage = passes->is_refuted ? TM_PASSES_CHOOSING : TM_PASSES_REFUTING;
    return TM_DONE;
}

static tm_outcome refute(tm_passes *passes) {
    tm_reduct *reduct = &passes->candidates.reduct;
    tm_outcome outcome = tm_decider_solve(&reduct->space.decider, TM_NOTHING);
    if (outcome == TM_SAT && !has_core(passes)) {
        tm_reduct_extend(reduct, tm_decider_model(&reduct->space.decider));
        return TM_SAT;
    }
    if (!tm_is_answer(outcome))
        return outcome;
    if (outcome == TM_UNSAT)
        tm_candidates_keep_core(&passes->candidates);
    passes->is_refuted = true;
    passes->stage = reduct->simplifier.for_whole ? TM_PASSES_COPYING : TM_PASSES_CHOOSING;
    return TM_DONE;
}

/* A new copy loses the lemmas, so it has to differ enough, and the old one must have paid off. */
static bool should_copy_again(const tm_passes *passes) {
    enum { PER_CENT_IN_DOUBT = 60, LEAST_CHANGE = 50, USE = 4 };
    size_t count = tm_candidates_count(&passes->candidates), before = passes->copied_candidates;
    return 100 * (uint64_t)count < PER_CENT_IN_DOUBT * (uint64_t)before &&
           before - count >= passes->candidates.verdicts.progress->left / LEAST_CHANGE &&
           passes->steps_since_copy > USE * passes->copy_steps;
}

static uint64_t larger(uint64_t one, uint64_t other) { return one > other ? one : other; }

/* A pass should waste no more than a few refutations, but each trial needs time to find a model. */
static void begin_pass(tm_passes *passes) {
    enum { REFUTATIONS = 8 };
    uint64_t literals = passes->candidates.reduct.space.part.literals.count;
    uint64_t share =
        REFUTATIONS * passes->refutation_steps / tm_candidates_count(&passes->candidates);
    passes->trial_steps = larger(larger(share, passes->context->tuning.trial_effort * literals),
                                 2 * passes->trial_steps + 1);
    passes->is_new_pass = false;
}

static tm_outcome choose(tm_passes *passes) {
    enum { MOST_NEGATED = 4 }; /* a larger group is better refuted at once, which gives a core */
    tm_candidates *candidates = &passes->candidates;
    if (should_copy_again(passes)) {
        if (candidates->reduct.space.has_assignment)
            tm_reduct_extend(&candidates->reduct, candidates->reduct.space.assignment.value.items);
        passes->stage = TM_PASSES_COPYING;
        return TM_DONE;
    }
    if (passes->is_new_pass)
        begin_pass(passes);
    uint32_t id = tm_candidates_next(candidates);
    if (!id) {
        tm_insertion_begin(candidates);
        passes->is_new_pass = true;
        passes->stage = TM_PASSES_INSERTING;
        return TM_DONE;
    }
    bool negates = tm_part_size(passes->seed.part, id) <= MOST_NEGATED;
    if (!tm_trial_begin(&passes->trial, candidates, id, negates, passes->trial_steps))
        return TM_NO_MEMORY;
    passes->stage = TM_PASSES_TRYING;
    return TM_DONE;
}

/* A rotation goes on while it finds constraints sooner than trials have. */
static tm_outcome try_candidate(tm_passes *passes) {
    enum { LEAST_PATIENCE = 2000 };
    tm_outcome outcome = tm_trial_run(&passes->trial);
    if (!tm_is_answer(outcome) && outcome != TM_NONE)
        return outcome;
    passes->stage = TM_PASSES_CHOOSING;
    if (outcome != TM_SAT)
        return TM_DONE;
    passes->model_steps += passes->trial.allowance.used;
    uint64_t patience = passes->model_steps / ++passes->models + LEAST_PATIENCE;
    return tm_ejection_rotate(&passes->chains, &passes->candidates, patience) ? TM_DONE
                                                                              : TM_NO_MEMORY;
}

static tm_outcome insert(tm_passes *passes) {
    tm_outcome outcome = tm_insertion_run(&passes->candidates, &passes->chains);
    if (outcome == TM_DONE)
        passes->stage = TM_PASSES_CHOOSING;
    return outcome;
}

static tm_outcome advance(tm_passes *passes) {
    static tm_outcome (*const work[])(tm_passes *) = {
        [TM_PASSES_COPYING] = copy,         [TM_PASSES_SIMPLIFYING] = simplify,
        [TM_PASSES_REFUTING] = refute,      [TM_PASSES_CHOOSING] = choose,
        [TM_PASSES_TRYING] = try_candidate, [TM_PASSES_INSERTING] = insert};
    tm_passes_stage stage = passes->stage;
    uint64_t start = passes->context->meter->steps;
    tm_outcome outcome = work[stage](passes);
    uint64_t steps = passes->context->meter->steps - start;
    if (stage == TM_PASSES_COPYING || stage == TM_PASSES_SIMPLIFYING)
        passes->copy_steps += steps;
    else
        passes->steps_since_copy += steps;
    if (stage == TM_PASSES_REFUTING)
        passes->refutation_steps += steps;
    return outcome;
}

tm_outcome tm_passes_run(tm_passes *passes, bool wants_mus) {
    while (!has_core(passes) || (wants_mus && tm_candidates_count(&passes->candidates))) {
        tm_outcome outcome = advance(passes);
        if (outcome != TM_DONE)
            return outcome;
    }
    return TM_UNSAT;
}

void tm_passes_release(tm_passes *passes) {
    tm_candidates_release(&passes->candidates);
    tm_trial_release(&passes->trial);
    tm_ejection_release(&passes->chains);
}
