/* Formulas beyond truth tables: CaDiCaL judges the answers, and the methods judge each other. */
#include "tests/repairs/cases.h"
#include "tests/support/oracle.h"

enum { MOST = 400, LONGEST_LIST = 3000 };

typedef struct summary {
    uint64_t count, fingerprint, least; /* the fingerprint does not depend on the order */
} summary;

static bool is_repair(oracle *judge, twomus_list repair) {
    int32_t rest[MOST];
    size_t count = 0;
    for (int32_t id = 1; id <= judge->formula->constraints; id++)
        if (!list_has(repair, id))
            rest[count++] = id;
    return oracle_is_mss(judge, (twomus_list){rest, count});
}

static void add_to_summary(summary *sum, twomus *solver, twomus_list ids) {
    uint64_t hash = 0, weight = weight_of(solver, ids);
    for (size_t i = 0; i < ids.count; i++)
        hash = tm_mix(hash, (uint64_t)ids.items[i]);
    sum->count++;
    sum->fingerprint += hash;
    sum->least = weight < sum->least ? weight : sum->least;
}

/* A list longer than LONGEST_LIST is cut there. */
static summary summarise(twomus *solver, opener *open, oracle *judge, dice *random) {
    summary sum = {.least = UINT64_MAX};
    uint32_t shards = (uint32_t)roll(random, 1, 2);
    twomus_set_terminate(solver, random, stop_now_and_then);
    for (uint32_t shard = 1; shard <= shards; shard++) {
        twomus_iterator *iterator =
            open_list(solver, open, NULL, QUERY(.shard = shard, .shards = shards));
        twomus_list ids;
        while (sum.count < LONGEST_LIST && next_answer(solver, iterator, &ids) == TWOMUS_FOUND) {
            add_to_summary(&sum, solver, ids);
            if (!(sum.count & (sum.count - 1)))
                REQUIRE(open == twomus_repairs_open ? is_repair(judge, ids)
                                                    : oracle_is_mus(judge, ids));
        }
        twomus_iterator_close(iterator);
    }
    twomus_set_terminate(solver, NULL, NULL);
    return sum;
}

typedef int finder(twomus *, const twomus_list *, const twomus_query *, twomus_list *);

typedef struct watcher {
    twomus *solver;
    uint64_t least;
    int calls_left;
} watcher;

static int watch_bounds(void *data) {
    watcher *watch = data;
    uint64_t lower, upper;
    REQUIRE(twomus_get_bounds(watch->solver, &lower, &upper) == TWOMUS_OK);
    REQUIRE(lower <= watch->least && watch->least <= upper);
    return !watch->calls_left--;
}

/* Stops it ever later, until it ends. Gives the number of stops that had a best so far. */
static int judge_lightest(twomus *solver, finder *find, oracle *judge, uint64_t least) {
    int status = TWOMUS_UNKNOWN, unproved = 0;
    for (int calls = 0; status == TWOMUS_UNKNOWN; calls = 2 * calls + 1) {
        twomus_list best;
        uint64_t lower, upper;
        twomus_set_terminate(solver,
                             &(watcher){.solver = solver, .least = least, .calls_left = calls},
                             watch_bounds);
        status = find(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &best);
        twomus_set_terminate(solver, NULL, NULL);
        twomus_get_bounds(solver, &lower, &upper);
        REQUIRE(status >= 0 && lower <= least && (status == TWOMUS_UNKNOWN || upper == lower));
        if (upper == UINT64_MAX) {
            REQUIRE(!best.count);
            continue;
        }
        REQUIRE(weight_of(solver, best) == upper);
        REQUIRE(find == twomus_repair ? is_repair(judge, best) : oracle_is_mus(judge, best));
        unproved += status == TWOMUS_UNKNOWN;
    }
    return unproved;
}

static bool are_alike(summary one, summary other) {
    return one.count == other.count &&
           (one.count == LONGEST_LIST || one.fingerprint == other.fingerprint);
}

