/* A total assignment to a part's variables that knows what it violates. All zero is unused. */
#ifndef TM_ASSIGNMENT_H
#define TM_ASSIGNMENT_H

#include "core/formula/engine.h"
#include "core/general/base/part.h"

/* Ids in no order, with constant time to add and remove one. */
typedef struct tm_bag {
    tm_ids members, place;
} tm_bag;

typedef struct tm_assignment {
    const tm_part *part;
    const uint8_t *role;     /* by constraint; absent ones count as satisfied */
    tm_meter *meter;         /* flips are charged, but never stop */
    TM_VECTOR(int8_t) value; /* by literal: 1 or -1 */
    tm_ids true_literals;    /* by clause, how many */
    tm_ids false_clauses;    /* by constraint, how many; 0 if it is absent */
    tm_bag falsified;        /* clauses */
    tm_bag violated;         /* constraints; 0 stands for the hard clauses */
} tm_assignment;

/* Binds it to a part, which it indexes, and takes these values (by literal; positive is true). */
bool tm_assignment_open(tm_assignment *assignment, tm_part *part, const uint8_t *role,
                        const int8_t *value, tm_meter *meter);

/* Takes other values, or with null keeps its own. It is also due after any change of roles. */
void tm_assignment_follow(tm_assignment *assignment, const int8_t *value);

/* Makes a false literal true. */
void tm_assignment_flip(tm_assignment *assignment, tm_literal literal);
void tm_assignment_release(tm_assignment *assignment);

#endif
