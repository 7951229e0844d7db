#include "core/binary/search/dijkstra.h"

/* So that a step here takes about as long as an arc of a walk. */
enum { STEPS_PER_OFFER = 2, STEPS_PER_NODE = 8 };

void tm_frontier_take(tm_frontier *frontier, tm_pool *pool, size_t size, tm_meter *meter) {
    *frontier = (tm_frontier){.meter = meter, .size = size};
    TM_TAKE(pool, frontier->nodes, size);
    TM_TAKE(pool, frontier->offers, size);
}

bool tm_frontier_clear(tm_frontier *frontier) {
    while (frontier->waiting + frontier->taken && !tm_meter_tick(frontier->meter, 1)) {
        size_t at = frontier->waiting ? --frontier->waiting : frontier->size - frontier->taken--;
        frontier->nodes[frontier->offers[at].node].place = 0;
    }
    return !frontier->meter->stopped;
}

static void put(tm_frontier *frontier, size_t at, tm_offer offer) {
    frontier->offers[at] = offer;
    frontier->nodes[offer.node].place = (uint32_t)at + 1;
}

/* A node that was taken has a key that no later offer beats. */
void tm_frontier_offer(tm_frontier *frontier, tm_offer offer, uint32_t from) {
    struct tm_frontier_node *node = &frontier->nodes[offer.node];
    frontier->meter->steps += STEPS_PER_OFFER;
    if (node->place && frontier->offers[node->place - 1].key <= offer.key)
        return;
    node->from = from;
    size_t at = node->place ? node->place - 1 : frontier->waiting++;
    for (; at && frontier->offers[(at - 1) / 2].key > offer.key; at = (at - 1) / 2)
        put(frontier, at, frontier->offers[(at - 1) / 2]);
    put(frontier, at, offer);
}

bool tm_frontier_next(tm_frontier *frontier, tm_offer *least) {
    if (!frontier->waiting || tm_meter_tick(frontier->meter, STEPS_PER_NODE))
        return false;
    const tm_offer *heap = frontier->offers;
    *least = heap[0];
    tm_offer last = heap[--frontier->waiting];
    size_t at = 0;
    for (size_t child; (child = 2 * at + 1) < frontier->waiting; at = child) {
        child += child + 1 < frontier->waiting && heap[child + 1].key < heap[child].key;
        if (heap[child].key >= last.key)
            break;
        put(frontier, at, heap[child]);
    }
    put(frontier, at, last);
    put(frontier, frontier->size - ++frontier->taken, *least);
    return true;
}
