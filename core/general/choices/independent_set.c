/* Branch and bound on bit sets (San Segundo et al.). An independent set has at most one vertex of a
 * clique, so cliques that share out the weights of the candidates bound what those can add. */
#include "core/general/choices/independent_set.h"

#include "util/bits.h"

#include <string.h>

typedef struct tm_branch {
    uint64_t most; /* that this vertex and the candidates before it can add */
    uint32_t vertex;
} branch;

typedef struct tm_level {
    uint64_t weight;
    size_t first_branch;
    uint32_t vertex; /* that led here */
} level;

static const uint64_t *neighbours_of(const tm_independent_set *work, uint32_t vertex) {
    return work->neighbours + vertex * work->words;
}

static void lower_most(tm_independent_set *work, uint64_t weight) {
    weight = weight > work->known ? weight : work->known;
    work->most = weight < work->most ? weight : work->most;
}

static void try_greedy(tm_independent_set *work) {
    uint64_t weight = 0, *taken = work->uncovered, *blocked = work->joinable;
    for (uint32_t vertex = 0; vertex < work->count; vertex++) {
        if (tm_bits_have(blocked, vertex))
            continue;
        tm_bits_add(taken, vertex);
        weight += work->weight[vertex];
        for (size_t i = 0; i < work->words; i++)
            blocked[i] |= neighbours_of(work, vertex)[i];
    }
    if (weight > work->known) {
        memcpy(work->best, taken, work->words * sizeof *taken);
        work->known = weight;
    }
}

static void record_path(tm_independent_set *work) {
    memset(work->best, 0, work->words * sizeof *work->best);
    for (uint32_t depth = 1; depth <= work->depth; depth++)
        tm_bits_add(work->best, work->levels[depth].vertex);
    work->known = work->levels[work->depth].weight;
}

/* A greedy clique among the uncovered vertices. Gives its size, and its least `rest`. */
static uint32_t find_clique(tm_independent_set *work, size_t first_word, uint64_t *share) {
    size_t words = work->words;
    uint64_t *joinable = work->joinable, least = UINT64_MAX;
    const uint64_t *source = work->uncovered;
    uint32_t size = 0;
    for (size_t block = first_word; block < words; block++)
        while (source[block]) {
            uint32_t vertex = (uint32_t)(64 * block) + tm_lowest_bit(source[block]);
            const uint64_t *neighbours = neighbours_of(work, vertex);
            for (size_t i = block; i < words; i++)
                joinable[i] = source[i] & neighbours[i];
            source = joinable;
            work->clique[size++] = vertex;
            least = work->rest[vertex] < least ? work->rest[vertex] : least;
        }
    work->meter->steps += size * (1 + words / 8);
    *share = least;
    return size;
}

/* The candidates that are covered before the cliques outweigh the best set need no branch. */
static bool list_branches(tm_independent_set *work) {
    const uint64_t *candidates = work->candidates + work->depth * work->words;
    if (!TM_RESERVE(work->branches, work->branches.count + work->count + 1))
        return false;
    for (size_t block = 0; block < work->words; block++)
        for (uint64_t word = work->uncovered[block] = candidates[block]; word; word &= word - 1) {
            size_t vertex = 64 * block + tm_lowest_bit(word);
            work->rest[vertex] = work->weight[vertex];
        }
    uint64_t most = 0, lacking = work->known - work->levels[work->depth].weight;
    for (size_t block = 0; block < work->words; block++)
        while (work->uncovered[block]) {
            uint64_t share;
            uint32_t size = find_clique(work, block, &share);
            most += share;
            for (uint32_t i = 0; i < size; i++) {
                uint32_t vertex = work->clique[i];
                if ((work->rest[vertex] -= share))
                    continue;
                tm_bits_remove(work->uncovered, vertex);
                work->branches.items[work->branches.count] = (branch){most, vertex};
                work->branches.count += most > lacking;
            }
        }
    return true;
}

static bool descend(tm_independent_set *work, uint32_t vertex) {
    uint64_t *parent = work->candidates + work->depth * work->words;
    uint64_t weight = work->levels[work->depth].weight + work->weight[vertex];
    tm_bits_remove(parent, vertex);
    for (size_t i = 0; i < work->words; i++)
        parent[work->words + i] = parent[i] & ~neighbours_of(work, vertex)[i];
    work->levels[++work->depth] =
        (level){.weight = weight, .first_branch = work->branches.count, .vertex = vertex};
    if (weight > work->known)
        record_path(work);
    return list_branches(work);
}

tm_outcome tm_independent_set_search(tm_independent_set *work) {
    if (!work->is_begun) {
        work->is_begun = true;
        try_greedy(work);
        for (uint32_t vertex = 0; vertex < work->count; vertex++)
            tm_bits_add(work->candidates, vertex);
        if (!list_branches(work))
            return TM_NO_MEMORY;
    }
    while (!tm_meter_tick(work->meter, 1)) {
        const level *here = &work->levels[work->depth];
        branch next = {0};
        if (work->branches.count > here->first_branch)
            next = work->branches.items[--work->branches.count];
        if (!work->depth)
            lower_most(work, next.most);
        if (!work->is_exact || work->known == work->most)
            return TM_DONE;
        if (here->weight + next.most <= work->known) {
            work->branches.count = here->first_branch;
            work->depth--;
        } else if (!descend(work, next.vertex)) {
            return TM_NO_MEMORY;
        }
    }
    return TM_STOPPED;
}

bool tm_independent_set_open(tm_independent_set *work) {
    size_t levels = work->is_exact ? (size_t)work->count + 1 : 1;
    size_t words = work->words = tm_words_for(work->count);
    tm_pool *pool = &work->pool;
    TM_TAKE(pool, work->neighbours, work->count * words);
    TM_TAKE(pool, work->weight, work->count);
    TM_TAKE(pool, work->best, words);
    TM_TAKE(pool, work->levels, levels);
    TM_TAKE(pool, work->candidates, levels * words);
    TM_TAKE(pool, work->uncovered, words);
    TM_TAKE(pool, work->joinable, words);
    TM_TAKE(pool, work->rest, work->count);
    TM_TAKE(pool, work->clique, work->count);
    return !pool->failed;
}

void tm_independent_set_release(tm_independent_set *work) {
    free(work->branches.items);
    tm_pool_release(&work->pool);
    *work = (tm_independent_set){0};
}
