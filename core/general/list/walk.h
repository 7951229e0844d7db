/* Walks from MUS to MUS in a part: it bans a constraint of the last one, and shrinks the rest. It
 * may meet a MUS twice, and proves nothing about the others. All zero is an unused one. */
#ifndef TM_WALK_H
#define TM_WALK_H

#include "core/general/base/allowance.h"
#include "core/general/base/sets.h"
#include "core/general/mus/deletion.h"
#include "util/random.h"

typedef struct tm_walk {
    tm_workspace space;
    tm_deletion deletion;
    tm_rotation rotation;
    TM_VECTOR(uint8_t) known; /* by constraint: critical for the whole part, or present */
    TM_VECTOR(uint8_t) seed;
    tm_ids bans; /* oldest first */
    size_t most_bans;
    uint64_t usual_steps; /* for a MUS; a shrink that takes much longer is given up */
    tm_allowance allowance;
    bool is_shrinking, has_mus;
} tm_walk;

/* After the part was filled. False when memory runs out. */
bool tm_walk_begin(tm_walk *walk, tm_context *context);

/* TM_FOUND with a MUS, good until the next call; TM_NONE if the part has no other; or an outcome
 * that is no answer, after which it can go on. */
tm_outcome tm_walk_next(tm_walk *walk, tm_random *random, tm_span *mus);

/* The last MUS was known, so it should stray further. */
static inline void tm_walk_stray(tm_walk *walk) { walk->most_bans++; }

void tm_walk_release(tm_walk *walk);

#endif
