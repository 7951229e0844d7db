/* Most seeds are done before a simplified copy would pay. The others go on in passes. */
#include "core/general/mus/deletion.h"

#include "core/general/base/sets.h"

#include <string.h>

static bool pin_assumptions(tm_deletion *deletion) {
    if (!deletion->given)
        return true;
    if (!TM_ZERO(deletion->pinned, (size_t)deletion->space->part.variable_count + 1))
        return false;
    for (size_t i = 0; i < deletion->given; i++)
        deletion->pinned.items[tm_variable(deletion->assumed.items[i])] = 1;
    return true;
}

uint64_t tm_direct_steps(const tm_context *context, const tm_part *part) {
    const tm_tuning *tuning = &context->tuning;
    return tuning->direct_steps + (uint64_t)tuning->direct_effort * part->literals.count;
}

bool tm_deletion_begin(tm_deletion *deletion, tm_workspace *source, const uint8_t *role,
                       tm_span assumptions) {
    size_t slots = (size_t)source->part.constraint_count + 1;
    if (!TM_RESERVE(deletion->role, slots) || !TM_RESERVE(deletion->members, slots) ||
        !TM_RESERVE(deletion->result, slots) || !tm_ids_copy(&deletion->assumed, assumptions))
        return false;
    memcpy(deletion->role.items, role, slots);
    deletion->role.items[0] = TM_CRITICAL;
    deletion->members.count = 0;
    size_t needed = 0;
    for (uint32_t id = 1; id < slots; id++) {
        deletion->members.items[deletion->members.count] = id;
        deletion->members.count += role[id] != TM_ABSENT;
        needed += role[id] == TM_CRITICAL;
    }
    deletion->progress = (tm_progress){.left = deletion->members.count, .needed = needed};
    deletion->direct = (tm_allowance){tm_direct_steps(source->decider.context, &source->part)};
    deletion->given = assumptions.count;
    deletion->space = source;
    deletion->trial_steps = deletion->next = deletion->on_trial = 0;
    deletion->is_in_passes = false;
    deletion->negates = deletion->is_loaded = true;
    tm_workspace_set_roles(source, role);
    return pin_assumptions(deletion);
}

static uint32_t source_id(const tm_deletion *deletion, uint32_t id) {
    return deletion->space == &deletion->small ? deletion->small.part.source_constraint.items[id]
                                               : id;
}

static void report(tm_deletion *deletion) {
    deletion->result.count = 0;
    for (size_t i = 0; i < deletion->members.count; i++) {
        uint32_t id = deletion->members.items[i];
        if (deletion->role.items[id] != TM_ABSENT)
            deletion->result.items[deletion->result.count++] = source_id(deletion, id);
    }
}

static tm_outcome run_directly(void *deletion) { return tm_delete_directly(deletion); }

/* With the model as its phases the source's search meets no conflict, so this only checks it. */
static tm_outcome hand_back_model(tm_deletion *deletion) {
    const int8_t *model = tm_passes_model(&deletion->passes);
    for (tm_literal literal = tm_positive(1);
         literal < tm_part_literal_slots(&deletion->space->part); literal++)
        if (model[literal] > 0)
            tm_decider_prefer(&deletion->space->decider, literal);
    deletion->is_in_passes = false;
    deletion->direct = (tm_allowance){INT64_MAX};
    return tm_delete_directly(deletion);
}

static tm_outcome run(tm_deletion *deletion) {
    tm_context *context = deletion->space->decider.context;
    if (!deletion->is_in_passes) {
        tm_outcome outcome =
            tm_run_within(&deletion->direct, context->meter, run_directly, deletion, TM_NONE);
        if (outcome != TM_NONE)
            return outcome;
        deletion->is_in_passes =
            tm_passes_begin(&deletion->passes, context, &deletion->space->part,
                            (tm_span){deletion->assumed.items, deletion->given},
                            (tm_verdicts){deletion->role.items, &deletion->progress});
        if (!deletion->is_in_passes)
            return TM_NO_MEMORY;
    }
    tm_outcome outcome = tm_passes_run(&deletion->passes, deletion->wants_mus);
    return outcome == TM_SAT ? hand_back_model(deletion) : outcome;
}

static tm_outcome run_and_report(tm_deletion *deletion, bool wants_mus) {
    deletion->wants_mus = wants_mus;
    tm_outcome outcome = run(deletion);
    if (outcome == TM_UNSAT)
        report(deletion);
    return outcome;
}

tm_outcome tm_deletion_run(tm_deletion *deletion) { return run_and_report(deletion, true); }
tm_outcome tm_deletion_refute(tm_deletion *deletion) { return run_and_report(deletion, false); }

void tm_deletion_write_roles(const tm_deletion *deletion, uint8_t *role) {
    for (size_t i = 0; i < deletion->members.count; i++) {
        uint32_t id = deletion->members.items[i];
        role[source_id(deletion, id)] = deletion->role.items[id];
    }
}

void tm_deletion_release(tm_deletion *deletion) {
    tm_workspace_release(&deletion->small);
    tm_part_release(&deletion->spare);
    tm_rotation_release(&deletion->rotation);
    tm_passes_release(&deletion->passes);
    free(deletion->role.items);
    free(deletion->pinned.items);
    free(deletion->members.items);
    free(deletion->assumed.items);
    free(deletion->result.items);
    *deletion = (tm_deletion){0};
}
