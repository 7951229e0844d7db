/* The one repair that follows from a ranking: the preferred diagnosis, which FastDiag of Felfernig,
 * Schubert and Zehentner finds. */
#ifndef TM_PREFERRED_MCS_H
#define TM_PREFERRED_MCS_H

#include "core/general/mus/general.h"

/* `ranking` has distinct constraints, and the first matters most. From the first on, each is kept
 * that fits with those kept. TM_SAT with the others as the engine's result; TM_UNSAT if the hard
 * clauses conflict; or an outcome that is no answer. */
tm_outcome tm_find_preferred_mcs(tm_general *general, tm_engine *engine, tm_span ranking);

#endif
