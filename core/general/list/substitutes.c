#include "core/general/list/substitutes.h"

#include "core/general/list/neighbours.h"

#include <string.h>

bool tm_substitutes_begin(tm_substitutes *substitutes, const tm_part *formula, tm_span members,
                          const tm_sets *targets, tm_span banned, size_t wanted) {
    substitutes->formula = formula;
    substitutes->targets = targets;
    substitutes->banned = banned;
    substitutes->wanted = wanted;
    substitutes->found = 0;
    substitutes->is_loaded = false;
    return TM_RESERVE(substitutes->members, formula->constraint_count) &&
           tm_ids_copy(&substitutes->members, members);
}

static size_t largest_substitute(const tm_substitutes *substitutes) {
    return (size_t)2 << substitutes->reach;
}

static bool load_neighbourhood(tm_substitutes *substitutes, tm_context *context) {
    tm_ids *chosen = &substitutes->scratch;
    const tm_part *part = &substitutes->space.part;
    size_t members = substitutes->members.count, wanted = (members / 4 + 8) << substitutes->reach;
    if (!tm_ids_copy(chosen, TM_SPAN(substitutes->members)) ||
        !tm_add_neighbours(chosen, substitutes->formula, wanted, context) ||
        !tm_part_select(&substitutes->space.part, substitutes->formula, TM_SPAN(*chosen)) ||
        !tm_workspace_load(&substitutes->space, context))
        return false;
    size_t slots = chosen->count + 1;
    if (!TM_ZERO(substitutes->local, (size_t)substitutes->formula->constraint_count + 1) ||
        !TM_RESERVE(substitutes->role, slots) || !TM_RESERVE(substitutes->known, slots) ||
        !TM_ZERO(substitutes->is_member, slots) ||
        !TM_RESERVE(substitutes->negation, part->literals.count))
        return false;
    for (uint32_t id = 1; id < slots; id++)
        substitutes->local.items[chosen->items[id - 1]] = id;
    memset(substitutes->known.items, TM_PRESENT, substitutes->known.count = slots);
    memset(substitutes->is_member.items, 1, members + 1);
    for (size_t i = 0; i < substitutes->banned.count; i++)
        if (substitutes->local.items[substitutes->banned.items[i]] > members)
            substitutes->known.items[substitutes->local.items[substitutes->banned.items[i]]] =
                TM_ABSENT;
    substitutes->known.items[0] = TM_CRITICAL;
    substitutes->sees_all = chosen->count < members + wanted;
    substitutes->next_target = 0;
    substitutes->stage = TM_SUBSTITUTES_IDLE;
    tm_charge(context, 2 * part->literals.count);
    return substitutes->is_loaded = true;
}

/* Poses the question: has the neighbourhood a model without the repair? False if that is known. */
static bool pose(tm_substitutes *substitutes, tm_span repair) {
    enum { STEPS_A_LITERAL = 100 };
    const tm_part *part = &substitutes->space.part;
    for (size_t i = 0; i < repair.count; i++)
        if (substitutes->known.items[substitutes->local.items[repair.items[i]]] == TM_CRITICAL)
            return false;
    memcpy(substitutes->role.items, substitutes->known.items, substitutes->known.count);
    substitutes->negation.count = 0;
    for (size_t i = 0; i < repair.count; i++) {
        uint32_t id = substitutes->local.items[repair.items[i]];
        substitutes->role.items[id] = TM_ABSENT;
        tm_part_negate(part, id, &substitutes->negation);
    }
    tm_workspace_set_roles(&substitutes->space, substitutes->role.items);
    substitutes->allowance = (tm_allowance){STEPS_A_LITERAL * (part->literals.count + 100)};
    return true;
}

/* Keeps the members, and of the others only the core. TM_DONE if those are none. */
static tm_outcome begin_trimming(tm_substitutes *substitutes) {
    uint8_t *role = substitutes->role.items;
    tm_span core = tm_decider_core(&substitutes->space.decider);
    size_t outsiders = 0;
    for (size_t i = 0; i < core.count; i++)
        outsiders += !substitutes->is_member.items[core.items[i]];
    if (!outsiders)
        return TM_DONE;
    for (size_t id = 1; id < substitutes->known.count; id++)
        role[id] = role[id] && substitutes->is_member.items[id] ? TM_CRITICAL : TM_ABSENT;
    for (size_t i = 0; i < core.count; i++)
        if (!substitutes->is_member.items[core.items[i]])
            role[core.items[i]] = TM_PRESENT;
    substitutes->stage = TM_SUBSTITUTES_TRIMMING;
    return tm_deletion_begin(&substitutes->deletion, &substitutes->space, role,
                             TM_SPAN(substitutes->negation))
               ? TM_FOUND
               : TM_NO_MEMORY;
}

