/* The linear test for minimal unsatisfiability, by checked singular DP-reduction. */
#ifndef TM_RECOGNISE_H
#define TM_RECOGNISE_H

#include "core/formula/engine.h"

typedef struct tm_class {
    uint32_t deficiency;
    unsigned family;
} tm_class;

/* Are the active clauses minimally unsatisfiable? TM_FOUND with their class, TM_NONE,
 * TM_UNDECIDED if one is longer, or TM_STOPPED. */
tm_outcome tm_recognise(tm_engine *engine, tm_class *class);

#endif
