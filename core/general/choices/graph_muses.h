/* All MUSes of hard 2-CNF with soft unit-clauses: the refuted choices, and the pairs of others that
 * clash. It needs no solver, and allocates nothing once open. */
#ifndef TM_GRAPH_MUSES_H
#define TM_GRAPH_MUSES_H

#include "core/general/base/lister.h"
#include "core/general/base/snapshot.h"

/* On a snapshot of the active clauses. TM_DONE, TM_STOPPED, TM_NO_MEMORY, or TM_NONE if they are
 * not of this kind. */
tm_outcome tm_graph_muses_open(tm_lister *lister, tm_engine *engine, tm_selection selection);

#endif
