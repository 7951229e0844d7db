/* Model rotation (Belov and Marques-Silva), which also passes through hard clauses and constraints
 * known to be critical (Wieringa). All zero is an unused one. */
#ifndef TM_MODEL_ROTATION_H
#define TM_MODEL_ROTATION_H

#include "core/general/sat/assignment.h"

typedef struct tm_rotation_frame {
    uint32_t clause, next; /* a false clause, and the next of its literals to flip */
    tm_literal flipped;    /* what led here */
} tm_rotation_frame;

typedef struct tm_rotation {
    TM_VECTOR(tm_rotation_frame) frames;
    tm_ids visited; /* by clause, the round */
    uint32_t round;
    uint32_t found; /* the constraints that the last round made critical */
} tm_rotation;

/* The assignment violates one constraint, which is therefore critical. Marks it in `role` (by
 * constraint), with all others that flips leave as the only one violated. The `pinned` variables
 * (by variable; may be null) stay as they are. False when memory runs out. */
bool tm_rotate(tm_rotation *rotation, tm_assignment *assignment, uint8_t *role,
               const uint8_t *pinned);

void tm_rotation_release(tm_rotation *rotation);

#endif
