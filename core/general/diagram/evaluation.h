/* The minimal sets of constraints that make a gate true, as a diagram, gate by gate. All zero is an
 * unused one, and it can be begun many times. */
#ifndef TM_EVALUATION_H
#define TM_EVALUATION_H

#include "core/general/diagram/family.h"
#include "core/general/diagram/operations.h"
#include "core/general/diagram/schedule.h"

typedef struct tm_evaluation {
    const tm_circuit *circuit;
    tm_schedule schedule;
    tm_zdd_machine machine;
    tm_ids value; /* by gate; TM_NO_SET once it is no longer needed */
    tm_gate gate, output;
    size_t taken; /* of the operands of `gate` */
} tm_evaluation;

/* False when memory runs out. */
bool tm_evaluation_begin(tm_evaluation *evaluation, tm_context *context, const tm_circuit *circuit,
                         tm_gate output, bool heaviest_first);

/* The outcomes are those of tm_zdd_apply. */
tm_outcome tm_evaluation_run(tm_evaluation *evaluation, tm_family *family);

void tm_evaluation_release(tm_evaluation *evaluation);

#endif
