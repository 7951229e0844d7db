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
    uint64_t known, most;
} component;

typedef struct kernel {
    const tm_conflict_graph *conflicts;
    tm_meter *meter;
    tm_bounds *bounds;
    uint64_t *weight; /* what folding has left */
    uint64_t *alive, *kept, *marked, *due;
    uint32_t *queue, queue_count, *folded, folded_count, *place;
    ranked *order;
    component *components;
    uint32_t component_count;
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
    work->bounds->upper -= share;
    remove_vertex(work, vertex);
    for (uint32_t i = 0; i < count; i++) {
        uint64_t *weight = &work->weight[neighbours[i]], lost = *weight < share ? *weight : share;
        work->bounds->lower += lost;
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
        double degree = tm_conflict_graph_degree(work->conflicts, vertex, work->alive);
        work->order[start + head] = (ranked){(degree + 1) / (double)work->weight[vertex], vertex};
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
    for (size_t block = 0; block < work->conflicts->words; block++)
        unseen[block] = work->alive[block];
    for (uint32_t root = 0, start = 0; root < work->conflicts->count; root++)
        if (tm_bits_have(unseen, root)) {
            work->components[work->component_count] = claim_component(work, root, start, unseen);
            start += work->components[work->component_count++].count;
        }
}

static bool fill_matrix(kernel *work, const component *part, uint64_t *matrix, uint64_t *weight) {
    const ranked *order = work->order + part->start;
    for (uint32_t i = 0; i < part->count; i++) {
        work->place[order[i].vertex] = i;
        weight[i] = work->weight[order[i].vertex];
    }
    for (uint32_t i = 0; i < part->count; i++, matrix += tm_words_for(part->count)) {
        for (uint32_t left = list_neighbours(work, order[i].vertex, work->alive, work->queue);
             left--;)
            tm_bits_add(matrix, work->place[work->queue[left]]);
        if (tm_meter_tick(work->meter, 1))
            return false;
    }
    return true;
}

static tm_outcome search_component(kernel *work, component *part, bool exact) {
    tm_pool pool = {0};
    size_t words = tm_words_for(part->count);
    uint64_t *matrix = TM_TAKE(&pool, matrix, part->count * words);
    uint64_t *weight = TM_TAKE(&pool, weight, part->count), *best = TM_TAKE(&pool, best, words);
    tm_independent_set problem = {.count = part->count,
                                  .words = words,
                                  .neighbours = matrix,
                                  .weight = weight,
                                  .bounds = work->bounds,
                                  .best = best,
                                  .known = part->known,
                                  .most = part->most};
    tm_outcome outcome = TM_NO_MEMORY;
    if (!pool.failed)
        outcome = fill_matrix(work, part, matrix, weight)
                      ? tm_independent_set_search(&problem, exact, work->meter)
                      : TM_STOPPED;
    for (uint32_t i = 0; problem.known > part->known && i < part->count; i++)
        (tm_bits_have(best, i) ? tm_bits_add : tm_bits_remove)(work->kept,
                                                               work->order[part->start + i].vertex);
    part->known = problem.known;
    part->most = problem.most;
    tm_pool_release(&pool);
    return outcome;
}

/* All components get bounds before any is searched to the end. */
static tm_outcome search_components(kernel *work, uint32_t most_vertices) {
    for (int exact = 0; exact < 2; exact++)
        for (uint32_t i = 0; i < work->component_count; i++) {
            component *part = &work->components[i];
            if (part->known == part->most || part->count > most_vertices)
                continue;
            tm_outcome outcome = search_component(work, part, exact);
            if (outcome != TM_DONE)
                return outcome;
        }
    return work->bounds->lower == work->bounds->upper ? TM_DONE : TM_UNDECIDED;
}

static void keep_if_free(kernel *work, uint32_t vertex) {
    if (!tm_conflict_graph_degree(work->conflicts, vertex, work->kept))
        tm_bits_add(work->kept, vertex);
}

/* Undoes the folds, last first, and makes the set maximal. */
static void unfold(kernel *work) {
    while (work->folded_count)
        keep_if_free(work, work->folded[--work->folded_count]);
    for (uint32_t vertex = 0; vertex < work->conflicts->count; vertex++)
        keep_if_free(work, vertex);
}

static void weigh_vertices(kernel *work, const tm_weights *weights) {
    const tm_conflict_graph *conflicts = work->conflicts;
    *work->bounds = (tm_bounds){.found = true};
    for (uint32_t vertex = 0; vertex < conflicts->count; vertex++) {
        uint64_t weight = work->weight[vertex] = tm_weight(weights, conflicts->id[vertex]);
        if (tm_bits_have(conflicts->refuted, vertex)) {
            work->bounds->lower += weight;
            work->bounds->upper += weight;
        } else if (weight && tm_bits_have(conflicts->linked, vertex)) {
            work->bounds->upper += weight;
            tm_bits_add(work->alive, vertex);
            tm_bits_add(work->due, vertex);
            work->queue[work->queue_count++] = vertex;
        }
    }
}

tm_outcome tm_conflict_graph_lightest(tm_engine *engine, const tm_conflict_graph *conflicts,
                                      const tm_weights *weights, uint32_t most_vertices,
                                      tm_bounds *bounds) {
    tm_pool pool = {0};
    kernel work = {.conflicts = conflicts, .meter = &engine->meter, .bounds = bounds};
    TM_TAKE(&pool, work.weight, conflicts->count);
    TM_TAKE(&pool, work.alive, conflicts->words);
    TM_TAKE(&pool, work.kept, conflicts->words);
    TM_TAKE(&pool, work.marked, conflicts->words);
    TM_TAKE(&pool, work.due, conflicts->words);
    TM_TAKE(&pool, work.queue, conflicts->count);
    TM_TAKE(&pool, work.folded, conflicts->count);
    TM_TAKE(&pool, work.place, conflicts->count);
    TM_TAKE(&pool, work.order, conflicts->count);
    TM_TAKE(&pool, work.components,
            conflicts->count / 4); /* a smaller one has a simplicial vertex */
    tm_outcome outcome = TM_NO_MEMORY;
    if (!pool.failed) {
        weigh_vertices(&work, weights);
        outcome = TM_STOPPED;
        if (fold_all(&work)) {
            find_components(&work);
            outcome = search_components(&work, most_vertices);
        }
        unfold(&work);
        engine->result_count = tm_conflict_graph_repair(conflicts, work.kept, engine->result);
        bounds->upper = tm_weights_sum(weights, engine->result, engine->result_count);
    }
    tm_pool_release(&pool);
    return outcome;
}
