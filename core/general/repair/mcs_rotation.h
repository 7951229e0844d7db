/* Model rotation for repairs (after Bendík and Černá): from the model of one repair, a move that
 * satisfies one of its members often leads to another. All zero is an unused one. */
#ifndef TM_MCS_ROTATION_H
#define TM_MCS_ROTATION_H

#include "core/general/repair/core_cache.h"
#include "core/general/repair/neighbourhood.h"

/* A repair on the way from the start, and the next move from it. */
typedef struct tm_mcs_frame {
    uint32_t first_flip; /* of the move that led here */
    uint32_t clause, literal;
    bool grows; /* moves to larger sets come in a second pass */
} tm_mcs_frame;

typedef struct tm_mcs_rotation {
    tm_workspace *space; /* its assignment is where the rotation stands */
    tm_pool pool;
    tm_core_cache cores;
    tm_neighbourhood *near; /* if not null, it judges the members in the decider's place */
    bool is_attached;       /* to the set on trial */
    TM_VECTOR(tm_mcs_frame) frames;
    tm_ids flips;
    uint8_t *flipped;

    /* Hashes of the sets that were met. A collision only leaves a repair to other methods. */
    uint64_t *key; /* by constraint */
    uint64_t *met;
    size_t met_count, met_slots;

    bool on_trial; /* the last move is not taken back, and is being judged */
    uint32_t first_trial_flip;
    uint32_t *doubted;
    size_t doubted_count;
    uint64_t pause, pause_left; /* in sets with a doubted member */
    tm_ids off;                 /* the constraints that are switched off */
} tm_mcs_rotation;

/* Each bool is false when memory runs out. */
bool tm_mcs_rotation_open(tm_mcs_rotation *rotation, tm_workspace *space);

/* Starts afresh from the space's assignment, which violates a repair and ignores no constraint. */
bool tm_mcs_rotation_start(tm_mcs_rotation *rotation);

/* Someone else has switched the space's constraints. */
void tm_mcs_rotation_resync(tm_mcs_rotation *rotation);

/* TM_FOUND when the assignment violates a repair that was never met. TM_NONE when no move is left,
 * or once the meter shows `last_step`. After any other outcome it can go on. */
tm_outcome tm_mcs_rotation_next(tm_mcs_rotation *rotation, uint64_t last_step);

void tm_mcs_rotation_release(tm_mcs_rotation *rotation);

#endif
