/* Bad weights and queries, failed allocations, and a solver that fails or gives up. */
#include "tests/repairs/cases.h"
#include "tests/support/allocator.h"

#include <string.h>
#include <twomus-solver.h>

static twomus *solver;

#define REFUSED(call, code, cause) REQUIRE((call) == (code) && strstr(twomus_error(solver), cause))

static void begin(twomus_list clauses) {
    solver = twomus_init();
    REQUIRE(twomus_add_cnf(solver, clauses.items, clauses.count) == TWOMUS_OK);
}

START_TEST(weights_add_up) {
    begin(LIST(1, 0, -1, 0, 2, 0));
    uint64_t lower = 1, upper = 0;
    REQUIRE(twomus_get_bounds(solver, &lower, &upper) == TWOMUS_OK);
    REQUIRE(!lower && upper == UINT64_MAX && weight_of(solver, LIST(1, 2, 3)) == 3);
    REQUIRE(twomus_set_weight(solver, 2, 0) == TWOMUS_OK);
    REQUIRE(twomus_set_weight(solver, 3, 7) == TWOMUS_OK);
    REQUIRE(weight_of(solver, LIST(3, 1, 3, 2)) == 8 && !weight_of(solver, (twomus_list){0}));
    REFUSED(twomus_set_weight(solver, 0, 1), TWOMUS_ERROR_MISUSE, "no constraint 0");
    REFUSED(twomus_get_weight(solver, &LIST(4), &upper), TWOMUS_ERROR_MISUSE, "no constraint 4");
    twomus_release(solver);
}
END_TEST

START_TEST(too_much_weight_is_refused) {
    begin(LIST(1, 0, -1, 0));
    twomus_list repair;
    REFUSED(twomus_set_weight(solver, 1, UINT64_MAX), TWOMUS_ERROR_LIMIT, "add up to more");
    REFUSED(twomus_set_weight(solver, 1, INT64_MAX), TWOMUS_ERROR_LIMIT, "add up to more");
    REQUIRE(twomus_set_weight(solver, 1, INT64_MAX - 1) == TWOMUS_OK);
    REQUIRE(twomus_repair(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &repair) == TWOMUS_UNSAT);
    REQUIRE(same_list(repair, LIST(2)));

    twomus_add(solver, TWOMUS_NEXT, (int32_t[]){2}, 1);
    REFUSED(twomus_get_weight(solver, NULL, NULL), TWOMUS_ERROR_LIMIT, "add up to more");
    REFUSED(twomus_repair(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), NULL), TWOMUS_ERROR_LIMIT,
            "add up to more");
    REFUSED(twomus_search(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), NULL), TWOMUS_ERROR_LIMIT,
            "add up to more");
    REQUIRE(twomus_set_weight(solver, 3, 0) == TWOMUS_OK);
    REQUIRE(weight_of(solver, LIST(1, 2, 3)) == INT64_MAX);
    twomus_release(solver);
}
END_TEST

START_TEST(what_does_not_apply_is_refused) {
    begin(LIST(1, 2, 3, 0, -1, 0, -2, 0, -3, 0));
    twomus_iterator *iterator;
    REFUSED(twomus_repair(solver, NULL, QUERY(.with = {2}), NULL), TWOMUS_ERROR_MISUSE, "repairs");
    REFUSED(twomus_repairs_open(solver, NULL, QUERY(.families = TWOMUS_FAMILY_I), &iterator),
            TWOMUS_ERROR_MISUSE, "repairs");
    REFUSED(twomus_repairs_open(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &iterator),
            TWOMUS_ERROR_MISUSE, "flag");
    REFUSED(twomus_repairs_open(solver, NULL, NULL, &iterator), TWOMUS_ERROR_NOT_PLAIN, "solver");
    REQUIRE(!iterator);
    REQUIRE(twomus_repair(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), NULL) == TWOMUS_UNKNOWN);
    REQUIRE(twomus_repair(NULL, NULL, NULL, NULL) == TWOMUS_ERROR_MISUSE);
    REQUIRE(twomus_get_bounds(NULL, NULL, NULL) == TWOMUS_ERROR_MISUSE);
    twomus_release(solver);
}
END_TEST

static long setbacks;

static bool is_setback(int status) {
    if (status > 0)
        return false;
    const char *cause = twomus_error(solver);
    REQUIRE(status == TWOMUS_UNKNOWN ||
            (status == TWOMUS_ERROR_MEMORY && strstr(cause, "memory")) ||
            (status == TWOMUS_ERROR_SOLVER && strstr(cause, "out of order")));
    REQUIRE(!twomus_interrupted(solver) && ++setbacks == 1);
    return true;
}

/* There is only one setback, so a second try must work. */
#define INSIST(call) (is_setback(status = (call)) ? (call) : status)

static uint64_t fingerprint_of_list(opener *open) {
    int status;
    uint64_t sum = 0;
    twomus_iterator *iterator;
    twomus_list ids;
    REQUIRE(INSIST(open(solver, NULL, QUERY(.flags = TWOMUS_DISTINCT), &iterator)) == TWOMUS_OK);
    while (INSIST(twomus_iterator_next(iterator, &ids)) == TWOMUS_FOUND)
        sum += tm_mix(0, mask_of(ids));
    twomus_iterator_close(iterator);
    return sum;
}

