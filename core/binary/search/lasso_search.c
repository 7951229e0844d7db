/* Plain distances are enough: if the shortest stem and loop repeated a variable, cutting them at
 * the first clash would give shorter ones. */
#include "core/binary/search/lasso_search.h"

#include "core/formula/reach.h"

typedef struct hunt {
    tm_best *best;
    tm_literal x;
    tm_reach stem, loop;
    uint64_t *seen, attempt; /* by variable: the last attempt that used it */
} hunt;

static bool avoids_units_and_x(void *context, tm_literal from, tm_literal to) {
    const hunt *search = context;
    return to != tm_not(from) && tm_variable(to) != tm_variable(search->x);
}

/* Is the tree path to `last` free of variables seen before? Its root is not looked at. */
static bool is_fresh(hunt *search, const tm_reach *tree, tm_literal last) {
    for (; tm_reach_distance(tree, last); last = tree->back[last].to) {
        if (search->seen[tm_variable(last)] == search->attempt)
            return false;
        search->seen[tm_variable(last)] = search->attempt;
    }
    return true;
}

static void add_tree_path(tm_best *best, const tm_reach *tree, tm_literal last) {
    for (; tm_reach_distance(tree, last); last = tree->back[last].to)
        tm_best_add(best, tree->back[last].clause);
}

/* The loop is the paths from y to some z and to -z, the second one contraposed. */
static void try_loop_at(hunt *search, tm_literal y, uint32_t longest) {
    const tm_reach *loop = &search->loop;
    if (!tm_reach_run(&search->loop, y, longest - longest / 2, avoids_units_and_x, search))
        return;
    tm_literal middle = 0;
    for (size_t i = 1; i < loop->count; i++) {
        tm_literal z = loop->reached[i];
        if (z == tm_not(y) || !tm_reach_has_both(loop, z))
            continue;
        uint64_t length = (uint64_t)tm_reach_distance(loop, z) + tm_reach_distance(loop, tm_not(z));
        if (length <= longest) {
            middle = z;
            longest = (uint32_t)length - 1;
        }
    }
    search->attempt++;
    if (middle && is_fresh(search, &search->stem, y) && is_fresh(search, loop, middle) &&
        is_fresh(search, loop, loop->back[tm_not(middle)].to)) {
        tm_best_add(search->best, search->best->graph->unit[search->x]);
        add_tree_path(search->best, &search->stem, y);
        add_tree_path(search->best, loop, middle);
        add_tree_path(search->best, loop, tm_not(middle));
        tm_best_adopt(search->best);
    }
}

enum { SHORTEST_LOOP = 2 };

static void search_from_x(hunt *search) {
    const tm_digraph *graph = search->best->graph;
    uint32_t radius = tm_best_ceiling(search->best);
    if (!tm_reach_run(&search->stem, search->x, radius, avoids_units_and_x, search))
        return;
    for (size_t i = 1; i < search->stem.count; i++) {
        tm_literal y = search->stem.reached[i];
        uint32_t before_loop = 1 + tm_reach_distance(&search->stem, y);
        uint32_t ceiling = tm_best_ceiling(search->best);
        if (ceiling < before_loop + SHORTEST_LOOP)
            return;
        if (tm_reach_has_both(&search->stem, y) && graph->out[y].end - graph->out[y].begin >= 2)
            try_loop_at(search, y, ceiling - before_loop);
    }
}

bool tm_search_lasso(tm_best *best) {
    const tm_digraph *graph = best->graph;
    hunt search = {.best = best};
    tm_reach_take(&search.stem, best->pool, graph, &best->engine->meter);
    tm_reach_take(&search.loop, best->pool, graph, &best->engine->meter);
    TM_TAKE(best->pool, search.seen, graph->literal_slots / 2);
    if (best->pool->failed)
        return false;
    for (size_t rank = 0; rank < graph->literal_slots - 2 && tm_best_ceiling(best); rank++) {
        search.x = graph->order[rank];
        if (tm_best_starts_at(best, search.x))
            search_from_x(&search);
    }
    return true;
}
