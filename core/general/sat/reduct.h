/* A simplified copy of a part, with a decider on it. Its own constraints are *classes*: the clauses
 * with one label. A class is on while all constraints of its label are. All zero is an unused one.
 */
#ifndef TM_REDUCT_H
#define TM_REDUCT_H

#include "core/general/sat/simplify/simplify.h"
#include "core/general/sat/workspace.h"

typedef struct tm_reduct {
    tm_simplifier simplifier;
    tm_workspace space;
    tm_sets classes;         /* by constraint of the source: those that have it in their label */
    TM_VECTOR(uint8_t) used; /* by label; zero between uses */
    TM_VECTOR(int8_t) model; /* by literal of the source; where the next search starts */
} tm_reduct;

/* Forgets the model. Each bool is false when memory runs out. */
bool tm_reduct_open(tm_reduct *reduct, const tm_part *source);

/* After the simplifier has run on the source. */
bool tm_reduct_load(tm_reduct *reduct, tm_context *context, const tm_part *source);

/* Extends these values (by literal of the copy) to the source's variables, as `model`. */
void tm_reduct_extend(tm_reduct *reduct, const int8_t *value);

/* After TM_UNSAT: sets the flags, by constraint of the source, of those that it took. */
void tm_reduct_flag_core(tm_reduct *reduct, uint8_t *flags);

void tm_reduct_release(tm_reduct *reduct);

/* Constraints of the source, rising. None for class 0, or in a copy for the whole. */
static inline tm_span tm_reduct_label(const tm_reduct *reduct, uint32_t class) {
    if (reduct->simplifier.for_whole)
        return TM_NOTHING;
    return tm_label_members(&reduct->simplifier.labels,
                            reduct->space.part.source_constraint.items[class]);
}

#endif
