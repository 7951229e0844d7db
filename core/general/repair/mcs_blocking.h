/* Finds a repair that is not yet known, or shows that none is left. All zero is an unused one. */
#ifndef TM_SEEKER_H
#define TM_SEEKER_H

#include "core/general/sat/decider.h"

typedef struct tm_seeker {
    const tm_part *part;
    tm_decider decider;
    bool is_loaded;
    tm_ids literal_of; /* by constraint: one that implies it; 0 if an earlier has the same */
    tm_ids wishes, clause;

    /* Known repairs wait here until a search needs them. Each is a count, and the ids in which it
     * differs from the one before. */
    tm_ids log;
    size_t replayed;
    tm_ids last_noted, last_blocked, spare;
} tm_seeker;

/* False when memory runs out. */
bool tm_seeker_open(tm_seeker *seeker, tm_context *context, const tm_part *part);

/* The repair is in rising order. False when memory runs out, and then nothing has changed. */
bool tm_seeker_note(tm_seeker *seeker, tm_span repair);

/* Tells the decider all that is known. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_seeker_catch_up(tm_seeker *seeker);

/* After catching up: as tm_decider_solve. The model satisfies a member of each known repair.
 * Unless the wishes were ignored, its true unit-clauses refute its false ones. */
static inline tm_outcome tm_seeker_solve(tm_seeker *seeker) {
    return tm_decider_solve(&seeker->decider, TM_NOTHING);
}

void tm_seeker_release(tm_seeker *seeker);

#endif
