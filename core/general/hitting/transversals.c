/* A fork tries each open element of a set that is not hit, and closes it for the later branches.
 * Each element taken must stay the only hit of some set, so whatever lies in all such sets of an
 * element is closed too. That makes every branch minimal, and shows most dead ends early. */
#include "core/general/hitting/transversals.h"

#include "util/bits.h"

static uint64_t *by_set(const tm_transversals *list, uint64_t *rows, size_t row) {
    return rows + row * list->set_words;
}

static uint64_t *by_element(const tm_transversals *list, uint64_t *rows, size_t row) {
    return rows + row * list->element_words;
}

/* Gives their number. `dense` gets each one's number + 1. */
static uint32_t number_elements(tm_transversals *list, const tm_sets *sets, uint32_t *dense) {
    uint32_t count = 0;
    for (size_t i = 0; i < sets->ids.count; i++) {
        uint32_t element = sets->ids.items[i];
        if (!dense[element]) {
            list->name[count] = element;
            dense[element] = ++count;
        }
    }
    return count;
}

bool tm_transversals_open(tm_transversals *list, const tm_sets *sets, size_t limit,
                          const uint32_t *keys) {
    tm_transversals_release(list);
    tm_pool *pool = &list->pool;
    uint32_t *dense = TM_TAKE(pool, dense, limit);
    if (!TM_TAKE(pool, list->name, limit) || tm_sets_count(sets) > UINT32_MAX)
        return false;
    size_t count = tm_sets_count(sets), elements = number_elements(list, sets, dense);
    size_t depths = (count < elements ? count : elements) + 2;
    list->set_words = tm_words_for(count);
    list->element_words = tm_words_for(elements);
    TM_TAKE(pool, list->members, count * list->element_words);
    TM_TAKE(pool, list->sets_of, elements * list->set_words);
    TM_TAKE(pool, list->forks, depths);
    TM_TAKE(pool, list->unhit, depths * list->set_words);
    TM_TAKE(pool, list->hit_once, depths * list->set_words);
    TM_TAKE(pool, list->open, depths * list->element_words);
    TM_TAKE(pool, list->keyed, list->element_words);
    if (!TM_TAKE(pool, list->common, list->element_words))
        return false;
    for (size_t set = 0; set < count; set++) {
        tm_span members = tm_sets_at(sets, set);
        tm_bits_add(list->unhit, set);
        for (size_t i = 0; i < members.count; i++) {
            uint32_t element = dense[members.items[i]] - 1;
            tm_bits_add(by_element(list, list->members, set), element);
            tm_bits_add(by_set(list, list->sets_of, element), set);
            tm_bits_add(list->open, element);
        }
    }
    for (size_t element = 0; element < elements; element++)
        if (keys[list->name[element]])
            tm_bits_add(list->keyed, element);
    list->keyed_depth = SIZE_MAX;
    return list->must_fork = true;
}

/* Closes what lies in every set that only this element hits. Gives the steps. */
static uint64_t protect(tm_transversals *list, uint32_t element) {
    const uint64_t *own = by_set(list, list->sets_of, element);
    const uint64_t *hit_once = by_set(list, list->hit_once, list->depth);
    uint64_t *open = by_element(list, list->open, list->depth), steps = 1;
    const uint64_t *common = open;
    size_t width = list->element_words;
    for (size_t word = 0; word < list->set_words; word++, steps++) {
        for (uint64_t rest = own[word] & hit_once[word]; rest; rest &= rest - 1, steps += width) {
            const uint64_t *members =
                by_element(list, list->members, 64 * word + tm_lowest_bit(rest));
            uint64_t any = 0;
            for (size_t i = 0; i < width; i++)
                any |= list->common[i] = common[i] & members[i];
            if (!any)
                return steps;
            common = list->common;
        }
    }
    for (size_t i = 0; i < width; i++)
        open[i] &= ~common[i];
    return steps;
}

static bool meet(const uint64_t *one, const uint64_t *other, const uint64_t *third, size_t width) {
    for (size_t i = 0; i < width; i++)
        if (one[i] & other[i] & third[i])
            return true;
    return false;
}

/* Fills the next depth. Only elements that lose a set of their own need protecting again. */
static void take(tm_transversals *list, uint32_t element, tm_meter *meter) {
    size_t above = list->depth - 1, width = list->set_words;
    const uint64_t *own = by_set(list, list->sets_of, element);
    uint64_t *unhit = by_set(list, list->unhit, above), *once = by_set(list, list->hit_once, above);
    uint64_t *open = by_element(list, list->open, above), shared = 0, left = 0;
    tm_bits_remove(open, element);
    for (size_t i = 0; i < width; i++) {
        shared |= once[i] & own[i];
        once[width + i] = (once[i] & ~own[i]) | (unhit[i] & own[i]);
        left |= unhit[width + i] = unhit[i] & ~own[i];
    }
    meter->steps += 2 + width;
    if (!left)
        return;
    for (size_t i = 0; i < list->element_words; i++)
        open[list->element_words + i] = open[i];
    meter->steps += protect(list, element) / 2 + (shared ? above * (1 + width) / 4 : 0);
    for (size_t depth = 0; shared && depth < above; depth++)
        if (meet(by_set(list, list->sets_of, list->forks[depth].at), own, once, width))
            meter->steps += protect(list, list->forks[depth].at) / 2;
}

