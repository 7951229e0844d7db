/* Finds a repair that is not yet known, or shows that none is left. All zero is an unused one. */
#ifndef TM_MCS_BLOCKING_H
#define TM_MCS_BLOCKING_H

#include "core/general/sat/decider.h"

typedef struct tm_mcs_blocking {
    const tm_part *part;
    tm_decider decider;
    bool is_loaded;
    tm_ids literal_of; /* by constraint: one that implies it; 0 if an earlier has the same */
    tm_ids priorities, clause;

    /* Known repairs wait here until a search needs them. Each is a count, and the ids in which it
     * differs from the one before. */
    tm_ids log;
    size_t replayed;
    tm_ids last_noted, last_blocked, spare;
} tm_mcs_blocking;

/* False when memory runs out. */
bool tm_mcs_blocking_open(tm_mcs_blocking *blocking, tm_context *context, const tm_part *part);

/* The repair is in rising order. False when memory runs out, and then nothing has changed. */
bool tm_mcs_blocking_note(tm_mcs_blocking *blocking, tm_span repair);

/* Tells the decider all that is known. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_mcs_blocking_catch_up(tm_mcs_blocking *blocking);

/* After catching up: as tm_decider_solve. The model satisfies a member of each known repair.
 * Unless the priorities were ignored, its true unit-clauses refute its false ones. */
static inline tm_outcome tm_mcs_blocking_solve(tm_mcs_blocking *blocking) {
    return tm_decider_solve(&blocking->decider, TM_NOTHING);
}

void tm_mcs_blocking_release(tm_mcs_blocking *blocking);

#endif
