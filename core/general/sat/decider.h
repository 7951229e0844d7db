/* Decides any CNF, again and again, as constraints are switched and clauses added.
 *
 * Most questions about MUSes are easy, and our own search answers them sooner than a solver could
 * read its assumptions. The others go to the attached solver. All zero is an unused decider, and
 * opening it again reuses its memory. Each bool is false when memory runs out. */
#ifndef TM_DECIDER_H
#define TM_DECIDER_H

#include "core/general/sat/cdcl/support.h"
#include "core/general/sat/external_solver.h"

typedef struct tm_decider {
    tm_context *context;
    tm_cdcl cdcl;
    tm_external_solver other;
    uint32_t patience;      /* multiplies the conflicts that our own search gets; 1 at first */
    uint64_t last_conflict; /* of our own search on this question */
    bool ignored_priorities;
} tm_decider;

/* With no clauses, or with a part's. All constraints are present. */
bool tm_decider_open(tm_decider *decider, tm_context *context, uint32_t variables,
                     uint32_t constraints);
bool tm_decider_load(tm_decider *decider, tm_context *context, const tm_part *part);
void tm_decider_release(tm_decider *decider);

/* The literals are distinct, and constraint 0 is hard. New variables and constraints are welcome.
 */
bool tm_decider_add(tm_decider *decider, uint32_t constraint, tm_span literals);

/* TM_ABSENT, TM_PRESENT, or TM_CRITICAL: present until the decider is opened again, and in no core.
 * A switch makes the next question derive level 0 again, so assumptions are cheaper. */
static inline void tm_decider_set_role(tm_decider *decider, uint32_t constraint, uint8_t role) {
    if (decider->cdcl.role.items[constraint] != role)
        tm_cdcl_switch(&decider->cdcl, constraint, role);
}

/* By constraint. */
static inline const uint8_t *tm_decider_roles(const tm_decider *decider) {
    return decider->cdcl.role.items;
}

/* The next model should have this literal, if it can. Otherwise models stay near the last one. */
void tm_decider_prefer(tm_decider *decider, tm_literal literal);

/* From now on these literals are made true first, in this order, where that is possible. The caller
 * keeps the array. A model from the attached solver ignores them, and sets `ignored_wishes`. */
void tm_decider_decide_first(tm_decider *decider, tm_span literals);

/* TM_SAT or TM_UNSAT; else TM_STOPPED, TM_UNDECIDED, TM_NO_MEMORY or TM_SOLVER_FAILED, after which
 * the same question goes on where it was. Assumptions that start as the last did are not redone. */
tm_outcome tm_decider_solve(tm_decider *decider, tm_span assumptions);

/* After TM_SAT, until the next solve or preference: by literal, 1 or -1. */
static inline const int8_t *tm_decider_model(const tm_decider *decider) {
    return decider->cdcl.value.items;
}

/* After TM_UNSAT, until the next solve: the constraints and assumptions that it took, unsorted. */
static inline tm_span tm_decider_core(const tm_decider *decider) {
    return TM_SPAN(decider->cdcl.core);
}
static inline tm_span tm_decider_failed(const tm_decider *decider) {
    return TM_SPAN(decider->cdcl.failed);
}

static inline bool tm_is_answer(tm_outcome outcome) {
    return outcome == TM_SAT || outcome == TM_UNSAT;
}

#define TM_NOTHING ((tm_span){0})

#endif
