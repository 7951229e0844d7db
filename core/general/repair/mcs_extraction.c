/* Unit-clauses are wishes, which the first model settles. The other doubtful constraints are tried
 * all at once. A core with one of them gives that one up, a core with several takes half of those
 * off trial, and a model keeps all that it satisfies. */
#include "core/general/repair/mcs_extraction.h"

#include "core/general/repair/moves.h"
#include "util/order.h"

#include <string.h>

enum { GIVEN_UP = TM_CRITICAL + 1 };

static void drop_wishes(tm_mending *mending) {
    if (mending->wishes.count)
        tm_decider_wish(&mending->space->decider, TM_NOTHING);
    mending->wishes.count = 0;
}

static bool reset(tm_mending *mending, tm_workspace *space) {
    size_t slots = (size_t)space->part.constraint_count + 1;
    drop_wishes(mending);
    if (!TM_RESERVE(mending->role, slots) || !TM_RESERVE(mending->doubtful, slots) ||
        !TM_RESERVE(mending->wishes, slots) || !TM_RESERVE(mending->clashing, slots) ||
        !TM_RESERVE(mending->repair, slots) ||
        !TM_RESERVE(mending->model, tm_part_literal_slots(&space->part)))
        return false;
    mending->space = space;
    mending->doubtful.count = mending->repair.count = 0;
    mending->has_model = false;
    return true;
}

bool tm_mending_begin(tm_mending *mending, tm_workspace *space, const uint8_t *role) {
    size_t slots = (size_t)space->part.constraint_count + 1;
    if (!reset(mending, space))
        return false;
    memcpy(mending->role.items, role, slots);
    mending->role.items[0] = TM_CRITICAL;
    for (uint32_t id = 1; id < slots; id++) {
        tm_literal unit = role[id] == TM_PRESENT ? tm_unit_of(&space->part, id) : 0;
        if (role[id] == TM_PRESENT)
            mending->doubtful.items[mending->doubtful.count++] = id;
        if (unit)
            mending->wishes.items[mending->wishes.count++] = unit;
        tm_decider_cast(&space->decider, id, role[id] && !unit ? TM_PRESENT : TM_ABSENT);
    }
    mending->on_trial = mending->doubtful.count - mending->wishes.count;
    if (mending->wishes.count)
        tm_decider_wish(&space->decider, TM_SPAN(mending->wishes));
    tm_charge(space->decider.context, slots / 2);
    return true;
}

static void give_up(tm_mending *mending, uint32_t id) {
    mending->role.items[id] = GIVEN_UP;
    mending->repair.items[mending->repair.count++] = id;
}

bool tm_mending_begin_from_assignment(tm_mending *mending, tm_workspace *space, tm_span doubted) {
    const tm_assignment *assignment = &space->assignment;
    if (!reset(mending, space))
        return false;
    uint8_t *role =
        memset(mending->role.items, TM_CRITICAL, (size_t)space->part.constraint_count + 1);
    for (size_t i = 0; i < doubted.count; i++)
        role[mending->doubtful.items[i] = doubted.items[i]] = TM_PRESENT;
    mending->on_trial = mending->doubtful.count = doubted.count;
    for (uint32_t id = 1; id <= space->part.constraint_count; id++) {
        if (role[id] == TM_CRITICAL && assignment->false_clauses.items[id])
            give_up(mending, id);
        tm_decider_cast(&space->decider, id, role[id] == GIVEN_UP ? TM_ABSENT : TM_PRESENT);
    }
    tm_charge(space->decider.context, space->part.constraint_count / 2);
    memcpy(mending->model.items, assignment->value.items, tm_part_literal_slots(&space->part));
    mending->has_model = true;
    tm_prefer_assignment(&space->decider, assignment);
    return true;
}

