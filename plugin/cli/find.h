/* One MUS: from the engine if it can, else from the general back end. */
#ifndef FIND_H
#define FIND_H

#include "plugin/cli/job.h"

typedef enum verdict { UNSATISFIABLE, SATISFIABLE, NONE_ADMITTED, UNDECIDED } verdict;

typedef struct finding {
    verdict verdict;
    int_vector mus;  /* the handle's constraints; the caller frees it */
    const char *why; /* it is undecided, or not proved shortest though that was asked for */
} finding;

/* `prefer_short` spends a bounded effort on a shorter MUS, even without --shortest. */
finding find_mus(job *run, bool prefer_short);

#endif
