/* The lightest repair where many conflicts overlap, against truth tables: at every stop, under tiny
 * budgets, and with failing allocations. */
#include "plugin/api/handle.h"
#include "tests/repairs/cases.h"
#include "tests/support/allocator.h"

#include <twomus-solver.h>

enum { MOST_VARIABLES = 13, MOST_CONSTRAINTS = 63, MOST_STOPS = 100000 };

typedef struct trial {
    cnf formula;
    twomus *solver;
    twomus_list subset;
    int32_t room[MOST_CONSTRAINTS];
    TM_VECTOR(uint64_t) violated; /* by model of the hard clauses: a bit for each id */
    uint64_t least;               /* UINT64_MAX if there is no such model */
    uint64_t lower, upper;        /* as last reported */
} trial;

static void add_random_clause(cnf *formula, int32_t owner, int32_t first, int32_t last,
                              int32_t length, dice *random) {
    int32_t literals[4];
    for (int32_t i = 0; i < length; i++)
        literals[i] = roll(random, first, last) * (one_in(random, 2) ? 1 : -1);
    cnf_add_to(formula, owner, literals, (size_t)length);
}

/* All variables are chosen, and some exclude each other in pairs or in threes. */
static void add_crowd(cnf *formula, int32_t count, dice *random) {
    int32_t first = formula->variables + 1, last = formula->variables + count;
    int32_t pair_odds = roll(random, 1, 8), triple_odds = roll(random, 1, 4);
    for (int32_t x = first; x <= last; x++) {
        CNF_ADD(formula, x);
        for (int32_t y = first; y < x; y++)
            if (one_in(random, pair_odds))
                CNF_ADD_TO(formula, TWOMUS_HARD, -x, -y);
            else if (one_in(random, triple_odds))
                CNF_ADD_TO(formula, TWOMUS_HARD, -x, -y, -roll(random, first, last));
    }
}

/* Hard clauses, soft ones, and additions to groups. */
static void add_noise(cnf *formula, int32_t count, dice *random) {
    for (int32_t variables = formula->variables; count > 0; count--) {
        int32_t owner = one_in(random, 6) ? roll(random, 0, formula->constraints) : TWOMUS_NEXT;
        add_random_clause(formula, owner, 1, variables, roll(random, owner ? 1 : 2, 3), random);
    }
}

/* Pieces that share only the variable 1, which either way may forbid some of their models. */
static void add_pieces(cnf *formula, dice *random) {
    add_random_clause(formula, TWOMUS_NEXT, 1, 1, 1, random);
    for (int32_t size = roll(random, 2, 3); formula->variables + size <= MOST_VARIABLES;) {
        int32_t first = formula->variables + 1, last = formula->variables + size;
        add_crowd(formula, size, random);
        for (int32_t left = roll(random, 1, 4); left; left--)
            CNF_ADD_TO(formula, one_in(random, 4) ? TWOMUS_NEXT : TWOMUS_HARD,
                       roll_literal(random, 1), roll(random, first, last) * roll_literal(random, 1),
                       roll(random, first, last) * roll_literal(random, 1));
    }
}

static cnf sample(dice *random) {
    cnf formula = {0};
    if (one_in(random, 3)) {
        add_pieces(&formula, random);
        return formula;
    }
    add_crowd(&formula, roll(random, 3, 8), random);
    if (one_in(random, 2))
        add_crowd(&formula, roll(random, 1, 4), random);
    add_noise(&formula, one_in(random, 3) ? 0 : roll(random, 1, 45), random);
    return formula;
}

static uint64_t bits_of(twomus_list ids) {
    uint64_t bits = 0;
    for (size_t i = 0; i < ids.count; i++)
        bits |= (uint64_t)1 << ids.items[i];
    return bits;
}

static void add_violations(uint64_t *rows, const cnf *formula, int32_t clause) {
    twomus_list literals = cnf_clause(formula, clause);
    unsigned by_sign[2] = {0};
    for (size_t i = 0; i < literals.count; i++)
        by_sign[literals.items[i] > 0] |= 1U << (abs(literals.items[i]) - 1);
    uint64_t owner = (uint64_t)1 << cnf_owner(formula, clause);
    for (unsigned row = 0; row < 1U << formula->variables; row++)
        rows[row] |= (row & by_sign[1]) | (~row & by_sign[0]) ? 0 : owner;
}

/* For the present formula, subset and weights. */
static void tabulate(trial *test) {
    REQUIRE(TM_ZERO(test->violated, (size_t)1 << test->formula.variables));
    uint64_t *rows = test->violated.items, subset = bits_of(test->subset);
    for (int32_t clause = 1; clause <= test->formula.clauses; clause++)
        add_violations(rows, &test->formula, clause);
    test->least = test->upper = UINT64_MAX;
    test->lower = test->violated.count = 0;
    for (unsigned row = 0; row < 1U << test->formula.variables; row++) {
        if (rows[row] & 1)
            continue;
        uint64_t weight = 0;
        for (uint64_t rest = rows[test->violated.count++] = rows[row] & subset; rest;
             rest &= rest - 1)
            weight += tm_weight(&test->solver->weights, (uint32_t)__builtin_ctzll(rest));
        test->least = weight < test->least ? weight : test->least;
    }
}

static void choose_subset(trial *test, dice *random) {
    bool is_whole = one_in(random, 2);
    test->subset = (twomus_list){test->room, 0};
    for (int32_t id = 1; id <= test->formula.constraints; id++)
        if (is_whole || !one_in(random, 8))
            test->room[test->subset.count++] = id;
}

