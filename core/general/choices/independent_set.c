/* Branch and bound on bit sets (San Segundo et al.). An independent set has at most one vertex of a
 * clique, so cliques that share out the weights of the candidates bound what those can add. */
#include "core/general/choices/independent_set.h"

#include "util/bits.h"

#include <string.h>

typedef struct branch {
    uint64_t most; /* that this vertex and the candidates before it can add */
    uint32_t vertex;
} branch;

typedef struct level {
    uint64_t weight;
    size_t first_branch;
    uint32_t vertex; /* that led here */
} level;

typedef struct search {
    tm_independent_set *problem;
    tm_meter *meter;
    level *levels;
    uint32_t depth;
    uint64_t *candidates; /* a set for each level */
    TM_VECTOR(branch) branches;
    uint64_t *uncovered, *joinable, *rest;
    uint32_t *clique;
} search;

static const uint64_t *neighbours_of(const tm_independent_set *problem, uint32_t vertex) {
    return problem->neighbours + vertex * problem->words;
}

static void raise_known(tm_independent_set *problem, uint64_t weight) {
    problem->bounds->upper -= weight - problem->known;
    problem->known = weight;
}

static void lower_most(tm_independent_set *problem, uint64_t weight) {
    weight = weight > problem->known ? weight : problem->known;
    if (weight < problem->most) {
        problem->bounds->lower += problem->most - weight;
        problem->most = weight;
    }
}

static void try_greedy(search *work) {
    tm_independent_set *problem = work->problem;
    uint64_t weight = 0, *taken = work->uncovered, *blocked = work->joinable;
    for (uint32_t vertex = 0; vertex < problem->count; vertex++) {
        if (tm_bits_have(blocked, vertex))
            continue;
        tm_bits_add(taken, vertex);
        weight += problem->weight[vertex];
        for (size_t i = 0; i < problem->words; i++)
            blocked[i] |= neighbours_of(problem, vertex)[i];
    }
    if (weight > problem->known) {
        memcpy(problem->best, taken, problem->words * sizeof *taken);
        raise_known(problem, weight);
    }
}

static void record_path(search *work) {
    tm_independent_set *problem = work->problem;
    memset(problem->best, 0, problem->words * sizeof *problem->best);
    for (uint32_t depth = 1; depth <= work->depth; depth++)
        tm_bits_add(problem->best, work->levels[depth].vertex);
    raise_known(problem, work->levels[work->depth].weight);
}

/* A greedy clique among the uncovered vertices. Gives its size, and its least `rest`. */
static uint32_t find_clique(search *work, size_t first_word, uint64_t *share) {
    size_t words = work->problem->words;
    uint64_t *joinable = work->joinable, least = UINT64_MAX;
    const uint64_t *source = work->uncovered;
    uint32_t size = 0;
    for (size_t block = first_word; block < words; block++)
        while (source[block]) {
            uint32_t vertex = (uint32_t)(64 * block) + tm_lowest_bit(source[block]);
            const uint64_t *neighbours = neighbours_of(work->problem, vertex);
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
static bool list_branches(search *work) {
    const tm_independent_set *problem = work->problem;
    const uint64_t *candidates = work->candidates + work->depth * problem->words;
    if (!TM_RESERVE(work->branches, work->branches.count + problem->count + 1))
        return false;
    for (size_t block = 0; block < problem->words; block++)
        for (uint64_t word = work->uncovered[block] = candidates[block]; word; word &= word - 1) {
            size_t vertex = 64 * block + tm_lowest_bit(word);
            work->rest[vertex] = problem->weight[vertex];
        }
    uint64_t most = 0, lacking = problem->known - work->levels[work->depth].weight;
    for (size_t block = 0; block < problem->words; block++)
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

static bool descend(search *work, uint32_t vertex) {
    const tm_independent_set *problem = work->problem;
    uint64_t *parent = work->candidates + work->depth * problem->words;
    uint64_t weight = work->levels[work->depth].weight + problem->weight[vertex];
    tm_bits_remove(parent, vertex);
    for (size_t i = 0; i < problem->words; i++)
        parent[problem->words + i] = parent[i] & ~neighbours_of(problem, vertex)[i];
    work->levels[++work->depth] =
        (level){.weight = weight, .first_branch = work->branches.count, .vertex = vertex};
    if (weight > problem->known)
        record_path(work);
    return list_branches(work);
}

static tm_outcome branch_and_bound(search *work, bool exact) {
    tm_independent_set *problem = work->problem;
    for (uint32_t vertex = 0; vertex < problem->count; vertex++)
        tm_bits_add(work->candidates, vertex);
    if (!list_branches(work))
        return TM_NO_MEMORY;
    while (!tm_meter_tick(work->meter, 1)) {
        const level *here = &work->levels[work->depth];
        branch next = {0};
        if (work->branches.count > here->first_branch)
            next = work->branches.items[--work->branches.count];
        if (!work->depth)
            lower_most(problem, next.most);
        if (!exact || problem->known == problem->most)
            return TM_DONE;
        if (here->weight + next.most <= problem->known) {
            work->branches.count = here->first_branch;
            work->depth--;
        } else if (!descend(work, next.vertex)) {
            return TM_NO_MEMORY;
        }
    }
    return TM_STOPPED;
}

tm_outcome tm_independent_set_search(tm_independent_set *problem, bool exact, tm_meter *meter) {
    tm_pool pool = {0};
    search work = {.problem = problem, .meter = meter};
    size_t levels = exact ? (size_t)problem->count + 1 : 1;
    TM_TAKE(&pool, work.levels, levels);
    TM_TAKE(&pool, work.candidates, levels * problem->words);
    TM_TAKE(&pool, work.uncovered, problem->words);
    TM_TAKE(&pool, work.joinable, problem->words);
    TM_TAKE(&pool, work.rest, problem->count);
    TM_TAKE(&pool, work.clique, problem->count);
    tm_outcome outcome = TM_NO_MEMORY;
    if (!pool.failed) {
        try_greedy(&work);
        outcome = branch_and_bound(&work, exact);
    }
    free(work.branches.items);
    tm_pool_release(&pool);
    return outcome;
}
