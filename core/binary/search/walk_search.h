/* A search that takes the first MUS of a list, or for the shortest ring, ever shorter ones. */
#ifndef TM_WALK_SEARCH_H
#define TM_WALK_SEARCH_H

#include "core/binary/list/enumerate.h"
#include "core/binary/search/best.h"

/* Opens the list of those `families` that the filter admits. TM_NONE if there is no need to walk;
 * else as tm_enumerator_open. */
tm_outcome tm_walk_search_open(tm_enumerator *list, tm_best *best, unsigned families);

/* Goes on until there is nothing better, or it is stopped. True in the first case. */
bool tm_walk_search_run(tm_enumerator *list, tm_best *best);

#endif
