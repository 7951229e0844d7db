/* The kernel of the graph is searched one connected component at a time. */
#include "core/general/choices/graph_lightest.h"

#include "core/general/choices/independent_set.h"
#include "core/general/choices/kernel.h"

typedef struct ranked {
    double cost; /* neighbours for each unit of weight */
    uint32_t vertex;
} ranked;

typedef struct component {
    uint32_t start, count; /* in `order` */
    uint64_t known, most, degrees;
} component;

struct tm_graph_lightest {
    tm_pool pool;
    tm_kernel kernel;
    uint32_t most_vertices;
    uint64_t lower; /* within the kernel */
    uint64_t *kept, *unseen;
    uint32_t *queue, *place;
    ranked *order;
    component *components;
    uint32_t component_count;
    bool is_split;

    size_t turn; /* each component has two: for bounds, and then for the exact search */
    tm_independent_set search;
    uint32_t filled_rows;
};

static int compare_ranked(const void *left, const void *right) {
    const ranked *a = left, *b = right;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    return a->vertex < b->vertex ? -1 : 1;
}

/* Takes the root's component out of `unseen`. */
static component claim_component(tm_graph_lightest *work, uint32_t root, uint32_t start,
                                 uint64_t *unseen) {
    component found = {.start = start, .count = 1};
    work->queue[0] = root;
    tm_bits_remove(unseen, root);
    for (uint32_t head = 0; head < found.count; head++) {
        uint32_t vertex = work->queue[head];
        uint32_t degree =
            tm_conflict_graph_degree(work->kernel.conflicts, vertex, work->kernel.alive);
        found.degrees += degree;
        work->order[start + head] =
            (ranked){(degree + 1.0) / (double)work->kernel.weight[vertex], vertex};
        found.most += work->kernel.weight[vertex];
        for (uint32_t added =
                 tm_kernel_neighbours(&work->kernel, vertex, unseen, work->queue + found.count);
             added; added--)
            tm_bits_remove(unseen, work->queue[found.count++]);
    }
    qsort(work->order + start, found.count, sizeof *work->order, compare_ranked);
    return found;
}

static void find_components(tm_graph_lightest *work) {
    uint64_t *unseen = work->unseen;
    work->is_split = true;
    for (size_t block = 0; block < work->kernel.conflicts->words; block++)
        unseen[block] = work->kernel.alive[block];
    for (uint32_t root = 0, start = 0; root < work->kernel.conflicts->count; root++)
        if (tm_bits_have(unseen, root)) {
            work->components[work->component_count] = claim_component(work, root, start, unseen);
            start += work->components[work->component_count++].count;
        }
}

static bool open_search(tm_graph_lightest *work, const component *part) {
    const ranked *order = work->order + part->start;
    work->filled_rows = 0;
    work->search = (tm_independent_set){.count = part->count,
                                        .known = part->known,
                                        .most = part->most,
                                        .meter = work->kernel.meter,
                                        .is_exact = work->turn >= work->component_count};
    if (!tm_independent_set_open(&work->search))
        return false;
    for (uint32_t i = 0; i < part->count; i++) {
        work->place[order[i].vertex] = i;
        work->search.weight[i] = work->kernel.weight[order[i].vertex];
    }
    return true;
}

/* False if stopped. */
static bool fill_matrix(tm_graph_lightest *work, const component *part) {
    while (work->filled_rows < part->count) {
        uint64_t *row = work->search.neighbours + work->filled_rows * work->search.words;
        uint32_t vertex = work->order[part->start + work->filled_rows++].vertex;
        for (uint32_t left =
                 tm_kernel_neighbours(&work->kernel, vertex, work->kernel.alive, work->queue);
             left--;)
            tm_bits_add(row, work->place[work->queue[left]]);
        if (tm_meter_tick(work->kernel.meter, 1))
            return false;
    }
    return true;
}

static tm_outcome search_component(tm_graph_lightest *work, component *part) {
    tm_independent_set *search = &work->search;
    if (!search->count && !open_search(work, part))
        return TM_NO_MEMORY;
    tm_outcome outcome = fill_matrix(work, part) ? tm_independent_set_search(search) : TM_STOPPED;
    for (uint32_t i = 0; search->known > part->known && i < part->count; i++)
        (tm_bits_have(search->best, i) ? tm_bits_add : tm_bits_remove)(
            work->kept, work->order[part->start + i].vertex);
    work->lower += part->most - search->most;
    part->known = search->known;
    part->most = search->most;
    if (outcome == TM_DONE)
        tm_independent_set_release(search);
    return outcome;
}

tm_outcome tm_graph_lightest_run(tm_graph_lightest *work) {
    if (!tm_kernel_fold(&work->kernel))
        return TM_STOPPED;
    if (!work->is_split)
        find_components(work);
    for (; work->turn < 2 * (size_t)work->component_count; work->turn++) {
        component *part = &work->components[work->turn % work->component_count];
        if (!work->search.count && (part->known == part->most || part->count > work->most_vertices))
            continue;
        tm_outcome outcome = search_component(work, part);
        if (outcome != TM_DONE)
            return outcome;
    }
    return TM_NONE;
}

tm_span tm_graph_lightest_repair(tm_graph_lightest *work) {
    return tm_kernel_unfold(&work->kernel, work->kept);
}

uint64_t tm_graph_lightest_lower(const tm_graph_lightest *work) {
    return work->kernel.lower + work->lower;
}

bool tm_graph_lightest_is_dense(const tm_graph_lightest *work) {
    enum { SPARSEST = 24 }; /* a vertex is adjacent to one in this many */
    if (work->turn < work->component_count || !work->search.count)
        return true; /* folding and the first bounds are cheap */
    const component *part = &work->components[work->turn % work->component_count];
    return SPARSEST * part->degrees >= (uint64_t)part->count * part->count;
}

tm_graph_lightest *tm_graph_lightest_new(const tm_conflict_graph *conflicts,
                                         const tm_weights *weights, uint32_t most_vertices,
                                         tm_meter *meter) {
    tm_graph_lightest *work = malloc(sizeof *work);
    if (!work)
        return NULL;
    *work = (tm_graph_lightest){.most_vertices = most_vertices};
    tm_pool *pool = &work->pool;
    TM_TAKE(pool, work->kept, conflicts->words);
    TM_TAKE(pool, work->unseen, conflicts->words);
    TM_TAKE(pool, work->queue, conflicts->count);
    TM_TAKE(pool, work->place, conflicts->count);
    TM_TAKE(pool, work->order, conflicts->count);
    TM_TAKE(pool, work->components, conflicts->count / 4); /* a smaller one is folded away */
    if (tm_kernel_open(&work->kernel, pool, conflicts, weights, meter))
        return work;
    tm_graph_lightest_free(work);
    return NULL;
}

void tm_graph_lightest_free(tm_graph_lightest *work) {
    if (work) {
        tm_independent_set_release(&work->search);
        tm_pool_release(&work->pool);
    }
    free(work);
}
