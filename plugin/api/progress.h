/* What a shrink does so that twomus_get_progress has something to say. */
#ifndef TM_PROGRESS_H
#define TM_PROGRESS_H

#include "plugin/api/query.h"

/* Before the query begins, which may be where it stops. */
void tm_forget_progress(twomus *solver);

/* Around its work. The second passes the outcome on, unless memory runs out. */
void tm_begin_progress(twomus *solver);
tm_outcome tm_end_progress(twomus *solver, tm_outcome outcome);

#endif
