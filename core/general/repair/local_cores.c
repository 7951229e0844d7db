#include "core/general/repair/local_cores.h"

static tm_witness witness_at(const tm_witnesses *store, uint32_t number) {
    size_t first = 2 * ((size_t)number - 1);
    return (tm_witness){tm_sets_at(&store->sets, first), tm_sets_at(&store->sets, first + 1)};
}

static bool holds(tm_witness witness, const tm_facts *facts) {
    facts->assignment->meter->steps += 1 + (witness.constraints.count + witness.facts.count) / 2;
    for (size_t i = 0; i < witness.constraints.count; i++)
        if (!tm_is_kept(facts->assignment, witness.constraints.items[i]))
            return false;
    for (size_t i = 0; i < witness.facts.count; i++)
        if (!tm_facts_have(facts, witness.facts.items[i]))
            return false;
    return true;
}

bool tm_witnesses_add(tm_witnesses *store, const tm_part *part, uint32_t id, tm_witness witness) {
    enum { WORDS_PER_LITERAL = 8 };
    tm_sets *sets = &store->sets;
    size_t room = WORDS_PER_LITERAL * (part->literals.count + part->constraint_count);
    if (sets->ids.count + tm_sets_count(sets) > room || tm_sets_count(sets) > INT32_MAX) {
        tm_sets_clear(sets);
        store->against.count = 0;
    }
    size_t ids = sets->ids.count + witness.constraints.count + witness.facts.count;
    bool fits = TM_EXTEND(store->against, (size_t)part->constraint_count + 1) &&
                TM_RESERVE(sets->ids, ids + 1) && TM_RESERVE(sets->ends, sets->ends.count + 2) &&
                tm_sets_add(sets, witness.constraints) && tm_sets_add(sets, witness.facts);
    if (fits)
        store->against.items[id] = (uint32_t)(tm_sets_count(sets) / 2);
    return fits;
}

bool tm_witnesses_refute(const tm_witnesses *store, const tm_facts *facts, uint32_t id) {
    uint32_t number = id < store->against.count ? store->against.items[id] : 0;
    return number && holds(witness_at(store, number), facts);
}

void tm_witnesses_release(tm_witnesses *store) {
    tm_sets_release(&store->sets);
    free(store->against.items);
    *store = (tm_witnesses){0};
}
