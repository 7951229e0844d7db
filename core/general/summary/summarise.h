/* Fills a summary: the census and the search for the lightest repair take turns. */
#ifndef TM_SUMMARISE_H
#define TM_SUMMARISE_H

#include "core/general/mus/general.h"
#include "core/general/summary/summary.h"

/* The summary's census is open, with these weights. It takes about `effort` steps at most; 0 is no
 * limit. TM_DONE if the census is complete and the repair proved lightest. After TM_STOPPED or
 * TM_UNDECIDED the summary is true but partial, and after an error it is garbage. */
tm_outcome tm_summarise(tm_summary *summary, tm_general *general, tm_engine *engine,
                        const tm_weights *weights, uint64_t effort);

#endif
