/* Operations on families in which no set holds another. Read as a condition, such a family is met
 * by the supersets of its sets; `either` and `both` are then OR and AND. */
#ifndef TM_OPERATIONS_H
#define TM_OPERATIONS_H

#include "core/general/diagram/store.h"

typedef enum tm_zdd_operation {
    TM_ZDD_EITHER,            /* the minimal sets of a and b together */
    TM_ZDD_BOTH,              /* the minimal unions of a set of a with one of b */
    TM_ZDD_BOTH_ALIKE,        /* the same, and faster where a and b have much in common */
    TM_ZDD_WITHOUT_SUPERSETS, /* the sets of a that hold none of b */
    TM_ZDD_DIFFERENCE,        /* the sets of a that are not in b */
    TM_ZDD_HITTING_SETS,      /* the minimal hitting sets of a; b is TM_NO_SET */
} tm_zdd_operation;

enum { TM_ZDD_REGISTERS = 7 };

typedef struct tm_zdd_frame {
    const struct tm_zdd_step *next;
    tm_zdd_operation operation;
    uint32_t level;
    tm_zdd a, b, registers[TM_ZDD_REGISTERS];
} tm_zdd_frame;

/* A store, and the stack of the operation that runs on it. All zero is an unused one. */
typedef struct tm_zdd_machine {
    tm_zdd_store store;
    TM_VECTOR(tm_zdd_frame) frames;
} tm_zdd_machine;

/* False when memory runs out. */
bool tm_zdd_machine_open(tm_zdd_machine *machine, tm_context *context);
void tm_zdd_machine_release(tm_zdd_machine *machine);

/* TM_DONE with the result, or the store's ill health. After TM_STOPPED, the same call goes on. */
tm_outcome tm_zdd_apply(tm_zdd_machine *machine, tm_zdd_operation operation, tm_zdd a, tm_zdd b,
                        tm_zdd *result);

#endif
