#include "core/general/repair/race.h"

uint64_t tm_head_start(const tm_context *context, size_t literals) {
    enum { LITERALS_PER_SLICE = 8192, FEWEST_LITERALS = 2048 };
    return (uint64_t)context->tuning.slice * (literals + FEWEST_LITERALS) / LITERALS_PER_SLICE;
}

tm_race tm_race_begin(tm_context *context, size_t literals) {
    return (tm_race){.context = context, .whole = {.granted = tm_head_start(context, literals)}};
}

tm_outcome tm_race_run(tm_race *race, tm_outcome whole(void *), tm_outcome local(void *),
                       void *state) {
    for (;;) {
        tm_outcome outcome = TM_NONE;
        if (race->whole.used < race->whole.granted)
            outcome = tm_run_within(&race->whole, race->context->meter, whole, state, TM_NONE);
        if (outcome != TM_NONE)
            return outcome;
        race->credit = race->whole.used / TM_LOCAL_SHARE;
        race->whole.granted = 2 * race->whole.used;
        outcome = local(state);
        if (outcome != TM_NONE)
            return outcome;
    }
}

tm_outcome tm_race_ask(tm_race *race, tm_outcome question(void *), void *state) {
    enum { FREE_PER_SLICE = 128 };
    uint64_t free_steps = race->context->tuning.slice / FREE_PER_SLICE;
    tm_allowance allowance = {.granted = free_steps + race->credit};
    tm_outcome outcome = tm_run_within(&allowance, race->context->meter, question, state, TM_NONE);
    if (allowance.used > free_steps)
        tm_race_pay(race, allowance.used - free_steps);
    return outcome;
}

tm_outcome tm_race_repeat(tm_race *race, tm_outcome question(void *), void *state) {
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE)
        outcome = tm_race_ask(race, question, state);
    return outcome;
}
