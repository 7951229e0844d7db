/* Check and shrink on any CNF, judged by CaDiCaL. */
#include "tests/support/mixed.h"
#include "tests/support/oracle.h"

enum { MOST = 400 };

static twomus_list some_constraints(const cnf *formula, dice *random, int32_t *room) {
    size_t count = 0;
    int32_t rarely = one_in(random, 4) ? 10 * MOST : roll(random, 2, 40);
    for (int32_t id = 1; id <= formula->constraints; id++)
        if (!one_in(random, rarely))
            room[count++] = id;
    return (twomus_list){room, count};
}

static void require_within(twomus_list part, twomus_list whole) {
    for (size_t i = 0; i < part.count; i++)
        REQUIRE(list_has(whole, part.items[i]) && (!i || part.items[i - 1] < part.items[i]));
}

#define UNTIL_ANSWERED(call) \
    while ((status = (call)) == TWOMUS_UNKNOWN) \
    REQUIRE(twomus_interrupted(solver))

static void judge_subset(twomus *solver, oracle *judge, twomus_list subset) {
    int status, expected = oracle_is_sat(judge, subset, 0, 0) ? TWOMUS_SAT : TWOMUS_UNSAT;
    twomus_list found;
    UNTIL_ANSWERED(twomus_check(solver, &subset, &found));
    REQUIRE(status == expected);
    require_within(found, subset);
    if (status == TWOMUS_SAT)
        require_model(solver, judge->formula, subset);
    else
        REQUIRE(!oracle_is_sat(judge, found, 0, 0));

    int32_t critical = subset.count ? subset.items[subset.count / 2] : 0;
    bool is_critical = critical && oracle_is_sat(judge, subset, critical, 0);
    UNTIL_ANSWERED(twomus_shrink(solver, &subset, &(twomus_list){&critical, is_critical}, &found));
    REQUIRE(status == expected);
    require_within(found, subset);
    if (status == TWOMUS_SAT)
        require_model(solver, judge->formula, subset);
    else
        REQUIRE(oracle_is_mus(judge, found));
}

/* Gives the number of questions that went to the attached solver. */
static uint64_t judge_formula(cnf formula, dice *random) {
    int32_t room[MOST];
    twomus *solver = load_complete(&formula);
    tune_at_random(solver, random);
    if (one_in(random, 2))
        twomus_set_terminate(solver, random, stop_now_and_then);
    for (int round = 0; round < 2; round++) {
        oracle judge = oracle_open(&formula);
        for (int i = 0; i < 3; i++)
            judge_subset(solver, &judge, some_constraints(&formula, random, room));
        oracle_close(&judge);
        CNF_ADD(&formula, roll_literal(random, 3), roll_literal(random, 5), formula.variables + 1);
        load_rest(solver, &formula);
    }
    uint64_t calls = counters_of(solver).solver_calls;
    twomus_release(solver);
    cnf_release(&formula);
    return calls;
}

START_TEST(small_formulas) {
    uint64_t calls = 0;
    FOR_SEEDS(random, 2000)
        calls += judge_formula(mixed_sample(&random), &random);
    REQUIRE(calls);
}
END_TEST

START_TEST(formulas_that_need_a_search) {
    uint64_t calls = 0;
    FOR_SEEDS(random, 150)
        calls += judge_formula(larger_mixed_sample(&random, roll(&random, 10, 60)), &random);
    REQUIRE(calls);
}
END_TEST

START_TEST(circuits) {
    FOR_SEEDS(random, 300)
        judge_formula(miter_sample(&random, roll(&random, 3, 40)), &random);
}
END_TEST

SUITE(small_formulas, formulas_that_need_a_search, circuits)
