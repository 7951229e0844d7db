/* Enumeration and search under every filter, judged by truth tables and CaDiCaL. */
#include "bench/generators/reductions.h"
#include "tests/support/oracle.h"
#include "tests/support/samples.h"

typedef struct question {
    const cnf *formula;
    twomus *solver;
    mask subset;
    twomus_query query;
    masks expected;
} question;

static void confirm_by_cadical(const cnf *formula, const masks *muses) {
    int32_t room[TRUTH_CLAUSES];
    oracle judge = oracle_open(formula);
    for (size_t i = 0; i < muses->count; i++)
        REQUIRE(oracle_is_mus(&judge, mask_list(muses->items[i], room)));
    oracle_close(&judge);
}

static void ask_about_samples(uint64_t count, uint32_t flags, void judge(question *, dice *)) {
    FOR_SEEDS(random, count) {
        cnf formula = small_sample(&random);
        question asked = {.formula = &formula, .solver = load(&formula)};
        masks muses = truth_muses(&formula);
        confirm_by_cadical(&formula, &muses);
        for (int round = 0; round < 8; round++) {
            asked.subset = sample_subset(&formula, &random);
            asked.query = round ? sample_query(&formula, &random) : *QUERY(.flags = 0);
            asked.query.flags = one_in(&random, 3) ? flags : 0;
            asked.expected.count = 0;
            for (size_t i = 0; i < muses.count; i++)
                if (truth_admits(&formula, muses.items[i], asked.subset, &asked.query))
                    REQUIRE(TM_PUSH(asked.expected, muses.items[i]));
            judge(&asked, &random);
        }
        free(muses.items);
        free(asked.expected.items);
        twomus_release(asked.solver);
        cnf_release(&formula);
    }
}

static void judge_list(question *asked, dice *random) {
    int32_t order[TRUTH_VARIABLES];
    for (size_t i = 0; i < COUNT(order); i++)
        order[i] = roll_literal(random, TRUTH_VARIABLES + 1);
    asked->query.order = (twomus_list){order, (size_t)roll(random, 0, COUNT(order))};
    masks listed = listed_muses(asked->solver, asked->subset, &asked->query, TWOMUS_NONE);
    asked->query.flags |= TWOMUS_REFERENCE;
    masks reference = listed_muses(asked->solver, asked->subset, &asked->query, TWOMUS_NONE);
    REQUIRE(masks_equal(&listed, &reference));
    masks_sort(&listed);
    REQUIRE(masks_equal(&listed, &asked->expected));
    asked->query.order = (twomus_list){0};
    free(listed.items);
    free(reference.items);
}

START_TEST(lists_equal_brute_force_and_come_in_the_reference_order) {
    ask_about_samples(6000, TWOMUS_DISTINCT, judge_list);
}
END_TEST

static void judge_shards(question *asked, dice *random) {
    masks all = {0};
    twomus_query *query = &asked->query;
    query->shards = (uint32_t)roll(random, 1, 4);
    for (query->shard = 1; query->shard <= query->shards; query->shard++) {
        masks part = listed_muses(asked->solver, asked->subset, query, TWOMUS_NONE);
        for (size_t i = 0; i < part.count; i++)
            REQUIRE(TM_PUSH(all, part.items[i]));
        free(part.items);
    }
    masks_sort(&all);
    REQUIRE(masks_equal(&all, &asked->expected));
    free(all.items);
}

START_TEST(shards_partition_the_list) { ask_about_samples(2000, TWOMUS_DISTINCT, judge_shards); }
END_TEST

static void judge_search(question *asked, dice *random) {
    (void)random;
    int32_t room[TRUTH_CLAUSES];
    twomus_list subset = mask_list(asked->subset, room), mus;
    int answer = twomus_search(asked->solver, &subset, &asked->query, &mus);
    REQUIRE(answer == (asked->expected.count ? TWOMUS_FOUND : TWOMUS_NONE));
    bool admitted = answer == TWOMUS_NONE;
    for (size_t i = 0; i < asked->expected.count; i++) {
        admitted = admitted || asked->expected.items[i] == mask_of(mus);
        if (asked->query.flags & TWOMUS_SHORTEST)
            REQUIRE(mus.count <= (size_t)__builtin_popcount(asked->expected.items[i]));
    }
    REQUIRE(admitted);
}

START_TEST(searches_find_what_brute_force_admits) {
    ask_about_samples(8000, TWOMUS_SHORTEST, judge_search);
}
END_TEST

