/* Two cheap ways to prove a MUS lightest, for where hitting sets would need very many repairs. */
#ifndef TM_MUS_SHORTCUTS_H
#define TM_MUS_SHORTCUTS_H

#include "core/general/lightest/goal.h"

/* Both are for the engine's roles, and a goal whose best answer so far is a MUS that is not empty.
 * They improve the goal's bounds where they can. TM_DONE, or an outcome that is no answer. */

/* What is in every MUS bounds their weight, and model rotation finds that in bulk. It tries the
 * members of the best MUS until a few have failed, and adds those that are shown to `critical`. */
tm_outcome tm_bound_by_critical(tm_general *general, tm_engine *engine, const tm_goal *goal,
                                tm_ids *critical);

/* Reads the lightest MUS off the diagrams, if a short effort gives them all. */
tm_outcome tm_search_diagrams(tm_general *general, tm_engine *engine, const tm_goal *goal);

#endif
