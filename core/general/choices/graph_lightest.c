/* Simplicial vertices, whose neighbours form a clique, are folded away first. That settles trees
 * and intervals. What remains is searched one connected component at a time. */
#include "core/general/choices/graph_lightest.h"

#include "core/general/choices/independent_set.h"

typedef struct ranked {
    double cost; /* neighbours for each unit of weight */
    uint32_t vertex;
} ranked;

typedef struct component {
    uint32_t start, count; /* in `order` */
    uint64_t known, most, degrees;
} component;

typedef struct tm_graph_lightest {
    tm_pool pool;
    const tm_conflict_graph *conflicts;
    tm_meter *meter;
    uint32_t most_vertices;
    uint64_t lower;
    uint64_t *weight; /* what folding has left */
    uint64_t *alive, *kept, *marked, *due, *unfolded;
    uint32_t *queue, queue_count, *folded, folded_count, *place, *repair;
    ranked *order;
    component *components;
    uint32_t component_count;
    bool is_split;

    size_t turn; /* each component has two: for bounds, and then for the exact search */
    tm_independent_set search;
    uint32_t filled_rows;
} kernel;

/* Writes the vertex's neighbours in `set` to `list`, and returns their number. */
static uint32_t list_neighbours(const kernel *work, uint32_t vertex, const uint64_t *set,
                                uint32_t *list) {
    uint32_t count = 0;
    for (const tm_neighbour_word *word = tm_conflict_graph_row(work->conflicts, vertex);
         word < tm_conflict_graph_row(work->conflicts, vertex + 1); word++)
        for (uint64_t rest = word->bits & set[word->block]; rest; rest &= rest - 1)
            list[count++] = tm_first_member(word->block, rest);
    work->meter->steps += count + tm_conflict_graph_row_length(work->conflicts, vertex);
    return count;
}

static bool is_clique(kernel *work, const uint32_t *vertices, uint32_t count) {
    uint32_t passed = 0;
    for (uint32_t i = 0; i < count; i++)
        tm_bits_add(work->marked, vertices[i]);
    while (passed < count &&
           tm_conflict_graph_degree(work->conflicts, vertices[passed], work->marked) == count - 1)
        work->meter->steps += tm_conflict_graph_row_length(work->conflicts, vertices[passed++]);
    for (uint32_t i = 0; i < count; i++)
        tm_bits_remove(work->marked, vertices[i]);
    return passed == count;
}

/* Its neighbours may be simplicial now. */
static void remove_vertex(kernel *work, uint32_t vertex) {
    tm_bits_remove(work->alive, vertex);
    for (const tm_neighbour_word *word = tm_conflict_graph_row(work->conflicts, vertex);
         word < tm_conflict_graph_row(work->conflicts, vertex + 1); word++) {
        uint64_t woken = word->bits & work->alive[word->block] & ~work->due[word->block];
        for (work->due[word->block] |= woken; woken; woken &= woken - 1)
            work->queue[work->queue_count++] = tm_first_member(word->block, woken);
    }
}

/* Some vertex of the clique can always be kept, so the others count only by what they add. */
static void fold(kernel *work, uint32_t vertex, const uint32_t *neighbours, uint32_t count) {
    uint64_t share = work->weight[vertex];
    work->folded[work->folded_count++] = vertex;
    remove_vertex(work, vertex);
    for (uint32_t i = 0; i < count; i++) {
        uint64_t *weight = &work->weight[neighbours[i]], lost = *weight < share ? *weight : share;
        work->lower += lost;
        if (!(*weight -= lost))
            remove_vertex(work, neighbours[i]);
    }
}

static bool fold_all(kernel *work) {
    uint32_t *neighbours = work->place;
    while (work->queue_count && !tm_meter_tick(work->meter, 1)) {
        uint32_t vertex = work->queue[--work->queue_count];
        tm_bits_remove(work->due, vertex);
        if (!tm_bits_have(work->alive, vertex))
            continue;
        uint32_t count = list_neighbours(work, vertex, work->alive, neighbours);
        if (is_clique(work, neighbours, count))
            fold(work, vertex, neighbours, count);
    }
    return !work->queue_count;
}

static int compare_ranked(const void *left, const void *right) {
    const ranked *a = left, *b = right;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    return a->vertex < b->vertex ? -1 : 1;
}

/* Takes the root's component out of `unseen`. */
static component claim_component(kernel *work, uint32_t root, uint32_t start, uint64_t *unseen) {
    component found = {.start = start, .count = 1};
    work->queue[0] = root;
    tm_bits_remove(unseen, root);
    for (uint32_t head = 0; head < found.count; head++) {
        uint32_t vertex = work->queue[head];
        uint32_t degree = tm_conflict_graph_degree(work->conflicts, vertex, work->alive);
        found.degrees += degree;
        work->order[start + head] = (ranked){(degree + 1.0) / (double)work->weight[vertex], vertex};
        found.most += work->weight[vertex];
        for (uint32_t added = list_neighbours(work, vertex, unseen, work->queue + found.count);
             added; added--)
            tm_bits_remove(unseen, work->queue[found.count++]);
    }
    qsort(work->order + start, found.count, sizeof *work->order, compare_ranked);
    return found;
}

