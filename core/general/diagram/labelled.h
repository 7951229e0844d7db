/* Clauses with labels. A label is a gate that says when the clause is there: always if it is hard,
 * and never once it is removed. Each clause is kept once, with its literals rising. All zero is an
 * unused set, and opening it again reuses its memory. */
#ifndef TM_LABELLED_H
#define TM_LABELLED_H

#include "core/general/diagram/circuit.h"

typedef struct tm_labelled_clause {
    uint32_t start, length; /* in `literals` */
    tm_gate label;
    uint32_t signature; /* a bit for each variable, modulo 32 */
} tm_labelled_clause;

/* A literal has one list for its clauses of up to two literals, and one for the longer ones. */
enum { TM_SHORT_CLAUSES, TM_LONG_CLAUSES };

typedef struct tm_labelled_lists {
    uint32_t first[2], count[2]; /* a place in `links`, or 0; the clauses that are not removed */
} tm_labelled_lists;

typedef struct tm_labelled_link {
    uint32_t clause, next;
} tm_labelled_link;

typedef struct tm_labelled {
    tm_circuit *circuit;
    TM_VECTOR(tm_labelled_clause) clauses; /* from 1 */
    tm_ids literals;
    TM_VECTOR(tm_labelled_link) links;  /* beside `literals` */
    TM_VECTOR(tm_labelled_lists) lists; /* by literal */
    tm_hash_index index;

    tm_ids refutations; /* the labels of the empty clause */
    tm_ids new_hard;    /* clauses that have become hard; the caller takes them */
    tm_ids changes;     /* by variable: clauses that came or went; the caller resets them */
    tm_ids changed;     /* the variables for which those have just become many; likewise */
    uint64_t steps;     /* likewise */
    bool failed;        /* memory ran out */
} tm_labelled;

/* With room for this part. False when memory runs out. */
bool tm_labelled_open(tm_labelled *set, tm_circuit *circuit, const tm_part *part);
void tm_labelled_release(tm_labelled *set);

/* The literals are rising, and not in the set's own memory. A known clause gets either label. */
void tm_labelled_add(tm_labelled *set, tm_span literals, tm_gate label);
void tm_labelled_remove(tm_labelled *set, uint32_t clause);

/* Appends the clauses of one of the literal's lists. */
void tm_labelled_gather(tm_labelled *set, tm_literal literal, unsigned list, tm_ids *clauses);

static inline tm_span tm_labelled_literals(const tm_labelled *set, uint32_t clause) {
    const tm_labelled_clause *record = &set->clauses.items[clause];
    return (tm_span){set->literals.items + record->start, record->length};
}

static inline tm_gate tm_label(const tm_labelled *set, uint32_t clause) {
    return set->clauses.items[clause].label;
}

static inline size_t tm_labelled_occurrences(const tm_labelled *set, tm_literal literal) {
    const uint32_t *count = set->lists.items[literal].count;
    return (size_t)count[TM_SHORT_CLAUSES] + count[TM_LONG_CLAUSES];
}

#endif
