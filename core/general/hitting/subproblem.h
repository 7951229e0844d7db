/* What is left of a hitting set problem once some elements are taken or refused: the sets that are
 * still open, with their free elements. */
#ifndef TM_SUBPROBLEM_H
#define TM_SUBPROBLEM_H

#include "core/formula/outcome.h"
#include "core/general/base/sets.h"
#include "core/general/base/weights.h"

enum { TM_FREE, TM_TAKEN, TM_REFUSED };

typedef struct tm_subproblem {
    const tm_sets *sets;
    const tm_sets *forbidden; /* none of these may be taken whole */
    const tm_weights *weights;
    tm_meter *meter;

    uint8_t *state; /* by element */
    uint32_t *trail, trail_count;
    uint64_t weight; /* of those taken */

    uint32_t open_count, element_count;
    uint32_t *open;       /* numbers in `sets` */
    size_t *member_start; /* by place in `open`, and one more */
    uint32_t *members;
    uint32_t *elements; /* those that are members */
    struct tm_element {
        size_t start;    /* in `places` */
        uint32_t degree; /* 0 unless it is in `elements` */
        uint64_t sketch; /* a bit for each of its places, modulo 64 */
    } * element;
    uint32_t *places; /* in `open`, rising for each element */
} tm_subproblem;

/* Its first four fields are set. Elements are below `slots`. */
void tm_subproblem_take(tm_subproblem *subproblem, tm_pool *pool, size_t slots);

void tm_subproblem_fix(tm_subproblem *subproblem, uint32_t element, uint8_t state);
void tm_subproblem_undo(tm_subproblem *subproblem, uint32_t trail_count);

/* Looks at these sets only. It takes the elements that are forced, and refuses those for which
 * another is as good. TM_DONE, TM_STOPPED, or TM_NONE if no hitting set is left. */
tm_outcome tm_subproblem_reduce(tm_subproblem *subproblem, tm_span sets);

static inline tm_span tm_subproblem_members(const tm_subproblem *subproblem, uint32_t place) {
    const size_t *start = subproblem->member_start + place;
    return (tm_span){subproblem->members + start[0], start[1] - start[0]};
}

static inline tm_span tm_subproblem_places(const tm_subproblem *subproblem, uint32_t element) {
    return (tm_span){subproblem->places + subproblem->element[element].start,
                     subproblem->element[element].degree};
}

#endif
