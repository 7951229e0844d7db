/* Anything that gives sets of constraints one at a time. */
#ifndef TM_LISTER_H
#define TM_LISTER_H

#include "core/general/base/part.h"

typedef struct tm_lister {
    void *state;
    /* TM_FOUND with ids in rising order, good until the next call; TM_NONE after the last; or an
     * outcome that is no answer, after which it can go on. */
    tm_outcome (*next)(void *state, tm_span *ids);
    void (*release)(void *state);
} tm_lister;

/* Releases it, unless that is done or it was never opened. */
static inline void tm_lister_close(tm_lister *lister) {
    if (lister->state)
        lister->release(lister->state);
    lister->state = NULL;
}

#endif
