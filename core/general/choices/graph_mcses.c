/* Bron and Kerbosch's search, with a pivot: every maximal independent set holds the pivot or a
 * neighbour of it, so only those are tried. */
#include "core/general/choices/graph_mcses.h"

#include "core/general/choices/conflict_graph.h"
#include "util/hash.h"

enum {
    PIVOTS_COMPARED = 16,
    LARGEST_DEALT = 32, /* allowed vertices in a subtree that goes to one shard */
};
#define NO_VERTEX UINT32_MAX

typedef struct graph_mcses {
    tm_meter *meter;
    tm_pool pool;
    tm_conflict_graph conflicts;
    uint64_t *kept;
    uint64_t *open;    /* the vertices that no kept one is, or is next to */
    uint64_t *allowed; /* those of them that may still be kept */
    uint32_t allowed_count;

    uint32_t *barred; /* they were tried; each needs a kept neighbour now */
    uint32_t barred_count;
    struct change {
        uint64_t open, allowed;
        uint32_t block;
    } * changes;
    uint32_t change_count;
    struct level {
        uint32_t pivot, vertex; /* the vertex that is being tried */
        uint32_t barred_count, change_count, first_word;
        bool is_mine; /* it lies in a subtree that was dealt to this shard */
    } * levels;
    uint32_t depth;
    bool is_new_node;

    uint32_t shard, shards, dealt_size;
    uint64_t dealt;
    uint32_t *result;
} graph_mcses;

typedef struct pivot {
    uint32_t vertex, degree;
} pivot;

static void compare_pivot(graph_mcses *list, pivot *best, uint32_t vertex) {
    list->meter->steps += tm_conflict_graph_row_length(&list->conflicts, vertex);
    uint32_t degree = tm_conflict_graph_degree(&list->conflicts, vertex, list->allowed);
    if (degree < best->degree)
        *best = (pivot){vertex, degree};
}

/* One with few allowed neighbours. Barred vertices go first, so that a dead end shows before the
 * search has multiplied it by unrelated choices. NO_VERTEX if none is open. */
static uint32_t choose_pivot(graph_mcses *list, struct level *level) {
    pivot best = {NO_VERTEX, UINT32_MAX};
    for (uint32_t i = list->barred_count; best.degree && i--;)
        if (tm_bits_have(list->open, list->barred[i]))
            compare_pivot(list, &best, list->barred[i]);
    list->meter->steps += list->barred_count / 4;
    if (best.vertex != NO_VERTEX || !list->allowed_count)
        return best.vertex;

    while (!list->allowed[level->first_word])
        level->first_word++;
    uint32_t left = list->allowed_count < PIVOTS_COMPARED ? list->allowed_count : PIVOTS_COMPARED;
    for (size_t block = level->first_word; left && best.degree; block++)
        for (uint64_t word = list->allowed[block]; word && left && best.degree; word &= word - 1) {
            compare_pivot(list, &best, tm_first_member(block, word));
            left--;
        }
    return best.vertex;
}

static void close_vertices(graph_mcses *list, uint32_t block, uint64_t vertices) {
    uint64_t open = list->open[block] & vertices, allowed = list->allowed[block] & vertices;
    if (!open)
        return;
    list->changes[list->change_count++] =
        (struct change){.open = open, .allowed = allowed, .block = block};
    list->open[block] ^= open;
    list->allowed[block] ^= allowed;
    list->allowed_count -= tm_bit_count(allowed);
}

static void keep(graph_mcses *list, uint32_t vertex) {
    tm_bits_add(list->kept, vertex);
    close_vertices(list, vertex / 64, tm_bit(vertex));
    for (const tm_neighbour_word *word = tm_conflict_graph_row(&list->conflicts, vertex);
         word < tm_conflict_graph_row(&list->conflicts, vertex + 1); word++)
        close_vertices(list, word->block, word->bits);
    list->meter->steps += tm_conflict_graph_row_length(&list->conflicts, vertex);
}

static void take_back_and_bar(graph_mcses *list, const struct level *level) {
    while (list->change_count > level->change_count) {
        struct change change = list->changes[--list->change_count];
        list->open[change.block] |= change.open;
        list->allowed[change.block] |= change.allowed;
        list->allowed_count += tm_bit_count(change.allowed);
    }
    tm_bits_remove(list->kept, level->vertex);
    tm_bits_remove(list->allowed, level->vertex);
    list->allowed_count--;
    list->barred[list->barred_count++] = level->vertex;
}

