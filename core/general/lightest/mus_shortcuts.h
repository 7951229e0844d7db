/* Two cheap ways to prove a MUS lightest, for where hitting sets would need very many repairs. */
#ifndef TM_MUS_SHORTCUTS_H
#define TM_MUS_SHORTCUTS_H

#include "core/general/lightest/goal.h"

/* Both are for the engine's roles, and a goal whose best answer so far is a MUS that is not empty.
 * They improve the goal's bounds where they can. TM_DONE, or an outcome that is no answer. */

/* What is in every MUS bounds their weight, and model rotation finds that in bulk. It goes on while
 * each member of the best MUS that it tries is such a constraint. */
tm_outcome tm_bound_by_critical(tm_general *general, tm_engine *engine, const tm_goal *goal);

/* Reads the lightest MUS off the diagrams, if a short effort gives them all. */
tm_outcome tm_search_diagrams(tm_general *general, tm_engine *engine, const tm_goal *goal);

#endif