static void find_components(kernel *work) {
    uint64_t *unseen = work->due;
    work->is_split = true;
    for (size_t block = 0; block < work->conflicts->words; block++)
        unseen[block] = work->alive[block];
    for (uint32_t root = 0, start = 0; root < work->conflicts->count; root++)
        if (tm_bits_have(unseen, root)) {
            work->components[work->component_count] = claim_component(work, root, start, unseen);
            start += work->components[work->component_count++].count;
        }
}

static bool open_search(kernel *work, const component *part) {
    const ranked *order = work->order + part->start;
    work->filled_rows = 0;
    work->search = (tm_independent_set){.count = part->count,
                                        .known = part->known,
                                        .most = part->most,
                                        .meter = work->meter,
                                        .is_exact = work->turn >= work->component_count};
    if (!tm_independent_set_open(&work->search))
        return false;
    for (uint32_t i = 0; i < part->count; i++) {
        work->place[order[i].vertex] = i;
        work->search.weight[i] = work->weight[order[i].vertex];
    }
    return true;
}

/* False if stopped. */
static bool fill_matrix(kernel *work, const component *part) {
    while (work->filled_rows < part->count) {
        uint64_t *row = work->search.neighbours + work->filled_rows * work->search.words;
        uint32_t vertex = work->order[part->start + work->filled_rows++].vertex;
        for (uint32_t left = list_neighbours(work, vertex, work->alive, work->queue); left--;)
            tm_bits_add(row, work->place[work->queue[left]]);
        if (tm_meter_tick(work->meter, 1))
            return false;
    }
    return true;
}

static tm_outcome search_component(kernel *work, component *part) {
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
    if (!fold_all(work))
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

static void keep_if_free(kernel *work, uint32_t vertex) {
    if (!tm_conflict_graph_degree(work->conflicts, vertex, work->unfolded))
        tm_bits_add(work->unfolded, vertex);
}

/* Undoes the folds, last first, and makes the set maximal. */
tm_span tm_graph_lightest_repair(tm_graph_lightest *work) {
    memcpy(work->unfolded, work->kept, work->conflicts->words * sizeof *work->kept);
    for (uint32_t i = work->folded_count; i--;)
        keep_if_free(work, work->folded[i]);
    for (uint32_t vertex = 0; vertex < work->conflicts->count; vertex++)
        keep_if_free(work, vertex);
    return (tm_span){work->repair,
                     tm_conflict_graph_repair(work->conflicts, work->unfolded, work->repair)};
}

uint64_t tm_graph_lightest_lower(const tm_graph_lightest *work) { return work->lower; }

bool tm_graph_lightest_is_dense(const tm_graph_lightest *work) {
    enum { SPARSEST = 24 }; /* a vertex is adjacent to one in this many */
    if (work->turn < work->component_count || !work->search.count)
        return true; /* folding and the first bounds are cheap */
    const component *part = &work->components[work->turn % work->component_count];
    return SPARSEST * part->degrees >= (uint64_t)part->count * part->count;
}

static void weigh_vertices(kernel *work, const tm_weights *weights) {
    const tm_conflict_graph *conflicts = work->conflicts;
    for (uint32_t vertex = 0; vertex < conflicts->count; vertex++) {
        uint64_t weight = work->weight[vertex] = tm_weight(weights, conflicts->id[vertex]);
        if (tm_bits_have(conflicts->refuted, vertex)) {
            work->lower += weight;
        } else if (weight && tm_bits_have(conflicts->linked, vertex)) {
            tm_bits_add(work->alive, vertex);
            tm_bits_add(work->due, vertex);
            work->queue[work->queue_count++] = vertex;
        }
    }
}

tm_graph_lightest *tm_graph_lightest_new(const tm_conflict_graph *conflicts,
                                         const tm_weights *weights, uint32_t most_vertices,
                                         tm_meter *meter) {
    kernel *work = malloc(sizeof *work);
    if (!work)
        return NULL;
    *work = (kernel){.conflicts = conflicts, .meter = meter, .most_vertices = most_vertices};
    tm_pool *pool = &work->pool;
    TM_TAKE(pool, work->weight, conflicts->count);
    TM_TAKE(pool, work->alive, conflicts->words);
    TM_TAKE(pool, work->kept, conflicts->words);
    TM_TAKE(pool, work->marked, conflicts->words);
    TM_TAKE(pool, work->due, conflicts->words);
    TM_TAKE(pool, work->unfolded, conflicts->words);
    TM_TAKE(pool, work->queue, conflicts->count);
    TM_TAKE(pool, work->folded, conflicts->count);
    TM_TAKE(pool, work->place, conflicts->count);
    TM_TAKE(pool, work->repair, conflicts->count);
    TM_TAKE(pool, work->order, conflicts->count);
    TM_TAKE(pool, work->components, conflicts->count / 4); /* a smaller one is folded away */
    if (pool->failed) {
        tm_graph_lightest_free(work);
        return NULL;
    }
    weigh_vertices(work, weights);
    return work;
}

void tm_graph_lightest_free(tm_graph_lightest *work) {
    if (work) {
        tm_independent_set_release(&work->search);
        tm_pool_release(&work->pool);
    }
    free(work);
}
