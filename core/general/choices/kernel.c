#include "core/general/choices/kernel.h"

uint32_t tm_kernel_neighbours(const tm_kernel *kernel, uint32_t vertex, const uint64_t *set,
                              uint32_t *list) {
    uint32_t count = 0;
    for (const tm_neighbour_word *word = tm_conflict_graph_row(kernel->conflicts, vertex);
         word < tm_conflict_graph_row(kernel->conflicts, vertex + 1); word++)
        for (uint64_t rest = word->bits & set[word->block]; rest; rest &= rest - 1)
            list[count++] = tm_first_member(word->block, rest);
    kernel->meter->steps += count + tm_conflict_graph_row_length(kernel->conflicts, vertex);
    return count;
}

static bool is_clique(tm_kernel *kernel, const uint32_t *vertices, uint32_t count) {
    uint32_t passed = 0;
    for (uint32_t i = 0; i < count; i++)
        tm_bits_add(kernel->marked, vertices[i]);
    while (passed < count && tm_conflict_graph_degree(kernel->conflicts, vertices[passed],
                                                      kernel->marked) == count - 1)
        kernel->meter->steps += tm_conflict_graph_row_length(kernel->conflicts, vertices[passed++]);
    for (uint32_t i = 0; i < count; i++)
        tm_bits_remove(kernel->marked, vertices[i]);
    return passed == count;
}

/* Its neighbours may be simplicial now. */
static void remove_vertex(tm_kernel *kernel, uint32_t vertex) {
    tm_bits_remove(kernel->alive, vertex);
    for (const tm_neighbour_word *word = tm_conflict_graph_row(kernel->conflicts, vertex);
         word < tm_conflict_graph_row(kernel->conflicts, vertex + 1); word++) {
        uint64_t woken = word->bits & kernel->alive[word->block] & ~kernel->due[word->block];
        for (kernel->due[word->block] |= woken; woken; woken &= woken - 1)
            kernel->queue[kernel->queue_count++] = tm_first_member(word->block, woken);
    }
}

/* Some vertex of the clique can always be kept, so the others count only by what they add. */
static void fold(tm_kernel *kernel, uint32_t vertex, const uint32_t *neighbours, uint32_t count) {
    uint64_t share = kernel->weight[vertex];
    kernel->folded[kernel->folded_count++] = vertex;
    remove_vertex(kernel, vertex);
    for (uint32_t i = 0; i < count; i++) {
        uint64_t *weight = &kernel->weight[neighbours[i]], lost = *weight < share ? *weight : share;
        kernel->lower += lost;
        if (!(*weight -= lost))
            remove_vertex(kernel, neighbours[i]);
    }
}

bool tm_kernel_fold(tm_kernel *kernel) {
    uint32_t *neighbours = kernel->scratch;
    while (kernel->queue_count && !tm_meter_tick(kernel->meter, 1)) {
        uint32_t vertex = kernel->queue[--kernel->queue_count];
        tm_bits_remove(kernel->due, vertex);
        if (!tm_bits_have(kernel->alive, vertex))
            continue;
        uint32_t count = tm_kernel_neighbours(kernel, vertex, kernel->alive, neighbours);
        if (is_clique(kernel, neighbours, count))
            fold(kernel, vertex, neighbours, count);
    }
    return !kernel->queue_count;
}

static void keep_if_free(tm_kernel *kernel, uint32_t vertex) {
    if (!tm_conflict_graph_degree(kernel->conflicts, vertex, kernel->unfolded))
        tm_bits_add(kernel->unfolded, vertex);
}

tm_span tm_kernel_unfold(tm_kernel *kernel, const uint64_t *kept) {
    memcpy(kernel->unfolded, kept, kernel->conflicts->words * sizeof *kept);
    for (uint32_t i = kernel->folded_count; i--;)
        keep_if_free(kernel, kernel->folded[i]);
    for (uint32_t vertex = 0; vertex < kernel->conflicts->count; vertex++)
        keep_if_free(kernel, vertex);
    return (tm_span){kernel->scratch, tm_conflict_graph_repair(kernel->conflicts, kernel->unfolded,
                                                               kernel->scratch)};
}

static void weigh_vertices(tm_kernel *kernel, const tm_weights *weights) {
    const tm_conflict_graph *conflicts = kernel->conflicts;
    for (uint32_t vertex = 0; vertex < conflicts->count; vertex++) {
        uint64_t weight = kernel->weight[vertex] = tm_weight(weights, conflicts->id[vertex]);
        if (tm_bits_have(conflicts->refuted, vertex)) {
            kernel->lower += weight;
        } else if (weight && tm_bits_have(conflicts->linked, vertex)) {
            tm_bits_add(kernel->alive, vertex);
            tm_bits_add(kernel->due, vertex);
            kernel->queue[kernel->queue_count++] = vertex;
        }
    }
}

bool tm_kernel_open(tm_kernel *kernel, tm_pool *pool, const tm_conflict_graph *conflicts,
                    const tm_weights *weights, tm_meter *meter) {
    *kernel = (tm_kernel){.conflicts = conflicts, .meter = meter};
    TM_TAKE(pool, kernel->weight, conflicts->count);
    TM_TAKE(pool, kernel->alive, conflicts->words);
    TM_TAKE(pool, kernel->marked, conflicts->words);
    TM_TAKE(pool, kernel->due, conflicts->words);
    TM_TAKE(pool, kernel->unfolded, conflicts->words);
    TM_TAKE(pool, kernel->queue, conflicts->count);
    TM_TAKE(pool, kernel->folded, conflicts->count);
    TM_TAKE(pool, kernel->scratch, conflicts->count);
    if (!pool->failed)
        weigh_vertices(kernel, weights);
    return !pool->failed;
}
