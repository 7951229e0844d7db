/* Complete lists of any CNF, judged by truth tables, by CaDiCaL, and against each other. */
#include "tests/support/mixed.h"
#include "tests/support/oracle.h"
#include "tests/support/samples.h"

/* A constraint's literals if it is one clause that can be false, else something of its own. */
static uint64_t sameness(const cnf *formula, int32_t id) {
    uint64_t key = 0, clauses = 0;
    for (int32_t clause = 1; clause <= formula->clauses; clause++) {
        uint32_t set = literal_set(formula, clause);
        if (cnf_owner(formula, clause) == id && !(set & set >> 1 & 0x55555555U)) {
            key = set;
            clauses++;
        }
    }
    return clauses == 1 ? key : (uint64_t)id << 32;
}

static mask without_copies(const cnf *formula, mask subset, int32_t with) {
    for (int32_t id = formula->constraints; id; id--)
        for (int32_t other = 1; id != with && other <= formula->constraints; other++)
            if ((other < id || other == with) && mask_has(subset, other) &&
                sameness(formula, other) == sameness(formula, id))
                subset &= ~(1U << (id - 1));
    return subset;
}

static void collect(twomus *solver, mask subset, const twomus_query *query, masks *listed) {
    int32_t room[TRUTH_CLAUSES];
    twomus_list members = mask_list(subset, room), mus;
    twomus_iterator *iterator;
    while (twomus_iterator_open(solver, &members, query, &iterator) != TWOMUS_OK)
        REQUIRE(twomus_interrupted(solver));
    for (int status; (status = twomus_iterator_next(iterator, &mus)) != TWOMUS_NONE;)
        REQUIRE(status == TWOMUS_FOUND ? TM_PUSH(*listed, mask_of(mus))
                                       : twomus_interrupted(solver));
    REQUIRE(twomus_iterator_next(iterator, &mus) == TWOMUS_NONE);
    twomus_iterator_close(iterator);
}

/* A count starts over when it is stopped, so only its first try may be. */
static size_t count_of(twomus *solver, mask subset, const twomus_query *query, dice *random) {
    int32_t room[TRUTH_CLAUSES];
    twomus_list members = mask_list(subset, room);
    const char *count;
    twomus_set_terminate(solver, random, one_in(random, 3) ? stop_now_and_then : NULL);
    int status = twomus_count(solver, &members, query, &count);
    size_t first = strtoul(count, NULL, 10);
    if (status == TWOMUS_OK)
        return first;
    REQUIRE(status == TWOMUS_UNKNOWN && twomus_interrupted(solver));
    twomus_set_terminate(solver, NULL, NULL);
    REQUIRE(twomus_count(solver, &members, query, &count) == TWOMUS_OK);
    REQUIRE(first <= strtoul(count, NULL, 10));
    return strtoul(count, NULL, 10);
}

static size_t judge_list(const cnf *formula, const masks *muses, list_method chosen, dice *random) {
    twomus *solver = load_complete(formula);
    force_method(solver, chosen, random);
    if (one_in(random, 3))
        twomus_set_terminate(solver, random, stop_now_and_then);
    mask subset = (1U << formula->constraints) - 1;
    if (one_in(random, 3))
        subset &= ~(1U << roll(random, 0, 10));
    twomus_query query = *QUERY(.flags = one_in(random, 4) ? TWOMUS_DISTINCT : 0);
    int32_t with = formula->constraints ? roll(random, 1, formula->constraints) : 0;
    if (with && one_in(random, 3) &&
        (!counters_of(solver).plain || __builtin_popcount(literal_set(formula, with)) == 1))
        query.with[0] = with;
    mask usable = query.flags ? without_copies(formula, subset, query.with[0]) : subset;
    masks expected = {0}, listed = {0};
    for (size_t i = 0; i < muses->count; i++)
        if (!(muses->items[i] & ~usable) && (!query.with[0] || mask_has(muses->items[i], with)))
            REQUIRE(TM_PUSH(expected, muses->items[i]));
    query.shards = one_in(random, 3) ? (uint32_t)roll(random, 2, 3) : 1;
    for (query.shard = 1; query.shard <= query.shards; query.shard++)
        collect(solver, subset, &query, &listed);
    masks_sort(&listed);
    REQUIRE(masks_equal(&listed, &expected));
    for (query.shard = 1; query.shard <= query.shards; query.shard++)
        listed.count -= count_of(solver, subset, &query, random);
    REQUIRE(!listed.count);
    free(expected.items);
    free(listed.items);
    twomus_release(solver);
    return expected.count;
}

START_TEST(lists_equal_the_truth_tables) {
    size_t total = 0;
    FOR_SEEDS(random, 1500) {
        cnf formula = one_in(&random, 3) ? sparse_sample(&random) : mixed_sample(&random);
        masks muses = truth_muses(&formula);
        for (list_method chosen = 0; chosen < METHODS; chosen++)
            total += judge_list(&formula, &muses, chosen, &random);
        free(muses.items);
        cnf_release(&formula);
    }
    REQUIRE(total > seed_count(1500));
}
END_TEST

static uint32_t digest(twomus_list mus) {
    uint64_t hash = 0;
    for (size_t i = 0; i < mus.count; i++)
        hash = tm_mix(hash, (uint32_t)mus.items[i]);
    return (uint32_t)hash;
}

/* The digests of the whole list, or none if it is long. CaDiCaL judges a sample. */
static masks list_and_sample(const cnf *formula, list_method chosen, dice *random) {
    enum { TOO_MANY = 3000 };
    twomus *solver = load_complete(formula);
    force_method(solver, chosen, random);
    if (chosen != DIAGRAM)
        tuning_of(solver)->completion_delay *= 10;
    tuning_of(solver)->own_conflicts += 3;
    oracle judge = oracle_open(formula);
    masks digests = {0};
    twomus_iterator *iterator;
    twomus_list mus;
    REQUIRE(twomus_iterator_open(solver, NULL, NULL, &iterator) == TWOMUS_OK);
    while (digests.count < TOO_MANY && twomus_iterator_next(iterator, &mus) == TWOMUS_FOUND) {
        REQUIRE(TM_PUSH(digests, digest(mus)));
        REQUIRE(!one_in(random, 1 + (int32_t)digests.count) || oracle_is_mus(&judge, mus));
    }
    digests.count %= TOO_MANY;
    masks_sort(&digests);
    oracle_close(&judge);
    twomus_release(solver);
    return digests;
}

START_TEST(the_methods_agree_on_longer_lists) {
    size_t total = 0;
    FOR_SEEDS(random, 60) {
        cnf formula = larger_mixed_sample(&random, roll(&random, 6, 11));
        masks first = list_and_sample(&formula, COMPLETION, &random);
        for (list_method chosen = 0; chosen < COMPLETION; chosen++) {
            masks other = list_and_sample(&formula, chosen, &random);
            REQUIRE(masks_equal(&first, &other));
            free(other.items);
        }
        total += first.count;
        free(first.items);
        cnf_release(&formula);
    }
    REQUIRE(total > 100);
}
END_TEST

SUITE(lists_equal_the_truth_tables, the_methods_agree_on_longer_lists)
