/* Many small cores for one refutation. When an assumption fails, the search waives it and goes on
 * from where it is, so one pass over the terms gives a core for each independent conflict, and
 * often ends in a good model. Then each core is shrunk by deletion, within a budget. All zero is an
 * unused one. */
#ifndef TM_CORES_H
#define TM_CORES_H

#include "core/general/base/allowance.h"
#include "core/general/lightest/oll/objective.h"

typedef struct tm_cores {
    tm_objective *objective;
    uint64_t stratum;
    tm_sets found;
    tm_allowance allowance; /* of the pass, or of the trial at hand */
    uint64_t trial_steps;

    size_t next; /* in `found` */
    tm_ids core; /* the one that is being shrunk: first what it needs, and the lightest last */
    size_t needed;
    tm_ids trial;
    TM_VECTOR(bool) is_failed; /* by literal; false between uses */
} tm_cores;

/* After the decider has refuted these terms, which weigh `stratum` or more. The pass may take this
 * many steps. False when memory runs out. */
bool tm_cores_begin(tm_cores *cores, tm_objective *objective, tm_span terms, uint64_t stratum,
                    uint64_t steps);

/* The pass. TM_SAT with the decider's model, TM_DONE without one, or TM_UNSAT if the clauses
 * conflict by themselves. `effort` is the steps that the refutation took. This and the next go on
 * after TM_STOPPED. */
tm_outcome tm_cores_collect(tm_cores *cores, uint64_t effort);

/* Shrinks the cores, and pays for them. TM_DONE, TM_UNSAT, or an outcome that is no answer. */
tm_outcome tm_cores_pay(tm_cores *cores);

void tm_cores_release(tm_cores *cores);

#endif