static uint32_t next_to_try(const graph_mcses *list, uint32_t pivot_vertex) {
    if (tm_bits_have(list->allowed, pivot_vertex))
        return pivot_vertex;
    for (const tm_neighbour_word *word = tm_conflict_graph_row(&list->conflicts, pivot_vertex);
         word < tm_conflict_graph_row(&list->conflicts, pivot_vertex + 1); word++)
        if (word->bits & list->allowed[word->block])
            return tm_first_member(word->block, word->bits & list->allowed[word->block]);
    return NO_VERTEX;
}

/* Goes to the next child of the deepest level, or leaves that level. */
static void branch(graph_mcses *list) {
    struct level *level = &list->levels[list->depth - 1];
    if (level->vertex != NO_VERTEX)
        take_back_and_bar(list, level);
    level->vertex = next_to_try(list, level->pivot);
    if (level->vertex != NO_VERTEX) {
        keep(list, level->vertex);
        list->is_new_node = true;
        return;
    }
    for (; list->barred_count > level->barred_count; list->allowed_count++)
        tm_bits_add(list->allowed, list->barred[--list->barred_count]);
    list->depth--;
}

/* True if the kept set is maximal, and this shard's. */
static bool visit_node(graph_mcses *list) {
    struct level *level = &list->levels[list->depth];
    *level = list->depth ? level[-1] : (struct level){.is_mine = list->shards == 1};
    list->is_new_node = false;
    if (!level->is_mine && list->allowed_count <= list->dealt_size) {
        level->is_mine = tm_mix(0, list->dealt++) % list->shards == list->shard;
        if (!level->is_mine)
            return false;
    }
    level->pivot = choose_pivot(list, level);
    if (level->pivot == NO_VERTEX)
        return true;
    level->vertex = NO_VERTEX;
    level->barred_count = list->barred_count;
    level->change_count = list->change_count;
    list->depth++;
    return false;
}

static tm_outcome next_repair(void *state, tm_span *ids) {
    graph_mcses *list = state;
    while (list->is_new_node || list->depth) {
        if (tm_meter_tick(list->meter, 1))
            return TM_STOPPED;
        if (!list->is_new_node) {
            branch(list);
        } else if (visit_node(list)) {
            *ids = (tm_span){list->result,
                             tm_conflict_graph_repair(&list->conflicts, list->kept, list->result)};
            list->meter->steps += (ids->count + list->conflicts.words) / 4;
            return TM_FOUND;
        }
    }
    return TM_NONE;
}

static void release_list(void *state) {
    graph_mcses *list = state;
    tm_pool_release(&list->pool);
    free(list);
}

static bool set_up(graph_mcses *list) {
    const tm_conflict_graph *conflicts = &list->conflicts;
    tm_pool *pool = &list->pool;
    TM_TAKE(pool, list->kept, conflicts->words);
    TM_TAKE(pool, list->open, conflicts->words);
    TM_TAKE(pool, list->allowed, conflicts->words);
    TM_TAKE(pool, list->barred, conflicts->count);
    TM_TAKE(pool, list->changes, conflicts->count); /* each closes a vertex */
    TM_TAKE(pool, list->levels, (size_t)conflicts->count + 1);
    TM_TAKE(pool, list->result, conflicts->count);
    if (pool->failed)
        return false;
    for (size_t block = 0; block < conflicts->words; block++) {
        list->open[block] = list->allowed[block] = conflicts->linked[block];
        list->allowed_count += tm_bit_count(conflicts->linked[block]);
    }
    uint32_t half = list->allowed_count / 2;
    list->dealt_size = half < LARGEST_DEALT ? half : LARGEST_DEALT;
    list->is_new_node = !conflicts->is_hard_unsat;
    return true;
}

tm_outcome tm_graph_mcses_open(tm_lister *lister, tm_engine *engine, tm_selection selection,
                               size_t most_words) {
    graph_mcses *list = malloc(sizeof *list);
    if (!list)
        return TM_NO_MEMORY;
    *list = (graph_mcses){
        .meter = &engine->meter, .shard = selection.shard, .shards = selection.shards};
    tm_outcome outcome = tm_clashes_select(engine, selection);
    if (outcome == TM_DONE)
        outcome = tm_conflict_graph_build(&list->conflicts, &list->pool, engine, most_words);
    if (outcome == TM_DONE && !set_up(list))
        outcome = TM_NO_MEMORY;
    if (outcome == TM_DONE)
        *lister = (tm_lister){.state = list, .next = next_repair, .release = release_list};
    else
        release_list(list);
    return outcome;
}
