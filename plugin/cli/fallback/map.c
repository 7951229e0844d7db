/* Enumeration with a map solver, whose models are the subsets that are not yet explored. A seed
 * from it is shrunk to a MUS or grown to a maximal satisfiable subset, which is then blocked. */
#include "plugin/cli/fallback/general.h"
#include "plugin/cli/messages.h"
#include "plugin/cli/watch.h"
#include "util/hash.h"

#include <stdlib.h>
#include <string.h>

static void add_unit(CCaDiCaL *map, int literal) {
    ccadical_add(map, literal);
    ccadical_add(map, 0);
}

static void block_supersets(CCaDiCaL *map, twomus_list mus) {
    for (size_t i = 0; i < mus.count; i++)
        ccadical_add(map, -mus.items[i]);
    ccadical_add(map, 0);
}

static void block_subsets(CCaDiCaL *map, const general *back_end) {
    for (int32_t id = 1; id <= back_end->constraints; id++)
        if (!back_end->roles[id])
            ccadical_add(map, id);
    ccadical_add(map, 0);
}

/* The engine lists them a second time, which spares the first list its memory. */
static void block_fragment(CCaDiCaL *map, twomus *engine, twomus_query query) {
    twomus_iterator *iterator;
    twomus_list mus;
    query.shard = query.shards = 0;
    int status = twomus_iterator_open(engine, NULL, &query, &iterator);
    if (status == TWOMUS_ERROR_NOT_PLAIN || checked(engine, status) != TWOMUS_OK)
        return;
    while (twomus_iterator_next(iterator, &mus) == TWOMUS_FOUND)
        block_supersets(map, mus);
    twomus_iterator_close(iterator);
}

static bool is_with(const twomus_query *query, int32_t id) {
    return id == query->with[0] || id == query->with[1];
}

static bool are_equal(const excerpt *formula, const excerpt_clause *a, const excerpt_clause *b) {
    const tm_literal *literals = formula->literals.items;
    size_t length = a->end - a->begin;
    if (length != b->end - b->begin)
        return false;
    /* Longer clauses come sorted, binary ones as they were given. */
    return !memcmp(literals + a->begin, literals + b->begin, length * sizeof *literals) ||
           (length == 2 && literals[a->begin] == literals[b->begin + 1] &&
            literals[a->begin + 1] == literals[b->begin]);
}

static bool gives_way_to_copy(const excerpt *formula, const excerpt_clause *clause,
                              const twomus_query *query) {
    if (clause->begin == clause->end || is_with(query, clause->number))
        return false;
    FOR_PLACES(formula, formula->literals.items[clause->begin], index) {
        const excerpt_clause *other = &formula->clauses.items[*index];
        if ((other < clause || is_with(query, other->number)) && are_equal(formula, clause, other))
            return true;
    }
    return false;
}

static CCaDiCaL *open_map(const general *back_end, const twomus_query *query) {
    const excerpt *formula = &back_end->formula;
    CCaDiCaL *map = open_cadical();
    ccadical_set_option(map, "forcephase", 1); /* large seeds tend to be unsatisfiable */
    ccadical_set_option(map, "lucky", 0);
    for (int32_t id = 1; id <= back_end->constraints; id++)
        ccadical_freeze(map, id);
    for (size_t i = 0; i < 2 && query->with[i]; i++)
        add_unit(map, query->with[i]);
    for (size_t i = 0; query->flags & TWOMUS_DISTINCT && i < formula->clauses.count; i++) {
        const excerpt_clause *clause = &formula->clauses.items[i];
        if (clause->begin == clause->end || gives_way_to_copy(formula, clause, query))
            add_unit(map, -clause->number); /* the engine has listed the first empty clause */
    }
    block_fragment(map, back_end->engine, *query);
    return map;
}

/* Every shard walks the whole map, and keeps its share of the results. */
static bool is_wanted(const twomus_query *query, twomus_list mus) {
    uint64_t hash = 0;
    for (size_t i = 0; i < mus.count; i++)
        hash = tm_mix(hash, (uint64_t)mus.items[i]);
    return holds_required_units(query, mus) &&
           (!query->shards || hash % query->shards + 1 == query->shard);
}

/* TWOMUS_OK if the exploration can go on. */
static int explore_seed(CCaDiCaL *map, general *back_end, const twomus_query *query, mus_sink *sink,
                        void *context) {
    int status = watch_poll() ? TWOMUS_UNKNOWN : ccadical_solve(map);
    if (status != TWOMUS_SAT)
        return status == TWOMUS_UNSAT ? TWOMUS_NONE : status;
    for (int32_t id = 1; id <= back_end->constraints; id++)
        back_end->roles[id] = ccadical_val(map, id) > 0 ? PRESENT : ABSENT;
    status = general_shrink(back_end);
    if (status == TWOMUS_UNSAT) {
        twomus_list mus = general_members(back_end);
        block_supersets(map, mus);
        return !is_wanted(query, mus) || sink(context, mus) ? TWOMUS_OK : TWOMUS_FOUND;
    }
    if (status == TWOMUS_UNKNOWN || !general_grow(back_end))
        return TWOMUS_UNKNOWN;
    block_subsets(map, back_end);
    return TWOMUS_OK;
}

int general_list(twomus *engine, const twomus_query *query, mus_sink *sink, void *context) {
    general back_end = general_open(engine);
    CCaDiCaL *map = open_map(&back_end, query);
    int status = TWOMUS_OK;
    while (status == TWOMUS_OK)
        status = explore_seed(map, &back_end, query, sink, context);
    ccadical_release(map);
    general_close(&back_end);
    return status;
}
