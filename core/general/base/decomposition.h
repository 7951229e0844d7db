/* The connected components of a part, once its hard unit-clauses are propagated. If the hard
 * clauses are satisfiable, each MUS lies in one component, and a repair is one repair of each. */
#ifndef TM_DECOMPOSITION_H
#define TM_DECOMPOSITION_H

#include "core/general/base/sets.h"

/* Components count from 0, by their first constraints; those with none come last. A constraint
 * whose clauses are all satisfied is in none. All zero is an unused one. */
typedef struct tm_decomposition {
    bool is_refuted;         /* propagation refutes the hard clauses; then there is no component */
    TM_VECTOR(int8_t) value; /* by literal: 1 or -1 where propagation fixes it, else 0 */
    tm_sets constraints;     /* by component, rising */
    tm_sets hard_clauses;    /* likewise */
    tm_ids clause;           /* scratch */
} tm_decomposition;

/* Indexes the part. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_decompose(tm_decomposition *decomposition, tm_part *part, tm_meter *meter);

static inline size_t tm_component_count(const tm_decomposition *decomposition) {
    return tm_sets_count(&decomposition->constraints);
}

/* Fills `component`, without what is fixed. Refilling one part costs only the component's size.
 * False when memory runs out. */
bool tm_component_copy(tm_decomposition *decomposition, size_t index, const tm_part *source,
                       tm_part *component);

void tm_decomposition_release(tm_decomposition *decomposition);

#endif
