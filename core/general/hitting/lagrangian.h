/* Bounds for a subproblem, by Lagrangian relaxation. Each open set has a multiplier, and an
 * element's reduced cost is its weight less the multipliers of its sets. Whatever the multipliers,
 * no hitting set weighs less than their sum plus the negative reduced costs. */
#ifndef TM_LAGRANGIAN_H
#define TM_LAGRANGIAN_H

#include "core/general/hitting/subproblem.h"

typedef struct tm_lagrangian {
    double *multiplier;   /* by set; any that are not negative will do as a start */
    double *reduced_cost; /* by element */
    double bound;         /* made smaller by more than rounding can have added */
    uint32_t *hits;       /* scratch, by set */
    struct tm_ranked_element {
        double reduced_cost;
        uint32_t element;
    } * offers; /* scratch, by element */
} tm_lagrangian;

/* Improves the multipliers in up to this many sweeps, or until the bound reaches `enough` (if that
 * is not 0) or hardly moves. Gives a weight that no hitting set of the subproblem is below. */
uint64_t tm_lagrangian_settle(tm_lagrangian *lagrangian, const tm_subproblem *subproblem,
                              uint32_t sweeps, uint64_t enough);

/* Fixes the elements whose other state would lift the bound to `enough`. True if there was one. */
bool tm_lagrangian_fix(const tm_lagrangian *lagrangian, tm_subproblem *subproblem, uint64_t enough);

/* Marks a light hitting set of the subproblem in `chosen` (by element), and gives its weight. It
 * disregards what is forbidden. */
uint64_t tm_lagrangian_guess(tm_lagrangian *lagrangian, const tm_subproblem *subproblem,
                             bool *chosen);

#endif
