/* The local method's side of the race for the backbone. It starts with its first two members set,
 * and the rest zero. */
#ifndef TM_LOCAL_FILTERING_H
#define TM_LOCAL_FILTERING_H

#include "core/general/explain/filtering.h"
#include "core/general/repair/neighbourhood.h"

typedef struct tm_local_filtering {
    tm_filtering *filtering;
    tm_race race;
    tm_neighbourhood near; /* of the model */
    bool is_attached;
    uint32_t asked; /* the variable */
    size_t facts_seen;

    /* Another assignment, which is mended clause by clause while a literal is held. */
    tm_assignment draft;
    tm_neighbourhood near_draft;
    bool has_draft;
    tm_literal held;
} tm_local_filtering;

/* Each is one turn. The first gives TM_SAT once there is a model, or TM_UNSAT; the second
 * gives TM_SAT once no candidate is left. */
tm_outcome tm_local_filtering_find_model(tm_local_filtering *local);
tm_outcome tm_local_filtering_sift(tm_local_filtering *local);

void tm_local_filtering_release(tm_local_filtering *local);

#endif
