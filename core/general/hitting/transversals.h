/* The minimal hitting sets of some sets, by Murakami and Uno's MMCS, which remembers no result.
 * The caller drives it a move at a time, so that it can follow the current set cheaply. */
#ifndef TM_TRANSVERSALS_H
#define TM_TRANSVERSALS_H

#include "core/formula/outcome.h"
#include "core/general/base/sets.h"

/* It tries the open elements of a set in rising order. */
typedef struct tm_fork {
    uint32_t set;
    uint32_t at; /* the element that is taken, or else the least that may come next */
    bool is_taken;
} tm_fork;

/* Inside, elements are numbered densely. Everything is a set of bits, over sets or elements. */
typedef struct tm_transversals {
    tm_pool pool;
    uint32_t *name; /* the caller's, by element */
    size_t set_words, element_words;
    uint64_t *members; /* by set */
    uint64_t *sets_of; /* by element */

    /* By depth. */
    tm_fork *forks;
    uint64_t *unhit, *hit_once;
    uint64_t *open; /* the elements that may still be taken */

    uint64_t *keyed;    /* elements that it decides first */
    size_t keyed_depth; /* of the fork from which none is open; SIZE_MAX above that */

    uint64_t *common;
    size_t depth;
    bool must_fork;
} tm_transversals;

typedef enum tm_transversal_move {
    TM_TOOK,
    TM_DROPPED,
    TM_KEYS_KNOWN,
    TM_HIT_ALL,
    TM_PASSED,
    TM_EXHAUSTED
} tm_transversal_move;

/* The elements are below `limit`, and some have a key that is not 0. False when memory runs out. */
bool tm_transversals_open(tm_transversals *list, const tm_sets *sets, size_t limit,
                          const uint32_t *keys);

/* TM_TOOK and TM_DROPPED name the element. After TM_HIT_ALL the elements taken are a result.
 * TM_KEYS_KNOWN says that the results below take no further element with a key. */
tm_transversal_move tm_transversals_move(tm_transversals *list, uint32_t *element, tm_meter *meter);

/* After TM_KEYS_KNOWN: leaves out those results. */
static inline void tm_transversals_skip(tm_transversals *list) {
    list->depth--;
    list->keyed_depth = SIZE_MAX;
}

/* Is this result (a flag by element) still to come? */
bool tm_transversals_await(const tm_transversals *list, const uint8_t *has);

void tm_transversals_release(tm_transversals *list);

#endif
