/* Decides whether an assignment can be changed to satisfy more, at a cost that follows the clauses
 * around the change and not the formula. All zero is an unused one. */
#ifndef TM_NEIGHBOURHOOD_H
#define TM_NEIGHBOURHOOD_H

#include "core/general/repair/local_cores.h"
#include "core/general/repair/race.h"
#include "core/general/repair/region.h"
#include "core/general/sat/workspace.h"

typedef struct tm_neighbourhood {
    tm_context *context;
    tm_facts facts;
    tm_local_cores local_cores;
    tm_region region;
    tm_workspace space; /* the region's copy */
    tm_ids assumed;     /* in the copy's numbers */
    tm_ids flips;       /* after TM_SAT: the literals that have to become true */
    tm_ids core, used_facts;
    size_t tried; /* literals of long clauses */
} tm_neighbourhood;

/* Due at first, and whenever the assignment has come to violate a constraint that it kept. It costs
 * a pass over the part. Its constraint 0 is critical. The part stays the same
 * until it is released, but for clauses added at the end. False when memory runs out. */
bool tm_neighbourhood_attach(tm_neighbourhood *near, tm_context *context,
                             tm_assignment *assignment);

/* To another model with the same roles and kept constraints, at no cost. */
static inline void tm_neighbourhood_switch(tm_neighbourhood *near, tm_assignment *assignment) {
    near->facts.assignment = assignment;
}

/* Can the target hold together with the kept clauses that are true? TM_SAT with the flips, which
 * are not made; TM_UNSAT if the kept clauses refute it; or an outcome that is no answer. */
tm_outcome tm_neighbourhood_ask(tm_neighbourhood *near, tm_target target);

/* The same for a violated constraint. It uses a local core, or leaves one, so only constraint 0 may
 * be critical. */
tm_outcome tm_neighbourhood_admit(tm_neighbourhood *near, uint32_t id);

/* After TM_SAT: the clauses that the flips of hubs would touch. */
uint64_t tm_neighbourhood_hub_cost(const tm_neighbourhood *near);

/* After TM_SAT: makes the flips. */
void tm_neighbourhood_move(tm_neighbourhood *near);

/* Satisfies the false clauses one by one, as a turn of the race. All constraints are critical or
 * absent. TM_SAT, TM_UNSAT, or an outcome after which it can go on. */
tm_outcome tm_neighbourhood_mend(tm_neighbourhood *near, tm_race *race);

void tm_neighbourhood_release(tm_neighbourhood *near);

#endif
