#include "core/binary/search/dijkstra.h"

/* So that a step here takes about as long as an arc of a walk. */
enum { STEPS_PER_OFFER = 2, STEPS_PER_NODE = 8 };

void tm_dijkstra_take(tm_dijkstra *dijkstra, tm_pool *pool, size_t size, tm_meter *meter) {
    *dijkstra = (tm_dijkstra){.meter = meter, .size = size};
    TM_TAKE(pool, dijkstra->nodes, size);
    TM_TAKE(pool, dijkstra->offers, size);
}

bool tm_dijkstra_clear(tm_dijkstra *dijkstra) {
    while (dijkstra->waiting + dijkstra->taken && !tm_meter_tick(dijkstra->meter, 1)) {
        size_t at = dijkstra->waiting ? --dijkstra->waiting : dijkstra->size - dijkstra->taken--;
        dijkstra->nodes[dijkstra->offers[at].node].place = 0;
    }
    return !dijkstra->meter->stopped;
}

static void put(tm_dijkstra *dijkstra, size_t at, tm_offer offer) {
    dijkstra->offers[at] = offer;
    dijkstra->nodes[offer.node].place = (uint32_t)at + 1;
}

/* A node that was taken has a key that no later offer beats. */
void tm_dijkstra_offer(tm_dijkstra *dijkstra, tm_offer offer, uint32_t from) {
    struct tm_dijkstra_node *node = &dijkstra->nodes[offer.node];
    dijkstra->meter->steps += STEPS_PER_OFFER;
    if (node->place && dijkstra->offers[node->place - 1].key <= offer.key)
        return;
    node->from = from;
    size_t at = node->place ? node->place - 1 : dijkstra->waiting++;
    for (; at && dijkstra->offers[(at - 1) / 2].key > offer.key; at = (at - 1) / 2)
        put(dijkstra, at, dijkstra->offers[(at - 1) / 2]);
    put(dijkstra, at, offer);
}

bool tm_dijkstra_next(tm_dijkstra *dijkstra, tm_offer *least) {
    if (!dijkstra->waiting || tm_meter_tick(dijkstra->meter, STEPS_PER_NODE))
        return false;
    const tm_offer *heap = dijkstra->offers;
    *least = heap[0];
    tm_offer last = heap[--dijkstra->waiting];
    size_t at = 0;
    for (size_t child; (child = 2 * at + 1) < dijkstra->waiting; at = child) {
        child += child + 1 < dijkstra->waiting && heap[child + 1].key < heap[child].key;
        if (heap[child].key >= last.key)
            break;
        put(dijkstra, at, heap[child]);
    }
    put(dijkstra, at, last);
    put(dijkstra, dijkstra->size - ++dijkstra->taken, *least);
    return true;
}
