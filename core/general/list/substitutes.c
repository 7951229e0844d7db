#include "core/general/list/substitutes.h"

#include "core/general/list/neighbours.h"

#include <string.h>

bool tm_growth_begin(tm_growth *growth, const tm_part *formula, tm_span members,
                     const tm_sets *targets, tm_span banned, size_t wanted) {
    growth->formula = formula;
    growth->targets = targets;
    growth->banned = banned;
    growth->wanted = wanted;
    growth->found = 0;
    growth->is_loaded = false;
    return TM_RESERVE(growth->members, formula->constraint_count) &&
           tm_ids_copy(&growth->members, members);
}

static size_t largest_substitute(const tm_growth *growth) { return (size_t)2 << growth->reach; }

static bool load_neighbourhood(tm_growth *growth, tm_context *context) {
    tm_ids *chosen = &growth->scratch;
    const tm_part *part = &growth->space.part;
    size_t members = growth->members.count, wanted = (members / 4 + 8) << growth->reach;
    if (!tm_ids_copy(chosen, TM_SPAN(growth->members)) ||
        !tm_add_neighbours(chosen, growth->formula, wanted, context) ||
        !tm_part_select(&growth->space.part, growth->formula, TM_SPAN(*chosen)) ||
        !tm_workspace_load(&growth->space, context))
        return false;
    size_t slots = chosen->count + 1;
    if (!TM_ZERO(growth->local, (size_t)growth->formula->constraint_count + 1) ||
        !TM_RESERVE(growth->role, slots) || !TM_RESERVE(growth->known, slots) ||
        !TM_ZERO(growth->is_member, slots) || !TM_RESERVE(growth->negation, part->literals.count))
        return false;
    for (uint32_t id = 1; id < slots; id++)
        growth->local.items[chosen->items[id - 1]] = id;
    memset(growth->known.items, TM_PRESENT, growth->known.count = slots);
    memset(growth->is_member.items, 1, members + 1);
    for (size_t i = 0; i < growth->banned.count; i++)
        if (growth->local.items[growth->banned.items[i]] > members)
            growth->known.items[growth->local.items[growth->banned.items[i]]] = TM_ABSENT;
    growth->known.items[0] = TM_CRITICAL;
    growth->sees_all = chosen->count < members + wanted;
    growth->next_target = 0;
    growth->stage = TM_GROWTH_IDLE;
    tm_charge(context, 2 * part->literals.count);
    return growth->is_loaded = true;
}

/* Poses the question: has the neighbourhood a model without the repair? False if that is known. */
static bool pose(tm_growth *growth, tm_span repair) {
    enum { STEPS_A_LITERAL = 100 };
    const tm_part *part = &growth->space.part;
    for (size_t i = 0; i < repair.count; i++)
        if (growth->known.items[growth->local.items[repair.items[i]]] == TM_CRITICAL)
            return false;
    memcpy(growth->role.items, growth->known.items, growth->known.count);
    growth->negation.count = 0;
    for (size_t i = 0; i < repair.count; i++) {
        uint32_t id = growth->local.items[repair.items[i]];
        growth->role.items[id] = TM_ABSENT;
        tm_part_negate(part, id, &growth->negation);
    }
    tm_workspace_cast(&growth->space, growth->role.items);
    growth->allowance = (tm_allowance){STEPS_A_LITERAL * (part->literals.count + 100)};
    return true;
}

/* Keeps the members, and of the others only the core. TM_DONE if those are none. */
static tm_outcome begin_trimming(tm_growth *growth) {
    uint8_t *role = growth->role.items;
    tm_span core = tm_decider_core(&growth->space.decider);
    size_t outsiders = 0;
    for (size_t i = 0; i < core.count; i++)
        outsiders += !growth->is_member.items[core.items[i]];
    if (!outsiders)
        return TM_DONE;
    for (size_t id = 1; id < growth->known.count; id++)
        role[id] = role[id] && growth->is_member.items[id] ? TM_CRITICAL : TM_ABSENT;
    for (size_t i = 0; i < core.count; i++)
        if (!growth->is_member.items[core.items[i]])
            role[core.items[i]] = TM_PRESENT;
    growth->stage = TM_GROWTH_TRIMMING;
    return tm_deletion_begin(&growth->deletion, &growth->space, role, TM_SPAN(growth->negation))
               ? TM_FOUND
               : TM_NO_MEMORY;
}

