/* A literal as an array index: 2v for the variable v (from 1), 2v + 1 for its complement. */
#ifndef TM_LITERAL_H
#define TM_LITERAL_H

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t tm_literal; /* 0 is "none" */

static inline tm_literal tm_not(tm_literal literal) { return literal ^ 1; }
static inline uint32_t tm_variable(tm_literal literal) { return literal >> 1; }
static inline tm_literal tm_positive(uint32_t variable) { return variable << 1; }
static inline bool tm_is_negative(tm_literal literal) { return literal & 1; }

/* The literal of `variable` that has the sign of `like`. */
static inline tm_literal tm_signed_like(uint32_t variable, tm_literal like) {
    return tm_positive(variable) | (like & 1);
}

static inline tm_literal tm_from_dimacs(int32_t dimacs) {
    uint32_t negative = (uint32_t)dimacs >> 31;
    return ((((uint32_t)dimacs ^ (0U - negative)) + negative) << 1) | negative;
}

static inline int32_t tm_to_dimacs(tm_literal literal) {
    int32_t variable = (int32_t)tm_variable(literal);
    return tm_is_negative(literal) ? -variable : variable;
}

#endif
