/* The diagrams of a formula's MUSes, one connected component at a time, the small ones first.
 *
 * It goes through the open components in rounds, each with other tactics, and with ever more steps
 * for an attempt. The hard clauses must be satisfiable. All zero is an unused one. */
#ifndef TM_COMPILATION_H
#define TM_COMPILATION_H

#include "core/general/base/allowance.h"
#include "core/general/base/decomposition.h"
#include "core/general/diagram/compiler.h"

typedef struct tm_compilation {
    tm_context *context;
    const tm_part *formula;
    uint32_t required[2];
    tm_decomposition decomposition;
    tm_ids by_size;               /* the components that have constraints */
    TM_VECTOR(uint8_t) is_closed; /* by component: its MUSes are taken care of */
    TM_VECTOR(uint8_t)
    overflows; /* by component: a bit for the tactics that took too much memory */
    size_t open_count;

    /* The attempt at hand. */
    size_t round, next; /* `next` is a place in `by_size` */
    bool is_running;
    tm_allowance allowance;
    tm_part part;
    tm_compiler compiler;

    uint32_t component; /* of `muses` */
    tm_family muses;    /* in the formula's ids */
} tm_compilation;

/* Diagrams mostly come soon for a model with choices, and seldom for other formulas. */
static inline bool tm_suits_diagrams(const tm_part *formula) {
    return 2 * (size_t)tm_part_size(formula, 0) >= formula->constraint_count;
}

/* Only components that hold the `required` constraints (0 for none) are open. The formula gets
 * indexed, and then stays as it is. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_compilation_open(tm_compilation *compilation, tm_context *context, tm_part *formula,
                               const uint32_t required[2]);

/* TM_FOUND with an open `component`, which the caller then closes, and those of its `muses` that
 * hold the required constraints. TM_NONE if each is closed or takes too much memory. After
 * TM_STOPPED or TM_NO_MEMORY it can go on. */
tm_outcome tm_compilation_next(tm_compilation *compilation);

/* Does as much for a diagram from elsewhere, in the ids of a component's part. False when memory
 * runs out. */
bool tm_compilation_adopt(const tm_compilation *compilation, const tm_part *part, tm_family *muses);

/* How often it has gone through all tactics. */
size_t tm_compilation_cycles(const tm_compilation *compilation);

static inline tm_span tm_compilation_constraints(const tm_compilation *compilation,
                                                 uint32_t component) {
    return tm_sets_at(&compilation->decomposition.constraints, component);
}

/* Other methods may close a component too. */
static inline void tm_compilation_close(tm_compilation *compilation, uint32_t component) {
    compilation->open_count -= !compilation->is_closed.items[component];
    compilation->is_closed.items[component] = true;
}

/* It stays open, but gets no further attempt. */
static inline void tm_compilation_pass_over(tm_compilation *compilation, uint32_t component) {
    compilation->overflows.items[component] = UINT8_MAX;
}

/* The smallest open component from this place in `by_size` on, where the place then is; or
 * UINT32_MAX. */
uint32_t tm_compilation_find_open(const tm_compilation *compilation, size_t *place);

void tm_compilation_release(tm_compilation *compilation);

#endif
