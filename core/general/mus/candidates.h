/* The constraints of a seed that are still in doubt, kept in step with the classes of a reduct.
 * All zero is unused. Each bool is false when memory runs out. */
#ifndef TM_CANDIDATES_H
#define TM_CANDIDATES_H

#include "core/general/sat/reduct.h"

/* Where the caller wants the results. */
typedef struct tm_verdicts {
    uint8_t *role; /* by constraint; the candidates are those that are merely present */
    tm_progress *progress;
} tm_verdicts;

typedef struct tm_candidates {
    tm_reduct reduct;
    tm_verdicts verdicts;
    tm_ids ids; /* rising; some may have been settled */
    size_t next;
    TM_VECTOR(uint8_t) is_postponed, in_core; /* by constraint */
    TM_VECTOR(uint8_t) class_role;            /* absent once a constraint of its label is dropped */
    tm_ids in_doubt;                          /* by class, the candidates in its label */
} tm_candidates;

bool tm_candidates_open(tm_candidates *candidates, const tm_part *source, tm_verdicts verdicts);

/* After each load of the reduct. */
bool tm_candidates_bind(tm_candidates *candidates);
void tm_candidates_release(tm_candidates *candidates);

/* The first candidate that is not postponed, or 0. */
uint32_t tm_candidates_next(tm_candidates *candidates);

/* These settle a candidate. */
void tm_candidates_drop(tm_candidates *candidates, uint32_t id);
void tm_candidates_confirm(tm_candidates *candidates, uint32_t id);

/* After a refutation without assumptions: drops all that it did not use. */
void tm_candidates_keep_core(tm_candidates *candidates);

/* Switches on the classes of this constraint that are neither dropped nor postponed. */
void tm_candidates_resume(tm_candidates *candidates, uint32_t id);

/* After a model: makes it the reduct's assignment, which knows the violated classes. */
static inline bool tm_candidates_take_model(tm_candidates *candidates) {
    return tm_workspace_take_model(&candidates->reduct.space, candidates->class_role.items);
}

static inline size_t tm_candidates_count(const tm_candidates *candidates) {
    return candidates->verdicts.progress->left - candidates->verdicts.progress->needed;
}

static inline bool tm_is_candidate(const tm_candidates *candidates, uint32_t id) {
    return candidates->verdicts.role[id] == TM_PRESENT;
}

static inline tm_decider *tm_candidates_decider(tm_candidates *candidates) {
    return &candidates->reduct.space.decider;
}

#endif
