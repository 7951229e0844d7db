/* libtwomus-ipasir, judged by CaDiCaL and by truth tables. */
#include "tests/support/allocator.h"
#include "tests/support/oracle.h"
#include "tests/support/samples.h"

#include <stdio.h>
#include <string.h>
#include <twomus-ipasir.h>

static void add_all(void *solver, twomus_list literals) {
    for (size_t i = 0; i < literals.count; i++)
        ipasir_add(solver, literals.items[i]);
}

static int solve_assuming(void *solver, twomus_list assumptions) {
    for (size_t i = 0; i < assumptions.count; i++)
        ipasir_assume(solver, assumptions.items[i]);
    return ipasir_solve(solver);
}

static bool row_has(unsigned row, int32_t literal) {
    return (row >> (abs(literal) - 1) & 1) == (literal > 0);
}

static bool row_satisfies(unsigned row, const cnf *formula, twomus_list assumptions) {
    bool clause_holds = false;
    for (size_t i = 0; i < formula->literals.count; i++) {
        int32_t literal = formula->literals.items[i];
        if (!literal && !clause_holds)
            return false;
        clause_holds = literal && (clause_holds || row_has(row, literal));
    }
    for (size_t i = 0; i < assumptions.count; i++)
        if (!row_has(row, assumptions.items[i]))
            return false;
    return true;
}

typedef struct trial {
    void *solver;
    CCaDiCaL *judge;
    cnf formula;
    int32_t variables, scale; /* the solver sees each variable times `scale` */
} trial;

static bool is_satisfiable(const trial *run, twomus_list assumptions) {
    bool by_table = false;
    for (unsigned row = 0; row < 1U << run->variables && !by_table; row++)
        by_table = row_satisfies(row, &run->formula, assumptions);
    for (size_t i = 0; i < assumptions.count; i++)
        ccadical_assume(run->judge, assumptions.items[i]);
    REQUIRE(by_table == (ccadical_solve(run->judge) == TWOMUS_SAT));
    return by_table;
}

static void judge_solve(const trial *run, twomus_list assumptions) {
    for (size_t i = 0; i < assumptions.count; i++)
        ipasir_assume(run->solver, assumptions.items[i] * run->scale);
    int answer = ipasir_solve(run->solver);
    int32_t room[32];
    twomus_list failed = {room, 0};
    unsigned row = 0;
    for (int32_t literal = -run->variables; literal <= run->variables; literal++) {
        int32_t seen = literal * run->scale, value = ipasir_val(run->solver, seen);
        int has_failed = ipasir_failed(run->solver, seen);
        REQUIRE(value == ipasir_val(run->solver, -seen));
        REQUIRE(abs(value) == (answer == TWOMUS_SAT ? abs(seen) : 0));
        REQUIRE(has_failed == 0 || (has_failed == 1 && list_has(assumptions, literal)));
        row |= value > 0 ? 1U << (abs(literal) - 1) : 0;
        if (has_failed)
            room[failed.count++] = literal;
    }
    if (answer == TWOMUS_SAT)
        REQUIRE(row_satisfies(row, &run->formula, assumptions) && !failed.count);
    else
        REQUIRE(answer == TWOMUS_UNSAT && !is_satisfiable(run, failed));
}

static void add_clause(trial *run, int32_t longest, dice *random) {
    if (one_in(random, 3))
        add_odd_clause(&run->formula, TWOMUS_NEXT, run->variables, longest, random);
    else
        add_random(&run->formula, run->variables, 1, (size_t)roll(random, 2, longest), random);
    twomus_list clause = cnf_clause(&run->formula, run->formula.clauses);
    for (size_t i = 0; i <= clause.count; i++) {
        ipasir_add(run->solver, clause.items[i] * run->scale);
        ccadical_add(run->judge, clause.items[i]);
    }
}

static void judge_sequences(uint64_t count) {
    uint64_t answered = 0, deferred = 0;
    FOR_SEEDS(random, count) {
        trial run = {.solver = ipasir_init(),
                     .judge = ccadical_init(),
                     .variables = roll(&random, 2, 10),
                     .scale = one_in(&random, 4) ? 200000000 : 1};
        ccadical_set_option(run.judge, "quiet", 1);
        int32_t longest = roll(&random, 2, 4), room[6];
        for (int round = 0; round < 12; round++) {
            for (int32_t i = roll(&random, 0, run.variables * longest / 5); i; i--)
                add_clause(&run, longest, &random);
            twomus_list assumptions = {room, (size_t)roll(&random, 0, roll(&random, 0, 6))};
            for (size_t i = 0; i < assumptions.count; i++)
                room[i] = roll_literal(&random, run.variables);
            judge_solve(&run, assumptions);
        }
        REQUIRE(longest > 2 || !twomus_ipasir_deferred(run.solver));
        answered += twomus_ipasir_answered(run.solver);
        deferred += twomus_ipasir_deferred(run.solver);
        ipasir_release(run.solver);
        ccadical_release(run.judge);
        cnf_release(&run.formula);
    }
    REQUIRE(deferred > answered / 20 && answered > deferred);
}

