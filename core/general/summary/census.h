/* Tallies all MUSes: from diagrams where it can get them, and one by one where it cannot. */
#ifndef TM_CENSUS_H
#define TM_CENSUS_H

#include "core/general/diagram/cheapest_repair.h"
#include "core/general/list/mus_enumeration.h"
#include "core/general/summary/tally.h"

typedef struct tm_census {
    const tm_engine *engine;
    tm_context *context;
    tm_list_plan plan;
    tm_lister lister;
    bool is_general;   /* or else the lister is the plan's fragment */
    uint64_t alone;    /* the steps for which that may still run alone */
    uint64_t *counter; /* of the MUSes that were met one by one */
    tm_tally tally;

    /* A lightest repair of the components that had diagrams, for as long as each gave one cheaply.
     */
    bool has_repair;
    tm_cheapest_repair cheapest;
    uint64_t first_step, repair_steps;
} tm_census;

/* Takes the plan's fragment over. `weights` is as for tm_tally. False when memory runs out; it must
 * be released either way. */
bool tm_census_open(tm_census *census, const tm_engine *engine, tm_context *context,
                    tm_list_plan plan, const tm_weights *weights, uint64_t *counter);

/* With the engine's roles as they were at first. TM_NONE once all are tallied; TM_DONE after about
 * this many steps, and then it can go on; or an outcome that is no answer. Unless that is
 * TM_NO_MEMORY, the tally is true of some MUSes. */
tm_outcome tm_census_run(tm_census *census, uint64_t steps);

void tm_census_release(tm_census *census);

#endif
