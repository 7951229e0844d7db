/* The lightest model of a part whose pieces may hang from one variable, as the subtrees of a
 * feature model do from its root. If the search does not end soon, and each value of that hub makes
 * the part fall apart, the two cases are searched in its place. All zero is an unused one. */
#ifndef TM_LIGHTEST_CASES_H
#define TM_LIGHTEST_CASES_H

#include "core/general/lightest/components.h"

typedef struct tm_cases {
    tm_components whole; /* the caller opens it */
    uint64_t steps, grace;
    bool has_tried, is_split;
    tm_part parts[2];
    tm_components halves[2]; /* with the numbers of the whole */
} tm_cases;

/* No model is lighter. */
uint64_t tm_cases_lower(const tm_cases *cases);

/* The search that has the lightest model so far. */
const tm_components *tm_cases_best(const tm_cases *cases);

/* As tm_components_advance. */
tm_outcome tm_cases_advance(tm_cases *cases);

void tm_cases_release(tm_cases *cases);

#endif
