#include "core/binary/list/leaders.h"

typedef struct probe {
    const tm_components *components;
    const tm_reach *tree;
    tm_literal near, far; /* the first clash: an arc from `near` to the complement of `far` */
} probe;

static bool comes_before_clash(void *context, tm_literal from, tm_literal to) {
    probe *search = context;
    if (search->near || !tm_components_have_arc(search->components, from, to))
        return false;
    if (search->tree->depth[tm_not(to)]) {
        search->near = from;
        search->far = tm_not(to);
    }
    return !search->near;
}

/* The two branches of the first clash, from where they part, are a loop. 0 if stopped. */
static tm_literal base_of_nearest_loop(const tm_components *components, tm_literal from,
                                       tm_reach *tree) {
    probe search = {.components = components, .tree = tree};
    if (!tm_reach_run(tree, from, TM_UNBOUNDED, comes_before_clash, &search))
        return 0;
    while (search.near != search.far) {
        bool is_near = tree->depth[search.near] > tree->depth[search.far];
        tm_literal *deeper = is_near ? &search.near : &search.far;
        *deeper = tree->back[*deeper].to;
        if (tm_meter_tick(tree->meter, 1))
            return 0;
    }
    return search.near;
}

/* The way back from a loop may cross it, and then leads to a loop that is better to start from. */
tm_literal tm_leader_find(const tm_components *components, uint32_t component, tm_reach *scratch) {
    tm_literal first = base_of_nearest_loop(components, component, scratch);
    return first ? base_of_nearest_loop(components, tm_not(first), scratch) : 0;
}
