/* Depth first. What a model violates is a repair if each member is needed; the witnesses show that
 * for most, and the decider gives a new witness or a refusal for the others. */
#include "core/general/repair/mcs_rotation.h"

#include "core/general/repair/moves.h"
#include "util/hash.h"

bool tm_tour_open(tm_tour *tour, tm_workspace *space) {
    size_t slots = (size_t)space->part.constraint_count + 1;
    tour->space = space;
    tm_witnesses_take(&tour->witnesses, &tour->pool, space->part.constraint_count);
    TM_TAKE(&tour->pool, tour->flipped, (size_t)space->part.variable_count + 1);
    TM_TAKE(&tour->pool, tour->key, slots);
    TM_TAKE(&tour->pool, tour->doubted, slots);
    if (tour->pool.failed || !TM_RESERVE(tour->off, slots))
        return false;
    for (size_t id = 0; id < slots; id++)
        tour->key[id] = tm_mix(0, id);
    return true;
}

static tm_span violated(const tm_tour *tour) {
    return TM_SPAN(tour->space->assignment.violated.members);
}

static uint64_t *slot_for(uint64_t *table, size_t slots, uint64_t hash) {
    size_t at = (hash >> 1) & (slots - 1);
    while (table[at] && table[at] != hash)
        at = (at + 1) & (slots - 1);
    return table + at;
}

/* Makes room for one more move, set and stop. */
static bool make_room(tm_tour *tour) {
    size_t flips = tour->flips.count + tour->space->part.variable_count;
    if (flips > UINT32_MAX || !TM_RESERVE(tour->flips, flips) ||
        !TM_RESERVE(tour->stops, tour->stops.count + 1))
        return false;
    if (2 * tour->met_count < tour->met_slots)
        return true;
    size_t slots = tour->met_slots ? 4 * tour->met_slots : 1024;
    uint64_t *table = calloc(slots, sizeof *table);
    if (!table)
        return false;
    for (size_t i = 0; i < tour->met_slots; i++)
        if (tour->met[i])
            *slot_for(table, slots, tour->met[i]) = tour->met[i];
    free(tour->met);
    tour->met = table;
    tour->met_slots = slots;
    return true;
}

static uint64_t hash_violated(const tm_tour *tour) {
    tm_span set = violated(tour);
    uint64_t hash = 0;
    for (size_t i = 0; i < set.count; i++)
        hash += tour->key[set.items[i]];
    tm_charge(tour->space->decider.context, set.count / 4);
    return hash;
}

static bool was_met(const tm_tour *tour, uint64_t hash) {
    tm_charge(tour->space->decider.context, 8);
    return *slot_for(tour->met, tour->met_slots, hash | 1);
}

static void meet(tm_tour *tour, uint64_t hash) {
    *slot_for(tour->met, tour->met_slots, hash | 1) = hash | 1;
    tour->met_count++;
}

bool tm_tour_start(tm_tour *tour) {
    tour->stops.count = tour->flips.count = 0;
    tour->on_trial = false;
    if (!make_room(tour))
        return false;
    meet(tour, hash_violated(tour));
    tour->pause = tour->pause_left = 0;
    tour->stops.items[tour->stops.count++] = (tm_stop){0};
    return true;
}

void tm_tour_resync(tm_tour *tour) {
    const uint8_t *role = tm_decider_roles(&tour->space->decider);
    tour->off.count = 0;
    for (uint32_t id = 1; id <= tour->space->part.constraint_count; id++)
        if (role[id] == TM_ABSENT)
            tour->off.items[tour->off.count++] = id;
}

/* Leaves off just the violated constraints other than this one. */
static void cast_for(tm_tour *tour, uint32_t member) {
    tm_decider *decider = &tour->space->decider;
    const uint32_t *false_clauses = tour->space->assignment.false_clauses.items;
    for (size_t i = 0; i < tour->off.count; i++)
        if (tour->off.items[i] == member || !false_clauses[tour->off.items[i]])
            tm_decider_cast(decider, tour->off.items[i], TM_PRESENT);
    tm_span set = violated(tour);
    tour->off.count = 0;
    for (size_t i = 0; i < set.count; i++)
        if (set.items[i] != member) {
            tour->off.items[tour->off.count++] = set.items[i];
            tm_decider_cast(decider, set.items[i], TM_ABSENT);
        }
    tm_charge(decider->context, set.count);
}

/* Is a doubted member plainly needless? The rest was met, or a free flip satisfies it. */
static bool has_needless_member(const tm_tour *tour, uint64_t hash) {
    const tm_part *part = &tour->space->part;
    for (size_t i = 0; i < tour->doubted_count; i++) {
        uint32_t id = tour->doubted[i];
        if (was_met(tour, hash - tour->key[id]) ||
            (tm_part_size(part, id) == 1 &&
             tm_free_literal(&tour->space->assignment, tm_part_first(part, id))))
            return true;
    }
    return false;
}

