/* The seed is unsatisfiable, so a model of the rest falsifies a clause that rests on the candidate.
 * Assuming that clause's negation often makes the search a hundred times cheaper. It is a
 * resolvent, so its negation also says how the fault gets past the eliminated variables, as in path
 * strengthening (Nadel, Ryvchin and Strichman). */
#include "core/general/mus/trial.h"

static const tm_part *part_of(const tm_trial *trial) {
    return &trial->candidates->reduct.space.part;
}

/* Those that were dropped stay off. */
static void switch_classes(tm_trial *trial, uint8_t role) {
    tm_candidates *candidates = trial->candidates;
    tm_span classes = tm_sets_at(&candidates->reduct.classes, trial->id);
    for (size_t i = 0; i < classes.count; i++)
        if (candidates->class_role.items[classes.items[i]] != TM_ABSENT)
            tm_decider_set_role(tm_candidates_decider(candidates), classes.items[i], role);
}

static bool list_clauses(tm_trial *trial) {
    const tm_part *part = part_of(trial);
    tm_span classes = tm_sets_at(&trial->candidates->reduct.classes, trial->id);
    trial->clauses.count = 0;
    for (size_t i = classes.count; i--;) {
        uint32_t class = classes.items[i];
        if (trial->candidates->class_role.items[class] == TM_ABSENT)
            continue;
        for (uint32_t clause = tm_part_first(part, class + 1);
             clause-- > tm_part_first(part, class);)
            if (!TM_PUSH(trial->clauses, clause))
                return false;
    }
    return true;
}

bool tm_trial_begin(tm_trial *trial, tm_candidates *candidates, uint32_t id, bool negates,
                    uint64_t steps) {
    trial->candidates = candidates;
    trial->id = id;
    trial->negates = negates;
    trial->allowance = (tm_allowance){steps};
    if (!list_clauses(trial) || !TM_RESERVE(trial->assumed, part_of(trial)->variable_count))
        return false;
    switch_classes(trial, TM_ABSENT);
    return true;
}

static uint32_t current_clause(const tm_trial *trial) {
    return trial->clauses.items[trial->clauses.count - 1];
}

/* TM_UNSAT for a refutation without assumptions, and TM_DONE if the rest implies each clause. */
static tm_outcome search(void *state) {
    tm_trial *trial = state;
    tm_decider *decider = tm_candidates_decider(trial->candidates);
    for (; trial->clauses.count; trial->clauses.count--) {
        tm_span clause = tm_part_clause(part_of(trial), current_clause(trial));
        trial->assumed.count = trial->negates ? clause.count : 0;
        for (size_t i = 0; i < trial->assumed.count; i++)
            trial->assumed.items[i] = tm_not(clause.items[i]);
        tm_outcome outcome = tm_decider_solve(decider, TM_SPAN(trial->assumed));
        if (outcome != TM_UNSAT || !tm_decider_failed(decider).count)
            return outcome;
    }
    return TM_DONE;
}

/* All that the current clause rests on would meet the same question. */
static void postpone(tm_trial *trial) {
    tm_candidates *candidates = trial->candidates;
    uint32_t class = part_of(trial)->owner.items[current_clause(trial)];
    tm_span label = tm_reduct_label(&candidates->reduct, class);
    candidates->is_postponed.items[trial->id] = true;
    for (size_t i = 0; trial->negates && i < label.count; i++)
        candidates->is_postponed.items[label.items[i]] =
            tm_is_candidate(candidates, label.items[i]);
}

tm_outcome tm_trial_run(tm_trial *trial) {
    tm_candidates *candidates = trial->candidates;
    tm_meter *meter = tm_candidates_decider(candidates)->context->meter;
    tm_outcome outcome = tm_run_within(&trial->allowance, meter, search, trial, TM_NONE);
    switch (outcome) {
    case TM_SAT:
        if (!tm_candidates_take_model(candidates))
            return TM_NO_MEMORY;
        switch_classes(trial, TM_PRESENT);
        tm_candidates_confirm(candidates, trial->id);
        return TM_SAT;
    case TM_NONE:
        switch_classes(trial, TM_PRESENT);
        postpone(trial);
        return TM_NONE;
    case TM_UNSAT:
        tm_candidates_keep_core(candidates);
        return TM_UNSAT;
    case TM_DONE:
        tm_candidates_drop(candidates, trial->id);
        return TM_UNSAT;
    default:
        return outcome;
    }
}

void tm_trial_release(tm_trial *trial) {
    TM_RELEASE(trial->clauses);
    TM_RELEASE(trial->assumed);
}
