/* The search's variables, clauses and watches. Each bool is false when memory runs out. */
#ifndef TM_CDCL_STORE_H
#define TM_CDCL_STORE_H

#include "core/general/sat/cdcl/state.h"

/* Forgets everything but its memory. All constraints are present. */
bool tm_cdcl_reset(tm_cdcl *cdcl, uint32_t variables, uint32_t constraints, size_t lemma_limit);
void tm_cdcl_release(tm_cdcl *cdcl);

bool tm_cdcl_grow(tm_cdcl *cdcl, uint32_t variables, uint32_t constraints);

/* The literals are distinct. The clause is watched at the next search. */
bool tm_cdcl_add(tm_cdcl *cdcl, uint32_t constraint, tm_span literals);

/* Stores and watches `learned`, with the support in `gathered`. 0 when memory runs out. */
tm_ref tm_cdcl_add_lemma(tm_cdcl *cdcl, uint32_t glue);

/* At level 0: watches the new clauses. Sets `stale` if one of them propagates. */
bool tm_cdcl_watch_new(tm_cdcl *cdcl, tm_meter *meter);

/* At level 0: forgets the sleeping lemmas and half of the others. Sets `stale`. */
void tm_cdcl_reduce(tm_cdcl *cdcl);

#endif
