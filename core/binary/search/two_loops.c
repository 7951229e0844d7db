/* In the pair (p, q), p runs forwards from y to -y, and q backwards from -z to z. The search is A*:
 * a pair's key is its cost so far, and the longer of the two ways that are left. */
#include "core/binary/search/two_loops.h"

void tm_two_loops_take(tm_two_loops *search, tm_pool *pool, tm_kernel *kernel) {
    *search = (tm_two_loops){kernel};
    tm_frontier_take(&search->pairs, pool, (size_t)kernel->size * kernel->size,
                     kernel->chains->meter);
}

static uint32_t pair_of(const tm_two_loops *search, tm_junction p, tm_junction q) {
    return p * search->kernel->size + q;
}

static uint32_t least_left(const tm_two_loops *search, tm_junction p, tm_junction q) {
    uint32_t for_p = search->from_y[tm_not(p)], for_q = search->from_z[q];
    return for_p > for_q ? for_p : for_q;
}

static void offer(tm_two_loops *search, tm_junction p, tm_junction q, uint64_t cost,
                  uint32_t from) {
    uint64_t key = cost + least_left(search, p, q);
    if (key <= search->most)
        tm_frontier_offer(&search->pairs, (tm_offer){pair_of(search, p, q), (uint32_t)key}, from);
}

static void offer_moves(tm_two_loops *search, tm_offer pair) {
    tm_kernel *kernel = search->kernel;
    tm_junction p = pair.node / kernel->size, q = pair.node % kernel->size;
    uint64_t cost = pair.key - least_left(search, p, q);
    for (uint32_t i = kernel->first[p]; i < kernel->first[p + 1]; i++)
        offer(search, kernel->arcs[i].to, q, cost + kernel->arcs[i].length, pair.node);
    for (uint32_t i = kernel->first[tm_not(q)]; i < kernel->first[tm_not(q) + 1]; i++)
        offer(search, p, tm_not(kernel->arcs[i].to), cost + kernel->arcs[i].length, pair.node);
    uint32_t shared = tm_kernel_row(kernel, p)[q];
    if (!search->pairs.meter->stopped)
        offer(search, q, p, cost + shared, pair.node);
}

/* Up to the end of the first shared stretch, from p to q, the path has paid for a way from y over
 * p and q to -z. It has still to get from z to p, and from q to -y. */
uint64_t tm_two_loops_least_if_met(tm_kernel *kernel, tm_junction y, tm_junction z) {
    const uint32_t *from_y = tm_kernel_row(kernel, y), *from_z = tm_kernel_row(kernel, z);
    uint64_t by_p = UINT64_MAX, by_q = UINT64_MAX;
    for (tm_junction met = 0; met < kernel->size; met++) {
        uint64_t paid = (uint64_t)from_y[met] + from_z[tm_not(met)];
        by_p = paid + from_z[met] < by_p ? paid + from_z[met] : by_p;
        by_q = paid + from_y[tm_not(met)] < by_q ? paid + from_y[tm_not(met)] : by_q;
    }
    kernel->chains->meter->steps += kernel->size / 2;
    return by_p > by_q ? by_p : by_q;
}

uint32_t tm_two_loops_find(tm_two_loops *search, tm_junction y, tm_junction z, uint32_t most) {
    search->y = y;
    search->z = z;
    search->most = most;
    search->from_y = tm_kernel_row(search->kernel, y);
    search->from_z = tm_kernel_row(search->kernel, z);
    if (!tm_frontier_clear(&search->pairs))
        return 0;
    offer(search, y, tm_not(z), 0, 0);
    for (tm_offer pair; tm_frontier_next(&search->pairs, &pair); offer_moves(search, pair))
        if (pair.node == pair_of(search, tm_not(y), z))
            return pair.key;
    return 0;
}

void tm_two_loops_mark(tm_two_loops *search, uint8_t *marks) {
    tm_kernel *kernel = search->kernel;
    tm_junction p = tm_not(search->y), q = search->z;
    while (p != search->y || q != tm_not(search->z)) {
        uint32_t before = search->pairs.nodes[pair_of(search, p, q)].from;
        tm_junction old_p = before / kernel->size, old_q = before % kernel->size;
        if (p != old_p) /* a move of p, or a stretch that both use */
            tm_kernel_mark_path(kernel, old_p, p, marks);
        else
            tm_kernel_mark_path(kernel, q, old_q, marks);
        p = old_p;
        q = old_q;
    }
}
