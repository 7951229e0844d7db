/* What is left of a conflict graph once its simplicial vertices, whose neighbours form a clique,
 * are folded away. That settles trees and intervals. */
#ifndef TM_KERNEL_H
#define TM_KERNEL_H

#include "core/general/base/weights.h"
#include "core/general/choices/conflict_graph.h"

typedef struct tm_kernel {
    const tm_conflict_graph *conflicts;
    tm_meter *meter;
    uint64_t lower;   /* the weight that every repair has outside the kernel */
    uint64_t *alive;  /* its vertices */
    uint64_t *weight; /* what folding has left */
    uint64_t *marked, *due, *unfolded;
    uint32_t *queue, queue_count, *folded, folded_count, *scratch;
} tm_kernel;

/* False when memory runs out. */
bool tm_kernel_open(tm_kernel *kernel, tm_pool *pool, const tm_conflict_graph *conflicts,
                    const tm_weights *weights, tm_meter *meter);

/* False if stopped; then call it again. */
bool tm_kernel_fold(tm_kernel *kernel);

/* The repair that an independent set of the kernel leaves, once the folds are undone and the set is
 * made maximal. It lasts until the next fold. */
tm_span tm_kernel_unfold(tm_kernel *kernel, const uint64_t *kept);

/* Writes the vertex's neighbours in `set` to `list`, and returns their number. */
uint32_t tm_kernel_neighbours(const tm_kernel *kernel, uint32_t vertex, const uint64_t *set,
                              uint32_t *list);

#endif
