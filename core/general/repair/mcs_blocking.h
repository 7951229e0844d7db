/* Finds a repair that is not yet known, or shows that none is left. All zero is an unused one. */
#ifndef TM_MCS_BLOCKING_H
#define TM_MCS_BLOCKING_H

#include "core/general/repair/neighbourhood.h"
#include "core/general/repair/race.h"

typedef struct tm_mcs_blocking {
    const tm_part *part;
    tm_decider decider;
    bool is_loaded;
    bool ignores_units; /* for a formula of many parts, where deciding them first is dear */
    tm_ids literal_of;  /* by constraint: one that implies it; 0 if an earlier has the same */
    tm_ids priorities, clause;
    uint32_t variable_count;
    size_t literal_count; /* of the part and the blocking clauses */

    /* The known repairs; the decider gets them when a search needs them. Each is a count, and the
     * ids in which it differs from the one before. */
    tm_ids log;
    size_t replayed;
    tm_ids last_noted, last_blocked, spare;

    /* A search that goes on for long races with a local search on a copy of its clauses. */
    tm_race race;
    const tm_assignment *start;
    tm_part copy;
    tm_assignment assignment;
    tm_neighbourhood near;
    bool is_copied, is_mended;
} tm_mcs_blocking;

/* False when memory runs out. */
bool tm_mcs_blocking_open(tm_mcs_blocking *blocking, tm_context *context, const tm_part *part);

/* The repair is in rising order. False when memory runs out, and then nothing has changed. */
bool tm_mcs_blocking_note(tm_mcs_blocking *blocking, tm_span repair);

/* Tells the decider all that is known, and begins a search near an assignment to the part, which
 * must stay as it is. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_mcs_blocking_catch_up(tm_mcs_blocking *blocking, const tm_assignment *start);

/* After catching up: as tm_decider_solve. */
tm_outcome tm_mcs_blocking_solve(tm_mcs_blocking *blocking);

/* After TM_SAT, by literal. It satisfies a member of each known repair. */
static inline const int8_t *tm_mcs_blocking_model(const tm_mcs_blocking *blocking) {
    return blocking->is_mended ? blocking->assignment.value.items
                               : tm_decider_model(&blocking->decider);
}

/* Do that model's true unit-clauses refute its false ones? */
static inline bool tm_mcs_blocking_settles_units(const tm_mcs_blocking *blocking) {
    return !blocking->ignores_units && !blocking->is_mended &&
           !blocking->decider.ignored_priorities;
}

void tm_mcs_blocking_release(tm_mcs_blocking *blocking);

#endif
