#include "core/general/repair/local_mcs.h"

#include "core/general/repair/moves.h"

/* Now that the critical constraints hold, they are kept like any other that does. */
static bool admit_all_roles(tm_local_mcs *local, tm_context *context) {
    for (size_t id = 1; id < local->role.count; id++)
        local->role.items[id] = local->given_role.items[id] ? TM_PRESENT : TM_ABSENT;
    tm_assignment_follow(&local->assignment, NULL);
    local->has_model = tm_neighbourhood_attach(&local->near, context, &local->assignment);
    return local->has_model;
}

/* The first guess satisfies the unit-clauses, so that few of them are given up. */
static bool guess(tm_local_mcs *local, tm_context *context, tm_part *part) {
    int8_t *value = calloc(tm_part_literal_slots(part), sizeof *value);
    for (uint32_t id = part->constraint_count; value && id; id--) {
        tm_literal unit = local->given_role.items[id] ? tm_unit_of(part, id) : 0;
        value[unit] = 1;
        value[tm_not(unit)] = -1;
    }
    bool fits = value && tm_assignment_open(&local->assignment, part, local->role.items, value,
                                            context->meter);
    free(value);
    return fits && tm_neighbourhood_attach(&local->near, context, &local->assignment);
}

bool tm_local_mcs_begin(tm_local_mcs *local, tm_context *context, tm_part *part,
                        const uint8_t *role, const int8_t *model) {
    size_t slots = (size_t)part->constraint_count + 1;
    if (!TM_ZERO(local->role, slots) || !TM_RESERVE(local->given_role, slots))
        return false;
    memcpy(local->given_role.items, role, slots);
    for (size_t id = 0; id < slots; id++)
        local->role.items[id] = !id || role[id] == TM_CRITICAL ? TM_CRITICAL : TM_ABSENT;
    local->has_model = false;
    local->next = 1;
    if (!model)
        return guess(local, context, part);
    return tm_assignment_open(&local->assignment, part, local->role.items, model, context->meter) &&
           admit_all_roles(local, context);
}

static tm_outcome settle_next(void *state) {
    tm_local_mcs *local = state;
    uint32_t id = local->next;
    if (id == local->role.count)
        return TM_SAT;
    if (tm_meter_tick(local->assignment.meter, 1))
        return TM_STOPPED;
    if (local->given_role.items[id] == TM_PRESENT && local->assignment.false_clauses.items[id]) {
        tm_outcome outcome = tm_neighbourhood_admit(&local->near, id);
        if (!tm_is_answer(outcome))
            return outcome;
        if (outcome == TM_SAT)
            tm_neighbourhood_move(&local->near);
    }
    tm_facts_add_constraint(&local->near.facts, local->next++);
    return TM_DONE;
}

tm_outcome tm_local_mcs_run(tm_local_mcs *local, tm_race *race) {
    if (!local->has_model) {
        tm_outcome outcome = tm_neighbourhood_mend(&local->near, race);
        if (outcome != TM_SAT)
            return outcome;
        if (!admit_all_roles(local, race->context))
            return TM_NO_MEMORY;
    }
    return tm_race_repeat(race, settle_next, local);
}

void tm_local_mcs_release(tm_local_mcs *local) {
    tm_neighbourhood_release(&local->near);
    tm_assignment_release(&local->assignment);
    free(local->role.items);
    free(local->given_role.items);
    *local = (tm_local_mcs){0};
}
