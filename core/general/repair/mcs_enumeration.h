/* All repairs of any CNF, each once. */
#ifndef TM_MCS_ENUMERATION_H
#define TM_MCS_ENUMERATION_H

#include "core/general/base/context.h"
#include "core/general/base/lister.h"
#include "core/general/base/snapshot.h"

/* On a snapshot of the constraints that are not absent. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_mcs_enumeration_open(tm_lister *lister, const tm_engine *engine, tm_context *context,
                                   tm_selection selection);

/* Of a part, in its own numbers. It takes the part over and leaves it zero, whatever the outcome.
 * TM_DONE or TM_NO_MEMORY. */
tm_outcome tm_mcs_enumeration_of(tm_lister *lister, tm_part *part, tm_context *context);

#endif
