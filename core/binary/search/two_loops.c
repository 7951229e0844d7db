/* In the pair (p, q), p runs forwards from y to -y, and q backwards from -z to z. The search is A*:
 * a pair's key is its cost so far, and the longer of the two ways that are left. */
#include "core/binary/search/two_loops.h"

void tm_two_loops_take(tm_two_loops *search, tm_pool *pool, tm_junction_graph *junctions) {
    *search = (tm_two_loops){.junctions = junctions};
    tm_dijkstra_take(&search->pairs, pool, (size_t)junctions->size * junctions->size,
                     junctions->chains->meter);
}

static uint32_t pair_of(const tm_two_loops *search, tm_junction p, tm_junction q) {
    return p * search->junctions->size + q;
}

static uint32_t least_left(const tm_two_loops *search, tm_junction p, tm_junction q) {
    uint32_t for_p = search->from_y[tm_not(p)], for_q = search->from_z[q];
    return for_p > for_q ? for_p : for_q;
}

static void offer(tm_two_loops *search, tm_junction p, tm_junction q, uint64_t cost,
                  uint32_t from) {
    uint64_t key = cost + least_left(search, p, q);
    if (key <= search->most)
        tm_dijkstra_offer(&search->pairs, (tm_offer){pair_of(search, p, q), (uint32_t)key}, from);
}

static void offer_moves(tm_two_loops *search, tm_offer pair) {
    tm_junction_graph *junctions = search->junctions;
    tm_junction p = pair.node / junctions->size, q = pair.node % junctions->size;
    uint64_t cost = pair.key - least_left(search, p, q);
    for (uint32_t i = junctions->first[p]; i < junctions->first[p + 1]; i++)
        offer(search, junctions->arcs[i].to, q, cost + junctions->arcs[i].length, pair.node);
    for (uint32_t i = junctions->first[tm_not(q)]; i < junctions->first[tm_not(q) + 1]; i++)
        offer(search, p, tm_not(junctions->arcs[i].to), cost + junctions->arcs[i].length,
              pair.node);
    uint32_t shared = tm_junction_graph_row(junctions, p)[q];
    if (!search->pairs.meter->stopped)
        offer(search, q, p, cost + shared, pair.node);
}

/* Up to the end of the first shared stretch, from p to q, the path has paid for a way from y over
 * p and q to -z. It has still to get from z to p, and from q to -y. */
uint64_t tm_two_loops_least_if_met(tm_junction_graph *junctions, tm_junction y, tm_junction z) {
    const uint32_t *from_y = tm_junction_graph_row(junctions, y),
                   *from_z = tm_junction_graph_row(junctions, z);
    uint64_t by_p = UINT64_MAX, by_q = UINT64_MAX;
    for (tm_junction met = 0; met < junctions->size; met++) {
        uint64_t paid = (uint64_t)from_y[met] + from_z[tm_not(met)];
        by_p = paid + from_z[met] < by_p ? paid + from_z[met] : by_p;
        by_q = paid + from_y[tm_not(met)] < by_q ? paid + from_y[tm_not(met)] : by_q;
    }
    junctions->chains->meter->steps += junctions->size / 2;
    return by_p > by_q ? by_p : by_q;
}

uint32_t tm_two_loops_find(tm_two_loops *search, tm_junction y, tm_junction z, uint32_t most) {
    search->y = y;
    search->z = z;
    search->most = most;
    search->from_y = tm_junction_graph_row(search->junctions, y);
    search->from_z = tm_junction_graph_row(search->junctions, z);
    if (!tm_dijkstra_clear(&search->pairs))
        return 0;
    offer(search, y, tm_not(z), 0, 0);
    for (tm_offer pair; tm_dijkstra_next(&search->pairs, &pair); offer_moves(search, pair))
        if (pair.node == pair_of(search, tm_not(y), z))
            return pair.key;
    return 0;
}

void tm_two_loops_mark(tm_two_loops *search, uint8_t *marks) {
    tm_junction_graph *junctions = search->junctions;
    tm_junction p = tm_not(search->y), q = search->z;
    while (p != search->y || q != tm_not(search->z)) {
        uint32_t before = search->pairs.nodes[pair_of(search, p, q)].from;
        tm_junction old_p = before / junctions->size, old_q = before % junctions->size;
        if (p != old_p) /* a move of p, or a stretch that both use */
            tm_junction_graph_mark_path(junctions, old_p, p, marks);
        else
            tm_junction_graph_mark_path(junctions, q, old_q, marks);
        p = old_p;
        q = old_q;
    }
}
