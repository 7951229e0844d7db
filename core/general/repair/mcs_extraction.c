/* Unit-clauses are decided first, so the first model settles them. The other doubtful constraints
 * are tried all at once. A core with one of them gives that one up, a core with several takes half
 * of those off trial, and a model keeps all that it satisfies.
 *
 * Each core costs a pass over the formula, so where that goes on for long, the local method joins
 * in from what is settled by then. */
#include "core/general/repair/mcs_extraction.h"

#include "core/general/repair/moves.h"
#include "util/order.h"

#include <string.h>

enum { GIVEN_UP = TM_CRITICAL + 1 };

static void drop_priorities(tm_mcs_extraction *extraction) {
    if (extraction->priorities.count)
        tm_decider_decide_first(&extraction->space->decider, TM_NOTHING);
    extraction->priorities.count = 0;
}

static bool reset(tm_mcs_extraction *extraction, tm_workspace *space) {
    size_t slots = (size_t)space->part.constraint_count + 1;
    drop_priorities(extraction);
    if (!TM_RESERVE(extraction->role, slots) || !TM_RESERVE(extraction->doubtful, slots) ||
        !TM_RESERVE(extraction->priorities, slots) || !TM_RESERVE(extraction->clashing, slots) ||
        !TM_RESERVE(extraction->repair, slots) ||
        !TM_RESERVE(extraction->model, tm_part_literal_slots(&space->part)))
        return false;
    extraction->space = space;
    extraction->doubtful.count = extraction->repair.count = 0;
    extraction->has_model = extraction->is_local_begun = false;
    extraction->race = tm_race_begin(space->decider.context, space->part.literals.count);
    return true;
}

bool tm_mcs_extraction_begin(tm_mcs_extraction *extraction, tm_workspace *space,
                             const uint8_t *role) {
    size_t slots = (size_t)space->part.constraint_count + 1;
    if (!reset(extraction, space))
        return false;
    tm_local_mcs_release(&extraction->local); /* the part may be another */
    extraction->has_many_parts = false;
    memcpy(extraction->role.items, role, slots);
    extraction->role.items[0] = TM_CRITICAL;
    for (uint32_t id = 1; id < slots; id++) {
        tm_literal unit = role[id] == TM_PRESENT ? tm_unit_of(&space->part, id) : 0;
        if (role[id] == TM_PRESENT)
            extraction->doubtful.items[extraction->doubtful.count++] = id;
        if (unit)
            extraction->priorities.items[extraction->priorities.count++] = unit;
        tm_decider_set_role(&space->decider, id, role[id] && !unit ? TM_PRESENT : TM_ABSENT);
    }
    extraction->on_trial = extraction->doubtful.count - extraction->priorities.count;
    if (extraction->priorities.count)
        tm_decider_decide_first(&space->decider, TM_SPAN(extraction->priorities));
    tm_charge(space->decider.context, slots / 2);
    return true;
}

static void give_up(tm_mcs_extraction *extraction, uint32_t id) {
    extraction->role.items[id] = GIVEN_UP;
    extraction->repair.items[extraction->repair.count++] = id;
}

bool tm_mcs_extraction_begin_from_assignment(tm_mcs_extraction *extraction, tm_workspace *space,
                                             tm_span doubted) {
    const tm_assignment *assignment = &space->assignment;
    if (!reset(extraction, space))
        return false;
    uint8_t *role =
        memset(extraction->role.items, TM_CRITICAL, (size_t)space->part.constraint_count + 1);
    for (size_t i = 0; i < doubted.count; i++)
        role[extraction->doubtful.items[i] = doubted.items[i]] = TM_PRESENT;
    extraction->on_trial = extraction->doubtful.count = doubted.count;
    for (uint32_t id = 1; id <= space->part.constraint_count; id++) {
        if (role[id] == TM_CRITICAL && assignment->false_clauses.items[id])
            give_up(extraction, id);
        tm_decider_set_role(&space->decider, id, role[id] == GIVEN_UP ? TM_ABSENT : TM_PRESENT);
    }
    tm_charge(space->decider.context, space->part.constraint_count / 2);
    memcpy(extraction->model.items, assignment->value.items, tm_part_literal_slots(&space->part));
    extraction->has_model = true;
    tm_prefer_assignment(&space->decider, assignment);
    if (extraction->has_many_parts)
        tm_race_shorten_head_start(&extraction->race);
    return true;
}

/* False if the core holds nothing that is on trial. */
static bool after_core(tm_mcs_extraction *extraction) {
    tm_decider *decider = &extraction->space->decider;
    tm_span core = tm_decider_core(decider);
    uint32_t *clashing = extraction->clashing.items;
    size_t count = 0;
    for (size_t i = 0; i < core.count; i++)
        if (extraction->role.items[core.items[i]] == TM_PRESENT)
            clashing[count++] = core.items[i];
    if (count == 1)
        give_up(extraction, clashing[0]);
    if (count == 1 && extraction->cores)
        tm_core_cache_add(extraction->cores, core);
    for (size_t i = count / 2; i < count; i++, extraction->on_trial--)
        tm_decider_set_role(decider, clashing[i], TM_ABSENT);
    return count;
}