START_TEST(random_call_sequences) { judge_sequences(6000); }
END_TEST

START_TEST(another_library_as_the_back_end) {
    const char *path = getenv("TWOMUS_OTHER_IPASIR");
    if (!path) {
        puts("skipped: CaDiCaL does not fit in a shared library");
        return;
    }
    REQUIRE(!setenv("TWOMUS_IPASIR_BACKEND", path, 1));
    judge_sequences(1000);
    unsetenv("TWOMUS_IPASIR_BACKEND");
}
END_TEST

/* Selectors have either sign and any position. Some are fixed by unit-clauses, as MUSer2 does. */
START_TEST(failed_selectors_are_a_mus) {
    enum { MOST = 256 };
    FOR_SEEDS(random, 4000) {
        cnf plain = random.seed % 2 ? small_sample(&random) : ring_sample(&random, 20),
            formula = {0};
        int32_t selectors[MOST], room[MOST];
        void *solver = ipasir_init();
        for (int32_t id = 1; id <= plain.clauses; id++) {
            twomus_list clause = cnf_clause(&plain, id);
            size_t before = (size_t)roll(&random, 0, (int32_t)clause.count);
            selectors[id] = (plain.variables + id) * roll_literal(&random, 1);
            add_all(solver, (twomus_list){clause.items, before});
            ipasir_add(solver, -selectors[id]);
            add_all(solver, (twomus_list){clause.items + before, clause.count + 1 - before});
            bool hard = random.seed % 3 == 0 && one_in(&random, 4);
            cnf_add_to(&formula, hard ? TWOMUS_HARD : id, clause.items, clause.count);
            if (hard)
                add_all(solver, LIST(selectors[id], 0));
        }
        twomus_list subset = {room, 0};
        for (int32_t id = 1; id <= plain.clauses; id++) {
            if (cnf_owner(&formula, id) && !one_in(&random, 12)) {
                ipasir_assume(solver, selectors[id]);
                room[subset.count++] = id;
            }
        }
        oracle judge = oracle_open(&formula);
        bool satisfiable = oracle_is_sat(&judge, subset, 0, 0);
        REQUIRE(ipasir_solve(solver) == (satisfiable ? TWOMUS_SAT : TWOMUS_UNSAT));
        subset.count = 0;
        for (int32_t id = 1; id <= plain.clauses; id++)
            if (ipasir_failed(solver, selectors[id]))
                room[subset.count++] = id;
        REQUIRE((satisfiable || oracle_is_mus(&judge, subset)) && !twomus_ipasir_deferred(solver));
        oracle_close(&judge);
        ipasir_release(solver);
        cnf_release(&plain);
        cnf_release(&formula);
    }
}
END_TEST

static void add_pigeons(void *solver, int32_t holes) {
    enum { SPARSE = 1000000 };
    for (int32_t pigeon = 0; pigeon <= holes; pigeon++) {
        for (int32_t hole = 1; hole <= holes; hole++)
            ipasir_add(solver, SPARSE + pigeon * holes + hole);
        ipasir_add(solver, 0);
        for (int32_t other = 0; other < pigeon * holes; other++)
            add_all(solver,
                    LIST(-(SPARSE + other + 1), -(SPARSE + pigeon * holes + other % holes + 1), 0));
    }
}

static int stop_later(void *polls_left) { return --*(int *)polls_left < 0; }

static void count_learned(void *count, int32_t *clause) {
    size_t length = 0;
    for (; clause[length]; length++)
        REQUIRE(abs(clause[length]) > 1000000);
    REQUIRE(length <= 6);
    ++*(int *)count;
}

