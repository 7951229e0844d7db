#include "core/general/repair/witnesses.h"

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

/* Gives its number, or 0 when memory runs out. */
static uint32_t add(tm_witnesses *store, const tm_part *part, tm_witness witness) {
    enum { WORDS_PER_LITERAL = 8 };
    tm_sets *sets = &store->sets;
    size_t room = WORDS_PER_LITERAL * (part->literals.count + part->constraint_count);
    if (sets->ids.count + tm_sets_count(sets) > room || tm_sets_count(sets) > INT32_MAX)
        tm_witnesses_forget(store);
    size_t ids = sets->ids.count + witness.constraints.count + witness.facts.count;
    bool fits = TM_RESERVE(sets->ids, ids + 1) && TM_RESERVE(sets->ends, sets->ends.count + 2) &&
                tm_sets_add(sets, witness.constraints) && tm_sets_add(sets, witness.facts);
    return fits ? (uint32_t)(tm_sets_count(sets) / 2) : 0;
}

bool tm_witnesses_add_against(tm_witnesses *store, const tm_part *part, uint32_t id,
                              tm_witness witness) {
    uint32_t number = add(store, part, witness);
    if (!number || !TM_EXTEND(store->against, (size_t)part->constraint_count + 1))
        return false;
    store->against.items[id] = number;
    return true;
}

bool tm_witnesses_add_for(tm_witnesses *store, const tm_part *part, tm_literal literal,
                          tm_witness witness) {
    uint32_t number = add(store, part, witness);
    return number && TM_PUSH(store->facts, ((tm_witnessed_fact){literal, number}));
}

bool tm_witnesses_refute(const tm_witnesses *store, const tm_facts *facts, uint32_t id) {
    uint32_t number = id < store->against.count ? store->against.items[id] : 0;
    return number && holds(witness_at(store, number), facts);
}

void tm_witnesses_recall(const tm_witnesses *store, tm_facts *facts) {
    for (size_t i = 0; i < store->facts.count; i++) {
        tm_witness witness = witness_at(store, store->facts.items[i].witness);
        if (holds(witness, facts))
            tm_facts_add(facts, store->facts.items[i].literal, tm_witness_standing(witness));
    }
}

void tm_witnesses_forget(tm_witnesses *store) {
    tm_sets_clear(&store->sets);
    store->against.count = store->facts.count = 0;
}

void tm_witnesses_release(tm_witnesses *store) {
    tm_sets_release(&store->sets);
    free(store->against.items);
    free(store->facts.items);
    *store = (tm_witnesses){0};
}