/* Given what the model satisfies, a priority that is false cannot be true. */
static void settle_priorities(tm_mcs_extraction *extraction) {
    const int8_t *model = tm_decider_model(&extraction->space->decider);
    for (size_t i = 0; i < extraction->doubtful.count; i++) {
        uint32_t id = extraction->doubtful.items[i];
        tm_literal unit = tm_unit_of(&extraction->space->part, id);
        if (unit && model[unit] < 0)
            give_up(extraction, id);
    }
}

/* Keeps the doubtful constraints that have no false clause (by constraint; null if none has), and
 * puts all others on trial. */
static void renew_trial(tm_mcs_extraction *extraction, const uint32_t *false_clauses) {
    tm_ids *doubtful = &extraction->doubtful;
    extraction->on_trial = 0;
    for (size_t i = 0; i < doubtful->count; i++) {
        uint32_t id = doubtful->items[i];
        if (extraction->role.items[id] == GIVEN_UP)
            continue;
        if (false_clauses && false_clauses[id])
            doubtful->items[extraction->on_trial++] = id;
        else
            extraction->role.items[id] = TM_CRITICAL;
        tm_decider_set_role(&extraction->space->decider, id, TM_PRESENT);
    }
    tm_charge(extraction->space->decider.context, doubtful->count / 2);
    doubtful->count = extraction->on_trial;
}

static bool after_model(tm_mcs_extraction *extraction) {
    tm_workspace *space = extraction->space;
    size_t slots = tm_part_literal_slots(&space->part);
    bool trusts_priorities = extraction->priorities.count && !space->decider.ignored_priorities;
    bool is_last = extraction->on_trial + extraction->repair.count +
                       (trusts_priorities ? extraction->priorities.count : 0) ==
                   extraction->doubtful.count;
    bool needs_assignment = extraction->has_model || !is_last;
    if (needs_assignment && !tm_workspace_take_model(space, extraction->role.items))
        return false;
    if (needs_assignment)
        tm_flip_free_literals(&space->assignment);
    memcpy(extraction->model.items,
           needs_assignment ? space->assignment.value.items : tm_decider_model(&space->decider),
           slots);
    if (trusts_priorities)
        settle_priorities(extraction);
    drop_priorities(extraction);
    renew_trial(extraction, needs_assignment ? space->assignment.false_clauses.items : NULL);
    extraction->has_model = true;
    return true;
}

static tm_outcome search_whole(void *state) {
    tm_mcs_extraction *extraction = state;
    while (extraction->on_trial || !extraction->has_model) {
        tm_outcome outcome = tm_decider_solve(&extraction->space->decider, TM_NOTHING);
        if (!tm_is_answer(outcome))
            return outcome;
        if (outcome == TM_SAT) {
            if (!after_model(extraction))
                return TM_NO_MEMORY;
        } else if (!after_core(extraction)) {
            drop_priorities(extraction);
            return TM_UNSAT;
        } else if (extraction->has_model && !extraction->on_trial) {
            renew_trial(extraction, extraction->space->assignment.false_clauses.items);
        }
    }
    qsort(extraction->repair.items, extraction->repair.count, sizeof(uint32_t), tm_compare_u32);
    return TM_SAT;
}

static void take_local_answer(tm_mcs_extraction *extraction) {
    const tm_assignment *assignment = &extraction->local.assignment;
    extraction->repair.count = 0;
    for (uint32_t id = 1; id <= assignment->part->constraint_count; id++)
        if (assignment->false_clauses.items[id])
            give_up(extraction, id);
    memcpy(extraction->model.items, assignment->value.items,
           tm_part_literal_slots(assignment->part));
    extraction->has_many_parts = true;
}

static tm_outcome search_locally(void *state) {
    tm_mcs_extraction *extraction = state;
    if (!extraction->is_local_begun &&
        !tm_local_mcs_begin(&extraction->local, extraction->race.context, &extraction->space->part,
                            extraction->role.items,
                            extraction->has_model ? extraction->model.items : NULL))
        return TM_NO_MEMORY;
    extraction->is_local_begun = true;
    tm_outcome outcome = tm_local_mcs_run(&extraction->local, &extraction->race);
    if (tm_is_answer(outcome))
        drop_priorities(extraction);
    if (outcome == TM_SAT)
        take_local_answer(extraction);
    return outcome;
}

tm_outcome tm_mcs_extraction_run(tm_mcs_extraction *extraction) {
    return tm_race_run(&extraction->race, search_whole, search_locally, extraction);
}

void tm_mcs_extraction_release(tm_mcs_extraction *extraction) {
    drop_priorities(extraction);
    tm_local_mcs_release(&extraction->local);
    free(extraction->role.items);
    free(extraction->doubtful.items);
    free(extraction->priorities.items);
    free(extraction->clashing.items);
    free(extraction->repair.items);
    free(extraction->model.items);
    *extraction = (tm_mcs_extraction){0};
}