START_TEST(callbacks) {
    void *solver = ipasir_init();
    int polls_left = 0, learned = 0;
    ipasir_set_terminate(solver, &polls_left, stop_later);
    REQUIRE(solve_assuming(solver, LIST(1, -1)) == 0 && !*twomus_ipasir_error(solver));
    ipasir_set_terminate(solver, NULL, NULL);
    REQUIRE(ipasir_solve(solver) == TWOMUS_SAT);

    add_pigeons(solver, 7);
    polls_left = 10;
    ipasir_set_terminate(solver, &polls_left, stop_later);
    ipasir_set_learn(solver, NULL, 9, NULL);
    REQUIRE(solve_assuming(solver, LIST(1)) == 0 && twomus_ipasir_deferred(solver) == 1);
    ipasir_set_terminate(solver, NULL, NULL);
    ipasir_set_learn(solver, &learned, 6, count_learned);
    REQUIRE(solve_assuming(solver, LIST(-1)) == TWOMUS_UNSAT && !ipasir_failed(solver, -1) &&
            learned);
    ipasir_release(solver);
}
END_TEST

START_TEST(a_run_of_general_calls_does_not_turn_the_engine_off) {
    void *solver = ipasir_init();
    add_all(solver, LIST(1, 2, 3, 0, -1, -2, -3, 0));
    for (int call = 0; call < 20; call++)
        REQUIRE(ipasir_solve(solver) == TWOMUS_SAT);
    for (int call = 0; call < 20; call++)
        REQUIRE(solve_assuming(solver, LIST(1, 2, 3)) == TWOMUS_UNSAT && ipasir_failed(solver, 3));
    REQUIRE(twomus_ipasir_deferred(solver) == 32 && twomus_ipasir_answered(solver) == 8);
    ipasir_release(solver);
}
END_TEST

START_TEST(misuse_gives_no_answer_and_a_cause) {
    void *solver = ipasir_init();
    REQUIRE(!ipasir_val(solver, 1) && !ipasir_failed(solver, 1));
    ipasir_add(solver, 1);
    REQUIRE(!ipasir_solve(solver) && strstr(twomus_ipasir_error(solver), "does not end in 0"));
    ipasir_add(solver, 0);
    REQUIRE(!solve_assuming(solver, LIST(0)) && strstr(twomus_ipasir_error(solver), "assumption"));
    REQUIRE(ipasir_solve(solver) == TWOMUS_SAT && ipasir_val(solver, -1) == 1);
    REQUIRE(ipasir_val(solver, INT32_MAX) == -INT32_MAX && !ipasir_val(solver, INT32_MIN));
    add_pigeons(solver, 3);
    setenv("TWOMUS_IPASIR_BACKEND", "libnowhere.so", 1);
    REQUIRE(!ipasir_solve(solver) && strstr(twomus_ipasir_error(solver), "libnowhere.so"));
    setenv("TWOMUS_IPASIR_BACKEND", "libm.so.6", 1);
    REQUIRE(!ipasir_solve(solver) && strstr(twomus_ipasir_error(solver), "ipasir_init"));
    unsetenv("TWOMUS_IPASIR_BACKEND");
    REQUIRE(ipasir_solve(solver) == TWOMUS_UNSAT);
    add_all(solver, LIST(INT32_MIN, 0));
    REQUIRE(!ipasir_solve(solver) && strstr(twomus_ipasir_error(solver), "INT32_MIN"));
    ipasir_release(solver);

    add_all(NULL, LIST(1, 0));
    ipasir_set_terminate(NULL, NULL, NULL);
    ipasir_set_learn(NULL, NULL, 0, NULL);
    REQUIRE(!solve_assuming(NULL, LIST(1)) && !ipasir_val(NULL, 1) && !ipasir_failed(NULL, 1));
    ipasir_release(NULL);
}
END_TEST

START_TEST(a_failed_allocation_never_gives_a_wrong_answer) {
    for (long call = 1;; call++) {
        allocator = (allocator_state){.failing_call = call};
        void *solver = ipasir_init();
        add_all(solver, LIST(1, 2, -7000, 0, 1, -2, -8000, 0, -1, 3, 0, -1, -3, 0));
        int unsat = solve_assuming(solver, LIST(7000, 8000));
        REQUIRE(unsat ? ipasir_failed(solver, 7000) : *twomus_ipasir_error(solver));
        int sat = solve_assuming(solver, LIST(7000));
        REQUIRE(sat ? ipasir_val(solver, 2) == 2 : *twomus_ipasir_error(solver));
        ipasir_release(solver);
        REQUIRE(!allocator.live_blocks && (allocator.calls >= call) == (!sat || !unsat));
        if (sat && unsat)
            break;
    }
    allocator.failing_call = 0;
}
END_TEST

SUITE(random_call_sequences, another_library_as_the_back_end, failed_selectors_are_a_mus, callbacks,
      a_run_of_general_calls_does_not_turn_the_engine_off, misuse_gives_no_answer_and_a_cause,
      a_failed_allocation_never_gives_a_wrong_answer)
