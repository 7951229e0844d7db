/* A ring that leaves the leader by one arc at most is still there when all its other arcs are left
 * out. So each arc in turn is the only one, in all components at once. A component that is never
 * contradictory then has no such ring. */
#include "core/binary/list/bottlenecks.h"

#include "util/bits.h"

enum { MOST_EXITS = 16 };

typedef struct bottleneck_test {
    tm_ring_walk *walk;
    uint64_t *left_out;  /* clauses */
    bool *is_bottleneck; /* by component: for all that is known */
} bottleneck_test;

/* Leaves out the leader's arcs within its component, but for the one at `kept`. Gives their number.
 */
static uint32_t keep_one_exit(const bottleneck_test *test, tm_literal leader, uint32_t kept) {
    const tm_digraph *graph = test->walk->path.graph;
    uint32_t exits = 0;
    for (uint32_t i = graph->out[leader].begin; i < graph->out[leader].end; i++) {
        if (!tm_components_have_arc(&test->walk->components, leader, graph->arcs[i].to))
            continue;
        if (exits++ == kept)
            tm_bits_remove(test->left_out, graph->arcs[i].clause);
        else
            tm_bits_add(test->left_out, graph->arcs[i].clause);
    }
    return exits;
}

/* TM_DONE, TM_NONE if no leader in doubt has so many arcs, TM_STOPPED or TM_NO_MEMORY. */
static tm_outcome try_exit(const bottleneck_test *test, uint32_t kept) {
    tm_ring_walk *walk = test->walk;
    size_t slots = walk->path.graph->literal_slots;
    bool is_needed = false;
    for (size_t component = 0; component < slots; component++) {
        if (!test->is_bottleneck[component])
            continue;
        uint32_t exits = keep_one_exit(test, walk->leader[component], kept);
        test->is_bottleneck[component] = exits <= MOST_EXITS;
        is_needed = is_needed || (kept < exits && exits <= MOST_EXITS);
    }
    if (!is_needed)
        return TM_NONE;
    tm_pool pool = {0};
    tm_components rest;
    tm_outcome outcome = tm_components_find(&rest, &pool, &walk->path, test->left_out, walk->meter);
    tm_path_cut(&walk->path, 0);
    for (size_t literal = 0; outcome == TM_DONE && literal < slots; literal++)
        if (rest.of[literal])
            test->is_bottleneck[walk->components.of[literal]] = false;
    tm_pool_release(&pool);
    return outcome;
}

bool tm_close_bottlenecks(tm_ring_walk *walk) {
    const tm_digraph *graph = walk->path.graph;
    tm_pool pool = {0};
    bottleneck_test test = {.walk = walk};
    TM_TAKE(&pool, test.left_out, tm_words_for(graph->clause_slots));
    TM_TAKE(&pool, test.is_bottleneck, graph->literal_slots);
    tm_outcome outcome = pool.failed ? TM_NO_MEMORY : TM_DONE;
    for (size_t component = 0; outcome == TM_DONE && component < graph->literal_slots; component++)
        test.is_bottleneck[component] =
            walk->leader[component] && walk->components.clauses[component];
    for (uint32_t kept = 0; outcome == TM_DONE; kept++)
        outcome = try_exit(&test, kept);
    for (size_t component = 0; outcome == TM_NONE && component < graph->literal_slots; component++)
        if (test.is_bottleneck[component])
            walk->components.clauses[component] = 0;
    tm_pool_release(&pool);
    return outcome != TM_STOPPED;
}
