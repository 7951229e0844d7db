/* Which constraints a lemma or a refutation rests on. */
#ifndef TM_CDCL_SUPPORT_H
#define TM_CDCL_SUPPORT_H

#include "core/general/sat/cdcl/state.h"

/* A variable's marks; all are clear between analyses. */
enum { TM_SEEN = 1, TM_IMPLIED = 2, TM_NOT_IMPLIED = 4, TM_GATHERED = 8, TM_ROOT_SEEN = 16 };

static inline void tm_cdcl_mark(tm_cdcl *cdcl, tm_literal literal, uint8_t mark) {
    tm_cdcl_variable *variable = tm_cdcl_about(cdcl, literal);
    if (!variable->mark)
        cdcl->marked.items[cdcl->marked.count++] = literal;
    variable->mark |= mark;
}

void tm_cdcl_clear_marks(tm_cdcl *cdcl);

/* A critical constraint must not be switched again. */
void tm_cdcl_switch(tm_cdcl *cdcl, uint32_t constraint, uint8_t role);

/* Puts lemmas to sleep, and wakes them, after constraints were switched. */
void tm_cdcl_update_sleepers(tm_cdcl *cdcl, tm_meter *meter);

/* These build a support in `gathered`: of nothing, a clause, or a literal fixed at level 0. */
void tm_cdcl_gather_nothing(tm_cdcl *cdcl);
void tm_cdcl_gather_clause(tm_cdcl *cdcl, const tm_stored *clause);
bool tm_cdcl_gather_root(tm_cdcl *cdcl, tm_literal literal, tm_meter *meter);

/* The supports of literals at level 0 are remembered until this is called. */
static inline void tm_cdcl_forget_roots(tm_cdcl *cdcl) {
    cdcl->root_support.count = 0;
    cdcl->root_supports.count = 1;
}

/* Sets `core` and `failed`, for a false clause or else for a false assumption. */
void tm_cdcl_trace(tm_cdcl *cdcl, tm_ref conflict, tm_literal assumption, tm_meter *meter);

#endif
