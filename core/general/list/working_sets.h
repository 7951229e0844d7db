/* A series of ever larger working sets, from one MUS on. Each is grown, covered and harvested. One
 * with too many repairs is given up for a smaller step, and the series is given up once its MUSes
 * no longer pay for its steps. All zero is an idle one. */
#ifndef TM_SERIES_H
#define TM_SERIES_H

#include "core/general/list/dualisation.h"
#include "core/general/list/substitutes.h"
#include "util/random.h"

typedef enum tm_series_stage {
    TM_SERIES_IDLE,
    TM_SERIES_GROWING,
    TM_SERIES_COVERING,
    TM_SERIES_HARVESTING,
} tm_series_stage;

typedef struct tm_series {
    tm_series_stage stage;
    tm_ids members;  /* of the last working set, rising */
    tm_ids critical; /* among them, rising */
    tm_sets targets; /* its repairs */
    tm_ids banned, trial;
    bool is_recorded; /* the last working set is the ledger's last */
    size_t step;      /* substitutes to add at once */
    uint32_t failures, begun;
    size_t repairs; /* the last working set's, other than critical classes */
    int64_t credit; /* the steps that it may still spend; each MUS earns some */

    tm_growth growth;
    tm_cover cover;
    tm_harvest harvest;
} tm_series;

/* `mus_steps` is about what finding one MUS costs. False when memory runs out. */
bool tm_series_begin(tm_series *series, const tm_ledger *ledger, tm_span mus, uint64_t mus_steps,
                     tm_random *random);

/* TM_FOUND with a MUS that is new to the ledger; TM_NONE when it has become idle; or an outcome
 * that is no answer, after which it can go on. */
tm_outcome tm_series_next(tm_series *series, tm_ledger *ledger, tm_random *random, tm_span *mus);

void tm_series_release(tm_series *series);

#endif
