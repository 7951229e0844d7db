/* The part of the solver that decides a call without the back end, if the call is binary enough. */
#ifndef TM_FRONT_H
#define TM_FRONT_H

#include "plugin/ipasir/store.h"

#include <twomus.h>

/* What is known of a literal in the current call. */
enum {
    TM_IS_ASSUMED = 1,
    TM_HAS_FAILED = 2,
    TM_IS_LEFT = 4,  /* it is open, in a clause that propagation has not satisfied */
    TM_IS_BLAMED = 8 /* it is true, and the conflict rests on it */
};

typedef struct tm_front {
    tm_store store;
    TM_VECTOR(tm_literal) assumptions;
    TM_VECTOR(uint8_t) flags; /* by literal */
    int (*terminate)(void *data);
    void *terminate_data;

    twomus *engine;           /* the last question to it */
    TM_VECTOR(int32_t) batch; /* clauses on their way there */
    TM_VECTOR(tm_ref) left;   /* the origins of the engine's clauses */
    TM_VECTOR(int32_t) group; /* by variable: the engine's constraint for an assumption */
} tm_front;

/* TWOMUS_SAT, TWOMUS_UNSAT with the failed assumptions flagged, TWOMUS_UNKNOWN if it is a call for
 * the back end or was terminated, or an error. */
int tm_front_decide(tm_front *front);
bool tm_front_is_true(const tm_front *front, tm_literal literal);
void tm_front_release(tm_front *front);

/* Replaces the engine by an empty one. False when memory runs out. */
bool tm_front_new_engine(tm_front *front);

/* Frees the engine and what led to it, for the back end to use. */
void tm_front_drop_question(tm_front *front);

/* After a conflict: flags a minimal set of failed assumptions, if the clauses that are binary given
 * one assumption have one. TWOMUS_UNSAT if they do. */
int tm_fail_minimally(tm_front *front);

/* Or flags the assumptions that the blamed literals follow from. */
void tm_blame_clause(tm_front *front, tm_ref ref);
void tm_fail_by_reasons(tm_front *front);

#endif
