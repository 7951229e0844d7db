/* Backward subsumption and self-subsuming resolution (Eén and Biere), by a hard clause. Models that
 * were exported from Kconfig have many times the clauses that they need. */
#ifndef TM_SUBSUMPTION_H
#define TM_SUBSUMPTION_H

#include "core/general/diagram/labelled.h"

/* Removes the clauses that it subsumes, and shortens those that it would but for one sign. Both
 * arrays are scratch; `literals` has room for any clause. */
void tm_subsume(tm_labelled *set, uint32_t hard, tm_ids *candidates, tm_ids *literals);

#endif
