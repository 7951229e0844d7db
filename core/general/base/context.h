/* What all work on any CNF shares: the meter, the attached solver, and the budgets. */
#ifndef TM_CONTEXT_H
#define TM_CONTEXT_H

#include "core/formula/outcome.h"

#include <stddef.h>

/* A SAT solver, as IPASIR's functions. `set_terminate` and `error` may be null. */
typedef struct tm_solver {
    void *(*init)(void); /* null if none is attached */
    void (*release)(void *);
    void (*add)(void *, int32_t);
    void (*assume)(void *, int32_t);
    int (*solve)(void *);
    int32_t (*val)(void *, int32_t);
    int (*failed)(void *, int32_t);
    void (*set_terminate)(void *, void *, int (*)(void *));
    const char *(*error)(void *);
} tm_solver;

/* These decide who does the work and when, never what is true. Tests make them tiny. */
typedef struct tm_tuning {
    uint32_t own_conflicts;    /* on one question, before it goes to the attached solver */
    uint32_t learned_clauses;  /* kept at first */
    uint32_t direct_steps;     /* before a deletion goes on with a simplified copy */
    uint32_t direct_effort;    /* further such steps for each literal */
    uint32_t trial_effort;     /* the least steps for each literal before a trial is postponed */
    uint32_t slice;            /* the steps that a method of listing gets at a time; 8 or more */
    uint32_t repair_cap;       /* the repairs of several classes that a working set may have */
    uint32_t walk_cap;         /* the MUSes that the walk remembers; it ends there */
    uint32_t series_cap;       /* the series of working sets that may be begun */
    uint32_t completion_delay; /* the turns before a whole component becomes a working set */
    uint32_t completion_words; /* the most memory for the repairs of that component */
    uint32_t diagram_delay;    /* the turns before a list tries to compile a diagram */
    uint32_t diagram_steps;    /* for the first attempt at one */
    uint32_t diagram_nodes;    /* the most that it may have; also caps the circuit behind it */
    uint32_t graph_words;      /* the largest conflict graph */
    uint32_t graph_vertices;   /* its largest component that is searched */
} tm_tuning;

#define TM_USUAL_TUNING \
    ((tm_tuning){.own_conflicts = 20000, \
                 .learned_clauses = 2000, \
                 .direct_steps = 1U << 20, \
                 .direct_effort = 16, \
                 .trial_effort = 2, \
                 .slice = 200000, \
                 .repair_cap = 1000, \
                 .walk_cap = 1U << 22, \
                 .series_cap = 1U << 16, \
                 .completion_delay = 2, \
                 .completion_words = 1U << 23, \
                 .diagram_delay = 0, \
                 .diagram_steps = 10000000, \
                 .diagram_nodes = 1U << 23, \
                 .graph_words = 1U << 22, \
                 .graph_vertices = 8192})

typedef struct tm_context {
    tm_meter *meter;
    tm_solver solver;
    tm_tuning tuning;
    uint64_t solver_calls;
    char failure[120]; /* the cause of TM_SOLVER_FAILED */
} tm_context;

/* Counts steps of work that cannot stop here. */
static inline void tm_charge(tm_context *context, uint64_t steps) {
    context->meter->steps += steps;
}

#endif
