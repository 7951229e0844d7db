/* Variable elimination (Davis and Putnam) on labelled clauses, for as long as it makes them fewer
 * (Eén and Biere). A resolvent is there when both its parents are. So for any set of constraints,
 * this is plain elimination on the clauses that are there, and keeps them satisfiable or not.
 * All zero is an unused one, and it can be begun many times. */
#ifndef TM_ELIMINATION_H
#define TM_ELIMINATION_H

#include "core/general/base/context.h"
#include "core/general/diagram/labelled.h"

enum { TM_COST_CLASSES = 24 };

typedef struct tm_elimination {
    const tm_part *part;
    uint32_t loaded; /* of its clauses */
    bool spares_labels;
    tm_labelled set;
    size_t next_hard;
    tm_ids waiting[TM_COST_CLASSES]; /* variables, by the logarithm of their pairs of clauses */
    tm_ids sides[2], pairs, literals;
    TM_VECTOR(uint8_t) in_clause; /* by literal; zero between uses */
} tm_elimination;

/* With `spares_labels`, only hard clauses are resolved. False when memory runs out. */
bool tm_elimination_begin(tm_elimination *elimination, const tm_part *part, tm_circuit *circuit,
                          bool spares_labels);

/* TM_DONE; TM_STOPPED, after which it can go on; or TM_NO_MEMORY. */
tm_outcome tm_elimination_run(tm_elimination *elimination, tm_context *context);

/* Fills `rest` with the clauses that are left, the soft ones as one constraint, and their labels as
 * `source_clause`. The empty clause is among them. False when memory runs out. */
bool tm_elimination_leave(tm_elimination *elimination, tm_part *rest);

void tm_elimination_release(tm_elimination *elimination);

#endif
