/* Depth first. What a model violates is a repair if each member is needed; cached cores show that
 * for most, and the decider gives a new core or a refusal for the others. */
#include "core/general/repair/mcs_rotation.h"

#include "core/general/repair/moves.h"
#include "util/hash.h"

bool tm_mcs_rotation_open(tm_mcs_rotation *rotation, tm_workspace *space) {
    size_t slots = (size_t)space->part.constraint_count + 1;
    rotation->space = space;
    tm_core_cache_take(&rotation->cores, &rotation->pool, space->part.constraint_count);
    TM_TAKE(&rotation->pool, rotation->flipped, (size_t)space->part.variable_count + 1);
    TM_TAKE(&rotation->pool, rotation->key, slots);
    TM_TAKE(&rotation->pool, rotation->doubted, slots);
    if (rotation->pool.failed || !TM_RESERVE(rotation->off, slots))
        return false;
    for (size_t id = 0; id < slots; id++)
        rotation->key[id] = tm_mix(0, id);
    return true;
}

static tm_span violated(const tm_mcs_rotation *rotation) {
    return TM_SPAN(rotation->space->assignment.violated.members);
}

static uint64_t *slot_for(uint64_t *table, size_t slots, uint64_t hash) {
    size_t at = (hash >> 1) & (slots - 1);
    while (table[at] && table[at] != hash)
        at = (at + 1) & (slots - 1);
    return table + at;
}

/* Makes room for one more move, set and stop. */
static bool make_room(tm_mcs_rotation *rotation) {
    size_t flips = rotation->flips.count + rotation->space->part.variable_count;
    if (flips > UINT32_MAX || !TM_RESERVE(rotation->flips, flips) ||
        !TM_RESERVE(rotation->frames, rotation->frames.count + 1))
        return false;
    if (2 * rotation->met_count < rotation->met_slots)
        return true;
    size_t slots = rotation->met_slots ? 4 * rotation->met_slots : 1024;
    uint64_t *table = calloc(slots, sizeof *table);
    if (!table)
        return false;
    for (size_t i = 0; i < rotation->met_slots; i++)
        if (rotation->met[i])
            *slot_for(table, slots, rotation->met[i]) = rotation->met[i];
    free(rotation->met);
    rotation->met = table;
    rotation->met_slots = slots;
    return true;
}

static uint64_t hash_violated(const tm_mcs_rotation *rotation) {
    tm_span set = violated(rotation);
    uint64_t hash = 0;
    for (size_t i = 0; i < set.count; i++)
        hash += rotation->key[set.items[i]];
    tm_charge(rotation->space->decider.context, set.count / 4);
    return hash;
}

static bool was_met(const tm_mcs_rotation *rotation, uint64_t hash) {
    tm_charge(rotation->space->decider.context, 8);
    return *slot_for(rotation->met, rotation->met_slots, hash | 1);
}

static void meet(tm_mcs_rotation *rotation, uint64_t hash) {
    *slot_for(rotation->met, rotation->met_slots, hash | 1) = hash | 1;
    rotation->met_count++;
}

bool tm_mcs_rotation_start(tm_mcs_rotation *rotation) {
    rotation->frames.count = rotation->flips.count = 0;
    rotation->on_trial = false;
    if (!make_room(rotation))
        return false;
    meet(rotation, hash_violated(rotation));
    rotation->pause = rotation->pause_left = 0;
    rotation->frames.items[rotation->frames.count++] = (tm_mcs_frame){0};
    return true;
}

void tm_mcs_rotation_resync(tm_mcs_rotation *rotation) {
    const uint8_t *role = tm_decider_roles(&rotation->space->decider);
    rotation->off.count = 0;
    for (uint32_t id = 1; id <= rotation->space->part.constraint_count; id++)
        if (role[id] == TM_ABSENT)
            rotation->off.items[rotation->off.count++] = id;
}

/* Leaves off just the violated constraints other than this one. */
static void set_roles_for(tm_mcs_rotation *rotation, uint32_t member) {
    tm_decider *decider = &rotation->space->decider;
    const uint32_t *false_clauses = rotation->space->assignment.false_clauses.items;
    for (size_t i = 0; i < rotation->off.count; i++)
        if (rotation->off.items[i] == member || !false_clauses[rotation->off.items[i]])
            tm_decider_set_role(decider, rotation->off.items[i], TM_PRESENT);
    tm_span set = violated(rotation);
    rotation->off.count = 0;
    for (size_t i = 0; i < set.count; i++)
        if (set.items[i] != member) {
            rotation->off.items[rotation->off.count++] = set.items[i];
            tm_decider_set_role(decider, set.items[i], TM_ABSENT);
        }
    tm_charge(decider->context, set.count);
}

/* Is a doubted member plainly needless? The rest was met, or a free flip satisfies it. */
static bool has_needless_member(const tm_mcs_rotation *rotation, uint64_t hash) {
    const tm_part *part = &rotation->space->part;
    for (size_t i = 0; i < rotation->doubted_count; i++) {
        uint32_t id = rotation->doubted[i];
        if (was_met(rotation, hash - rotation->key[id]) ||
            (tm_part_size(part, id) == 1 &&
             tm_free_literal(&rotation->space->assignment, tm_part_first(part, id))))
            return true;
    }
    return false;
}

