/* What the searches for one MUS share: their question, and the best answer so far. */
#ifndef TM_BEST_H
#define TM_BEST_H

#include "core/formula/filter.h"

typedef struct tm_best {
    tm_engine *engine; /* its result is the best MUS so far, or empty */
    const tm_digraph *graph;
    const tm_filter *filter;
    tm_pool *pool;
    bool shortest; /* otherwise any MUS ends the search */
} tm_best;

/* The most clauses that a MUS may have to be of any use; 0 once the search is over. */
static inline uint32_t tm_best_ceiling(const tm_best *best) {
    size_t size = best->engine->result_count;
    if (best->engine->meter.stopped || (size && !best->shortest))
        return 0;
    return size ? (uint32_t)size - 1 : UINT32_MAX;
}

/* Do paths start from x? Never once the search is stopped. */
static inline bool tm_best_starts_at(const tm_best *best, tm_literal x) {
    return !tm_meter_tick(&best->engine->meter, 1) &&
           tm_filter_starts_at(best->filter, best->graph, x);
}

/* A better MUS is handed over clause by clause, and then adopted. */
static inline void tm_best_add(tm_best *best, uint32_t clause) {
    tm_id_set_add(&best->engine->sorter, clause);
}

static inline void tm_best_adopt(tm_best *best) {
    best->engine->result_count = tm_id_set_drain(&best->engine->sorter, best->engine->result);
}

#endif
