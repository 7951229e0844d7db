#include "core/general/summary/census.h"

#include "core/general/base/allowance.h"

bool tm_census_open(tm_census *census, const tm_engine *engine, tm_context *context,
                    tm_list_plan plan, const tm_weights *weights, uint64_t *counter) {
    enum { SLICES = 10, STEPS_A_CLAUSE = 50 }; /* most short lists end before a copy would pay */
    *census = (tm_census){.engine = engine,
                          .context = context,
                          .plan = plan,
                          .lister = plan.fragment,
                          .counter = counter};
    census->has_repair = weights;
    census->first_step = context->meter->steps;
    census->alone = plan.gives_diagrams
                        ? SLICES * (uint64_t)context->tuning.slice +
                              STEPS_A_CLAUSE * (uint64_t)engine->formula.clause_count
                        : UINT64_MAX;
    return tm_tally_open(&census->tally, engine->formula.constraint_count, weights);
}

static bool should_generalise(const tm_census *census) {
    return !census->is_general &&
           (!census->plan.fragment_is_all || (!census->alone && census->tally.listed));
}

/* TM_DONE if the lister has a diagram, and TM_FOUND if it is time for the general one. */
static tm_outcome tally_muses(void *state) {
    tm_census *census = state;
    const tm_meter *meter = census->context->meter;
    for (uint64_t before = meter->steps; !should_generalise(census); before = meter->steps) {
        tm_span mus;
        tm_outcome outcome = census->lister.next(census->lister.state, &mus);
        uint64_t steps = meter->steps - before;
        census->alone -= steps < census->alone ? steps : census->alone;
        if (outcome != TM_FOUND)
            return outcome;
        ++*census->counter;
        if (!tm_tally_add_mus(&census->tally, mus))
            return TM_NO_MEMORY;
    }
    return TM_FOUND;
}

static tm_outcome generalise(tm_census *census) {
    census->is_general = true;
    census->lister = (tm_lister){0};
    return tm_mus_enumeration_open(&census->lister, census->engine, census->context, census->plan);
}

static tm_outcome read_repair(void *state) {
    tm_census *census = state;
    return tm_cheapest_repair_add(&census->cheapest, census->context,
                                  tm_mus_enumeration_diagram(&census->lister),
                                  census->tally.weights);
}

/* Repairs may take a sixth of the census's steps. */
static tm_outcome take_diagram(tm_census *census) {
    tm_meter *meter = census->context->meter;
    tm_outcome outcome =
        tm_tally_add_diagram(&census->tally, tm_mus_enumeration_diagram(&census->lister), meter);
    if (outcome != TM_DONE || !census->has_repair)
        return outcome;
    uint64_t others = meter->steps - census->first_step - census->repair_steps;
    tm_allowance allowance = {.granted = others / 5 + census->context->tuning.slice / 8,
                              .used = census->repair_steps};
    outcome = tm_run_within(&allowance, meter, read_repair, census, TM_UNDECIDED);
    census->repair_steps = allowance.used;
    census->has_repair = outcome == TM_DONE;
    return outcome == TM_UNDECIDED ? TM_DONE : outcome;
}

/* The budget ends only the lister's work, as nothing else could go on afterwards. */
tm_outcome tm_census_run(tm_census *census, uint64_t steps) {
    tm_meter *meter = census->context->meter;
    tm_allowance allowance = {.granted = steps};
    for (;;) {
        tm_outcome outcome = tm_run_within(&allowance, meter, tally_muses, census, TM_SAT);
        if (outcome == TM_FOUND)
            outcome = generalise(census);
        else if (outcome == TM_DONE)
            outcome = take_diagram(census);
        if (outcome != TM_DONE)
            return outcome == TM_SAT ? TM_DONE : outcome;
    }
}

void tm_census_release(tm_census *census) {
    tm_lister_close(&census->lister);
    tm_tally_release(&census->tally);
    tm_cheapest_repair_release(&census->cheapest);
}
