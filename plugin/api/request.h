/* A twomus_query, checked and put in the engine's terms. */
#ifndef TM_REQUEST_H
#define TM_REQUEST_H

#include "core/formula/filter.h"
#include "core/general/base/snapshot.h"
#include "plugin/api/query.h"

typedef struct tm_request {
    tm_filter filter;
    tm_literal *order;
    bool shortest;
    bool may_need_longs; /* MUSes with longer clauses are admitted, and may exist */
} tm_request;

/* Checks the query's layout, flags and shard. Null becomes the query that admits everything. */
int tm_check_query(twomus *solver, const twomus_query **query, uint32_t allowed_flags);

static inline tm_selection tm_selection_of(const twomus_query *query) {
    return (tm_selection){.with = {(uint32_t)query->with[0], (uint32_t)query->with[1]},
                          .distinct = query->flags & TWOMUS_DISTINCT,
                          .shard = query->shards ? query->shard - 1 : 0,
                          .shards = query->shards ? query->shards : 1};
}

/* As tm_query_begin, for a plain formula. It also narrows the active clauses to those that the
 * query can use. */
int tm_request_begin(twomus *solver, const twomus_list *subset, const twomus_query *query,
                     uint32_t allowed_flags, tm_pool *pool, tm_request *request);

#endif
