#include "core/general/sat/workspace.h"

bool tm_workspace_load(tm_workspace *space, tm_context *context) {
    space->has_assignment = false;
    return tm_decider_load(&space->decider, context, &space->part);
}

bool tm_workspace_take_model(tm_workspace *space, const uint8_t *role) {
    const int8_t *model = tm_decider_model(&space->decider);
    if (space->has_assignment) {
        space->assignment.role = role;
        tm_assignment_follow(&space->assignment, model);
    } else {
        space->has_assignment = tm_assignment_open(&space->assignment, &space->part, role, model,
                                                   space->decider.context->meter);
    }
    return space->has_assignment;
}

void tm_workspace_set_roles(tm_workspace *space, const uint8_t *role) {
    for (uint32_t id = 1, count = space->part.constraint_count; id <= count; id++)
        tm_decider_set_role(&space->decider, id, role[id] == TM_ABSENT ? TM_ABSENT : TM_PRESENT);
    tm_charge(space->decider.context, space->part.constraint_count / 4);
}

void tm_workspace_release(tm_workspace *space) {
    tm_part_release(&space->part);
    tm_decider_release(&space->decider);
    tm_assignment_release(&space->assignment);
    space->has_assignment = false;
}
