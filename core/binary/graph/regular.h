/* A shortest regular path, in near-linear time: Edmonds' blossom search, with its events taken in
 * order of length. See "Regular paths" in docs/algorithms.md. */
#ifndef TM_REGULAR_H
#define TM_REGULAR_H

#include "core/formula/digraph.h"

typedef bool tm_literal_test(void *context, tm_literal literal);

typedef struct tm_regular_goal {
    const tm_literal *sources; /* no two of one variable */
    size_t source_count;
    tm_literal_test *may_enter; /* the same for both literals of a variable; null admits all */
    tm_literal_test *is_target; /* null: go from one source to the complement of another */
    void *context;
    uint32_t longest; /* in arcs */
} tm_regular_goal;

typedef struct tm_regular {
    const tm_digraph *graph;
    tm_meter *meter;

    /* The path found: its ends, and its clauses in no particular order. */
    tm_literal first, last;
    uint32_t *clauses;
    uint32_t length;

    struct tm_label *labels;     /* by literal */
    struct tm_blossom *blossoms; /* by variable */
    tm_literal *labelled;
    size_t labelled_count;
    struct tm_event *events;
    size_t event_count;
    size_t *agenda; /* by time: the newest event */
    size_t horizon; /* no event is this late */
    struct tm_segment *segments;
    uint64_t walk;
    bool is_touched;
} tm_regular;

void tm_regular_take(tm_regular *search, tm_pool *pool, const tm_digraph *graph, tm_meter *meter);

/* TM_FOUND, TM_NONE or TM_STOPPED. A run costs only what it reaches. */
tm_outcome tm_regular_find(tm_regular *search, const tm_regular_goal *goal);

#endif
