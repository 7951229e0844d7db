/* What unit propagation derives from the clauses that an assignment has to keep true: those of the
 * critical constraints, and of the present ones that it satisfies. All zero is an unused one. */
#ifndef TM_FACTS_H
#define TM_FACTS_H

#include "core/general/sat/assignment.h"

/* A permanent fact rests on critical constraints alone. */
enum { TM_NO_FACT, TM_FACT, TM_PERMANENT_FACT };

typedef struct tm_facts {
    tm_assignment *assignment;   /* every fact is true in it */
    TM_VECTOR(uint8_t) standing; /* by variable */
    tm_ids false_facts;          /* by clause: how many of its literals the facts make false */
    tm_ids trail;
} tm_facts;

/* Derives them afresh. Where a critical clause is false, this may flip variables. False when memory
 * runs out. */
bool tm_facts_derive(tm_facts *facts, tm_assignment *assignment);

/* Both propagate. The literal follows from the kept clauses, or the constraint has joined them. */
void tm_facts_add(tm_facts *facts, tm_literal literal, uint8_t standing);
void tm_facts_add_constraint(tm_facts *facts, uint32_t id);

void tm_facts_release(tm_facts *facts);

static inline uint8_t tm_facts_standing(const tm_facts *facts, tm_literal literal) {
    return facts->standing.items[tm_variable(literal)];
}

static inline bool tm_facts_have(const tm_facts *facts, tm_literal literal) {
    return tm_facts_standing(facts, literal) && facts->assignment->value.items[literal] > 0;
}

static inline bool tm_is_kept(const tm_assignment *assignment, uint32_t id) {
    return assignment->role[id] == TM_CRITICAL ||
           (assignment->role[id] == TM_PRESENT && !assignment->false_clauses.items[id]);
}

#endif
