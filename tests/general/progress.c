/* What a stopped shrink shows, judged by CaDiCaL. */
#include "tests/support/mixed.h"
#include "tests/support/oracle.h"

#include "plugin/api/handle.h"

typedef struct watcher {
    twomus *solver;
    long polls, last_poll;
    size_t left, needed; /* as the callback last read them; 0 before the first core */
} watcher;

static int read_and_stop(void *data) {
    watcher *watch = data;
    twomus_list core, needed;
    if (twomus_get_progress(watch->solver, &core, &needed) == TWOMUS_UNSAT) {
        REQUIRE(!core.items && !needed.items && needed.count <= core.count);
        REQUIRE(!watch->left || core.count <= watch->left);
        watch->left = core.count;
        watch->needed = needed.count;
    } else {
        REQUIRE(!core.count && !needed.count && !watch->left);
    }
    watch->solver->engine.meter.haste = 10; /* each query resets it */
    return ++watch->polls >= watch->last_poll;
}

static void require_true(oracle *judge, twomus_list core, twomus_list needed) {
    REQUIRE(!oracle_is_sat(judge, core, 0, 0));
    for (size_t i = 1; i < core.count; i++)
        REQUIRE(core.items[i - 1] < core.items[i]);
    for (size_t i = 0; i < needed.count; i++)
        REQUIRE(list_has(core, needed.items[i]) && oracle_is_sat(judge, core, needed.items[i], 0));
}

static int shrink(twomus *solver, bool in_order) {
    return in_order ? twomus_shrink_in_order(solver, NULL, NULL)
                    : twomus_shrink(solver, NULL, NULL, NULL);
}

/* Stops a new handle at ever later polls. Gives how often some, but not all, were known needed. */
static long judge_stops(cnf formula, dice *random, bool in_order) {
    oracle judge = oracle_open(&formula);
    long halfway = 0;
    int status = TWOMUS_UNKNOWN;
    for (long last = 1; status == TWOMUS_UNKNOWN; last += 1 + last / 2) {
        watcher watch = {.solver = load_complete(&formula), .last_poll = last};
        dice same = *random;
        tune_at_random(watch.solver, &same);
        twomus_set_terminate(watch.solver, &watch, read_and_stop);
        status = shrink(watch.solver, in_order);
        twomus_list core, needed;
        bool has_core = twomus_get_progress(watch.solver, &core, &needed) == TWOMUS_UNSAT;
        REQUIRE(status == TWOMUS_UNKNOWN ? has_core || !watch.left : !has_core);
        if (has_core) {
            require_true(&judge, core, needed);
            REQUIRE(!watch.left || (core.count <= watch.left && needed.count >= watch.needed));
            halfway += needed.count && needed.count < core.count;
        }
        twomus_release(watch.solver);
    }
    oracle_close(&judge);
    cnf_release(&formula);
    return halfway;
}

START_TEST(of_any_cnf) {
    long halfway[2] = {0};
    FOR_SEEDS(random, 600) {
        bool in_order = random.seed % 3 == 0;
        cnf formula = one_in(&random, 2) ? miter_sample(&random, roll(&random, 3, 16))
                                         : larger_mixed_sample(&random, roll(&random, 8, 30));
        halfway[in_order] += judge_stops(formula, &random, in_order);
    }
    REQUIRE(halfway[false] && halfway[true]);
}
END_TEST

/* A refuted chain of implications, with short cuts. A link may share its group with a far one. */
static cnf grouped_chain(dice *random) {
    cnf formula = {0};
    int32_t length = roll(random, 10, 80);
    CNF_ADD(&formula, 1);
    CNF_ADD(&formula, -length);
    for (int32_t from = 1; from < length; from++) {
        for (int32_t to = from + 1; to <= length && to <= from + roll(random, 1, 3); to++) {
            int32_t group = one_in(random, 3) ? roll(random, 1, formula.constraints) : TWOMUS_NEXT;
            cnf_add_to(&formula, group, (int32_t[]){-from, to}, 2);
        }
    }
    return formula;
}

START_TEST(of_a_2_cnf_with_groups) {
    long halfway = 0;
    FOR_SEEDS(random, 400) {
        cnf formula = grouped_chain(&random);
        halfway += judge_stops(formula, &random, false);
    }
    REQUIRE(halfway);
}
END_TEST

static int stop_at_a_core(void *solver) {
    return twomus_get_progress(solver, NULL, NULL) == TWOMUS_UNSAT;
}

static int stop_at_once(void *unused) { return !unused; }

START_TEST(it_lasts_until_the_next_shrink) {
    cnf formula = miter_sample(&(dice){0}, 150);
    twomus *solver = load_complete(&formula);
    twomus_list core, later;
    REQUIRE(twomus_get_progress(NULL, &core, NULL) == TWOMUS_ERROR_MISUSE);
    REQUIRE(twomus_get_progress(solver, &core, NULL) == TWOMUS_UNKNOWN && !core.count);
    twomus_set_terminate(solver, solver, stop_at_a_core);
    REQUIRE(shrink(solver, false) == TWOMUS_UNKNOWN);
    REQUIRE(twomus_get_progress(solver, &core, NULL) == TWOMUS_UNSAT);
    twomus_set_terminate(solver, NULL, NULL);
    REQUIRE(twomus_check(solver, &LIST(1), NULL) == TWOMUS_SAT);
    REQUIRE(twomus_get_progress(solver, &later, NULL) == TWOMUS_UNSAT && later.count == core.count);
    REQUIRE(twomus_check(solver, &later, NULL) == TWOMUS_UNSAT);
    twomus_set_terminate(solver, NULL, stop_at_once);
    REQUIRE(twomus_shrink(solver, &LIST(1), NULL, NULL) == TWOMUS_UNKNOWN);
    REQUIRE(twomus_get_progress(solver, NULL, NULL) == TWOMUS_UNKNOWN);
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

SUITE(of_any_cnf, of_a_2_cnf_with_groups, it_lasts_until_the_next_shrink)