/* A substitute that is too large would hide the others, so one of its constraints is banned. */
static void judge_substitute(tm_substitutes *substitutes) {
    tm_span mus = TM_SPAN(substitutes->deletion.result);
    tm_ids *substitute = &substitutes->scratch;
    substitute->count = 0;
    for (size_t i = 0; i < mus.count; i++)
        if (!substitutes->is_member.items[mus.items[i]])
            substitute->items[substitute->count++] = mus.items[i];
    if (substitute->count > largest_substitute(substitutes)) {
        substitutes->known.items[substitute->items[substitute->count - 1]] = TM_ABSENT;
        return;
    }
    for (size_t i = 0; i < substitute->count; i++) {
        substitutes->is_member.items[substitute->items[i]] = 1;
        substitutes->members.items[substitutes->members.count++] =
            substitutes->space.part.source_constraint.items[substitute->items[i]];
    }
    substitutes->found += substitute->count != 0;
}

/* TM_DONE when the target is done with, and TM_FOUND if there is more to do for it. */
static tm_outcome advance(tm_substitutes *substitutes) {
    tm_workspace *space = &substitutes->space;
    if (substitutes->stage == TM_SUBSTITUTES_TRIMMING) {
        tm_outcome outcome = tm_deletion_run(&substitutes->deletion);
        if (outcome == TM_UNSAT)
            judge_substitute(substitutes);
        return tm_is_answer(outcome) ? TM_DONE : outcome;
    }
    tm_outcome outcome = tm_decider_solve(&space->decider, TM_SPAN(substitutes->negation));
    if (outcome != TM_SAT)
        return outcome == TM_UNSAT ? begin_trimming(substitutes) : outcome;
    return tm_workspace_take_model(space, substitutes->known.items) &&
                   tm_rotate(&substitutes->rotation, &space->assignment, substitutes->known.items,
                             NULL)
               ? TM_DONE
               : TM_NO_MEMORY;
}

static tm_outcome finish_target(void *substitutes) {
    tm_outcome outcome = TM_FOUND;
    while (outcome == TM_FOUND)
        outcome = advance(substitutes);
    return outcome;
}

/* A target that takes too long is passed over. */
static tm_outcome try_target(tm_substitutes *substitutes, tm_meter *meter) {
    if (substitutes->stage == TM_SUBSTITUTES_IDLE) {
        if (!pose(substitutes, tm_sets_at(substitutes->targets, substitutes->next_target)))
            return TM_DONE;
        substitutes->stage = TM_SUBSTITUTES_ASKING;
    }
    return tm_run_within(&substitutes->allowance, meter, finish_target, substitutes, TM_DONE);
}

tm_outcome tm_substitutes_run(tm_substitutes *substitutes, tm_context *context) {
    while (substitutes->found < substitutes->wanted) {
        if (!substitutes->is_loaded && !load_neighbourhood(substitutes, context))
            return TM_NO_MEMORY;
        if (substitutes->next_target == tm_sets_count(substitutes->targets)) {
            if (substitutes->found || (substitutes->sees_all && largest_substitute(substitutes) >=
                                                                    substitutes->members.count))
                break;
            substitutes->reach++;
            substitutes->is_loaded = false;
            continue;
        }
        tm_outcome outcome = try_target(substitutes, context->meter);
        if (outcome != TM_DONE)
            return outcome;
        substitutes->stage = TM_SUBSTITUTES_IDLE;
        substitutes->next_target++;
    }
    return TM_DONE;
}

void tm_substitutes_release(tm_substitutes *substitutes) {
    tm_workspace_release(&substitutes->space);
    tm_rotation_release(&substitutes->rotation);
    tm_deletion_release(&substitutes->deletion);
    free(substitutes->members.items);
    free(substitutes->local.items);
    free(substitutes->role.items);
    free(substitutes->known.items);
    free(substitutes->is_member.items);
    free(substitutes->scratch.items);
    free(substitutes->negation.items);
}
