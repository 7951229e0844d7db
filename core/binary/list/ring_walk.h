/* The MUSes without unit-clauses, each once, short ones early.
 *
 * Each is a ring: a regular loop from y to -y, and a way back. The way back leaves -y on a stem.
 * It may then land on the loop, run along it, and leave by an ear that lands further back, again
 * and again. It ends in a clash with its stem. See "Rings" in docs/algorithms.md. */
#ifndef TM_RING_WALK_H
#define TM_RING_WALK_H

#include "core/binary/graph/components.h"
#include "core/binary/graph/regular.h"
#include "core/binary/list/deepening.h"
#include "core/formula/filter.h"

typedef enum tm_ring_part { TM_ON_LOOP, TM_ON_STEM, TM_ON_RUN, TM_ON_EAR } tm_ring_part;

/* All roots by size; then root by root, by round trip. */
typedef enum tm_ring_phase {
    TM_BY_SIZE,
    TM_SMALL_COMPONENTS,
    TM_LEADERS,
    TM_OTHER_ROOTS
} tm_ring_phase;

/* The walk's state at one step of the path. */
typedef struct tm_ring_state {
    tm_ring_part part;
    uint32_t size;    /* distinct clauses so far */
    uint32_t landing; /* the loop step where the way back last landed; that of -y at first */
    uint32_t limit;   /* the landing before: a run stops short of it */
    uint32_t parts;   /* as in shard.h; 0 past the cut */
} tm_ring_state;

typedef struct tm_ring_walk {
    unsigned families;
    uint32_t shard, shards;
    tm_meter *meter;
    uint64_t steps; /* its own share of the meter's */
    tm_path path;
    tm_ring_state *states;
    uint32_t loop_end, stem_end; /* the steps of -y, and before the first landing */
    uint32_t size;               /* of the ring found */
    bool is_shared;              /* it ends above the cut, so every shard finds it */

    tm_components components;
    uint32_t component;
    tm_literal *leader; /* by component, or 0 if it is small */

    /* The passes: see ring_passes.h. */
    struct tm_root {
        tm_literal literal;
        uint32_t least_loop; /* it has no shorter one; 0 if nothing is known */
    } * roots;               /* the literals that can be y, in the order L */
    size_t root_count, next_root;
    tm_deepening sizes, round_trips;
    tm_ring_phase phase;
    tm_literal trip_root; /* the root whose passes by round trip are under way, or 0 */
    tm_reach near_root;   /* from y, as far as `radius` */
    tm_reach near_end;    /* from -y, for round trips */
    uint32_t radius;

    /* For cutting off dead ends. */
    uint64_t next_check;
    uint32_t dead; /* the length of a prefix that leads nowhere, or 0 */
    bool root_is_dead;
    tm_reach reach;
    tm_regular regular;
} tm_ring_walk;

/* TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_ring_walk_open(tm_ring_walk *walk, tm_pool *pool, const tm_digraph *graph,
                             const tm_filter *filter, tm_meter *meter);

/* TM_FOUND with the ring in `path` (runs repeat clauses of the loop), TM_NONE, or TM_STOPPED. */
tm_outcome tm_ring_walk_next(tm_ring_walk *walk);

#endif
