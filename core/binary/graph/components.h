/* The contradictory strong components of a digraph without its units. */
#ifndef TM_COMPONENTS_H
#define TM_COMPONENTS_H

#include "core/formula/path.h"

typedef struct tm_components {
    uint32_t *of;      /* by literal: a literal that names its component; 0 if not contradictory */
    uint32_t *clauses; /* by component: how many distinct clauses lie inside it */
} tm_components;

/* TM_DONE, TM_STOPPED or TM_NO_MEMORY. Borrows `scratch`, an empty path. `left_out` is a set of
 * clauses to do without, or null. */
tm_outcome tm_components_find(tm_components *components, tm_pool *pool, tm_path *scratch,
                              const uint64_t *left_out, tm_meter *meter);

/* Is the arc a binary clause's, inside a contradictory component? */
static inline bool tm_components_have_arc(const tm_components *components, tm_literal from,
                                          tm_literal to) {
    return to != tm_not(from) && components->of[to] && components->of[to] == components->of[from];
}

#endif
