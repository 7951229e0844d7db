/* First the critical classes, which rotation finds in bulk. They become hard, which leaves the list
 * of repairs few constraints to choose from. */
#include "core/general/list/mcs_collection.h"

#include "core/general/repair/mcs_enumeration.h"

#include <string.h>

static bool is_suspect(const tm_cover *cover, uint32_t class, tm_span suspects) {
    tm_span members = tm_sets_at(&cover->chains.members, class);
    for (size_t i = 0; i < members.count; i++)
        if (!tm_sorted_have(suspects, cover->constraints.items[members.items[i]]))
            return false;
    return true;
}

bool tm_cover_begin(tm_cover *cover, const tm_part *source, tm_span constraints, tm_span suspects,
                    tm_context *context) {
    const tm_part *part = &cover->space.part;
    tm_lister_close(&cover->rest);
    if (!tm_ids_copy(&cover->constraints, constraints) ||
        !tm_chains_contract(&cover->chains, &cover->space.part, source, constraints, context) ||
        !tm_workspace_load(&cover->space, context))
        return false;
    size_t slots = (size_t)part->constraint_count + 1;
    if (!TM_RESERVE(cover->role, slots) || !TM_RESERVE(cover->suspects, slots) ||
        !TM_RESERVE(cover->rest_class, slots) || !TM_RESERVE(cover->found, slots) ||
        !TM_RESERVE(cover->negation, part->variable_count))
        return false;
    memset(cover->role.items, TM_PRESENT, slots);
    cover->role.items[0] = TM_CRITICAL;
    cover->suspects.count = 0;
    for (uint32_t class = part->constraint_count; class; --class)
        if (is_suspect(cover, class, suspects))
            cover->suspects.items[cover->suspects.count++] = class;
    tm_sets_clear(&cover->repairs);
    cover->has_found = false;
    return true;
}

static tm_outcome try_suspect(tm_cover *cover, uint32_t class) {
    tm_workspace *space = &cover->space;
    cover->negation.count = 0;
    tm_part_negate(&space->part, class, &cover->negation);
    tm_decider_cast(&space->decider, class, TM_ABSENT);
    tm_outcome outcome = tm_decider_solve(&space->decider, TM_SPAN(cover->negation));
    if (!tm_is_answer(outcome))
        return outcome;
    if (outcome == TM_SAT &&
        !(tm_workspace_take_model(space, cover->role.items) &&
          tm_rotate(&cover->rotation, &space->assignment, cover->role.items, NULL)))
        return TM_NO_MEMORY;
    tm_decider_cast(&space->decider, class, outcome == TM_SAT ? TM_CRITICAL : TM_PRESENT);
    return TM_DONE;
}

static tm_outcome open_rest(tm_cover *cover) {
    const tm_part *part = &cover->space.part;
    tm_part rest = {0};
    tm_part_begin(&rest, part->variable_count);
    for (uint32_t id = 0; id <= part->constraint_count; id++)
        if (cover->role.items[id] == TM_CRITICAL)
            tm_part_add_clauses_of(&rest, part, id);
    cover->rest_class.count = 0;
    for (uint32_t id = 1; id <= part->constraint_count; id++) {
        if (cover->role.items[id] == TM_CRITICAL)
            continue;
        cover->rest_class.items[cover->rest_class.count++] = id;
        tm_part_add_constraint(&rest, id);
        tm_part_add_clauses_of(&rest, part, id);
    }
    if (tm_part_end(&rest))
        return tm_repair_list_of(&cover->rest, &rest, cover->space.decider.context);
    tm_part_release(&rest);
    return TM_NO_MEMORY;
}

/* TM_FOUND with one more repair recorded. */
static tm_outcome take_repair(tm_cover *cover) {
    tm_ids *found = &cover->found;
    if (!cover->has_found) {
        tm_span repair;
        tm_outcome outcome = cover->rest.next(cover->rest.state, &repair);
        if (outcome != TM_FOUND)
            return outcome;
        for (found->count = 0; found->count < repair.count; found->count++)
            found->items[found->count] = cover->rest_class.items[repair.items[found->count] - 1];
    }
    if (found->count == 1)
        cover->role.items[found->items[0]] = TM_CRITICAL;
    else
        cover->has_found = !tm_sets_add(&cover->repairs, TM_SPAN(*found));
    return cover->has_found ? TM_NO_MEMORY : TM_FOUND;
}

tm_outcome tm_cover_run(tm_cover *cover, size_t cap) {
    for (; cover->suspects.count; cover->suspects.count--) {
        uint32_t class = cover->suspects.items[cover->suspects.count - 1];
        tm_outcome outcome =
            cover->role.items[class] == TM_CRITICAL ? TM_DONE : try_suspect(cover, class);
        if (outcome != TM_DONE)
            return outcome;
    }
    if (!cover->rest.state && open_rest(cover) != TM_DONE)
        return TM_NO_MEMORY;
    while (tm_sets_count(&cover->repairs) <= cap) {
        tm_outcome outcome = take_repair(cover);
        if (outcome != TM_FOUND)
            return outcome == TM_NONE ? TM_DONE : outcome;
    }
    return TM_NONE;
}

void tm_cover_release(tm_cover *cover) {
    tm_lister_close(&cover->rest);
    tm_chains_release(&cover->chains);
    tm_sets_release(&cover->repairs);
    tm_workspace_release(&cover->space);
    tm_rotation_release(&cover->rotation);
    free(cover->constraints.items);
    free(cover->role.items);
    free(cover->suspects.items);
    free(cover->rest_class.items);
    free(cover->found.items);
    free(cover->negation.items);
    *cover = (tm_cover){0};
}
