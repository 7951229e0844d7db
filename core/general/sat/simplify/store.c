#include "core/general/sat/simplify/store.h"

#include <string.h>

bool tm_simplifier_reset(tm_simplifier *simplifier, uint32_t variables, tm_meter *meter) {
    size_t slots = (size_t)variables + 1;
    simplifier->meter = meter;
    simplifier->variable_count = variables;
    simplifier->unchecked = TM_FIRST_ENTRY;
    simplifier->extension.count = 0;
    simplifier->lowest_bucket = TM_BUCKETS;
    memset(simplifier->first_waiting, 0, sizeof simplifier->first_waiting);
    return tm_labels_reset(&simplifier->labels, simplifier->for_whole) &&
           TM_ZERO(simplifier->arena, TM_FIRST_ENTRY) && TM_ZERO(simplifier->lists, 2 * slots) &&
           TM_ZERO(simplifier->marks, 2 * slots) && TM_ZERO(simplifier->waiting, slots);
}

static void stop_waiting(tm_simplifier *simplifier, uint32_t variable) {
    tm_waiting *waiting = simplifier->waiting.items, *own = &waiting[variable];
    if (own->previous)
        waiting[own->previous].next = own->next;
    else
        simplifier->first_waiting[own->bucket] = own->next;
    waiting[own->next].previous = own->previous;
    own->bucket = 0;
}

/* Its cost is the number of pairs to resolve. 0 if it has no clauses, or costs too much. */
static uint32_t bucket_of(const tm_simplifier *simplifier, uint32_t variable) {
    enum { EXACT = TM_BUCKETS / 2, COARSE = 16 };
    const tm_clause_list *lists = &simplifier->lists.items[tm_positive(variable)];
    uint64_t pairs = (uint64_t)lists[0].live * lists[1].live;
    uint64_t bucket = 1 + (pairs < EXACT ? pairs : EXACT + (pairs - EXACT) / COARSE);
    return bucket < TM_BUCKETS && (lists[0].live || lists[1].live) ? (uint32_t)bucket : 0;
}

static void schedule(tm_simplifier *simplifier, uint32_t variable) {
    tm_waiting *waiting = simplifier->waiting.items;
    uint32_t bucket = bucket_of(simplifier, variable), *first = &simplifier->first_waiting[bucket];
    if (waiting[variable].bucket == bucket)
        return;
    if (waiting[variable].bucket)
        stop_waiting(simplifier, variable);
    if (!bucket)
        return;
    waiting[variable] = (tm_waiting){.previous = 0, .next = *first, .bucket = bucket};
    waiting[*first].previous = variable;
    *first = variable;
    if (bucket < simplifier->lowest_bucket)
        simplifier->lowest_bucket = bucket;
}

uint32_t tm_simplifier_take_variable(tm_simplifier *simplifier) {
    for (; simplifier->lowest_bucket < TM_BUCKETS; simplifier->lowest_bucket++) {
        uint32_t variable = simplifier->first_waiting[simplifier->lowest_bucket];
        if (variable) {
            stop_waiting(simplifier, variable);
            return variable;
        }
    }
    return 0;
}

bool tm_simplifier_append(tm_simplifier *simplifier, tm_span literals, uint32_t label) {
    enum { MOST_WORDS = (1 << 30) - 1 };
    size_t place = simplifier->arena.count, end = place + TM_ENTRY_WORDS + literals.count;
    if (label == TM_NO_LABEL || end > MOST_WORDS || !TM_RESERVE(simplifier->arena, end))
        return false;
    tm_entry *clause = tm_entry_at(simplifier, place);
    *clause = (tm_entry){.length = literals.count & MOST_WORDS, .label = label};
    for (size_t i = 0; i < literals.count; i++) {
        clause->literals[i] = literals.items[i];
        clause->signature |= 1U << tm_variable(literals.items[i]) % 32;
        simplifier->lists.items[literals.items[i]].live++;
    }
    simplifier->arena.count = end;
    simplifier->meter->steps += 2 + literals.count;
    return true;
}

