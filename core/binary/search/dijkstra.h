/* What Dijkstra's method keeps: each node is taken once, by rising key. */
#ifndef TM_FRONTIER_H
#define TM_FRONTIER_H

#include "core/formula/outcome.h"
#include "util/memory.h"

typedef struct tm_offer {
    uint32_t node, key;
} tm_offer;

typedef struct tm_frontier {
    tm_meter *meter;
    struct tm_frontier_node {
        uint32_t place; /* 1 + its index in `offers`, or 0 if it has had none */
        uint32_t from;  /* the node that made its best offer */
    } * nodes;
    tm_offer *offers; /* a heap at the front, and those taken at the back */
    size_t size, waiting, taken;
} tm_frontier;

void tm_frontier_take(tm_frontier *frontier, tm_pool *pool, size_t size, tm_meter *meter);

/* Costs only what was reached. False if stopped. */
bool tm_frontier_clear(tm_frontier *frontier);

void tm_frontier_offer(tm_frontier *frontier, tm_offer offer, uint32_t from);

/* False if none is left, or if stopped. */
bool tm_frontier_next(tm_frontier *frontier, tm_offer *least);

#endif