/* With good witnesses, a set in doubt is seldom a repair. So each refusal lengthens a pause in
 * which such sets are passed over. */
static bool deserves_trial(tm_tour *tour) {
    uint64_t hash = hash_violated(tour);
    if (was_met(tour, hash))
        return false;
    tour->doubted_count = tm_witnesses_doubt(&tour->witnesses, violated(tour), tour->doubted,
                                             tour->space->assignment.meter);
    if (tour->doubted_count && tour->pause_left) {
        tour->pause_left--;
        return false;
    }
    if (has_needless_member(tour, hash))
        return false;
    meet(tour, hash);
    return true;
}

/* The stop's next move satisfies this literal of `stop->clause`. 0 if none is left. */
static tm_literal next_literal(const tm_tour *tour, tm_stop *stop) {
    const tm_assignment *assignment = &tour->space->assignment;
    const tm_ids *falsified = &assignment->falsified.members;
    for (;; stop->clause++, stop->literal = 0) {
        if (!stop->literal) {
            uint32_t least = UINT32_MAX;
            for (size_t i = 0; i < falsified->count; i++)
                if (falsified->items[i] >= stop->clause && falsified->items[i] < least)
                    least = falsified->items[i];
            assignment->meter->steps += falsified->count / 4;
            if (least == UINT32_MAX)
                return 0;
            stop->clause = least;
        }
        tm_span literals = tm_part_clause(assignment->part, stop->clause);
        if (stop->literal < literals.count)
            return literals.items[stop->literal++];
    }
}

/* Makes the next move, and leaves it on trial if it may have led to a new repair. */
static void try_move(tm_tour *tour) {
    tm_assignment *assignment = &tour->space->assignment;
    tm_stop *stop = &tour->stops.items[tour->stops.count - 1];
    tm_literal literal = next_literal(tour, stop);
    size_t size = violated(tour).count;
    if (!literal && !stop->grows) {
        *stop = (tm_stop){stop->first_flip, .grows = true};
        return;
    }
    if (!literal) {
        tm_move_back(assignment, &tour->flips, stop->first_flip);
        tour->stops.count--;
        return;
    }
    tour->first_trial_flip = (uint32_t)tour->flips.count;
    uint32_t member = assignment->part->owner.items[stop->clause];
    tour->on_trial = tm_make_move(assignment, member, literal, &tour->flips, tour->flipped) &&
                     (violated(tour).count > size) == stop->grows && deserves_trial(tour);
    if (!tour->on_trial)
        tm_move_back(assignment, &tour->flips, tour->first_trial_flip);
}

/* Asks about one doubted member. TM_DONE if there was an answer, or the steps are spent. */
static tm_outcome judge(tm_tour *tour, uint64_t steps) {
    tm_decider *decider = &tour->space->decider;
    cast_for(tour, tour->doubted[tour->doubted_count - 1]);
    tm_meter *meter = decider->context->meter;
    uint64_t outer = tm_budget_begin(meter, steps);
    tm_outcome outcome = tm_decider_solve(decider, TM_NOTHING);
    tm_budget_end(meter, outer);
    if (outcome == TM_UNSAT) {
        tm_witnesses_add(&tour->witnesses, tm_decider_core(decider));
        tour->doubted_count--;
        tour->pause /= 2;
    } else if (outcome == TM_SAT) {
        tm_move_back(&tour->space->assignment, &tour->flips, tour->first_trial_flip);
        tour->on_trial = false;
        tour->pause_left = tour->pause += 1 + tour->pause / 8;
    }
    return tm_is_answer(outcome) || (outcome == TM_STOPPED && !meter->stopped) ? TM_DONE : outcome;
}

tm_outcome tm_tour_next(tm_tour *tour, uint64_t last_step) {
    tm_meter *meter = tour->space->decider.context->meter;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE) {
        if (tour->on_trial && !tour->doubted_count) {
            tour->on_trial = false;
            tour->stops.items[tour->stops.count++] = (tm_stop){tour->first_trial_flip};
            return TM_FOUND;
        }
        if (!tour->stops.count || meter->steps >= last_step)
            return TM_NONE;
        if (tm_meter_tick(meter, 2))
            return TM_STOPPED;
        if (tour->on_trial)
            outcome = judge(tour, last_step - meter->steps + tour->space->part.literals.count);
        else if (make_room(tour))
            try_move(tour);
        else
            outcome = TM_NO_MEMORY;
    }
    return outcome;
}

void tm_tour_release(tm_tour *tour) {
    tm_pool_release(&tour->pool);
    free(tour->stops.items);
    free(tour->flips.items);
    free(tour->met);
    free(tour->off.items);
    *tour = (tm_tour){0};
}
