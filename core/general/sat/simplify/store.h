/* The labelled clauses that are being simplified, their occurrences, and the variables that wait
 * for elimination. All zero is an unused store. Each bool is false when memory runs out. */
#ifndef TM_SIMPLIFY_STORE_H
#define TM_SIMPLIFY_STORE_H

#include "core/formula/engine.h"
#include "core/general/sat/simplify/labels.h"

/* Longer clauses are neither resolved nor compared. */
enum { TM_LONGEST_HANDLED = 100 };

/* A clause in the arena. */
typedef struct tm_entry {
    uint32_t length : 30;
    uint32_t is_gone : 1;
    uint32_t in_gate : 1;
    uint32_t label;
    uint32_t signature; /* a bit for each variable, modulo 32 */
    tm_literal literals[];
} tm_entry;

/* Of its `count` clauses, all but `live` are gone. */
typedef struct tm_clause_list {
    uint32_t start, count, capacity, live;
} tm_clause_list;

/* A variable's place among those of its cost. */
typedef struct tm_waiting {
    uint32_t previous, next;
    uint32_t bucket; /* from 1; 0 if it does not wait */
} tm_waiting;

enum { TM_BUCKETS = 128 };

typedef struct tm_simplifier {
    tm_meter *meter;
    uint32_t variable_count;
    tm_labels labels;
    tm_ids arena;     /* clauses are never moved, and are named by their place in it */
    size_t unchecked; /* the clauses from here on have not been tried for subsumption */
    tm_ids occurrences;
    TM_VECTOR(tm_clause_list) lists; /* by literal */

    TM_VECTOR(tm_waiting) waiting; /* by variable */
    uint32_t first_waiting[TM_BUCKETS], lowest_bucket;

    TM_VECTOR(uint8_t) marks; /* by literal; zero between uses */
    tm_ids chosen;            /* the clauses to compare with one, or pairs of those to resolve */
    tm_ids extension;         /* pairs of an eliminated literal and a clause that had it, or 0 */
    uint64_t steps_left;
    bool for_whole; /* see tm_simplify_begin */
} tm_simplifier;

enum { TM_FIRST_ENTRY = 1, TM_ENTRY_WORDS = sizeof(tm_entry) / sizeof(uint32_t) };

static inline tm_entry *tm_entry_at(const tm_simplifier *simplifier, size_t place) {
    return (tm_entry *)(simplifier->arena.items + place);
}

static inline size_t tm_entry_after(const tm_simplifier *simplifier, size_t place) {
    return place + TM_ENTRY_WORDS + tm_entry_at(simplifier, place)->length;
}

static inline tm_span tm_entry_literals(const tm_entry *clause) {
    return (tm_span){clause->literals, clause->length};
}

static inline void tm_simplifier_mark(tm_simplifier *simplifier, const tm_entry *clause,
                                      uint8_t mark) {
    uint8_t *marks = simplifier->marks.items;
    for (uint32_t i = 0, length = clause->length; i < length; i++)
        marks[clause->literals[i]] = mark;
}

/* Filling: reset, append the clauses, and connect them all at once. */
bool tm_simplifier_reset(tm_simplifier *simplifier, uint32_t variables, tm_meter *meter);
bool tm_simplifier_append(tm_simplifier *simplifier, tm_span literals, uint32_t label);
bool tm_simplifier_connect(tm_simplifier *simplifier);

/* Afterwards. A resolvent gets the union of its parents' labels. Adding it may move the arena and
 * the lists, so the literals must lie elsewhere. */
bool tm_simplifier_add_resolvent(tm_simplifier *simplifier, tm_span literals, const tm_entry *one,
                                 const tm_entry *other);
void tm_simplifier_remove(tm_simplifier *simplifier, tm_entry *clause);

/* The places of the literal's clauses, none of them gone. */
tm_span tm_simplifier_clauses(tm_simplifier *simplifier, tm_literal literal);

/* The cheapest variable whose clauses changed since it was last taken, or 0. */
uint32_t tm_simplifier_take_variable(tm_simplifier *simplifier);

void tm_simplifier_release(tm_simplifier *simplifier);

#endif