/* False if the core holds nothing that is on trial. */
static bool after_core(tm_mending *mending) {
    tm_decider *decider = &mending->space->decider;
    tm_span core = tm_decider_core(decider);
    uint32_t *clashing = mending->clashing.items;
    size_t count = 0;
    for (size_t i = 0; i < core.count; i++)
        if (mending->role.items[core.items[i]] == TM_PRESENT)
            clashing[count++] = core.items[i];
    if (count == 1)
        give_up(mending, clashing[0]);
    if (count == 1 && mending->witnesses)
        tm_witnesses_add(mending->witnesses, core);
    for (size_t i = count / 2; i < count; i++, mending->on_trial--)
        tm_decider_cast(decider, clashing[i], TM_ABSENT);
    return count;
}

/* Under the model's wishes and constraints, a wish that is false cannot be true. */
static void settle_wishes(tm_mending *mending) {
    const int8_t *model = tm_decider_model(&mending->space->decider);
    for (size_t i = 0; i < mending->doubtful.count; i++) {
        uint32_t id = mending->doubtful.items[i];
        tm_literal unit = tm_unit_of(&mending->space->part, id);
        if (unit && model[unit] < 0)
            give_up(mending, id);
    }
}

/* Keeps the doubtful constraints that have no false clause (by constraint; null if none has), and
 * puts all others on trial. */
static void renew_trial(tm_mending *mending, const uint32_t *false_clauses) {
    tm_ids *doubtful = &mending->doubtful;
    mending->on_trial = 0;
    for (size_t i = 0; i < doubtful->count; i++) {
        uint32_t id = doubtful->items[i];
        if (mending->role.items[id] == GIVEN_UP)
            continue;
        if (false_clauses && false_clauses[id])
            doubtful->items[mending->on_trial++] = id;
        else
            mending->role.items[id] = TM_CRITICAL;
        tm_decider_cast(&mending->space->decider, id, TM_PRESENT);
    }
    tm_charge(mending->space->decider.context, doubtful->count / 2);
    doubtful->count = mending->on_trial;
}

static bool after_model(tm_mending *mending) {
    tm_workspace *space = mending->space;
    size_t slots = tm_part_literal_slots(&space->part);
    bool trusts_wishes = mending->wishes.count && !space->decider.ignored_wishes;
    bool is_last =
        mending->on_trial + mending->repair.count + (trusts_wishes ? mending->wishes.count : 0) ==
        mending->doubtful.count;
    bool needs_assignment = mending->has_model || !is_last;
    if (needs_assignment && !tm_workspace_take_model(space, mending->role.items))
        return false;
    if (needs_assignment)
        tm_flip_free_literals(&space->assignment);
    memcpy(mending->model.items,
           needs_assignment ? space->assignment.value.items : tm_decider_model(&space->decider),
           slots);
    if (trusts_wishes)
        settle_wishes(mending);
    drop_wishes(mending);
    renew_trial(mending, needs_assignment ? space->assignment.false_clauses.items : NULL);
    mending->has_model = true;
    return true;
}

tm_outcome tm_mending_run(tm_mending *mending) {
    while (mending->on_trial || !mending->has_model) {
        tm_outcome outcome = tm_decider_solve(&mending->space->decider, TM_NOTHING);
        if (!tm_is_answer(outcome))
            return outcome;
        if (outcome == TM_SAT) {
            if (!after_model(mending))
                return TM_NO_MEMORY;
        } else if (!after_core(mending)) {
            drop_wishes(mending);
            return TM_UNSAT;
        } else if (mending->has_model && !mending->on_trial) {
            renew_trial(mending, mending->space->assignment.false_clauses.items);
        }
    }
    qsort(mending->repair.items, mending->repair.count, sizeof(uint32_t), tm_compare_u32);
    return TM_SAT;
}

void tm_mending_release(tm_mending *mending) {
    drop_wishes(mending);
    free(mending->role.items);
    free(mending->doubtful.items);
    free(mending->wishes.items);
    free(mending->clashing.items);
    free(mending->repair.items);
    free(mending->model.items);
    *mending = (tm_mending){0};
}
