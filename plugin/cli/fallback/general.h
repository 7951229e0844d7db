/* Check, shrink and grow on any formula: CaDiCaL, with a selector for each constraint. */
#ifndef GENERAL_H
#define GENERAL_H

#include "plugin/cli/fallback/fallback.h"

#include <ccadical.h>

typedef enum role { ABSENT, PRESENT, CRITICAL } role;

typedef struct general {
    twomus *engine;
    CCaDiCaL *solver;
    excerpt formula;
    int32_t constraints;
    uint8_t *roles; /* by constraint: the subset at hand. Hard clauses count as critical. */
    bool *is_true;  /* by literal: the last model */
    bool *violated; /* by constraint, under that model */
    int_vector members;
} general;

/* A quiet CaDiCaL that stops when the run must. */
CCaDiCaL *open_cadical(void);

general general_open(twomus *engine);
void general_close(general *back_end);

void general_cast_all(general *back_end, role part);

/* The constraints that are not absent. Good until the next call. */
twomus_list general_members(general *back_end);

/* On the subset at hand: TWOMUS_SAT with the model, TWOMUS_UNSAT, or TWOMUS_UNKNOWN. */
int general_solve(general *back_end);
bool general_satisfies(const general *back_end, uint32_t clause);

/* After TWOMUS_UNSAT: drops the present constraints that the proof did not use. */
void general_keep_core(general *back_end);

/* After TWOMUS_SAT: makes the subset a maximal satisfiable one. False if stopped. */
bool general_grow(general *back_end);

/* Makes the subset a MUS if it is unsatisfiable, or gives a model. */
int general_shrink(general *back_end);

static inline bool holds_required_units(const twomus_query *query, twomus_list mus) {
    return (!query->with[0] || position_in(mus, query->with[0])) &&
           (!query->with[1] || position_in(mus, query->with[1]));
}

int general_list(twomus *engine, const twomus_query *query, mus_sink *sink, void *context);
bool general_shorten(twomus *engine, const twomus_query *query, int_vector *mus);

#endif
