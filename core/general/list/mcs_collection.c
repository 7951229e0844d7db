/* First the critical classes, which rotation finds in bulk. They become hard, which leaves the list
 * of repairs few constraints to choose from. */
#include "core/general/list/mcs_collection.h"

#include "core/general/repair/mcs_enumeration.h"

#include <string.h>

static bool is_suspect(const tm_mcs_collection *mcses, uint32_t class, tm_span suspects) {
    tm_span members = tm_sets_at(&mcses->contraction.members, class);
    for (size_t i = 0; i < members.count; i++)
        if (!tm_sorted_have(suspects, mcses->constraints.items[members.items[i]]))
            return false;
    return true;
}

bool tm_mcs_collection_begin(tm_mcs_collection *mcses, const tm_part *source, tm_span constraints,
                             tm_span suspects, tm_context *context) {
    const tm_part *part = &mcses->space.part;
    tm_lister_close(&mcses->rest);
    if (!tm_ids_copy(&mcses->constraints, constraints) ||
        !tm_contract_chains(&mcses->contraction, &mcses->space.part, source, constraints,
                            context) ||
        !tm_workspace_load(&mcses->space, context))
        return false;
    size_t slots = (size_t)part->constraint_count + 1;
    if (!TM_RESERVE(mcses->role, slots) || !TM_RESERVE(mcses->suspects, slots) ||
        !TM_RESERVE(mcses->rest_class, slots) || !TM_RESERVE(mcses->found, slots) ||
        !TM_RESERVE(mcses->negation, part->variable_count))
        return false;
    memset(mcses->role.items, TM_PRESENT, slots);
    mcses->role.items[0] = TM_CRITICAL;
    mcses->suspects.count = 0;
    for (uint32_t class = part->constraint_count; class; --class)
        if (is_suspect(mcses, class, suspects))
            mcses->suspects.items[mcses->suspects.count++] = class;
    tm_sets_clear(&mcses->repairs);
    mcses->has_found = false;
    return true;
}

static tm_outcome try_suspect(tm_mcs_collection *mcses, uint32_t class) {
    tm_workspace *space = &mcses->space;
    mcses->negation.count = 0;
    tm_part_negate(&space->part, class, &mcses->negation);
    tm_decider_set_role(&space->decider, class, TM_ABSENT);
    tm_outcome outcome = tm_decider_solve(&space->decider, TM_SPAN(mcses->negation));
    if (!tm_is_answer(outcome))
        return outcome;
    if (outcome == TM_SAT &&
        !(tm_workspace_take_model(space, mcses->role.items) &&
          tm_rotate(&mcses->rotation, &space->assignment, mcses->role.items, NULL)))
        return TM_NO_MEMORY;
    tm_decider_set_role(&space->decider, class, outcome == TM_SAT ? TM_CRITICAL : TM_PRESENT);
    return TM_DONE;
}

static tm_outcome open_rest(tm_mcs_collection *mcses) {
    const tm_part *part = &mcses->space.part;
    tm_part rest = {0};
    tm_part_begin(&rest, part->variable_count);
    for (uint32_t id = 0; id <= part->constraint_count; id++)
        if (mcses->role.items[id] == TM_CRITICAL)
            tm_part_add_clauses_of(&rest, part, id);
    mcses->rest_class.count = 0;
    for (uint32_t id = 1; id <= part->constraint_count; id++) {
        if (mcses->role.items[id] == TM_CRITICAL)
            continue;
        mcses->rest_class.items[mcses->rest_class.count++] = id;
        tm_part_add_constraint(&rest, id);
        tm_part_add_clauses_of(&rest, part, id);
    }
    if (tm_part_end(&rest))
        return tm_mcs_enumeration_of(&mcses->rest, &rest, mcses->space.decider.context);
    tm_part_release(&rest);
    return TM_NO_MEMORY;
}

/* TM_FOUND with one more repair recorded. */
static tm_outcome take_repair(tm_mcs_collection *mcses) {
    tm_ids *found = &mcses->found;
    if (!mcses->has_found) {
        tm_span repair;
        tm_outcome outcome = mcses->rest.next(mcses->rest.state, &repair);
        if (outcome != TM_FOUND)
            return outcome;
        for (found->count = 0; found->count < repair.count; found->count++)
            found->items[found->count] = mcses->rest_class.items[repair.items[found->count] - 1];
    }
    if (found->count == 1)
        mcses->role.items[found->items[0]] = TM_CRITICAL;
    else
        mcses->has_found = !tm_sets_add(&mcses->repairs, TM_SPAN(*found));
    return mcses->has_found ? TM_NO_MEMORY : TM_FOUND;
}

tm_outcome tm_mcs_collection_run(tm_mcs_collection *mcses, size_t cap) {
    for (; mcses->suspects.count; mcses->suspects.count--) {
        uint32_t class = mcses->suspects.items[mcses->suspects.count - 1];
        tm_outcome outcome =
            mcses->role.items[class] == TM_CRITICAL ? TM_DONE : try_suspect(mcses, class);
        if (outcome != TM_DONE)
            return outcome;
    }
    if (!mcses->rest.state && open_rest(mcses) != TM_DONE)
        return TM_NO_MEMORY;
    while (tm_sets_count(&mcses->repairs) <= cap) {
        tm_outcome outcome = take_repair(mcses);
        if (outcome != TM_FOUND)
            return outcome == TM_NONE ? TM_DONE : outcome;
    }
    return TM_NONE;
}

void tm_mcs_collection_release(tm_mcs_collection *mcses) {
    tm_lister_close(&mcses->rest);
    tm_contraction_release(&mcses->contraction);
    tm_sets_release(&mcses->repairs);
    tm_workspace_release(&mcses->space);
    tm_rotation_release(&mcses->rotation);
    free(mcses->constraints.items);
    free(mcses->role.items);
    free(mcses->suspects.items);
    free(mcses->rest_class.items);
    free(mcses->found.items);
    free(mcses->negation.items);
    *mcses = (tm_mcs_collection){0};
}
