#include "core/general/mus/model_rotation.h"

/* Would the flip falsify clauses of one constraint at most, and none that was visited? */
static bool is_promising(const tm_rotation *rotation, tm_assignment *assignment,
                         tm_literal literal) {
    tm_span losing = tm_part_occurrences(assignment->part, tm_not(literal));
    const uint32_t *true_literals = assignment->true_literals.items;
    uint32_t culprit = UINT32_MAX;
    size_t seen = 0;
    for (; seen < losing.count; seen++) {
        uint32_t clause = losing.items[seen];
        if (true_literals[clause] != 1)
            continue;
        uint32_t owner = assignment->part->owner.items[clause];
        if (assignment->role[owner] == TM_ABSENT)
            continue;
        if (rotation->visited.items[clause] == rotation->round ||
            (culprit != UINT32_MAX && culprit != owner))
            break;
        culprit = owner;
    }
    assignment->meter->steps += 1 + seen / 4;
    return seen == losing.count;
}

/* True if the assignment violates one constraint, in a clause that is new to this round. */
static bool enter(tm_rotation *rotation, const tm_assignment *assignment, uint8_t *role,
                  tm_literal flipped) {
    if (assignment->violated.members.count != 1)
        return false;
    uint32_t id = assignment->violated.members.items[0];
    rotation->found += role[id] != TM_CRITICAL;
    role[id] = TM_CRITICAL;
    uint32_t clause = assignment->falsified.members.items[assignment->falsified.members.count - 1];
    if (rotation->visited.items[clause] == rotation->round)
        return false;
    rotation->visited.items[clause] = rotation->round;
    rotation->frames.items[rotation->frames.count++] =
        (tm_rotation_frame){.clause = clause, .next = 0, .flipped = flipped};
    return true;
}

bool tm_rotate(tm_rotation *rotation, tm_assignment *assignment, uint8_t *role,
               const uint8_t *pinned) {
    const tm_part *part = assignment->part;
    if (++rotation->round == UINT32_MAX) {
        rotation->round = 1;
        rotation->visited.count = 0;
    }
    if (!TM_RESERVE(rotation->frames, (size_t)part->clause_count + 1) ||
        !TM_EXTEND(rotation->visited, (size_t)part->clause_count + 1))
        return false;
    rotation->found = 0;
    enter(rotation, assignment, role, 0);
    while (rotation->frames.count) {
        tm_rotation_frame *frame = &rotation->frames.items[rotation->frames.count - 1];
        tm_span literals = tm_part_clause(part, frame->clause);
        if (frame->next == literals.count) {
            if (--rotation->frames.count)
                tm_assignment_flip(assignment, tm_not(frame->flipped));
            continue;
        }
        tm_literal literal = literals.items[frame->next++];
        if (literal == tm_not(frame->flipped) || (pinned && pinned[tm_variable(literal)]) ||
            !is_promising(rotation, assignment, literal))
            continue;
        tm_assignment_flip(assignment, literal);
        if (!enter(rotation, assignment, role, literal))
            tm_assignment_flip(assignment, tm_not(literal));
    }
    return true;
}

void tm_rotation_release(tm_rotation *rotation) {
    TM_RELEASE(rotation->frames);
    TM_RELEASE(rotation->visited);
}
