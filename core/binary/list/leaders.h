/* In a large component most literals are the y of no ring, and each takes linear time to rule out.
 * So the walk starts from a leader, a literal that is known to have a loop. */
#ifndef TM_LEADERS_H
#define TM_LEADERS_H

#include "core/binary/graph/components.h"
#include "core/formula/reach.h"

/* The leader of a contradictory component, or 0 if stopped. Borrows `scratch`. */
tm_literal tm_leader_find(const tm_components *components, uint32_t component, tm_reach *scratch);

#endif
