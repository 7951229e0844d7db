#include "core/general/hitting/subproblem.h"

#include "util/bits.h"

void tm_subproblem_take(tm_subproblem *subproblem, tm_pool *pool, size_t slots) {
    size_t sets = tm_sets_count(subproblem->sets), size = subproblem->sets->ids.count;
    TM_TAKE(pool, subproblem->state, slots);
    TM_TAKE(pool, subproblem->trail, slots);
    TM_TAKE(pool, subproblem->open, sets);
    TM_TAKE(pool, subproblem->member_start, sets + 1);
    TM_TAKE(pool, subproblem->members, size);
    TM_TAKE(pool, subproblem->elements, slots);
    TM_TAKE(pool, subproblem->element, slots);
    TM_TAKE(pool, subproblem->places, size);
}

void tm_subproblem_fix(tm_subproblem *subproblem, uint32_t element, uint8_t state) {
    subproblem->state[element] = state;
    subproblem->trail[subproblem->trail_count++] = element;
    if (state == TM_TAKEN)
        subproblem->weight += tm_weight(subproblem->weights, element);
}

void tm_subproblem_undo(tm_subproblem *subproblem, uint32_t trail_count) {
    while (subproblem->trail_count > trail_count) {
        uint32_t element = subproblem->trail[--subproblem->trail_count];
        if (subproblem->state[element] == TM_TAKEN)
            subproblem->weight -= tm_weight(subproblem->weights, element);
        subproblem->state[element] = TM_FREE;
    }
}

/* Appends the set if it is open, or takes its last free element. False if it cannot be hit. */
static bool look_at(tm_subproblem *subproblem, uint32_t number) {
    tm_span set = tm_sets_at(subproblem->sets, number);
    size_t start = subproblem->member_start[subproblem->open_count], end = start, at = 0;
    for (; at < set.count && subproblem->state[set.items[at]] != TM_TAKEN; at++)
        if (subproblem->state[set.items[at]] == TM_FREE)
            subproblem->members[end++] = set.items[at];
    subproblem->meter->steps += 1 + at / 2;
    if (at < set.count)
        return true;
    if (end - start == 1) {
        tm_subproblem_fix(subproblem, subproblem->members[start], TM_TAKEN);
    } else if (end > start) {
        subproblem->open[subproblem->open_count++] = number;
        subproblem->member_start[subproblem->open_count] = end;
    }
    return end > start;
}

/* Refuses the last element of a forbidden set. False if all are taken. */
static bool avoid(tm_subproblem *subproblem, tm_span set) {
    size_t missing = 0, at = 0;
    uint32_t last = 0;
    for (; at < set.count && missing < 2; at++)
        if (subproblem->state[set.items[at]] != TM_TAKEN) {
            last = set.items[at];
            missing++;
        }
    subproblem->meter->steps += 1 + at / 2;
    if (missing == 1 && subproblem->state[last] == TM_FREE)
        tm_subproblem_fix(subproblem, last, TM_REFUSED);
    return missing;
}

static void list_places(tm_subproblem *subproblem) {
    while (subproblem->element_count)
        subproblem->element[subproblem->elements[--subproblem->element_count]] =
            (struct tm_element){0};
    size_t size = subproblem->member_start[subproblem->open_count], end = 0;
    for (size_t i = 0; i < size; i++)
        if (!subproblem->element[subproblem->members[i]].degree++)
            subproblem->elements[subproblem->element_count++] = subproblem->members[i];
    for (uint32_t i = 0; i < subproblem->element_count; i++) {
        struct tm_element *element = &subproblem->element[subproblem->elements[i]];
        element->start = end += element->degree;
    }
    for (uint32_t place = subproblem->open_count; place--;) {
        tm_span members = tm_subproblem_members(subproblem, place);
        for (size_t i = 0; i < members.count; i++) {
            struct tm_element *element = &subproblem->element[members.items[i]];
            subproblem->places[--element->start] = place;
            element->sketch |= tm_bit(place);
        }
    }
    subproblem->meter->steps += size;
}

/* Is the rival free, no heavier, and in every open set of the element? */
static bool is_as_good(const tm_subproblem *subproblem, uint32_t rival, uint32_t element) {
    if (subproblem->element[element].sketch & ~subproblem->element[rival].sketch ||
        rival == element || subproblem->state[rival] != TM_FREE ||
        tm_weight(subproblem->weights, rival) > tm_weight(subproblem->weights, element))
        return false;
    tm_span own = tm_subproblem_places(subproblem, element),
            other = tm_subproblem_places(subproblem, rival);
    size_t matched = 0, at = 0;
    for (; matched < own.count && own.count - matched <= other.count - at &&
           other.items[at] <= own.items[matched];
         at++)
        matched += other.items[at] == own.items[matched];
    subproblem->meter->steps += at / 2;
    return matched == own.count;
}

static void refuse_dominated(tm_subproblem *subproblem) {
    for (uint32_t i = 0; i < subproblem->element_count; i++) {
        uint32_t element = subproblem->elements[i];
        tm_span rivals =
            tm_subproblem_members(subproblem, tm_subproblem_places(subproblem, element).items[0]);
        size_t left = rivals.count;
        while (left && !is_as_good(subproblem, rivals.items[left - 1], element))
            left--;
        if (left)
            tm_subproblem_fix(subproblem, element, TM_REFUSED);
        if (tm_meter_tick(subproblem->meter, 1 + (rivals.count - left) / 2))
            return;
    }
}

tm_outcome tm_subproblem_reduce(tm_subproblem *subproblem, tm_span sets) {
    size_t forbidden = tm_sets_count(subproblem->forbidden);
    while (!tm_meter_tick(subproblem->meter, 1)) {
        uint32_t before = subproblem->trail_count;
        subproblem->open_count = 0;
        for (size_t i = 0; i < sets.count; i++)
            if (!look_at(subproblem, sets.items[i]))
                return TM_NONE;
        for (size_t i = 0; i < forbidden; i++)
            if (!avoid(subproblem, tm_sets_at(subproblem->forbidden, i)))
                return TM_NONE;
        if (subproblem->trail_count > before)
            continue;
        list_places(subproblem);
        if (!forbidden) /* or else the better element may be the one that is forbidden */
            refuse_dominated(subproblem);
        if (subproblem->trail_count == before && !subproblem->meter->stopped)
            return TM_DONE;
    }
    return TM_STOPPED;
}
