/* A circuit of ANDs and ORs, whose inputs say which constraints are present. Equal gates are one.
 * All zero is an unused circuit, and opening it again reuses its memory. */
#ifndef TM_CIRCUIT_H
#define TM_CIRCUIT_H

#include "core/general/base/hash_index.h"
#include "core/general/base/sets.h"

/* The constants, then an input for each constraint, then the gates, each after its operands. */
typedef uint32_t tm_gate;
enum { TM_NEVER, TM_ALWAYS };

typedef struct tm_circuit {
    tm_gate first_gate;
    tm_sets operands;          /* by gate, from the first */
    TM_VECTOR(uint8_t) is_and; /* likewise */
    tm_hash_index index;
    bool failed; /* memory ran out, and the gates given since are garbage */
} tm_circuit;

void tm_circuit_open(tm_circuit *circuit, uint32_t constraints);
void tm_circuit_release(tm_circuit *circuit);

tm_gate tm_circuit_and(tm_circuit *circuit, tm_gate one, tm_gate other);
/* Overwrites the operands. */
tm_gate tm_circuit_or(tm_circuit *circuit, tm_gate *operands, size_t count);

/* The hard clauses, which are constraint 0, are always present. */
static inline tm_gate tm_circuit_input(uint32_t constraint) { return TM_ALWAYS + constraint; }

static inline size_t tm_circuit_size(const tm_circuit *circuit) {
    return circuit->first_gate + circuit->is_and.count;
}

/* A constant or an input has none. */
static inline tm_span tm_circuit_operands(const tm_circuit *circuit, tm_gate gate) {
    return gate < circuit->first_gate ? (tm_span){0}
                                      : tm_sets_at(&circuit->operands, gate - circuit->first_gate);
}

static inline bool tm_circuit_is_and(const tm_circuit *circuit, tm_gate gate) {
    return circuit->is_and.items[gate - circuit->first_gate];
}

#endif
