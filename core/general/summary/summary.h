/* All that is wrong with a formula. Two constraints are linked if some MUS holds both, and a
 * problem is a connected set of them. The repairs of the whole are exactly one repair of each
 * problem. */
#ifndef TM_SUMMARY_H
#define TM_SUMMARY_H

#include "core/general/base/sets.h"
#include "core/general/summary/census.h"

typedef struct tm_problem {
    tm_natural count; /* of its MUSes */
    tm_span members, smallest, repair;
} tm_problem;

/* All zero is an empty one. */
typedef struct tm_summary {
    bool is_complete; /* or else the counts are lower bounds, and problems may yet join */
    bool is_hard_unsat;
    tm_natural count;
    TM_VECTOR(tm_problem) problems; /* those with most MUSes first */
    const tm_natural *holding;      /* by id: the MUSes that hold it */

    tm_bounds bounds; /* on the weight of a repair */
    tm_ids repair;    /* if they say `found` */

    tm_census census;
    tm_sets members, shares;
} tm_summary;

static inline bool tm_summary_is_shortest(const tm_summary *summary) {
    return summary->bounds.found && summary->bounds.lower >= summary->bounds.upper;
}

/* Groups the census's tally into problems, and shares the repair out among them. False when memory
 * runs out. */
bool tm_summary_group(tm_summary *summary);

void tm_summary_release(tm_summary *summary);

#endif
