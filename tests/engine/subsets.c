/* Check, shrink and grow, judged by CaDiCaL. */
#include "tests/support/oracle.h"
#include "tests/support/samples.h"

enum { MOST_CONSTRAINTS = 2048 };

static bool model_satisfies(twomus *solver, const cnf *formula, twomus_list subset) {
    for (int32_t i = 1; i <= formula->clauses; i++) {
        twomus_list clause = cnf_clause(formula, i);
        bool satisfied = cnf_owner(formula, i) && !list_has(subset, cnf_owner(formula, i));
        for (size_t k = 0; k < clause.count; k++) {
            REQUIRE(twomus_value(solver, clause.items[k]) +
                        twomus_value(solver, -clause.items[k]) ==
                    1);
            satisfied = satisfied || twomus_value(solver, clause.items[k]);
        }
        if (!satisfied)
            return false;
    }
    return true;
}

static bool is_within(twomus_list part, twomus_list whole) {
    for (size_t i = 0; i < part.count; i++)
        if (!list_has(whole, part.items[i]) || (i && part.items[i - 1] >= part.items[i]))
            return false;
    return true;
}

static void judge_answer(twomus *solver, oracle *judge, twomus_list subset, int answer) {
    if (answer == TWOMUS_SAT)
        REQUIRE(model_satisfies(solver, judge->formula, subset));
    else if (answer == TWOMUS_UNSAT)
        REQUIRE(!oracle_is_sat(judge, subset, 0, 0));
    else
        REQUIRE(answer == TWOMUS_UNKNOWN && counters_of(solver).long_clauses);
}

static void judge_shrink(twomus *solver, oracle *judge, twomus_list subset, dice *random) {
    int32_t room[MOST_CONSTRAINTS];
    twomus_list critical = {room, 0}, mus;
    if (one_in(random, 3) && !oracle_is_sat(judge, subset, 0, 0))
        for (size_t i = 0; i < subset.count; i++)
            if (one_in(random, 2) && oracle_is_sat(judge, subset, subset.items[i], 0))
                room[critical.count++] = subset.items[i];
    int answer = twomus_shrink(solver, &subset, &critical, &mus);
    judge_answer(solver, judge, subset, answer);
    REQUIRE(answer != TWOMUS_UNSAT || (is_within(mus, subset) && oracle_is_mus(judge, mus)));
}

static void judge_queries(twomus *solver, const cnf *formula, int32_t keep_in_8, dice *random) {
    int32_t room[MOST_CONSTRAINTS];
    twomus_list subset = {room, 0}, result;
    for (int32_t id = 1; id <= formula->constraints; id++)
        if (roll(random, 1, 8) <= keep_in_8)
            room[subset.count++] = id;
    oracle judge = oracle_open(formula);

    int answer = twomus_check(solver, &subset, &result);
    judge_answer(solver, &judge, answer == TWOMUS_UNSAT ? result : subset, answer);
    REQUIRE(is_within(result, subset));
    judge_shrink(solver, &judge, subset, random);
    answer = twomus_grow(solver, &subset, &result);
    judge_answer(solver, &judge, answer == TWOMUS_SAT ? result : subset, answer);
    REQUIRE(answer != TWOMUS_SAT || (is_within(subset, result) && oracle_is_mss(&judge, result)));
    oracle_close(&judge);
}

static void judge_and_release(cnf *formula, dice *random) {
    twomus *solver = load(formula);
    judge_queries(solver, formula, 8, random);
    twomus_release(solver);
    cnf_release(formula);
}

START_TEST(every_formula_on_two_variables) {
    cnf all = cnf_of(LIST(0, 1, 0, -1, 0, 2, 0, -2, 0, 1, 2, 0, 1, -2, 0, -1, 2, 0, -1, -2, 0, 1,
                          -1, 0, 2, -2, 0));
    dice random = {0};
    for (mask chosen = 0; chosen < 1U << all.clauses; chosen++) {
        cnf formula = {0};
        for (int32_t i = 1; i <= all.clauses; i++)
            if (mask_has(chosen, i))
                cnf_add_to(&formula, TWOMUS_NEXT, cnf_clause(&all, i).items,
                           cnf_clause(&all, i).count);
        judge_and_release(&formula, &random);
    }
    cnf_release(&all);
}
END_TEST