/* Too large for truth tables. Each family's list then says how short a search must be. */
START_TEST(larger_formulas) {
    enum { MOST_LISTED = 3000, MOST_JUDGED = 10 };
    FOR_SEEDS(random, 600) {
        cnf formula = {0};
        int32_t variables = roll(&random, 8, 30);
        add_random(&formula, variables, variables * roll(&random, 4, 9) / 4, 2, &random);
        add_random(&formula, variables, roll(&random, 0, 4), 1, &random);
        twomus *solver = load(&formula);
        oracle judge = oracle_open(&formula);
        for (unsigned family = 1; family <= TWOMUS_FAMILY_HIGHER; family *= 2) {
            twomus_iterator *iterator;
            twomus_list mus;
            size_t shortest = 0, listed = 0;
            twomus_iterator_open(solver, NULL, QUERY(.families = family), &iterator);
            while (listed < MOST_LISTED && twomus_iterator_next(iterator, &mus) == TWOMUS_FOUND) {
                twomus_class class = {.size = sizeof class};
                REQUIRE(twomus_classify(solver, &mus, &class) == TWOMUS_FOUND);
                REQUIRE(class.family == family);
                REQUIRE(listed++ >= MOST_JUDGED || oracle_is_mus(&judge, mus));
                shortest = shortest && shortest < mus.count ? shortest : mus.count;
            }
            twomus_iterator_close(iterator);
            twomus_search(solver, NULL, QUERY(.families = family, .flags = TWOMUS_SHORTEST), &mus);
            REQUIRE(mus.count == shortest || (listed == MOST_LISTED && mus.count < shortest));
            REQUIRE(!listed || oracle_is_mus(&judge, mus));
        }
        oracle_close(&judge);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

START_TEST(longer_clauses_keep_a_list_from_being_called_complete) {
    cnf formula = cnf_of(LIST(1, 0, -1, 0, -2, 0, -3, 0, 1, 2, 3, 0));
    twomus *solver = load(&formula);
    masks listed = listed_muses(solver, 31, NULL, TWOMUS_UNKNOWN);
    REQUIRE(listed.count == 1 && listed.items[0] == 3 && !twomus_interrupted(solver));
    REQUIRE(listed_muses(solver, 30, NULL, TWOMUS_UNKNOWN).count == 0);
    REQUIRE(twomus_search(solver, NULL, QUERY(.with = {3}), NULL) == TWOMUS_UNKNOWN);
    free(listed.items);
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

/* Grows all simple paths from s, as a set of visited vertices for each last vertex. */
static bool has_special_cycle(const st_arc *arcs, size_t count) {
    bool reached[1 << TRUTH_VARIABLES][TRUTH_VARIABLES] = {{false}};
    reached[1 << VERTEX_S][VERTEX_S] = true;
    for (unsigned visited = 0; visited < COUNT(reached); visited++) {
        for (const st_arc *arc = arcs; arc < arcs + count; arc++) {
            if (!reached[visited][arc->from])
                continue;
            if (arc->to == VERTEX_S && visited >> VERTEX_T & 1)
                return true;
            if (!(visited >> arc->to & 1))
                reached[visited | 1U << arc->to][arc->to] = true;
        }
    }
    return false;
}

START_TEST(disjoint_paths_reduce_to_families_iii_and_iv) {
    unsigned with_cycle = 0, with_walk_only = 0;
    FOR_SEEDS(random, 4000) {
        st_arc arcs[13];
        size_t count = (size_t)roll(&random, 4, COUNT(arcs));
        int32_t vertices = roll(&random, 3, TRUTH_VARIABLES - 1);
        for (size_t i = 0; i < count; i++)
            arcs[i] = roll_st_arc(&random, vertices);
        unsigned family = random.seed % 2 ? TWOMUS_FAMILY_III : TWOMUS_FAMILY_IV;
        cnf formula = {0};
        add_reduction(&formula, arcs, count, family);
        twomus *solver = load(&formula);
        bool special = has_special_cycle(arcs, count);
        REQUIRE(special ==
                (twomus_search(solver, NULL, QUERY(.families = family), NULL) == TWOMUS_FOUND));
        masks muses = truth_muses(&formula);
        for (size_t i = 0; !special && i < muses.count; i++)
            REQUIRE(truth_family(&formula, muses.items[i]) == TWOMUS_FAMILY_HIGHER);
        with_cycle += special;
        with_walk_only += !special && muses.count;
        free(muses.items);
        twomus_release(solver);
        cnf_release(&formula);
    }
    ck_assert(with_cycle > 20 && with_walk_only > 20);
}
END_TEST

SUITE(lists_equal_brute_force_and_come_in_the_reference_order, shards_partition_the_list,
      searches_find_what_brute_force_admits, larger_formulas,
      longer_clauses_keep_a_list_from_being_called_complete,
      disjoint_paths_reduce_to_families_iii_and_iv)
