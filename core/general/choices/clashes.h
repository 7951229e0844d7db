/* Hard 2-CNF with soft unit-clauses. Each soft constraint is a choice, and two choices clash if a
 * literal of one reaches the complement of a literal of the other. A choice that clashes with
 * itself is refuted. The clashes are found for a block of 64 choices at a time, so memory is
 * linear. */
#ifndef TM_CLASHES_H
#define TM_CLASHES_H

#include "core/general/base/snapshot.h"
#include "core/general/choices/condensation.h"
#include "util/bits.h"

typedef struct tm_clashes {
    tm_meter *meter;
    bool is_hard_unsat; /* the hard clauses conflict */
    uint32_t count;     /* of choices; they count from 0 */
    uint32_t *id;       /* by choice: its constraint, rising */
    uint64_t *refuted;  /* known for the blocks that are done */

    /* The last block that was done. */
    uint32_t blocks_done;
    uint32_t *rivals, rival_count; /* the choices that clash with one of the block, rising */
    uint64_t *clash;               /* by choice: with which of the block */

    tm_condensation graph;
    struct tm_pick { /* a soft unit-clause */
        uint32_t choice, node;
        uint32_t next_of_choice, next_denied;
    } * picks;              /* from 1 */
    uint32_t *first_pick;   /* by choice */
    uint32_t *first_denied; /* by node: a pick whose complement lies in it */

    uint64_t *reached_by; /* by node: choices of the block; 0 once passed on */
    uint64_t *waiting;    /* the nodes with something to pass on */
    size_t waiting_count, first_waiting_word;
    tm_id_set sorter;
} tm_clashes;

/* The least member in a word that is not 0, and is number `block` of its set. */
static inline uint32_t tm_first_member(size_t block, uint64_t word) {
    return (uint32_t)(64 * block) + tm_lowest_bit(word);
}

/* Are the active clauses of this kind? */
bool tm_clashes_apply(const tm_engine *engine);

/* Makes absent the constraints that a list with this selection leaves out. TM_DONE, TM_STOPPED or
 * TM_NO_MEMORY. */
tm_outcome tm_clashes_select(tm_engine *engine, tm_selection selection);

/* A snapshot of the active clauses. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_clashes_open(tm_clashes *clashes, tm_pool *pool, tm_engine *engine);

/* Does the next block: TM_FOUND, TM_NONE after the last, or TM_STOPPED; then call it again. */
tm_outcome tm_clashes_advance(tm_clashes *clashes);

#endif
