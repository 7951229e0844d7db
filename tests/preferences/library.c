/* The answers in order, by their definitions, and sparse models. CaDiCaL makes each test. */
#include "tests/support/allocator.h"
#include "tests/support/mixed.h"
#include "tests/support/oracle.h"
#include "tests/support/unreliable.h"
#include "util/order.h"

enum { MOST = 400 };

typedef struct ids {
    int32_t items[MOST];
    size_t count;
} ids;

static twomus_list view(const ids *list) { return (twomus_list){list->items, list->count}; }

static ids sorted(ids list) {
    qsort(list.items, list.count, sizeof *list.items, tm_compare_u32);
    return list;
}

/* Most constraints, shuffled or not. */
static ids some_ranking(const cnf *formula, dice *random) {
    ids ranking = {0};
    bool shuffles = one_in(random, 2);
    for (int32_t id = 1; id <= formula->constraints; id++) {
        if (one_in(random, 20))
            continue;
        size_t place = shuffles ? (size_t)roll(random, 0, (int32_t)ranking.count) : ranking.count;
        ranking.items[ranking.count++] = ranking.items[place];
        ranking.items[place] = id;
    }
    return ranking;
}

typedef struct answers {
    bool is_satisfiable, has_repair;
    ids mus, repair, kept;
} answers;

static answers by_definition(const cnf *formula, ids ranking) {
    oracle judge = oracle_open(formula);
    answers due = {.is_satisfiable = oracle_is_sat(&judge, view(&ranking), 0, 0),
                   .has_repair = oracle_is_sat(&judge, (twomus_list){0}, 0, 0)};
    for (size_t i = 0; due.has_repair && i < ranking.count; i++) {
        ids *side =
            oracle_is_sat(&judge, view(&due.kept), 0, ranking.items[i]) ? &due.kept : &due.repair;
        side->items[side->count++] = ranking.items[i];
    }
    for (size_t i = ranking.count; !due.is_satisfiable && i--;)
        if (!oracle_is_sat(&judge, view(&ranking), ranking.items[i], 0))
            ranking.items[i] = ranking.items[--ranking.count];
    if (!due.is_satisfiable)
        due.mus = sorted(ranking);
    due.repair = sorted(due.repair);
    oracle_close(&judge);
    return due;
}

/* Each true variable is the only true literal of some clause that has to hold. */
static void require_sparse(twomus *solver, const cnf *formula, twomus_list subset) {
    bool is_needed[MOST] = {false};
    for (int32_t clause = 1; clause <= formula->clauses; clause++) {
        twomus_list literals = cnf_clause(formula, clause);
        int32_t owner = cnf_owner(formula, clause), support = 0;
        for (size_t i = 0; i < literals.count; i++)
            if (twomus_value(solver, literals.items[i]))
                support = !support || support == literals.items[i] ? literals.items[i] : -MOST;
        if (support > 0 && (!owner || list_has(subset, owner)) && !list_has(literals, -support))
            is_needed[support] = true;
    }
    for (int32_t variable = 1; variable <= formula->variables; variable++)
        REQUIRE(twomus_value(solver, variable) == is_needed[variable]);
}

static long setbacks;

/* Whatever went wrong, asking again must give the answer. */
#define INSIST(call) \
    while ((status = (call)) <= 0) \
    REQUIRE(status != TWOMUS_ERROR_MISUSE && ++setbacks < 1000000)

static void require_answers(twomus *solver, const cnf *formula, const ids *ranking,
                            const answers *due) {
    twomus_list order = view(ranking), kept = view(&due->kept), found;
    int status, expected = due->is_satisfiable ? TWOMUS_SAT : TWOMUS_UNSAT;
    INSIST(twomus_shrink_in_order(solver, &order, &found));
    REQUIRE(status == expected && same_list(found, view(&due->mus)));
    if (status == TWOMUS_SAT)
        require_model(solver, formula, order);
    INSIST(twomus_repair_in_order(solver, &order, &found));
    REQUIRE(status == expected && same_list(found, view(&due->repair)));
    INSIST(twomus_model(solver, &kept));
    REQUIRE(status == (due->has_repair ? TWOMUS_SAT : TWOMUS_UNSAT));
    if (status == TWOMUS_SAT) {
        require_model(solver, formula, kept);
        require_sparse(solver, formula, kept);
    }
    INSIST(twomus_check(solver, &order, NULL));
    REQUIRE(status == expected);
}

/* It stops less and less often, as these searches start over. */
static int stop_at_squares(void *polls) {
    uint64_t count = ++*(uint64_t *)polls, root = 1;
    while (root * root < count)
        root++;
    return root * root == count;
}

/* Gives the number of questions that went to the attached solver. */
static uint64_t judge_formula(cnf formula, dice *random) {
    uint64_t polls = 0;
    twomus *solver = load_complete(&formula);
    tune_at_random(solver, random);
    if (one_in(random, 2))
        twomus_set_terminate(solver, &polls, stop_at_squares);
    for (int round = 0; round < 3; round++) {
        ids ranking = some_ranking(&formula, random);
        answers due = by_definition(&formula, ranking);
        if (ranking.count && one_in(random, 3))
            ranking.items[ranking.count++] = ranking.items[0];
        require_answers(solver, &formula, &ranking, &due);
        CNF_ADD(&formula, roll_literal(random, 3));
        load_rest(solver, &formula);
    }
    uint64_t calls = counters_of(solver).solver_calls;
    twomus_release(solver);
    cnf_release(&formula);
    return calls;
}

