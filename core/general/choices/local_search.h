/* Satisfies the hard clauses and more and more literals, by changing a model of those clauses only
 * where it must. The work follows the changes, not the formula. All zero is an unused one. */
#ifndef TM_LOCAL_SEARCH_H
#define TM_LOCAL_SEARCH_H

#include "core/general/base/occurrences.h"

typedef struct tm_local_search {
    tm_meter *meter;
    tm_pool pool;
    size_t slots; /* by literal */
    tm_occurrences occurrences;
    int8_t *home, *value; /* by literal, 1 or -1; both are models of the hard clauses */

    bool *is_fixed;     /* by variable */
    uint64_t *rests_on; /* by fixed variable: a bit a guess, and the last for all later ones */
    struct tm_fixing {
        tm_literal literal;
        bool was_flipped;
    } * trail;
    uint32_t trail_count, followed;
    TM_VECTOR(uint32_t) broken; /* longer clauses that were false, with a choice of cures */
    size_t next_broken;
    struct tm_guess {
        uint32_t trail_count;
        size_t broken_count, next_broken;
    } * guesses;
    uint32_t guess_count;
    uint64_t blame; /* the guesses behind the last conflict */
} tm_local_search;

/* `model` (by literal) satisfies the hard clauses. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_local_search_open(tm_local_search *search, const tm_formula *formula,
                                const int8_t *model, tm_meter *meter);

/* Both forget the literals. The second also goes back to that model. */
void tm_local_search_forget(tm_local_search *search);
void tm_local_search_restart(tm_local_search *search);

/* TM_SAT if the literal can be true with the earlier ones, and then it stays true. TM_UNSAT if it
 * cannot, and then nothing has changed. After TM_STOPPED or TM_NO_MEMORY, go home. It does not
 * learn, so it needs a budget. */
tm_outcome tm_local_search_add(tm_local_search *search, tm_literal literal);

void tm_local_search_release(tm_local_search *search);

#endif