/* With a good cache, a set in doubt is seldom a repair. So each refusal lengthens a pause in
 * which such sets are passed over. */
static bool deserves_trial(tm_mcs_rotation *rotation) {
    uint64_t hash = hash_violated(rotation);
    if (was_met(rotation, hash))
        return false;
    rotation->doubted_count = tm_core_cache_doubt(
        &rotation->cores, violated(rotation), rotation->doubted, rotation->space->assignment.meter);
    if (rotation->doubted_count && rotation->pause_left) {
        rotation->pause_left--;
        return false;
    }
    if (has_needless_member(rotation, hash))
        return false;
    meet(rotation, hash);
    rotation->is_attached = false;
    return true;
}

/* The stop's next move satisfies this literal of `stop->clause`. 0 if none is left. */
static tm_literal next_literal(const tm_mcs_rotation *rotation, tm_mcs_frame *frame) {
    const tm_assignment *assignment = &rotation->space->assignment;
    for (;; frame->clause++, frame->literal = 0) {
        if (!frame->literal) {
            uint32_t least = tm_next_false_clause(assignment, frame->clause);
            if (least == UINT32_MAX)
                return 0;
            frame->clause = least;
        }
        tm_span literals = tm_part_clause(assignment->part, frame->clause);
        if (frame->literal < literals.count)
            return literals.items[frame->literal++];
    }
}

/* Makes the next move, and leaves it on trial if it may have led to a new repair. */
static void try_move(tm_mcs_rotation *rotation) {
    tm_assignment *assignment = &rotation->space->assignment;
    tm_mcs_frame *frame = &rotation->frames.items[rotation->frames.count - 1];
    tm_literal literal = next_literal(rotation, frame);
    size_t size = violated(rotation).count;
    if (!literal && !frame->grows) {
        *frame = (tm_mcs_frame){.first_flip = frame->first_flip, .grows = true};
        return;
    }
    if (!literal) {
        tm_move_back(assignment, &rotation->flips, frame->first_flip);
        rotation->frames.count--;
        return;
    }
    rotation->first_trial_flip = (uint32_t)rotation->flips.count;
    uint32_t member = assignment->part->owner.items[frame->clause];
    rotation->on_trial =
        tm_make_move(assignment, member, literal, &rotation->flips, rotation->flipped) &&
        (violated(rotation).count > size) == frame->grows && deserves_trial(rotation);
    if (!rotation->on_trial)
        tm_move_back(assignment, &rotation->flips, rotation->first_trial_flip);
}

static tm_outcome ask_neighbourhood(tm_mcs_rotation *rotation, uint32_t member) {
    tm_workspace *space = rotation->space;
    if (!rotation->is_attached &&
        !tm_neighbourhood_attach(rotation->near, space->decider.context, &space->assignment))
        return TM_NO_MEMORY;
    rotation->is_attached = true;
    return tm_neighbourhood_admit(rotation->near, member);
}

/* Asks about one doubted member. TM_DONE if there was an answer, or the steps are spent. */
static tm_outcome judge(tm_mcs_rotation *rotation, uint64_t steps) {
    tm_decider *decider = &rotation->space->decider;
    uint32_t member = rotation->doubted[rotation->doubted_count - 1];
    if (!rotation->near)
        set_roles_for(rotation, member);
    tm_meter *meter = decider->context->meter;
    uint64_t outer = tm_budget_begin(meter, steps);
    tm_outcome outcome = rotation->near ? ask_neighbourhood(rotation, member)
                                        : tm_decider_solve(decider, TM_NOTHING);
    tm_budget_end(meter, outer);
    if (outcome == TM_UNSAT) {
        if (!rotation->near)
            tm_core_cache_add(&rotation->cores, tm_decider_core(decider));
        rotation->doubted_count--;
        rotation->pause /= 2;
    } else if (outcome == TM_SAT) {
        tm_move_back(&rotation->space->assignment, &rotation->flips, rotation->first_trial_flip);
        rotation->on_trial = false;
        rotation->pause_left = rotation->pause += 1 + rotation->pause / 8;
    }
    return tm_is_answer(outcome) || (outcome == TM_STOPPED && !meter->stopped) ? TM_DONE : outcome;
}

tm_outcome tm_mcs_rotation_next(tm_mcs_rotation *rotation, uint64_t last_step) {
    tm_meter *meter = rotation->space->decider.context->meter;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE) {
        if (rotation->on_trial && !rotation->doubted_count) {
            rotation->on_trial = false;
            rotation->frames.items[rotation->frames.count++] =
                (tm_mcs_frame){.first_flip = rotation->first_trial_flip};
            return TM_FOUND;
        }
        if (!rotation->frames.count || meter->steps >= last_step)
            return TM_NONE;
        if (tm_meter_tick(meter, 2))
            return TM_STOPPED;
        if (rotation->on_trial)
            outcome =
                judge(rotation, last_step - meter->steps + rotation->space->part.literals.count);
        else if (make_room(rotation))
            try_move(rotation);
        else
            outcome = TM_NO_MEMORY;
    }
    return outcome;
}

void tm_mcs_rotation_release(tm_mcs_rotation *rotation) {
    tm_pool_release(&rotation->pool);
    free(rotation->frames.items);
    free(rotation->flips.items);
    free(rotation->met);
    free(rotation->off.items);
    *rotation = (tm_mcs_rotation){0};
}