/* Sums up those answers that do not depend on the way to them. */
static uint64_t ask_everything(const cnf *formula, const twomus_back_end *back_end, bool of_pairs) {
    int status;
    twomus_list ids;
    twomus_query lightest = *QUERY(.flags = TWOMUS_SHORTEST);
    REQUIRE(twomus_attach(solver, back_end) == TWOMUS_OK);
    for (int32_t id = 1; id <= formula->constraints; id++)
        REQUIRE(INSIST(twomus_set_weight(solver, id, (uint64_t)(2 + id % 3))) == TWOMUS_OK);
    uint64_t weight, fingerprint = fingerprint_of_list(twomus_repairs_open);
    REQUIRE(INSIST(twomus_get_weight(solver, &LIST(2, 1), &weight)) == TWOMUS_OK);
    if (of_pairs)
        fingerprint = tm_mix(fingerprint, fingerprint_of_list(twomus_iterator_open));
    fingerprint = tm_mix(fingerprint, (uint64_t)INSIST(twomus_grow(solver, &LIST(1), NULL)));
    for (int time = 0; time < 3; time++) /* until the handle is warm */
        fingerprint =
            tm_mix(fingerprint, (uint64_t)INSIST(twomus_repair(solver, NULL, NULL, NULL)));
    fingerprint =
        tm_mix(fingerprint, (uint64_t)INSIST(twomus_repair(solver, NULL, &lightest, &ids)));
    fingerprint = tm_mix(fingerprint, weight_of(solver, ids));
    fingerprint =
        tm_mix(fingerprint, (uint64_t)INSIST(twomus_search(solver, NULL, &lightest, &ids)));
    fingerprint = tm_mix(fingerprint, weight_of(solver, ids));
    lightest.with[0] = !counters_of(solver).plain;
    fingerprint =
        tm_mix(fingerprint, (uint64_t)INSIST(twomus_search(solver, NULL, &lightest, &ids)));
    fingerprint = tm_mix(fingerprint, weight_of(solver, ids));
    twomus_release(solver);
    return fingerprint;
}

static uint64_t ask_with_failing_allocation(const cnf *formula, bool of_pairs, long call) {
    allocator = (allocator_state){0};
    solver = load(formula);
    allocator.calls = setbacks = 0;
    allocator.failing_call = call;
    uint64_t fingerprint = ask_everything(formula, twomus_solver(), of_pairs);
    allocator.failing_call = 0;
    REQUIRE(!allocator.live_blocks && setbacks == (call != 0));
    return fingerprint;
}

/* The choices exclude each other, and the hard clauses are not all binary. */
static cnf model_with_choices(void) {
    cnf formula = {0};
    for (int32_t x = 1; x <= 3; x++) {
        cnf_add_to(&formula, TWOMUS_HARD, (int32_t[]){-x, 4, 5}, 3);
        cnf_add_to(&formula, TWOMUS_HARD, (int32_t[]){-x, -(x % 3) - 1}, 2);
        CNF_ADD(&formula, x);
    }
    return formula;
}

START_TEST(each_allocation_may_fail) {
    FOR_SEEDS(random, 14) {
        bool of_pairs = random.seed % 3 == 1;
        cnf formula = of_pairs ? choices_sample(&random, 12, 24, 12) : mixed_sample(&random);
        if (!random.seed) {
            cnf_release(&formula);
            formula = model_with_choices();
        }
        uint64_t expected = ask_with_failing_allocation(&formula, of_pairs, 0);
        for (long call = allocator.calls; call; call--)
            REQUIRE(ask_with_failing_allocation(&formula, of_pairs, call) == expected);
        cnf_release(&formula);
    }
}
END_TEST

static long solves, bad_solve;
static bool admits_failure;

static int solve_but_once(void *instance) {
    int answer = twomus_solver()->solve(instance);
    return ++solves == bad_solve ? 0 : answer;
}

static const char *cause_of_failure(void *instance) {
    (void)instance;
    return admits_failure && solves == bad_solve ? "out of order" : NULL;
}

static uint64_t ask_with_bad_solve(const cnf *formula, long solve) {
    twomus_back_end unreliable = *twomus_solver();
    unreliable.solve = solve_but_once;
    unreliable.error = cause_of_failure;
    solver = load(formula);
    tuning_of(solver)->own_conflicts = 0;
    solves = setbacks = 0;
    bad_solve = solve;
    uint64_t fingerprint = ask_everything(formula, &unreliable, false);
    REQUIRE(setbacks || !admits_failure || solve < 0); /* giving up looks like a spent budget */
    return fingerprint;
}

START_TEST(the_solver_may_fail_or_give_up) {
    long all_solves = 0;
    FOR_SEEDS(random, 20) {
        cnf formula = mixed_sample(&random);
        uint64_t expected = ask_with_bad_solve(&formula, -1);
        all_solves += solves;
        for (long solve = solves; solve; solve--) {
            admits_failure = one_in(&random, 2);
            REQUIRE(ask_with_bad_solve(&formula, solve) == expected);
        }
        cnf_release(&formula);
    }
    REQUIRE(all_solves);
}
END_TEST

SUITE(weights_add_up, too_much_weight_is_refused, what_does_not_apply_is_refused,
      each_allocation_may_fail, the_solver_may_fail_or_give_up)
