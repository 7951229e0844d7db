/* The number of repairs: the product of those of the connected components. Each is listed, or
 * counted on its diagram, whichever ends first. */
#ifndef TM_MCS_CENSUS_H
#define TM_MCS_CENSUS_H

#include "core/general/base/context.h"
#include "core/general/base/lister.h"
#include "core/general/base/natural.h"
#include "core/general/base/snapshot.h"

/* `whole` lists the repairs of the engine's roles and this selection, and is taken over. `counter`
 * is of the repairs that are met one by one. TM_DONE with the number in `count`, which is 0 at
 * first; TM_NO_MEMORY; or another outcome that is no answer, with a lower bound. */
tm_outcome tm_count_repairs(const tm_engine *engine, tm_context *context, tm_lister whole,
                            tm_selection selection, uint64_t *counter, tm_natural *count);

#endif
