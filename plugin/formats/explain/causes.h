/* The backbone as a forest: a few root causes, and beneath each what follows from it. */
#ifndef CAUSES_H
#define CAUSES_H

#include "plugin/formats/explain/manner.h"
#include "plugin/formats/explain/script.h"
#include "plugin/formats/write/sink.h"

#define NO_FACT SIZE_MAX

/* A forced literal. */
typedef struct fact {
    int32_t literal;
    size_t first_step, last_step; /* of its argument */
    size_t first_rule, end_rule;  /* in `rules`: the clauses of that argument, rising */
    size_t parent;                /* the fact that it follows from */
    size_t size, depth;           /* of its tree, itself included; and below its head */
    size_t cause;
    bool
        is_background; /* true by a chain from true unit-clauses of the file, like a core feature */
} fact;

/* Facts without a parent, its heads, that rest on the same rules. */
typedef struct cause {
    size_t first, end;           /* in `order` */
    size_t first_rule, end_rule; /* in `rules`: those that all its heads use */
    size_t heads, trues;
} cause;

typedef struct causes {
    const problem *input;
    manner style;
    script argument;
    TM_VECTOR(fact) facts; /* in the argument's order */
    TM_VECTOR(cause) list; /* the largest first */
    int_vector rules;
    size_t *order;   /* facts by cause, each before those that follow from it, larger trees first */
    size_t *fact_of; /* by step: the fact that it argues for */
} causes;

/* TWOMUS_SAT, TWOMUS_UNSAT, TWOMUS_UNKNOWN or an error. They must be released in any case, and can
 * be written after the first. */
int causes_of(causes *found, const problem *input, const manner *style);
void causes_release(causes *found);

void write_causes_text(sink *out, const causes *found);
void write_causes_dot(sink *out, const causes *found);

/* A line for each literal, with its minimal reason, so the handle must still have these causes.
 * The first also gets the `members`, each after a comma. TWOMUS_OK, TWOMUS_UNKNOWN if it was
 * stopped on the way, or an error. */
int write_causes_json(sink *out, const causes *found, const char *members);

static inline twomus_list rules_between(const causes *found, size_t first, size_t end) {
    return (twomus_list){found->rules.items + first, end - first};
}

#endif