START_TEST(small_formulas) {
    uint64_t calls = 0;
    FOR_SEEDS(random, 800)
        calls += judge_formula(mixed_sample(&random), &random);
    REQUIRE(calls);
}
END_TEST

START_TEST(formulas_that_need_a_search) {
    uint64_t calls = 0;
    FOR_SEEDS(random, 40)
        calls += judge_formula(larger_mixed_sample(&random, roll(&random, 10, 50)), &random);
    REQUIRE(calls);
}
END_TEST

/* `failing` counts the allocations, or else the calls of the solver. Gives their number. */
static long ask_with_mishap(const cnf *formula, const ids *ranking, const answers *due,
                            bool is_memory, long failing) {
    twomus_back_end table = unreliable_solver();
    allocator = (allocator_state){0};
    unreliable = (unreliable_state){
        .kind = (mishap)(failing % MISHAPS), .calls = 0, .failing_call = is_memory ? 0 : failing};
    twomus *solver = load(formula);
    REQUIRE(twomus_attach(solver, &table) == TWOMUS_OK);
    tuning_of(solver)->own_conflicts = is_memory && formula->clauses % 2 ? UINT32_MAX : 0;
    long before = allocator.calls;
    allocator.failing_call = is_memory ? before + failing : 0;
    require_answers(solver, formula, ranking, due);
    allocator.failing_call = 0;
    twomus_release(solver);
    REQUIRE(!allocator.live_blocks && !unreliable.instances);
    return is_memory ? allocator.calls - before : unreliable.calls;
}

START_TEST(memory_or_the_solver_may_fail_at_any_point) {
    setbacks = 0;
    FOR_SEEDS(random, 16) {
        cnf formula = mixed_sample(&random);
        ids ranking = some_ranking(&formula, &random);
        answers due = by_definition(&formula, ranking);
        for (long failing = 1;
             failing <= ask_with_mishap(&formula, &ranking, &due, random.seed % 2, failing);)
            failing++;
        cnf_release(&formula);
    }
    REQUIRE(setbacks > 50);
}
END_TEST

/* With no conflicts of its own to spend, the handle gives every test to the solver, which counts.
 */
START_TEST(ten_thousand_choices_with_few_conflicts_take_few_tests) {
    enum { CHOICES = 10000, FEW = 150 };
    cnf formula = {0};
    CNF_ADD_TO(&formula, TWOMUS_HARD, -9000, -9500);
    CNF_ADD_TO(&formula, TWOMUS_HARD, -17, -4000, -7001);
    CNF_ADD_TO(&formula, TWOMUS_HARD, -2500, -7001, -8000);
    CNF_ADD_TO(&formula, TWOMUS_HARD, -3, -9999, -5000);
    for (int32_t choice = 1; choice <= CHOICES; choice++)
        CNF_ADD(&formula, choice);
    twomus *solver = load_complete(&formula);
    tuning_of(solver)->own_conflicts = 0;
    twomus_list found;
    REQUIRE(twomus_shrink_in_order(solver, NULL, &found) == TWOMUS_UNSAT);
    REQUIRE(same_list(found, LIST(17, 4000, 7001)));
    uint64_t for_mus = counters_of(solver).solver_calls;
    REQUIRE(twomus_repair_in_order(solver, NULL, &found) == TWOMUS_UNSAT);
    REQUIRE(same_list(found, LIST(7001, 9500, 9999)));
    uint64_t for_repair = counters_of(solver).solver_calls - for_mus;
    REQUIRE(for_mus >= 3 && for_mus < FEW && for_repair >= 3 && for_repair < FEW);
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

START_TEST(no_solver_is_needed_and_misuse_is_refused) {
    cnf formula = cnf_of(LIST(1, 2, 3, 0, -1, 0, -2, 0, -3, 0, 1, 0));
    twomus *solver = load(&formula);
    twomus_list found;
    REQUIRE(twomus_shrink_in_order(solver, NULL, &found) == TWOMUS_UNSAT);
    REQUIRE(same_list(found, LIST(1, 2, 3, 4)));
    REQUIRE(twomus_repair_in_order(solver, &found, &found) == TWOMUS_UNSAT);
    REQUIRE(same_list(found, LIST(4)));
    REQUIRE(twomus_model(solver, &LIST(1, 2, 3)) == TWOMUS_SAT && twomus_value(solver, 3) == 1);
    REQUIRE(twomus_repair_in_order(solver, &LIST(1), NULL) == TWOMUS_SAT);
    REQUIRE(twomus_value(solver, 1) == TWOMUS_ERROR_MISUSE);
    REQUIRE(twomus_shrink_in_order(solver, &LIST(6), &found) == TWOMUS_ERROR_MISUSE &&
            !found.count);
    REQUIRE(twomus_repair_in_order(NULL, NULL, NULL) == TWOMUS_ERROR_MISUSE);
    REQUIRE(twomus_model(solver, &LIST(0)) == TWOMUS_ERROR_MISUSE);
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

SUITE(small_formulas, formulas_that_need_a_search, memory_or_the_solver_may_fail_at_any_point,
      ten_thousand_choices_with_few_conflicts_take_few_tests,
      no_solver_is_needed_and_misuse_is_refused)
