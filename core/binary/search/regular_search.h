/* One MUS of Family I or IIa. Both are a regular path with something at each end. */
#ifndef TM_REGULAR_SEARCH_H
#define TM_REGULAR_SEARCH_H

#include "core/binary/search/best.h"

/* Improves on the best MUS if these families can. False when memory runs out. */
bool tm_search_regular(tm_best *best);

#endif