/* A substitute that is too large would hide the others, so one of its constraints is banned. */
static void judge_substitute(tm_growth *growth) {
    tm_span mus = TM_SPAN(growth->deletion.result);
    tm_ids *substitute = &growth->scratch;
    substitute->count = 0;
    for (size_t i = 0; i < mus.count; i++)
        if (!growth->is_member.items[mus.items[i]])
            substitute->items[substitute->count++] = mus.items[i];
    if (substitute->count > largest_substitute(growth)) {
        growth->known.items[substitute->items[substitute->count - 1]] = TM_ABSENT;
        return;
    }
    for (size_t i = 0; i < substitute->count; i++) {
        growth->is_member.items[substitute->items[i]] = 1;
        growth->members.items[growth->members.count++] =
            growth->space.part.source_constraint.items[substitute->items[i]];
    }
    growth->found += substitute->count != 0;
}

/* TM_DONE when the target is done with, and TM_FOUND if there is more to do for it. */
static tm_outcome advance(tm_growth *growth) {
    tm_workspace *space = &growth->space;
    if (growth->stage == TM_GROWTH_TRIMMING) {
        tm_outcome outcome = tm_deletion_run(&growth->deletion);
        if (outcome == TM_UNSAT)
            judge_substitute(growth);
        return tm_is_answer(outcome) ? TM_DONE : outcome;
    }
    tm_outcome outcome = tm_decider_solve(&space->decider, TM_SPAN(growth->negation));
    if (outcome != TM_SAT)
        return outcome == TM_UNSAT ? begin_trimming(growth) : outcome;
    return tm_workspace_take_model(space, growth->known.items) &&
                   tm_rotate(&growth->rotation, &space->assignment, growth->known.items, NULL)
               ? TM_DONE
               : TM_NO_MEMORY;
}

static tm_outcome finish_target(void *growth) {
    tm_outcome outcome = TM_FOUND;
    while (outcome == TM_FOUND)
        outcome = advance(growth);
    return outcome;
}

/* A target that takes too long is passed over. */
static tm_outcome try_target(tm_growth *growth, tm_meter *meter) {
    if (growth->stage == TM_GROWTH_IDLE) {
        if (!pose(growth, tm_sets_at(growth->targets, growth->next_target)))
            return TM_DONE;
        growth->stage = TM_GROWTH_ASKING;
    }
    return tm_run_within(&growth->allowance, meter, finish_target, growth, TM_DONE);
}

tm_outcome tm_growth_run(tm_growth *growth, tm_context *context) {
    while (growth->found < growth->wanted) {
        if (!growth->is_loaded && !load_neighbourhood(growth, context))
            return TM_NO_MEMORY;
        if (growth->next_target == tm_sets_count(growth->targets)) {
            if (growth->found ||
                (growth->sees_all && largest_substitute(growth) >= growth->members.count))
                break;
            growth->reach++;
            growth->is_loaded = false;
            continue;
        }
        tm_outcome outcome = try_target(growth, context->meter);
        if (outcome != TM_DONE)
            return outcome;
        growth->stage = TM_GROWTH_IDLE;
        growth->next_target++;
    }
    return TM_DONE;
}

void tm_growth_release(tm_growth *growth) {
    tm_workspace_release(&growth->space);
    tm_rotation_release(&growth->rotation);
    tm_deletion_release(&growth->deletion);
    free(growth->members.items);
    free(growth->local.items);
    free(growth->role.items);
    free(growth->known.items);
    free(growth->is_member.items);
    free(growth->scratch.items);
    free(growth->negation.items);
}