static void begin(trial *test, dice *random) {
    *test = (trial){.formula = sample(random)};
    test->solver = load_complete(&test->formula);
    tune_at_random(test->solver, random);
    if (one_in(random, 3))
        tuning_of(test->solver)->slice = (uint32_t)roll(random, 300, 30000);
    weigh_at_random(test->solver, &test->formula, random);
    choose_subset(test, random);
    tabulate(test);
    REQUIRE(twomus_check(test->solver, NULL, NULL) > 0); /* links the clauses, with no budget */
}

static void end(trial *test) {
    twomus_release(test->solver);
    cnf_release(&test->formula);
    free(test->violated.items);
}

static bool is_repair(const trial *test, uint64_t ids) {
    bool suffices = false;
    for (size_t i = 0; i < test->violated.count; i++) {
        uint64_t violated = test->violated.items[i];
        if (violated != ids && !(violated & ~ids))
            return false;
        suffices |= violated == ids;
    }
    return suffices;
}

/* One call, within a budget unless that is 0. Its bounds must be true, and no wider than the last.
 */
static int ask(trial *test, uint64_t budget) {
    tm_meter *meter = &test->solver->engine.meter;
    twomus_list repair;
    uint64_t lower, upper, outer = budget ? tm_budget_begin(meter, budget) : 0;
    int status =
        twomus_repair(test->solver, &test->subset, QUERY(.flags = TWOMUS_SHORTEST), &repair);
    meter->limit = outer;
    if (status < 0)
        return status;
    twomus_get_bounds(test->solver, &lower, &upper);
    REQUIRE(test->lower <= lower && lower <= test->least);
    REQUIRE(test->least <= upper && upper <= test->upper);
    if (upper == UINT64_MAX)
        REQUIRE(!repair.count);
    else
        REQUIRE(weight_of(test->solver, repair) == upper && is_repair(test, bits_of(repair)));
    if (status == TWOMUS_UNKNOWN)
        REQUIRE(twomus_interrupted(test->solver));
    else
        REQUIRE(status == (is_repair(test, 0) ? TWOMUS_SAT : TWOMUS_UNSAT) &&
                upper == test->least && (lower == upper || upper == UINT64_MAX));
    test->lower = lower;
    test->upper = upper;
    return status;
}

static int ask_until_done(trial *test, uint64_t budget) {
    int status;
    for (int stops = 0; (status = ask(test, budget)) == TWOMUS_UNKNOWN; stops++)
        REQUIRE(stops < MOST_STOPS);
    return status;
}

START_TEST(it_is_the_least_of_the_truth_table) {
    FOR_SEEDS(random, 1500) {
        trial test;
        begin(&test, &random);
        REQUIRE(ask(&test, 0) > 0);
        end(&test);
    }
}
END_TEST

START_TEST(it_goes_on_after_each_stop) {
    FOR_SEEDS(random, 600) {
        trial test;
        begin(&test, &random);
        REQUIRE(ask_until_done(&test, (uint64_t)roll(&random, 20, 300)) > 0);
        end(&test);
    }
}
END_TEST

/* Between two calls. False if the question is still the same. */
static bool meddle(trial *test, dice *random) {
    twomus *solver = test->solver;
    switch (roll(random, 0, 4)) {
    case 0:
        REQUIRE(twomus_set_weight(solver, roll(random, 1, test->formula.constraints), 0) ==
                TWOMUS_OK);
        return true;
    case 1:
        choose_subset(test, random);
        return true;
    case 2:
        add_random_clause(&test->formula, TWOMUS_HARD, 1, test->formula.variables, 2, random);
        load_rest(solver, &test->formula);
        return true;
    case 3:
        REQUIRE(twomus_attach(solver, twomus_solver()) == TWOMUS_OK);
        return true;
    default:
        REQUIRE(twomus_shrink(solver, NULL, NULL, NULL) > 0);
        REQUIRE(twomus_repair(solver, NULL, NULL, NULL) > 0);
        return false;
    }
}

START_TEST(the_handle_may_be_used_or_changed_between_stops) {
    int stops = 0;
    FOR_SEEDS(random, 500) {
        trial test;
        begin(&test, &random);
        for (int round = 0; round < 3; round++) {
            bool is_stopped = ask(&test, (uint64_t)roll(&random, 200, 3000)) == TWOMUS_UNKNOWN;
            if (meddle(&test, &random) || !is_stopped)
                tabulate(&test);
            stops += is_stopped;
        }
        REQUIRE(ask(&test, 0) > 0);
        end(&test);
    }
    REQUIRE(stops);
}
END_TEST

/* False if the search made fewer allocations. */
static bool survives_failure(dice random, long call) {
    trial test;
    allocator = (allocator_state){0};
    begin(&test, &random);
    allocator.failing_call = allocator.calls + call;
    int status = ask_until_done(&test, 2000);
    bool has_failed = allocator.calls >= allocator.failing_call;
    allocator.failing_call = 0;
    REQUIRE(has_failed ? status == TWOMUS_ERROR_MEMORY : status > 0);
    test.lower = 0;
    test.upper = UINT64_MAX;
    REQUIRE(ask(&test, 0) > 0);
    end(&test);
    REQUIRE(!allocator.live_blocks);
    return has_failed;
}

START_TEST(each_allocation_may_fail) {
    FOR_SEEDS(random, 10) {
        for (long call = 1; survives_failure(random, call);)
            call += 1 + call / 200;
    }
}
END_TEST

SUITE(it_is_the_least_of_the_truth_table, it_goes_on_after_each_stop,
      the_handle_may_be_used_or_changed_between_stops, each_allocation_may_fail)
