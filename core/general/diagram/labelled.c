#include "core/general/diagram/labelled.h"

bool tm_labelled_open(tm_labelled *set, tm_circuit *circuit, const tm_part *part) {
    set->circuit = circuit;
    set->refutations.count = set->new_hard.count = set->changed.count = 0;
    set->failed = false;
    tm_hash_index_clear(&set->index);
    size_t literals = part->literals.count + 1;
    return TM_RESERVE(set->clauses, (size_t)part->clause_count + 1) && TM_ZERO(set->clauses, 1) &&
           TM_RESERVE(set->literals, literals) && TM_ZERO(set->literals, 1) &&
           TM_RESERVE(set->links, literals) && TM_ZERO(set->lists, tm_part_literal_slots(part)) &&
           TM_ZERO(set->changes, (size_t)part->variable_count + 1) &&
           tm_hash_index_reserve(&set->index, part->clause_count);
}

/* A variable with many clauses is reported only once a good part of them has changed, so that
 * looking at it again is paid for. */
static void note_change(tm_labelled *set, tm_literal literal) {
    enum { PART = 8, REPORTED = 1 << 30 };
    uint32_t *changes = &set->changes.items[tm_variable(literal)];
    if (*changes == REPORTED ||
        PART * (size_t)++ * changes <
            tm_labelled_occurrences(set, literal) + tm_labelled_occurrences(set, tm_not(literal)))
        return;
    *changes = REPORTED;
    set->failed |= !TM_PUSH(set->changed, tm_variable(literal));
}

static unsigned list_for(size_t length) { return length > 2 ? TM_LONG_CLAUSES : TM_SHORT_CLAUSES; }

/* There is room for it. Its label is still to be set. */
static uint32_t append(tm_labelled *set, tm_span literals) {
    uint32_t clause = (uint32_t)set->clauses.count++, signature = 0;
    uint32_t start = (uint32_t)set->literals.count;
    unsigned list = list_for(literals.count);
    for (uint32_t i = 0; i < literals.count; i++) {
        tm_literal literal = set->literals.items[set->literals.count++] = literals.items[i];
        tm_labelled_lists *lists = &set->lists.items[literal];
        set->links.items[start + i] = (tm_labelled_link){clause, lists->first[list]};
        lists->first[list] = start + i;
        lists->count[list]++;
        signature |= 1U << tm_variable(literal) % 32;
        note_change(set, literal);
    }
    set->clauses.items[clause] = (tm_labelled_clause){
        .start = start, .length = (uint32_t)literals.count, .signature = signature};
    return clause;
}

void tm_labelled_add(tm_labelled *set, tm_span literals, tm_gate label) {
    size_t end = set->literals.count + literals.count;
    set->steps += 4 + 2 * literals.count;
    set->failed |= set->circuit->failed || end > UINT32_MAX || !TM_RESERVE(set->literals, end) ||
                   !TM_RESERVE(set->links, end) ||
                   !TM_RESERVE(set->clauses, set->clauses.count + 1) ||
                   !tm_hash_index_reserve(&set->index, 1);
    if (set->failed)
        return;
    if (!literals.count) {
        set->failed = !TM_PUSH(set->refutations, label);
        return;
    }
    uint32_t hash = tm_hash_of(literals);
    tm_hash_slot *slot = tm_hash_index_probe(&set->index, hash, NULL);
    while (slot->item && !tm_spans_equal(literals, tm_labelled_literals(set, slot->item)))
        slot = tm_hash_index_probe(&set->index, hash, slot);
    tm_gate before = tm_label(set, slot->item);
    if (before == TM_NEVER)
        tm_hash_index_fill(&set->index, slot, hash, append(set, literals));
    else
        label = tm_circuit_or(set->circuit, (tm_gate[]){before, label}, 2);
    set->clauses.items[slot->item].label = label;
    set->failed |= set->circuit->failed;
    if (label == TM_ALWAYS && before != TM_ALWAYS)
        set->failed |= !TM_PUSH(set->new_hard, slot->item);
}

void tm_labelled_remove(tm_labelled *set, uint32_t clause) {
    tm_span literals = tm_labelled_literals(set, clause);
    set->clauses.items[clause].label = TM_NEVER;
    set->steps += 1 + literals.count;
    for (size_t i = 0; i < literals.count; i++) {
        set->lists.items[literals.items[i]].count[list_for(literals.count)]--;
        note_change(set, literals.items[i]);
    }
}

void tm_labelled_gather(tm_labelled *set, tm_literal literal, unsigned list, tm_ids *clauses) {
    tm_labelled_lists *lists = &set->lists.items[literal];
    size_t end = clauses->count + lists->count[list];
    set->failed |= !TM_RESERVE(*clauses, end);
    for (uint32_t *at = &lists->first[list]; !set->failed && clauses->count < end; set->steps++) {
        tm_labelled_link *link = &set->links.items[*at];
        if (tm_label(set, link->clause) == TM_NEVER) {
            *at = link->next;
        } else {
            clauses->items[clauses->count++] = link->clause;
            at = &link->next;
        }
    }
}

void tm_labelled_release(tm_labelled *set) {
    void *arrays[] = {set->clauses.items,  set->literals.items,    set->links.items,
                      set->lists.items,    set->index.slots.items, set->refutations.items,
                      set->new_hard.items, set->changes.items,     set->changed.items};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        free(arrays[i]);
    *set = (tm_labelled){0};
}
