/* Passes over the rings with a rising bound on some measure, such as their size, so that small
 * ones come early and none comes twice. */
#ifndef TM_DEEPENING_H
#define TM_DEEPENING_H

#include "core/formula/path.h"
#include "core/formula/reach.h"

typedef struct tm_deepening {
    uint32_t listed;  /* earlier passes gave every size up to this */
    uint32_t bound;   /* this pass goes up to this size; may be TM_UNBOUNDED */
    uint32_t ceiling; /* nothing longer is wanted at all */
    bool pruned;      /* the bound has cut something off */

    uint32_t stride;
    uint64_t pass_start, previous_work, given;
    uint64_t patience, deadline; /* each ring that is given puts the deadline off */

    /* The last path given in a bounded pass. If that pass was abandoned, it has given the sizes
     * up to `abandoned_bound` as far as this path. */
    tm_step *bookmark;
    uint32_t bookmark_length, abandoned_bound;
} tm_deepening;

void tm_deepening_take(tm_deepening *sizes, tm_pool *pool, const tm_digraph *graph);
void tm_deepening_lower_ceiling(tm_deepening *sizes, uint32_t ceiling);

/* `now` is always the walk's own step count. */

/* Forgets what was given, and begins the first pass. */
void tm_deepening_start(tm_deepening *sizes, uint64_t bound, uint64_t patience, uint64_t now);

/* Has an earlier pass given the ring on this path? */
bool tm_deepening_has_given(const tm_deepening *sizes, const tm_path *path, uint32_t size);

/* The ring on this path is given now. */
void tm_deepening_give(tm_deepening *sizes, const tm_path *path);

/* The pass has ended. False if no other is needed. */
bool tm_deepening_next_pass(tm_deepening *sizes, uint64_t now);

/* Gives up a stalled pass for one with a far higher bound, or for the last one, which has only the
 * ceiling. The walk must start again. */
void tm_deepening_abandon_pass(tm_deepening *sizes, bool for_last, uint64_t now);

/* Under a ceiling the smallest ring is wanted, and a higher bound would only put it off. */
static inline bool tm_deepening_is_stalled(const tm_deepening *sizes, uint64_t now) {
    return now > sizes->deadline && sizes->ceiling == TM_UNBOUNDED && sizes->bound < TM_UNBOUNDED;
}

static inline bool tm_deepening_fits(tm_deepening *sizes, uint64_t size) {
    if (size <= sizes->bound)
        return true;
    sizes->pruned = true;
    return false;
}

#endif
