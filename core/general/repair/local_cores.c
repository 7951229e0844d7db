#include "core/general/repair/local_cores.h"

static tm_local_core local_core_at(const tm_local_cores *store, uint32_t number) {
    size_t first = 2 * ((size_t)number - 1);
    return (tm_local_core){tm_sets_at(&store->sets, first), tm_sets_at(&store->sets, first + 1)};
}

static bool holds(tm_local_core local_core, const tm_facts *facts) {
    facts->assignment->meter->steps +=
        1 + (local_core.constraints.count + local_core.facts.count) / 2;
    for (size_t i = 0; i < local_core.constraints.count; i++)
        if (!tm_is_kept(facts->assignment, local_core.constraints.items[i]))
            return false;
    for (size_t i = 0; i < local_core.facts.count; i++)
        if (!tm_facts_have(facts, local_core.facts.items[i]))
            return false;
    return true;
}

bool tm_local_cores_add(tm_local_cores *store, const tm_part *part, uint32_t id,
                        tm_local_core local_core) {
    enum { WORDS_PER_LITERAL = 8 };
    tm_sets *sets = &store->sets;
    size_t room = WORDS_PER_LITERAL * (part->literals.count + part->constraint_count);
    if (sets->ids.count + tm_sets_count(sets) > room || tm_sets_count(sets) > INT32_MAX) {
        tm_sets_clear(sets);
        store->against.count = 0;
    }
    size_t ids = sets->ids.count + local_core.constraints.count + local_core.facts.count;
    bool fits = TM_EXTEND(store->against, (size_t)part->constraint_count + 1) &&
                TM_RESERVE(sets->ids, ids + 1) && TM_RESERVE(sets->ends, sets->ends.count + 2) &&
                tm_sets_add(sets, local_core.constraints) && tm_sets_add(sets, local_core.facts);
    if (fits)
        store->against.items[id] = (uint32_t)(tm_sets_count(sets) / 2);
    return fits;
}

bool tm_local_cores_refute(const tm_local_cores *store, const tm_facts *facts, uint32_t id) {
    uint32_t number = id < store->against.count ? store->against.items[id] : 0;
    return number && holds(local_core_at(store, number), facts);
}

void tm_local_cores_release(tm_local_cores *store) {
    tm_sets_release(&store->sets);
    free(store->against.items);
    *store = (tm_local_cores){0};
}
