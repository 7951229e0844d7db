/* The shortest MUS of Family IIb: a stem from the unit-clause x to some y, and a loop y ... -y. */
#ifndef TM_LASSO_SEARCH_H
#define TM_LASSO_SEARCH_H

#include "core/binary/search/best.h"

/* Improves on the best MUS if this family can. False when memory runs out. */
bool tm_search_lasso(tm_best *best);

#endif