START_TEST(the_pairs_agree_with_the_general_methods) {
    int whole_lists = 0;
    FOR_SEEDS(random, 120) {
        int32_t variables = roll(&random, 10, 90);
        cnf formula = choices_sample(&random, variables,
                                     variables * roll(&random, 1, variables / 2 + 1), variables);
        twomus *solver = load_complete(&formula);
        oracle judge = oracle_open(&formula);
        weigh_at_random(solver, &formula, &random);
        summary by_pairs = summarise(solver, twomus_repairs_open, &judge, &random);
        bool is_whole = by_pairs.count && by_pairs.count < LONGEST_LIST;
        if (is_whole)
            judge_lightest(solver, twomus_repair, &judge, by_pairs.least);
        REQUIRE(!counters_of(solver).general);
        tuning_of(solver)->graph_words = 0;
        REQUIRE(are_alike(by_pairs, summarise(solver, twomus_repairs_open, &judge, &random)));
        if (is_whole && variables < 30)
            judge_lightest(solver, twomus_repair, &judge, by_pairs.least);
        whole_lists += is_whole;
        oracle_close(&judge);
        twomus_release(solver);
        cnf_release(&formula);
    }
    REQUIRE(whole_lists);
}
END_TEST

static summary clashes_by_oracle(twomus *solver, oracle *judge) {
    summary sum = {.least = UINT64_MAX};
    bool refuted[MOST] = {!oracle_is_sat(judge, (twomus_list){0}, 0, 0)};
    if (refuted[0])
        add_to_summary(&sum, solver, (twomus_list){0});
    for (int32_t y = 1; !refuted[0] && y <= judge->formula->constraints; y++) {
        refuted[y] = !oracle_is_sat(judge, LIST(y), 0, 0);
        if (refuted[y])
            add_to_summary(&sum, solver, LIST(y));
        for (int32_t x = 1; x < y && !refuted[y]; x++)
            if (!refuted[x] && !oracle_is_sat(judge, LIST(x, y), 0, 0))
                add_to_summary(&sum, solver, LIST(x, y));
    }
    return sum;
}

