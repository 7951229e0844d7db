/* One MUS, or one repair. */
#ifndef FIND_H
#define FIND_H

#include "plugin/cli/job.h"

/* NONE_ADMITTED: there is a conflict, but the filters admit no MUS, or no repair exists. */
typedef enum verdict { UNSATISFIABLE, SATISFIABLE, NONE_ADMITTED, UNDECIDED } verdict;

typedef struct finding {
    verdict verdict;
    int_vector constraints;   /* the handle's; the caller frees them */
    const char *why;          /* it is undecided, none, or not proved shortest as was asked */
    uint64_t lower_bound;     /* of the least weight, in that last case */
    const int_vector *model;  /* of all but a repair, if that was asked for and found */
    const char *stopped;      /* why the work on its explanation ended early */
    bool has_core;            /* though it is undecided */
    twomus_list core, needed; /* see twomus_get_progress */
} finding;

finding find_mus(job *run);
finding find_repair(job *run);

uint64_t weight_of(const job *run, twomus_list constraints);

#endif
