/* The whole formula as a last working set. Dualising its MCSes makes the list complete. All zero is
 * one that has not begun. */
#ifndef TM_COMPLETION_H
#define TM_COMPLETION_H

#include "core/general/list/dualisation.h"

typedef struct tm_completion {
    enum { TM_UNTRIED, TM_COLLECTING, TM_COLLECTED, TM_COMPLETE } stage;
    tm_mcs_collection mcses;
    tm_dualisation dualisation;
} tm_completion;

/* TM_FOUND with a MUS that was not reported; TM_NONE on having collected the MCSes, and again at
 * the end; or an outcome that is no answer, after which it can go on. `some_mus` saves time. */
tm_outcome tm_completion_next(tm_completion *completion, const tm_reported *reported,
                              tm_span some_mus, tm_span *mus);

void tm_completion_release(tm_completion *completion);

#endif
