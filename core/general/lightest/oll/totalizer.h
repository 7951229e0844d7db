/* Totalizers (Bailleux and Boufkhad) count true literals in unary, up a binary tree. Each grows
 * only as far as it is asked to count (Martins, Joshi, Manquinho and Lynce), which is seldom far.
 * All zero is a store without any. */
#ifndef TM_TOTALIZER_H
#define TM_TOTALIZER_H

#include "core/general/lightest/oll/encoding.h"

typedef struct tm_counter {
    uint32_t inputs;  /* the leaves below it */
    uint32_t encoded; /* how many of its outputs exist */
    size_t start;     /* of those, in `outputs` */
} tm_counter;

/* The nodes of a totalizer lie together, as a heap that is read from its root backwards. */
typedef struct tm_totalizers {
    TM_VECTOR(tm_counter) nodes;
    tm_ids outputs;
} tm_totalizers;

/* A new totalizer of how many of these literals are false. Gives its root. */
size_t tm_totalizer_add(tm_totalizers *store, tm_encoding *encoding, tm_span literals);

/* A literal that implies that at most `bound` of them are false, or 0 if there are no more. */
tm_literal tm_totalizer_at_most(tm_totalizers *store, tm_encoding *encoding, size_t root,
                                uint32_t bound);

#endif
