/* Simplifies a part so that each subset of its constraints stays as satisfiable as it was. A clause
 * of the result belongs to a subset if its whole label does. */
#ifndef TM_SIMPLIFY_H
#define TM_SIMPLIFY_H

#include "core/general/sat/simplify/store.h"

/* What to simplify. */
typedef struct tm_seed {
    const tm_part *part;
    const uint8_t *role; /* by constraint; absent ones are left out, and critical ones are hard */
    tm_span units;       /* hard too */
} tm_seed;

/* `for_whole` lets any clause act on any other. That goes much further where few are hard. Each
 * clause still follows from its label, but a proper subset may gain models, and labels are nested.
 * False when memory runs out. */
bool tm_simplify_begin(tm_simplifier *simplifier, tm_seed seed, bool for_whole, tm_meter *meter);

/* TM_DONE; TM_STOPPED, after which it goes on; or TM_NO_MEMORY, after which it must be begun. */
tm_outcome tm_simplify_run(tm_simplifier *simplifier);

/* Fills a part whose constraints are the labels in use, with those as `source_constraint`. False
 * when memory runs out. */
bool tm_simplify_export(tm_simplifier *simplifier, tm_part *part);

#endif
