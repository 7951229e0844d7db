/* One maximal satisfiable subset of any CNF, and so one repair. All zero is an unused one, and it
 * can be begun many times. */
#ifndef TM_MCS_EXTRACTION_H
#define TM_MCS_EXTRACTION_H

#include "core/general/repair/core_cache.h"
#include "core/general/repair/local_mcs.h"
#include "core/general/repair/race.h"

typedef struct tm_mcs_extraction {
    tm_workspace *space;
    tm_core_cache *cores;    /* if not null, it gets the core for each member of the repair */
    TM_VECTOR(uint8_t) role; /* critical once kept */
    tm_ids doubtful;         /* neither kept nor given up; some may be out of date */
    size_t on_trial;         /* how many of them are switched on */
    tm_ids priorities;       /* the doubtful unit-clauses, until the first model */
    tm_ids clashing;
    bool has_model;

    tm_race race;
    tm_local_mcs local;
    bool is_local_begun;
    bool has_many_parts; /* the local method has won a race on this formula */

    tm_ids repair;           /* rising, at the end */
    TM_VECTOR(int8_t) model; /* by literal; it violates just the repair */
} tm_mcs_extraction;

/* By `role`, the critical constraints are kept, and as many of the present ones as can be. It
 * switches the space's constraints, and needs the space to itself until it ends or is released.
 * False when memory runs out. */
bool tm_mcs_extraction_begin(tm_mcs_extraction *extraction, tm_workspace *space,
                             const uint8_t *role);

/* The same, to keep what the space's assignment satisfies, and as many of the `doubted` constraints
 * as can be. The others that it violates are known to be refuted. */
bool tm_mcs_extraction_begin_from_assignment(tm_mcs_extraction *extraction, tm_workspace *space,
                                             tm_span doubted);

/* TM_SAT with the repair and the model, or TM_UNSAT if what must be kept is. After any other
 * outcome it can be run again, and goes on. */
tm_outcome tm_mcs_extraction_run(tm_mcs_extraction *extraction);

/* Before its space is. */
void tm_mcs_extraction_release(tm_mcs_extraction *extraction);

#endif