/* Clauses arrive between the queries. */
static void judge_growing_formula(dice *random, bool grouped, int32_t longest) {
    cnf formula = {0};
    twomus *solver = load(&formula);
    int32_t variables = roll(random, 1, 12), groups = roll(random, 1, 12);
    for (int round = 0; round < 3; round++) {
        for (int32_t i = roll(random, 0, variables + 2); i; i--) {
            int32_t owner = !grouped            ? TWOMUS_NEXT
                            : one_in(random, 4) ? TWOMUS_HARD
                                                : roll(random, 1, groups);
            add_odd_clause(&formula, owner, variables, longest, random);
        }
        load_rest(solver, &formula);
        judge_queries(solver, &formula, roll(random, 4, 8), random);
    }
    twomus_release(solver);
    cnf_release(&formula);
}

START_TEST(plain_formulas) {
    FOR_SEEDS(random, 7000) {
        judge_growing_formula(&random, false, 2);
    }
}
END_TEST

START_TEST(groups_and_hard_clauses) {
    FOR_SEEDS(random, 7000) {
        judge_growing_formula(&random, true, 2);
    }
}
END_TEST

START_TEST(longer_clauses_never_give_a_wrong_answer) {
    FOR_SEEDS(random, 7000) {
        judge_growing_formula(&random, one_in(&random, 2), 5);
    }
}
END_TEST

START_TEST(rings_among_other_clauses) {
    FOR_SEEDS(random, 4000) {
        cnf formula = ring_sample(&random, roll(&random, 4, 60));
        judge_and_release(&formula, &random);
    }
}
END_TEST

/* Long enough for candidates to be settled in bulk. */
START_TEST(long_muses_in_groups) {
    FOR_SEEDS(random, 3000) {
        cnf formula = {0};
        int32_t variables = roll(&random, 6, 50);
        if (one_in(&random, 3))
            formula = ring_sample(&random, variables);
        else if (one_in(&random, 2))
            add_braid(&formula, variables, &random);
        else
            add_family(&formula, 1U << roll(&random, 1, 5), variables, NULL);
        add_detours(&formula, roll(&random, 1, 5));
        if (one_in(&random, 4))
            add_odd_clause(&formula, TWOMUS_NEXT, formula.variables, 3, &random);
        cnf_disguise(&formula, &random);
        cnf_regroup(&formula, one_in(&random, 2) * roll(&random, 2, 5), roll(&random, 1, 4));
        judge_and_release(&formula, &random);
    }
}
END_TEST

START_TEST(minimal_relative_to_the_hard_clauses) {
    cnf formula = {0};
    cnf_add_to(&formula, TWOMUS_HARD, (int32_t[]){1}, 1);
    CNF_ADD(&formula, -1, 2);
    CNF_ADD(&formula, -2);
    cnf_add_to(&formula, TWOMUS_HARD, (int32_t[]){2}, 1);
    twomus *solver = load(&formula);
    twomus_list mus;
    REQUIRE(twomus_shrink(solver, NULL, NULL, &mus) == TWOMUS_UNSAT && same_list(mus, LIST(2)));
    REQUIRE(twomus_add(solver, TWOMUS_HARD, (int32_t[]){-1}, 1) == 0);
    REQUIRE(twomus_shrink(solver, NULL, NULL, &mus) == TWOMUS_UNSAT && mus.count == 0);
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

START_TEST(longer_clauses_leave_three_answers) {
    cnf formula = cnf_of(LIST(-1, 0, -2, 0, 1, 2, 3, 0, -3, 0, 2, 0, -1, -2, -3, 0));
    twomus *solver = load(&formula);
    REQUIRE(twomus_check(solver, NULL, NULL) == TWOMUS_UNSAT);
    REQUIRE(twomus_check(solver, &LIST(1, 2, 6), NULL) == TWOMUS_SAT);
    REQUIRE(twomus_check(solver, &LIST(1, 2, 3, 4), NULL) == TWOMUS_UNKNOWN);
    REQUIRE(counters_of(solver).answered == 2 && counters_of(solver).deferred == 1);
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

SUITE(every_formula_on_two_variables, plain_formulas, groups_and_hard_clauses,
      longer_clauses_never_give_a_wrong_answer, rings_among_other_clauses, long_muses_in_groups,
      minimal_relative_to_the_hard_clauses, longer_clauses_leave_three_answers)
