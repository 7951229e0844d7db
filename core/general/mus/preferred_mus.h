/* The one MUS that follows from a ranking: Junker's preferred conflict, which QuickXplain finds. */
#ifndef TM_PREFERRED_MUS_H
#define TM_PREFERRED_MUS_H

#include "core/general/mus/general.h"

/* `ranking` has distinct constraints, and the first matters most. From the last back, each is
 * dropped that the conflict can spare. TM_UNSAT with the rest as the engine's result, or TM_SAT
 * with its model; else an outcome that is no answer. */
tm_outcome tm_find_preferred_mus(tm_general *general, tm_engine *engine, tm_span ranking);

#endif
