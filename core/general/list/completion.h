/* The whole formula as a last working set. Its harvest makes the list complete. All zero is one
 * that has not begun. */
#ifndef TM_CLOSING_H
#define TM_CLOSING_H

#include "core/general/list/dualisation.h"

typedef struct tm_closing {
    enum { TM_UNTRIED, TM_COVERING, TM_COVERED, TM_CLOSED } stage;
    tm_cover cover;
    tm_harvest harvest;
} tm_closing;

/* TM_FOUND with a MUS that is new to the ledger; TM_NONE on becoming covered, and again on becoming
 * closed; or an outcome that is no answer, after which it can go on. `some_mus` saves time. */
tm_outcome tm_closing_next(tm_closing *closing, const tm_ledger *ledger, tm_span some_mus,
                           tm_span *mus);

void tm_closing_release(tm_closing *closing);

#endif
