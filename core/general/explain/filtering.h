/* The search for the backbone: each variable's standing, and a model that moves by flips. */
#ifndef TM_FILTERING_H
#define TM_FILTERING_H

#include "core/general/sat/workspace.h"

enum { TM_CANDIDATE, TM_FORCED, TM_FREE };

typedef struct tm_filtering {
    tm_workspace *space; /* its assignment is the model */
    tm_meter *meter;
    uint8_t *role;                /* critical or absent */
    uint8_t *status, *is_flipped; /* by variable */
    tm_literal *first;            /* by variable: its literal in the first model */
    uint32_t next;                /* no earlier variable is a candidate */
    tm_literal *flips;
    uint32_t *broken; /* clauses */
    size_t flip_count;
    bool has_guessed; /* on the last walk */
} tm_filtering;

/* For the constraints that are not absent in `role`. The pool tells if memory ran out. */
void tm_filtering_take(tm_filtering *filtering, tm_pool *pool, tm_workspace *space,
                       const uint8_t *role);

/* Moves to this model (by literal), which frees what it changes. False when memory runs out. */
bool tm_filtering_take_model(tm_filtering *filtering, const int8_t *model);

/* Moves to a model with this literal and frees what it flips, or stays and is false. It flips no
 * variable that is in more than `most_clauses`. */
bool tm_filtering_walk_to(tm_filtering *filtering, tm_literal literal, size_t most_clauses);

/* After an answer: the literals that the decider knows without assumptions. */
static inline tm_span tm_level_zero(const tm_decider *decider) {
    const tm_cdcl *cdcl = &decider->cdcl;
    return (tm_span){cdcl->trail.items,
                     tm_cdcl_level(cdcl) ? cdcl->level_start.items[0] : cdcl->trail.count};
}

#endif
