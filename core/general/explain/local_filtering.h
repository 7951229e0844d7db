/* The local method's side of the race for the backbone. All zero, with a sieve and a race, is an
 * unused one. */
#ifndef TM_LOCAL_SIEVE_H
#define TM_LOCAL_SIEVE_H

#include "core/general/explain/filtering.h"
#include "core/general/repair/neighbourhood.h"

typedef struct tm_local_sieve {
    tm_sieve *sieve;
    tm_race race;
    tm_neighbourhood near; /* of the sieve's model */
    bool is_attached;
    uint32_t asked; /* the variable */
    size_t facts_seen;

    /* Another assignment, which is mended clause by clause while a literal is held. */
    tm_assignment draft;
    tm_neighbourhood near_draft;
    bool has_draft;
    tm_literal held;
} tm_local_sieve;

/* Each is one turn. The first gives TM_SAT once the sieve has a model, or TM_UNSAT; the second
 * gives TM_SAT once no candidate is left. */
tm_outcome tm_local_sieve_find_model(tm_local_sieve *local);
tm_outcome tm_local_sieve_sift(tm_local_sieve *local);

void tm_local_sieve_release(tm_local_sieve *local);

#endif
