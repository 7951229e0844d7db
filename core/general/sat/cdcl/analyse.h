/* From a conflict to a lemma. */
#ifndef TM_CDCL_ANALYSE_H
#define TM_CDCL_ANALYSE_H

#include "core/general/sat/cdcl/state.h"

/* Leaves the lemma in `learned`, its two newest literals first, and its support in `gathered`.
 * Gives its glue, or 0 when memory runs out. The conflict is above level 0. */
uint32_t tm_cdcl_analyse(tm_cdcl *cdcl, tm_ref conflict, tm_meter *meter);

#endif
