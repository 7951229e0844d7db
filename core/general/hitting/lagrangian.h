/* Bounds for a residue, by Lagrangian relaxation. Each open set has a price, and an element's
 * margin is its weight less the prices of its sets. Whatever the prices, no hitting set weighs less
 * than their sum plus the negative margins. */
#ifndef TM_PRICES_H
#define TM_PRICES_H

#include "core/general/hitting/subproblem.h"

typedef struct tm_prices {
    double *price;  /* by set; any that are not negative will do as a start */
    double *margin; /* by element */
    double bound;   /* made smaller by more than rounding can have added */
    uint32_t *hits; /* scratch, by set */
    struct tm_offer {
        double margin;
        uint32_t element;
    } * offers; /* scratch, by element */
} tm_prices;

/* Improves the prices in up to this many sweeps, or until the bound reaches `enough` (if that is
 * not 0) or hardly moves. Gives a weight
 * that no hitting set of the residue is below. */
uint64_t tm_prices_settle(tm_prices *prices, const tm_residue *residue, uint32_t sweeps,
                          uint64_t enough);

/* Fixes the elements whose other state would lift the bound to `enough`. True if there was one. */
bool tm_prices_fix(const tm_prices *prices, tm_residue *residue, uint64_t enough);

/* Marks a light hitting set of the residue in `chosen` (by element), and gives its weight. It
 * disregards what is forbidden. */
uint64_t tm_prices_guess(tm_prices *prices, const tm_residue *residue, bool *chosen);

#endif
