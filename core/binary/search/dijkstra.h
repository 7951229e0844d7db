/* What Dijkstra's method keeps: each node is taken once, by rising key. */
#ifndef TM_DIJKSTRA_H
#define TM_DIJKSTRA_H

#include "core/formula/outcome.h"
#include "util/memory.h"

typedef struct tm_offer {
    uint32_t node, key;
} tm_offer;

typedef struct tm_dijkstra {
    tm_meter *meter;
    struct tm_dijkstra_node {
        uint32_t place; /* 1 + its index in `offers`, or 0 if it has had none */
        uint32_t from;  /* the node that made its best offer */
    } * nodes;
    tm_offer *offers; /* a heap at the front, and those taken at the back */
    size_t size, waiting, taken;
} tm_dijkstra;

void tm_dijkstra_take(tm_dijkstra *dijkstra, tm_pool *pool, size_t size, tm_meter *meter);

/* Costs only what was reached. False if stopped. */
bool tm_dijkstra_clear(tm_dijkstra *dijkstra);

void tm_dijkstra_offer(tm_dijkstra *dijkstra, tm_offer offer, uint32_t from);

/* False if none is left, or if stopped. */
bool tm_dijkstra_next(tm_dijkstra *dijkstra, tm_offer *least);

#endif
