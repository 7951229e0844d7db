/* Two ways to one answer take turns: searches of the whole formula, and questions about
 * neighbourhoods. The first is best unless the formula has many parts, so it has a head start and
 * most of the steps. A cheap question is free, which adds only a constant for each. */
#ifndef TM_RACE_H
#define TM_RACE_H

#include "core/general/base/allowance.h"
#include "core/general/base/context.h"

/* The local method gets one step for this many of the other. */
enum { TM_LOCAL_SHARE = 8 };

typedef struct tm_race {
    tm_context *context;
    tm_allowance whole;
    uint64_t credit; /* what is left of this turn for dear questions */
} tm_race;

/* Both are for a formula of this many literals. The head start is some two dozen passes. */
uint64_t tm_head_start(const tm_context *context, size_t literals);
tm_race tm_race_begin(tm_context *context, size_t literals);

/* For a formula on which the local method has won before. */
static inline void tm_race_shorten_head_start(tm_race *race) {
    race->whole.granted = race->whole.granted / 16 + 1;
}

/* Gives the first outcome other than TM_NONE, with which `local` ends a turn. After one that is no
 * answer it can be run again. */
tm_outcome tm_race_run(tm_race *race, tm_outcome whole(void *), tm_outcome local(void *),
                       void *state);

/* For `local`: the question's outcome, or TM_NONE if it is too dear for now. */
tm_outcome tm_race_ask(tm_race *race, tm_outcome question(void *), void *state);

/* Asks the same until the outcome is not TM_DONE. */
tm_outcome tm_race_repeat(tm_race *race, tm_outcome question(void *), void *state);

static inline void tm_race_pay(tm_race *race, uint64_t steps) {
    race->credit -= steps < race->credit ? steps : race->credit;
}

#endif
