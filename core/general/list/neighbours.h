/* The constraints that lie nearest to a working set. */
#ifndef TM_NEIGHBOURS_H
#define TM_NEIGHBOURS_H

#include "core/general/base/context.h"
#include "core/general/base/part.h"

/* Appends other constraints to `chosen`, about `wanted` many or all that are connected to it. The
 * formula is indexed. False when memory runs out. */
bool tm_add_neighbours(tm_ids *chosen, const tm_part *formula, size_t wanted, tm_context *context);

#endif