bool tm_simplifier_connect(tm_simplifier *simplifier) {
    enum { SPARE = 2 };
    tm_clause_list *lists = simplifier->lists.items;
    size_t end = 0;
    for (size_t literal = 0; literal < simplifier->lists.count; literal++) {
        lists[literal].start = (uint32_t)end;
        end += lists[literal].capacity = lists[literal].live ? lists[literal].live + SPARE : 0;
    }
    if (!TM_RESERVE(simplifier->occurrences, end + 1))
        return false;
    simplifier->occurrences.count = end;
    for (size_t place = TM_FIRST_ENTRY; place < simplifier->arena.count;
         place = tm_entry_after(simplifier, place)) {
        const tm_entry *clause = tm_entry_at(simplifier, place);
        for (uint32_t i = 0; i < clause->length; i++) {
            tm_clause_list *list = &lists[clause->literals[i]];
            simplifier->occurrences.items[list->start + list->count++] = (uint32_t)place;
        }
    }
    for (uint32_t variable = 1; variable <= simplifier->variable_count; variable++)
        schedule(simplifier, variable);
    return true;
}

tm_span tm_simplifier_clauses(tm_simplifier *simplifier, tm_literal literal) {
    tm_clause_list *list = &simplifier->lists.items[literal];
    uint32_t *places = simplifier->occurrences.items + list->start;
    if (list->count > list->live) {
        uint32_t kept = 0;
        for (uint32_t i = 0; i < list->count; i++) {
            places[kept] = places[i];
            kept += !tm_entry_at(simplifier, places[i])->is_gone;
        }
        simplifier->meter->steps += list->count;
        list->count = kept;
    }
    return (tm_span){places, list->count};
}

/* A full list drops the clauses that are gone, or else moves to the end, with twice the room. */
static bool make_room(tm_simplifier *simplifier, tm_literal literal) {
    tm_clause_list *list = &simplifier->lists.items[literal];
    if (list->count < list->capacity)
        return true;
    size_t count = tm_simplifier_clauses(simplifier, literal).count;
    if (count + count / 4 < list->capacity)
        return true;
    size_t start = simplifier->occurrences.count, capacity = 2 * count + 4;
    if (start + capacity > UINT32_MAX || !TM_RESERVE(simplifier->occurrences, start + capacity))
        return false;
    uint32_t *places = simplifier->occurrences.items;
    memcpy(places + start, places + list->start, count * sizeof *places);
    list->start = (uint32_t)start;
    list->capacity = (uint32_t)capacity;
    simplifier->occurrences.count += capacity;
    return true;
}

bool tm_simplifier_add_resolvent(tm_simplifier *simplifier, tm_span literals, const tm_entry *one,
                                 const tm_entry *other) {
    uint32_t place = (uint32_t)simplifier->arena.count;
    uint32_t label = tm_label_union(&simplifier->labels, one->label, other->label);
    simplifier->meter->steps += tm_labels_effort(&simplifier->labels, one->label, other->label) / 2;
    for (size_t i = 0; i < literals.count; i++)
        if (!make_room(simplifier, literals.items[i]))
            return false;
    if (!tm_simplifier_append(simplifier, literals, label))
        return false;
    for (size_t i = 0; i < literals.count; i++) {
        tm_clause_list *list = &simplifier->lists.items[literals.items[i]];
        simplifier->occurrences.items[list->start + list->count++] = place;
        schedule(simplifier, tm_variable(literals.items[i]));
    }
    return true;
}

void tm_simplifier_remove(tm_simplifier *simplifier, tm_entry *clause) {
    clause->is_gone = true;
    for (uint32_t i = 0; i < clause->length; i++) {
        simplifier->lists.items[clause->literals[i]].live--;
        schedule(simplifier, tm_variable(clause->literals[i]));
    }
    simplifier->meter->steps += 2 * (uint64_t)clause->length;
}

void tm_simplifier_release(tm_simplifier *simplifier) {
    tm_labels_release(&simplifier->labels);
    free(simplifier->arena.items);
    free(simplifier->occurrences.items);
    free(simplifier->lists.items);
    free(simplifier->waiting.items);
    free(simplifier->marks.items);
    free(simplifier->chosen.items);
    free(simplifier->extension.items);
    *simplifier = (tm_simplifier){0};
}
