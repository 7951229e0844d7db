/* A part with a decider and an assignment on it. All zero is an unused one. */
#ifndef TM_WORKSPACE_H
#define TM_WORKSPACE_H

#include "core/general/sat/assignment.h"
#include "core/general/sat/decider.h"

typedef struct tm_workspace {
    tm_part part;
    tm_decider decider;
    tm_assignment assignment;
    bool has_assignment;
} tm_workspace;

/* After the part was filled: loads it into the decider. Each is false when memory runs out. */
bool tm_workspace_load(tm_workspace *space, tm_context *context);

/* After TM_SAT: the model becomes the assignment, under these roles (by constraint). */
bool tm_workspace_take_model(tm_workspace *space, const uint8_t *role);

/* Switches off the constraints that are absent in `role`, and all others on. */
void tm_workspace_set_roles(tm_workspace *space, const uint8_t *role);

void tm_workspace_release(tm_workspace *space);

#endif