/* Of the sets that are not hit, one with the fewest open elements; UINT32_MAX if there is none.
 * Those with an open element that has a key go first, and `has_key` tells if there may be any. */
static uint32_t tightest_set(const tm_transversals *list, bool *has_key, tm_meter *meter) {
    const uint64_t *unhit = by_set(list, list->unhit, list->depth);
    const uint64_t *open = by_element(list, list->open, list->depth);
    size_t width = list->element_words, steps = list->set_words / 2;
    uint32_t best = UINT32_MAX, fewest = UINT32_MAX;
    uint64_t any_key = 0;
    for (uint32_t word = 0; word < list->set_words && fewest > 1; word++) {
        for (uint64_t rest = unhit[word]; rest && fewest > 1; rest &= rest - 1, steps += width) {
            uint32_t set = 64 * word + tm_lowest_bit(rest), choices = 0;
            const uint64_t *members = by_element(list, list->members, set);
            uint64_t keys = 0;
            for (size_t i = 0; i < width; i++) {
                choices += tm_bit_count(members[i] & open[i]);
                keys |= members[i] & open[i] & list->keyed[i];
            }
            any_key |= keys;
            choices += !keys && choices > 1 ? (uint32_t)(64 * width) : 0;
            best = choices < fewest ? set : best;
            fewest = choices < fewest ? choices : fewest;
        }
    }
    meter->steps += steps;
    *has_key = any_key || fewest <= 1;
    return best;
}

/* The fork's first open element, or UINT32_MAX. Those that it has tried are closed. */
static uint32_t next_choice(const tm_transversals *list, size_t depth) {
    const uint64_t *members = by_element(list, list->members, list->forks[depth].set);
    const uint64_t *open = by_element(list, list->open, depth);
    for (uint32_t word = list->forks[depth].at / 64; word < list->element_words; word++)
        if (members[word] & open[word])
            return 64 * word + tm_lowest_bit(members[word] & open[word]);
    return UINT32_MAX;
}

tm_transversal_move tm_transversals_move(tm_transversals *list, uint32_t *element,
                                         tm_meter *meter) {
    if (list->must_fork) {
        list->must_fork = false;
        bool has_key;
        uint32_t set = tightest_set(list, &has_key, meter);
        if (set == UINT32_MAX)
            return TM_HIT_ALL;
        list->forks[list->depth++] = (tm_fork){.set = set};
        if (!has_key && list->keyed_depth == SIZE_MAX) {
            list->keyed_depth = list->depth;
            return TM_KEYS_KNOWN;
        }
    }
    if (!list->depth)
        return TM_EXHAUSTED;
    tm_fork *fork = &list->forks[list->depth - 1];
    if (fork->is_taken) {
        *element = list->name[fork->at++];
        fork->is_taken = false;
        return TM_DROPPED;
    }
    uint32_t choice = next_choice(list, list->depth - 1);
    if (choice == UINT32_MAX) {
        if (list->keyed_depth == list->depth--)
            list->keyed_depth = SIZE_MAX;
        return TM_PASSED;
    }
    *element = list->name[fork->at = choice];
    take(list, choice, meter);
    list->must_fork = fork->is_taken = true;
    return TM_TOOK;
}

static uint32_t first_held(const tm_transversals *list, uint32_t set, const uint8_t *has) {
    const uint64_t *members = by_element(list, list->members, set);
    for (uint32_t word = 0; word < list->element_words; word++)
        for (uint64_t rest = members[word]; rest; rest &= rest - 1)
            if (has[list->name[64 * word + tm_lowest_bit(rest)]])
                return 64 * word + tm_lowest_bit(rest);
    return UINT32_MAX;
}

/* A result lies below the least element of each fork's set that it holds. */
bool tm_transversals_await(const tm_transversals *list, const uint8_t *has) {
    for (size_t depth = 0; depth < list->depth; depth++) {
        const tm_fork *fork = &list->forks[depth];
        uint32_t branch = first_held(list, fork->set, has);
        if (branch != fork->at || !fork->is_taken)
            return branch >= fork->at;
    }
    return list->must_fork;
}

void tm_transversals_release(tm_transversals *list) {
    tm_pool_release(&list->pool);
    *list = (tm_transversals){0};
}
