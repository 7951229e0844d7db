/* Every MUS of any CNF, once. */
#ifndef TM_MUS_ENUMERATION_H
#define TM_MUS_ENUMERATION_H

#include "core/general/base/context.h"
#include "core/general/base/lister.h"
#include "core/general/base/snapshot.h"

/* On a snapshot of the constraints that are not absent. If `fragment` has a state, it lists the
 * binary MUSes, and is taken over whatever the outcome. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_mus_enumeration_open(tm_lister *lister, const tm_engine *engine, tm_context *context,
                                   tm_selection selection, tm_lister fragment);

#endif