START_TEST(clashes_across_blocks_of_choices) {
    FOR_SEEDS(random, 12) {
        int32_t variables = roll(&random, 40, 120);
        cnf formula = choices_sample(&random, variables, variables, roll(&random, 60, 140));
        twomus *solver = load(&formula);
        oracle judge = oracle_open(&formula);
        REQUIRE(are_alike(summarise(solver, twomus_iterator_open, &judge, &random),
                          clashes_by_oracle(solver, &judge)));
        oracle_close(&judge);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

START_TEST(the_lightest_is_the_least_of_the_list) {
    FOR_SEEDS(random, 100) {
        cnf formula = larger_mixed_sample(&random, roll(&random, 5, 12));
        twomus *solver = load_complete(&formula);
        oracle judge = oracle_open(&formula);
        weigh_at_random(solver, &formula, &random);
        summary usual = summarise(solver, twomus_repairs_open, &judge, &random);
        summary muses = summarise(solver, twomus_iterator_open, &judge, &random);
        tune_at_random(solver, &random);
        REQUIRE(are_alike(usual, summarise(solver, twomus_repairs_open, &judge, &random)));
        if (usual.count && usual.count < LONGEST_LIST)
            judge_lightest(solver, twomus_repair, &judge, usual.least);
        if (muses.count && muses.count < LONGEST_LIST)
            judge_lightest(solver, twomus_search, &judge, muses.least);
        oracle_close(&judge);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

static void judge_stops(cnf formula, finder *find) {
    twomus *solver = load_complete(&formula);
    oracle judge = oracle_open(&formula);
    twomus_list best;
    REQUIRE(find(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &best) == TWOMUS_FOUND);
    REQUIRE(judge_lightest(solver, find, &judge, best.count));
    oracle_close(&judge);
    twomus_release(solver);
    cnf_release(&formula);
}

/* Choices that exclude each other in random sets of this size. */
static cnf exclusions(int32_t choices, int32_t count, size_t size) {
    cnf formula = {0};
    for (dice random = {0}; count; count--) {
        int32_t literals[3], first = roll(&random, 0, choices - 1);
        for (size_t i = 0; i < size; i++, first += roll(&random, 1, choices / 2 - 1))
            literals[i] = -(first % choices) - 1;
        cnf_add_to(&formula, TWOMUS_HARD, literals, size);
    }
    for (int32_t choice = 1; choice <= choices; choice++)
        CNF_ADD(&formula, choice);
    return formula;
}

START_TEST(a_stopped_search_has_a_best_so_far) {
    cnf dense = {0};
    for (dice random = {0}; dense.clauses < 60;) {
        int32_t x = roll_literal(&random, 7), y = roll_literal(&random, 7);
        int32_t z = roll_literal(&random, 7);
        if (abs(x) < abs(y) && abs(y) < abs(z))
            CNF_ADD(&dense, x, y, z);
    }
    judge_stops(dense, twomus_search);
    judge_stops(exclusions(100, 1200, 2), twomus_repair);
    judge_stops(exclusions(24, 100, 3), twomus_repair);
}
END_TEST

static twomus_list some_choices(const cnf *formula, dice *random, int32_t *room) {
    size_t count = 0;
    for (int32_t id = 1, rarely = roll(random, 1, 8); id <= formula->constraints; id++)
        if (one_in(random, rarely))
            room[count++] = id;
    return (twomus_list){room, count};
}

static void judge_choices(twomus *solver, oracle *judge, twomus_list choices) {
    twomus_list found;
    bool fits = oracle_is_sat(judge, choices, 0, 0);
    REQUIRE(twomus_shrink(solver, &choices, NULL, &found) == (fits ? TWOMUS_SAT : TWOMUS_UNSAT));
    if (fits)
        require_model(solver, judge->formula, choices);
    else
        REQUIRE(oracle_is_mus(judge, found));
    REQUIRE(twomus_repair(solver, &choices, NULL, &found) == (fits ? TWOMUS_SAT : TWOMUS_UNSAT));
    int32_t room[MOST];
    twomus_list rest = {room, 0};
    for (size_t i = 0; i < choices.count; i++)
        if (!list_has(found, choices.items[i]))
            room[rest.count++] = choices.items[i];
    REQUIRE(rest.count + found.count == choices.count);
    REQUIRE(oracle_is_sat(judge, rest, 0, 0) == oracle_is_sat(judge, (twomus_list){0}, 0, 0));
    for (size_t i = 0; i < found.count; i++)
        REQUIRE(!oracle_is_sat(judge, rest, 0, found.items[i]));
}

static void add_hard_clause(cnf *formula, int32_t variables, dice *random) {
    int32_t literals[10], length = one_in(random, 30) ? roll(random, 1, 10) : roll(random, 2, 4);
    for (int32_t i = 0; i < length; i++)
        literals[i] = roll_literal(random, variables);
    cnf_add_to(formula, TWOMUS_HARD, literals, (size_t)length);
}

/* The choice 1 opens more clauses that need a guess than a word has bits. */
static void add_many_alternatives(cnf *formula, int32_t variables, dice *random) {
    cnf_add_to(formula, TWOMUS_NEXT, (int32_t[]){1}, 1);
    for (int32_t x = variables + 1; x < variables + 200; x += 2) {
        cnf_add_to(formula, TWOMUS_HARD, (int32_t[]){-1, x, x + 1}, 3);
        cnf_add_to(formula, TWOMUS_HARD, (int32_t[]){-x, -x - roll(random, 2, 5)}, 2);
        if (one_in(random, 2))
            cnf_add_to(formula, TWOMUS_HARD, (int32_t[]){-x - 1, -x - roll(random, 2, 5)}, 2);
    }
}

START_TEST(choices_on_a_warm_handle) {
    FOR_SEEDS(random, 200) {
        cnf formula = {0};
        int32_t variables = roll(&random, 5, 50), room[MOST];
        for (int32_t left = roll(&random, variables, 2 * variables); left; left--)
            add_hard_clause(&formula, variables, &random);
        if (one_in(&random, 3))
            add_many_alternatives(&formula, variables, &random);
        twomus *solver = load_complete(&formula);
        for (int round = 0; round < 3; round++) {
            for (int32_t left = variables / 3; left; left--)
                CNF_ADD(&formula, roll_literal(&random, variables + round));
            if (one_in(&random, 3))
                add_hard_clause(&formula, variables, &random);
            load_rest(solver, &formula);
            oracle judge = oracle_open(&formula);
            for (int i = 0; i < 4; i++)
                judge_choices(solver, &judge, some_choices(&formula, &random, room));
            oracle_close(&judge);
        }
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

SUITE(a_stopped_search_has_a_best_so_far, choices_on_a_warm_handle,
      the_pairs_agree_with_the_general_methods, clashes_across_blocks_of_choices,
      the_lightest_is_the_least_of_the_list)
