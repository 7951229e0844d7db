#include "core/general/hitting/subproblem.h"

#include "util/bits.h"

void tm_residue_take(tm_residue *residue, tm_pool *pool, size_t slots) {
    size_t sets = tm_sets_count(residue->sets), size = residue->sets->ids.count;
    TM_TAKE(pool, residue->state, slots);
    TM_TAKE(pool, residue->trail, slots);
    TM_TAKE(pool, residue->open, sets);
    TM_TAKE(pool, residue->member_start, sets + 1);
    TM_TAKE(pool, residue->members, size);
    TM_TAKE(pool, residue->elements, slots);
    TM_TAKE(pool, residue->element, slots);
    TM_TAKE(pool, residue->places, size);
}

void tm_residue_fix(tm_residue *residue, uint32_t element, uint8_t state) {
    residue->state[element] = state;
    residue->trail[residue->trail_count++] = element;
    if (state == TM_TAKEN)
        residue->weight += tm_weight(residue->weights, element);
}

void tm_residue_undo(tm_residue *residue, uint32_t trail_count) {
    while (residue->trail_count > trail_count) {
        uint32_t element = residue->trail[--residue->trail_count];
        if (residue->state[element] == TM_TAKEN)
            residue->weight -= tm_weight(residue->weights, element);
        residue->state[element] = TM_FREE;
    }
}

/* Appends the set if it is open, or takes its last free element. False if it cannot be hit. */
static bool look_at(tm_residue *residue, uint32_t number) {
    tm_span set = tm_sets_at(residue->sets, number);
    size_t start = residue->member_start[residue->open_count], end = start, at = 0;
    for (; at < set.count && residue->state[set.items[at]] != TM_TAKEN; at++)
        if (residue->state[set.items[at]] == TM_FREE)
            residue->members[end++] = set.items[at];
    residue->meter->steps += 1 + at / 2;
    if (at < set.count)
        return true;
    if (end - start == 1) {
        tm_residue_fix(residue, residue->members[start], TM_TAKEN);
    } else if (end > start) {
        residue->open[residue->open_count++] = number;
        residue->member_start[residue->open_count] = end;
    }
    return end > start;
}

/* Refuses the last element of a forbidden set. False if all are taken. */
static bool avoid(tm_residue *residue, tm_span set) {
    size_t missing = 0, at = 0;
    uint32_t last = 0;
    for (; at < set.count && missing < 2; at++)
        if (residue->state[set.items[at]] != TM_TAKEN) {
            last = set.items[at];
            missing++;
        }
    residue->meter->steps += 1 + at / 2;
    if (missing == 1 && residue->state[last] == TM_FREE)
        tm_residue_fix(residue, last, TM_REFUSED);
    return missing;
}

static void list_places(tm_residue *residue) {
    while (residue->element_count)
        residue->element[residue->elements[--residue->element_count]] = (struct tm_element){0};
    size_t size = residue->member_start[residue->open_count], end = 0;
    for (size_t i = 0; i < size; i++)
        if (!residue->element[residue->members[i]].degree++)
            residue->elements[residue->element_count++] = residue->members[i];
    for (uint32_t i = 0; i < residue->element_count; i++) {
        struct tm_element *element = &residue->element[residue->elements[i]];
        element->start = end += element->degree;
    }
    for (uint32_t place = residue->open_count; place--;) {
        tm_span members = tm_residue_members(residue, place);
        for (size_t i = 0; i < members.count; i++) {
            struct tm_element *element = &residue->element[members.items[i]];
            residue->places[--element->start] = place;
            element->sketch |= tm_bit(place);
        }
    }
    residue->meter->steps += size;
}

/* Is the rival free, no heavier, and in every open set of the element? */
static bool is_as_good(const tm_residue *residue, uint32_t rival, uint32_t element) {
    if (residue->element[element].sketch & ~residue->element[rival].sketch || rival == element ||
        residue->state[rival] != TM_FREE ||
        tm_weight(residue->weights, rival) > tm_weight(residue->weights, element))
        return false;
    tm_span own = tm_residue_places(residue, element), other = tm_residue_places(residue, rival);
    size_t matched = 0, at = 0;
    for (; matched < own.count && own.count - matched <= other.count - at &&
           other.items[at] <= own.items[matched];
         at++)
        matched += other.items[at] == own.items[matched];
    residue->meter->steps += at / 2;
    return matched == own.count;
}

static void refuse_dominated(tm_residue *residue) {
    for (uint32_t i = 0; i < residue->element_count; i++) {
        uint32_t element = residue->elements[i];
        tm_span rivals = tm_residue_members(residue, tm_residue_places(residue, element).items[0]);
        size_t left = rivals.count;
        while (left && !is_as_good(residue, rivals.items[left - 1], element))
            left--;
        if (left)
            tm_residue_fix(residue, element, TM_REFUSED);
        if (tm_meter_tick(residue->meter, 1 + (rivals.count - left) / 2))
            return;
    }
}

tm_outcome tm_residue_reduce(tm_residue *residue, tm_span sets) {
    size_t forbidden = tm_sets_count(residue->forbidden);
    while (!tm_meter_tick(residue->meter, 1)) {
        uint32_t before = residue->trail_count;
        residue->open_count = 0;
        for (size_t i = 0; i < sets.count; i++)
            if (!look_at(residue, sets.items[i]))
                return TM_NONE;
        for (size_t i = 0; i < forbidden; i++)
            if (!avoid(residue, tm_sets_at(residue->forbidden, i)))
                return TM_NONE;
        if (residue->trail_count > before)
            continue;
        list_places(residue);
        if (!forbidden) /* or else the better element may be the one that is forbidden */
            refuse_dominated(residue);
        if (residue->trail_count == before && !residue->meter->stopped)
            return TM_DONE;
    }
    return TM_STOPPED;
}
