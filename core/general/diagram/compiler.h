/* One attempt at the diagram of a part's MUSes. Elimination and then branching give a circuit that
 * says which sets of constraints are unsatisfiable; its minimal true sets are the MUSes. All zero
 * is an unused compiler, and it can be begun many times. */
#ifndef TM_COMPILER_H
#define TM_COMPILER_H

#include "core/general/diagram/branching.h"
#include "core/general/diagram/elimination.h"
#include "core/general/diagram/evaluation.h"
#include "core/general/diagram/min_degree.h"

/* Heuristics. A choice can be many times as fast as the other, and none always is. */
typedef struct tm_tactics {
    bool spares_labels;  /* see tm_elimination_begin */
    bool by_min_degree;  /* or else the variable in most pairs of clauses is decided first */
    bool heaviest_first; /* see tm_schedule_make */
} tm_tactics;

typedef struct tm_compiler {
    tm_context *context;
    const tm_part *part;
    tm_tactics tactics;
    enum { TM_LOADING, TM_ELIMINATING, TM_ORDERING, TM_BRANCHING, TM_EVALUATING } stage;
    tm_circuit circuit;
    tm_elimination elimination;
    tm_part rest;
    tm_min_degree order;
    tm_branching branching;
    tm_evaluation evaluation;
} tm_compiler;

/* The part stays as it is. */
void tm_compiler_begin(tm_compiler *compiler, tm_context *context, const tm_part *part,
                       tm_tactics tactics);

/* TM_FOUND with the MUSes; TM_UNDECIDED past the cap on memory; TM_STOPPED, after which it can go
 * on; or TM_NO_MEMORY, after which it starts over. */
tm_outcome tm_compiler_run(tm_compiler *compiler, tm_family *muses);

void tm_compiler_release(tm_compiler *compiler);

#endif
