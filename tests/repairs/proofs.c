/* Least weights that are known by reasoning, and the steps that it takes to prove them. */
#include "bench/generators/parts.h"
#include "tests/repairs/cases.h"
#include "tests/support/oracle.h"

enum { FEW_PARTS = 300, MOST_GROWTH = 15 };

static twomus_list prove(twomus *solver, uint64_t least) {
    twomus_list repair;
    REQUIRE(twomus_repair(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &repair) == TWOMUS_UNSAT);
    REQUIRE(weight_of(solver, repair) == least);
    return repair;
}

/* Sinz's sequential counter on the variables 1 to `count`, all of which are chosen. */
static cnf at_most(int32_t bound, int32_t count) {
    cnf formula = {0};
    for (int32_t x = 1; x <= count; x++) {
        int32_t row = count + (x - 1) * bound, above = row - bound;
        CNF_ADD(&formula, x);
        CNF_ADD_TO(&formula, TWOMUS_HARD, -x, row + 1);
        for (int32_t k = 1; x > 1 && k <= bound; k++) {
            CNF_ADD_TO(&formula, TWOMUS_HARD, -(above + k), row + k);
            if (k < bound)
                CNF_ADD_TO(&formula, TWOMUS_HARD, -x, -(above + k), row + k + 1);
            else
                CNF_ADD_TO(&formula, TWOMUS_HARD, -x, -(above + k));
        }
    }
    return formula;
}

static cnf exactly_one(int32_t count) {
    cnf formula = {0};
    int32_t all[100];
    for (int32_t x = 1; x <= count; x++) {
        all[x - 1] = x;
        CNF_ADD(&formula, x);
        for (int32_t y = 1; y < x; y++)
            CNF_ADD_TO(&formula, TWOMUS_HARD, -x, -y);
    }
    cnf_add_to(&formula, TWOMUS_HARD, all, (size_t)count);
    return formula;
}

static int stop_at_last(void *polls_left) { return !(*(int *)polls_left)--; }

/* With equal weights, and then with each id as its weight. */
static void require_all_but(cnf formula, uint64_t kept) {
    uint64_t count = (uint64_t)formula.constraints, lost = count - kept;
    twomus *solver = load_complete(&formula);
    oracle judge = oracle_open(&formula);
    twomus_set_terminate(solver, &(int){10000}, stop_at_last);
    twomus_list repair = prove(solver, lost);
    int32_t rest[100];
    for (int32_t id = 1, next = 0; id <= formula.constraints; id++)
        if (!list_has(repair, id))
            rest[next++] = id;
    REQUIRE(oracle_is_mss(&judge, (twomus_list){rest, kept}));
    for (int32_t id = 1; id <= formula.constraints; id++)
        REQUIRE(twomus_set_weight(solver, id, (uint64_t)id) == TWOMUS_OK);
    prove(solver, lost * (lost + 1) / 2);
    oracle_close(&judge);
    twomus_release(solver);
    cnf_release(&formula);
}

START_TEST(it_counts_where_cores_are_too_many) {
    require_all_but(exactly_one(100), 1);
    require_all_but(at_most(3, 30), 3);
}
END_TEST

/* A choice for each set of three among `points`, and disjoint ones exclude each other. */
static cnf kneser_graph(int points) {
    cnf formula = {0};
    unsigned triples[100];
    for (unsigned set = 0; set < 1U << points; set++) {
        if (__builtin_popcount(set) != 3)
            continue;
        int32_t x = formula.constraints + 1;
        triples[x] = set;
        CNF_ADD(&formula, x);
        for (int32_t y = 1; y < x; y++)
            if (!(triples[y] & set))
                CNF_ADD_TO(&formula, TWOMUS_HARD, -x, -y);
    }
    return formula;
}

static int stop_at_every_fourth(void *calls) { return ++*(int *)calls % 4 == 0; }

/* At most the 21 of the 56 triples that share a point can stay (Erdős, Ko and Rado). */
START_TEST(the_search_of_a_graph_goes_on_after_each_stop) {
    enum { MOST_STOPS = 10000 };
    cnf formula = kneser_graph(8);
    int stops = 0;
    for (uint32_t slice = 8; slice < 1000000; slice *= 8) {
        twomus *solver = load(&formula);
        twomus_list repair;
        tuning_of(solver)->slice = slice;
        twomus_set_terminate(solver, &(int){0}, stop_at_every_fourth);
        while (twomus_repair(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &repair) ==
               TWOMUS_UNKNOWN)
            REQUIRE(++stops < MOST_STOPS);
        REQUIRE(repair.count == 56 - 21);
        twomus_release(solver);
    }
    REQUIRE(stops);
    cnf_release(&formula);
}
END_TEST

/* The clauses of the parts come first, four each. Where they are weighted, the root's weigh more
 * than all of them, so that each part gives up its lightest. */
static uint64_t steps_for_parts(int32_t count, root_kind root, bool is_weighted) {
    cnf formula = {0};
    add_short_conflicts(&formula, count);
    if (root != ROOT_KINDS)
        hang_from_root(&formula, root);
    twomus *solver = load_complete(&formula);
    uint64_t least = is_weighted ? 0 : root == SOFT_ROOT ? 1 : (uint64_t)count;
    dice random = {0};
    for (int32_t id = 1, lightest = INT32_MAX; is_weighted && id <= formula.constraints; id++) {
        int32_t weight = id <= 4 * count ? roll(&random, 1, 20) : 100 * count;
        REQUIRE(twomus_set_weight(solver, id, (uint64_t)weight) == TWOMUS_OK);
        lightest = id % 4 == 1 || weight < lightest ? weight : lightest;
        least += id % 4 || id > 4 * count ? 0 : (uint64_t)lightest;
    }
    prove(solver, least);
    uint64_t steps = counters_of(solver).steps;
    twomus_release(solver);
    cnf_release(&formula);
    return steps;
}

START_TEST(ten_times_the_parts_take_ten_times_the_steps) {
    for (root_kind root = 0; root <= ROOT_KINDS; root++)
        for (int is_weighted = 0; is_weighted < 2; is_weighted++) {
            uint64_t few = steps_for_parts(FEW_PARTS, root, is_weighted);
            uint64_t many = steps_for_parts(10 * FEW_PARTS, root, is_weighted);
            ck_assert_msg(many <= MOST_GROWTH * few, "root %d: %.1f times the steps", root,
                          (double)many / (double)few);
        }
}
END_TEST

SUITE(it_counts_where_cores_are_too_many, the_search_of_a_graph_goes_on_after_each_stop,
      ten_times_the_parts_take_ten_times_the_steps)
