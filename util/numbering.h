/* Dense numbers for the caller's variables, so that memory follows the variables used.
 *
 * Most inputs are dense already and keep their numbers, at no cost. The others are hashed. */
#ifndef TM_NUMBERING_H
#define TM_NUMBERING_H

#include "util/literal.h"
#include "util/memory.h"

typedef struct tm_numbering {
    uint32_t kept;              /* the variables up to this one are their own dense number */
    TM_VECTOR(uint32_t) hashed; /* the caller's variable for dense number kept + 1 + i */
    uint32_t *slots;            /* open addressing; dense numbers, 0 where free */
    size_t slot_count;          /* a power of two */
} tm_numbering;

/* Lets all variables up to `highest` keep their numbers, if `occurrences` literals justify it.
 * True if they do, and nothing needs translating. */
bool tm_numbering_keep(tm_numbering *numbering, uint32_t highest, size_t occurrences);

tm_literal tm_numbering_find_hashed(const tm_numbering *numbering, tm_literal external);

/* The dense form of the caller's literal. `find` gives 0 for a new variable, `add` gives 0 only
 * when memory runs out. */
static inline tm_literal tm_numbering_find(const tm_numbering *numbering, tm_literal external) {
    bool is_kept = tm_variable(external) <= numbering->kept;
    return is_kept ? external : tm_numbering_find_hashed(numbering, external);
}
tm_literal tm_numbering_add(tm_numbering *numbering, tm_literal external);

int32_t tm_numbering_dimacs(const tm_numbering *numbering, tm_literal dense);
void tm_numbering_release(tm_numbering *numbering);

static inline uint32_t tm_numbering_count(const tm_numbering *numbering) {
    return numbering->kept + (uint32_t)numbering->hashed.count;
}

#endif
