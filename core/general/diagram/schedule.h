/* How a circuit becomes a diagram: the gates that are needed, and a level for each input. The size
 * of the diagrams hangs on those levels. As for fault trees (Rauzy), they come from a depth-first
 * walk, which keeps the inputs of each gate together. All zero is an unused one. */
#ifndef TM_SCHEDULE_H
#define TM_SCHEDULE_H

#include "core/general/diagram/circuit.h"

typedef struct tm_gate_facts {
    uint32_t uses;  /* as an operand in the schedule */
    bool is_merged; /* its one user is of its kind, and takes its operands */
    bool is_visited;
    float estimate; /* of its sets, as if no two operands had an input in common */
} tm_gate_facts;

typedef struct tm_schedule {
    TM_VECTOR(tm_gate_facts) facts; /* by gate */
    tm_sets operands;               /* by gate; none unless it is needed */
    tm_ids inputs;                  /* by level, from 1 */
    tm_ids stack, gathered;
    TM_VECTOR(uint64_t) keys;
} tm_schedule;

/* With `heaviest_first`, the walk takes the operands with most sets first, and otherwise the
 * oldest. False when memory runs out. */
bool tm_schedule_make(tm_schedule *schedule, const tm_circuit *circuit, tm_gate output,
                      bool heaviest_first);

/* Sorts gates by the keys that the caller has put into `keys`, beside them. */
void tm_schedule_sort(tm_schedule *schedule, tm_gate *gates, size_t count);

void tm_schedule_release(tm_schedule *schedule);

#endif
