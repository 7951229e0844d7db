/* A round assumes the heavy terms. If they fail, it collects cores and pays for them. If they hold,
 * it relaxes the cores that are waiting (Berg and Järvisalo), or else turns to lighter terms
 * (Ansótegui, Bonet, Gabàs and Levy). */
#include "core/general/lightest/oll/search.h"

#include "core/general/lightest/oll/effort.h"

static uint64_t size_of(const tm_oll *oll) {
    return oll->part.literals.count + oll->objective.encoding.variable_count;
}

bool tm_oll_begin(tm_oll *oll, tm_context *context, const uint64_t *weight, uint64_t upper) {
    enum { PROBING_STEPS = 32, PROBING_SLICES = 16 }; /* for each unit of size, and besides */
    oll->weight = weight;
    oll->upper = upper;
    oll->stage = TM_OLL_MERGING;
    oll->stratum = UINT64_MAX;
    tm_objective_open(&oll->objective, context, &oll->part, weight);
    uint64_t steps = tm_effort(context, PROBING_STEPS * size_of(oll)) +
                     (uint64_t)PROBING_SLICES * context->tuning.slice;
    return !oll->objective.encoding.failed &&
           tm_at_most_one_begin(&oll->groups, &oll->objective, steps);
}

bool tm_is_violated(const tm_part *part, uint32_t constraint, const int8_t *model) {
    uint32_t end = tm_part_first(part, constraint + 1);
    for (uint32_t clause = tm_part_first(part, constraint); clause < end; clause++) {
        tm_span literals = tm_part_clause(part, clause);
        size_t at = 0;
        while (at < literals.count && model[literals.items[at]] < 0)
            at++;
        if (at == literals.count)
            return true;
    }
    return false;
}

/* TM_FOUND if the decider's model is the lightest so far, or else TM_DONE. */
static tm_outcome weigh_model(tm_oll *oll) {
    const tm_part *part = &oll->part;
    uint64_t weight = 0;
    for (uint32_t id = 1; id <= part->constraint_count; id++)
        if (tm_is_violated(part, id, tm_oll_model(oll)))
            weight += oll->weight[part->source_constraint.items[id]];
    tm_encoding_meter(&oll->objective.encoding)->steps += part->constraint_count;
    if (weight >= oll->upper)
        return TM_DONE;
    oll->upper = weight;
    return TM_FOUND;
}

static tm_outcome merge(tm_oll *oll) {
    tm_outcome outcome = tm_at_most_one_run(&oll->groups);
    if (outcome == TM_DONE)
        oll->stage = TM_OLL_ASSUMING;
    return outcome;
}

/* Takes in the heaviest term that is left out, and all of half its weight. */
static void lower_stratum(tm_oll *oll) {
    const tm_objective *objective = &oll->objective;
    uint64_t heaviest = 0;
    for (size_t i = 0; i < objective->terms.count; i++) {
        uint64_t weight = tm_term_weight(objective, objective->terms.items[i]);
        heaviest = weight > heaviest && weight < oll->stratum ? weight : heaviest;
    }
    oll->stratum = heaviest - heaviest / 2 + !heaviest;
}

static tm_outcome assume(tm_oll *oll) {
    tm_objective *objective = &oll->objective;
    tm_objective_harden(objective, oll->upper);
    if (oll->stratum == UINT64_MAX)
        lower_stratum(oll);
    tm_objective_sort(objective, &objective->terms);
    oll->assumptions = (tm_span){objective->terms.items, 0};
    for (size_t i = 0; i < objective->terms.count; i++)
        if (tm_term_weight(objective, objective->terms.items[i]) >= oll->stratum)
            oll->assumptions.count++;
        else
            tm_decider_prefer(&objective->encoding.decider, objective->terms.items[i]);
    oll->effort = 0;
    oll->stage = TM_OLL_DECIDING;
    return TM_DONE;
}

static tm_outcome decide(tm_oll *oll) {
    enum { PASS_STEPS = 16 }; /* for each unit of size */
    tm_decider *decider = &oll->objective.encoding.decider;
    uint64_t start = decider->context->meter->steps;
    tm_outcome outcome = tm_decider_solve(decider, oll->assumptions);
    oll->effort += decider->context->meter->steps - start;
    if (outcome == TM_SAT) {
        oll->stage = TM_OLL_RELAXING;
        return weigh_model(oll);
    }
    if (outcome != TM_UNSAT || !tm_decider_failed(decider).count)
        return outcome;
    oll->stage = TM_OLL_COLLECTING;
    bool fits = tm_cores_begin(&oll->cores, &oll->objective, oll->assumptions, oll->stratum,
                               tm_effort(decider->context, PASS_STEPS * size_of(oll)));
    return fits ? TM_DONE : TM_NO_MEMORY;
}

static tm_outcome collect(tm_oll *oll) {
    tm_outcome outcome = tm_cores_collect(&oll->cores, oll->effort);
    if (outcome != TM_SAT && outcome != TM_DONE)
        return outcome;
    oll->stage = TM_OLL_PAYING;
    return outcome == TM_SAT ? weigh_model(oll) : TM_DONE;
}

static tm_outcome pay(tm_oll *oll) {
    tm_outcome outcome = tm_cores_pay(&oll->cores);
    if (outcome == TM_DONE)
        oll->stage = TM_OLL_ASSUMING;
    return outcome;
}

static tm_outcome relax(tm_oll *oll) {
    if (!tm_objective_relax(&oll->objective))
        lower_stratum(oll);
    oll->stage = TM_OLL_ASSUMING;
    return TM_DONE;
}

/* TM_DONE to go on, or TM_UNSAT if no model is lighter than `upper`. */
static tm_outcome advance(tm_oll *oll) {
    switch (oll->stage) {
    case TM_OLL_MERGING:
        return merge(oll);
    case TM_OLL_ASSUMING:
        return assume(oll);
    case TM_OLL_DECIDING:
        return decide(oll);
    case TM_OLL_COLLECTING:
        return collect(oll);
    case TM_OLL_PAYING:
        return pay(oll);
    default:
        return relax(oll);
    }
}

tm_outcome tm_oll_run(tm_oll *oll) {
    tm_objective *objective = &oll->objective;
    while (objective->lower < oll->upper) {
        tm_outcome outcome = advance(oll);
        if (objective->encoding.failed)
            return TM_NO_MEMORY;
        if (outcome == TM_UNSAT)
            objective->lower = oll->upper;
        else if (outcome != TM_DONE)
            return outcome;
    }
    return TM_DONE;
}

void tm_oll_release(tm_oll *oll) {
    tm_part_release(&oll->part);
    tm_objective_release(&oll->objective);
    tm_at_most_one_release(&oll->groups);
    tm_cores_release(&oll->cores);
}
