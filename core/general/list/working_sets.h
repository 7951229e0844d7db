/* A series of ever larger working sets, from one MUS on. Each is grown, and then its MCSes are
 * collected and dualised. One with too many repairs is given up for a smaller step, and the series
 * is given up once its MUSes no longer pay for its steps. All zero is an idle one. */
#ifndef TM_WORKING_SETS_H
#define TM_WORKING_SETS_H

#include "core/general/list/dualisation.h"
#include "core/general/list/substitutes.h"
#include "util/random.h"

typedef enum tm_working_sets_stage {
    TM_WORKING_SETS_IDLE,
    TM_WORKING_SETS_GROWING,
    TM_WORKING_SETS_COLLECTING,
    TM_WORKING_SETS_DUALISING,
} tm_working_sets_stage;

typedef struct tm_working_sets {
    tm_working_sets_stage stage;
    tm_ids members;  /* of the last working set, rising */
    tm_ids critical; /* among them, rising */
    tm_sets targets; /* its repairs */
    tm_ids banned, trial;
    bool is_recorded; /* the last working set is the last that was reported */
    size_t step;      /* substitutes to add at once */
    uint32_t failures, begun;
    size_t repairs; /* the last working set's, other than critical classes */
    int64_t credit; /* the steps that it may still spend; each MUS earns some */

    tm_substitutes substitutes;
    tm_mcs_collection mcses;
    tm_dualisation dualisation;
} tm_working_sets;

/* `mus_steps` is about what finding one MUS costs. False when memory runs out. */
bool tm_working_sets_begin(tm_working_sets *series, const tm_reported *reported, tm_span mus,
                           uint64_t mus_steps, tm_random *random);

/* TM_FOUND with a MUS that was not reported; TM_NONE when it has become idle; or an outcome
 * that is no answer, after which it can go on. */
tm_outcome tm_working_sets_next(tm_working_sets *series, tm_reported *reported, tm_random *random,
                                tm_span *mus);

void tm_working_sets_release(tm_working_sets *series);

#endif
