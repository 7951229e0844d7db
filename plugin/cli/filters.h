/* --with and --family, which can be judged only once the input is there. */
#ifndef FILTERS_H
#define FILTERS_H

#include "plugin/cli/job.h"

/* Completes the options' query. Ends the program on a mistake. */
void settle_filters(job *run);

#endif
