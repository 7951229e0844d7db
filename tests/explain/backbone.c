/* The backbone, its causes and its reasons, against truth tables and CaDiCaL. */
#include "tests/explain/replay.h"
#include "tests/support/mixed.h"
#include "tests/support/oracle.h"

enum { MOST_CONSTRAINTS = 300, MOST_VARIABLES = 40 };

/* The formula, with a unit-clause for each literal after its own constraints. */
typedef struct jury {
    const cnf *formula;
    cnf with_units;
    oracle cadical;
} jury;

static int32_t unit_of(const jury *judges, int32_t literal) {
    return judges->formula->constraints + 2 * abs(literal) - (literal > 0);
}

static void seat(jury *judges, const cnf *formula) {
    *judges = (jury){.formula = formula};
    for (int32_t clause = 1; clause <= formula->clauses; clause++) {
        twomus_list literals = cnf_clause(formula, clause);
        cnf_add_to(&judges->with_units, cnf_owner(formula, clause), literals.items, literals.count);
    }
    for (int32_t literal = -formula->variables; literal <= formula->variables; literal++)
        if (literal)
            cnf_add_to(&judges->with_units, unit_of(judges, literal), &literal, 1);
    judges->cadical = oracle_open(&judges->with_units);
}

static bool holds(twomus_list clause, uint32_t row) {
    for (size_t i = 0; i < clause.count; i++)
        if ((row >> (abs(clause.items[i]) - 1) & 1) == (clause.items[i] > 0))
            return true;
    return false;
}

static bool is_model(const cnf *formula, twomus_list subset, int32_t removed, uint32_t row) {
    for (int32_t clause = 1; clause <= formula->clauses; clause++) {
        int32_t owner = cnf_owner(formula, clause);
        if (!holds(cnf_clause(formula, clause), row) &&
            (!owner || (owner != removed && list_has(subset, owner))))
            return false;
    }
    return true;
}

/* Does the subset, less the constraint `removed`, imply the literal? */
static bool implies(jury *judges, twomus_list subset, int32_t removed, int32_t literal) {
    if (judges->formula->variables > TRUTH_VARIABLES)
        return !oracle_is_sat(&judges->cadical, subset, removed, unit_of(judges, -literal));
    for (uint32_t row = 0; row < 1U << judges->formula->variables; row++)
        if (!holds(LIST(literal), row) && is_model(judges->formula, subset, removed, row))
            return false;
    return true;
}

static size_t judge_backbone(jury *judges, twomus_list subset, twomus_list backbone) {
    size_t count = 0;
    for (int32_t variable = 1; variable <= judges->formula->variables; variable++)
        for (int32_t literal = -variable; literal <= variable; literal += 2 * variable)
            if (implies(judges, subset, 0, literal))
                REQUIRE(count < backbone.count && backbone.items[count++] == literal);
    REQUIRE(count == backbone.count);
    return count;
}

static void judge_reason(jury *judges, twomus *solver, twomus_list subset, int32_t literal) {
    twomus_list reason;
    REQUIRE(twomus_reason(solver, -literal, &reason) == TWOMUS_NONE && !reason.count);
    REQUIRE(twomus_reason(solver, literal, &reason) == TWOMUS_FOUND);
    REQUIRE(implies(judges, reason, 0, literal));
    for (size_t i = 0; i < reason.count; i++) {
        REQUIRE(list_has(subset, reason.items[i]) && (!i || reason.items[i - 1] < reason.items[i]));
        REQUIRE(!implies(judges, reason, reason.items[i], literal));
    }
}

/* Gives the depth of the argument. */
static size_t judge_subset(jury *judges, twomus *solver, twomus_list subset, uint64_t effort) {
    twomus_list backbone;
    twomus_argument argument;
    int answer = oracle_is_sat(&judges->cadical, subset, 0, 0) ? TWOMUS_SAT : TWOMUS_UNSAT;
    REQUIRE(twomus_backbone(solver, &subset, &backbone) == answer);
    size_t count = answer == TWOMUS_SAT ? judge_backbone(judges, subset, backbone) : 0;
    for (size_t i = 0; i < backbone.count; i++)
        REQUIRE(twomus_value(solver, backbone.items[i]) == 1);
    REQUIRE(twomus_causes(solver, &subset, effort, &argument) == answer);
    replayed seen = replay(judges->formula, subset, argument);
    REQUIRE(!seen.clashes && seen.facts.count == count && (effort || !seen.gaps));
    for (size_t i = 0; i < count; i++) {
        REQUIRE(!list_has((twomus_list){seen.facts.items, i}, seen.facts.items[i]));
        judge_reason(judges, solver, subset, seen.facts.items[i]);
    }
    free(seen.facts.items);
    return seen.deepest;
}

/* Several subsets on one handle, so that nothing proved of one may linger. */
START_TEST(the_backbone_is_exact_and_its_reasons_minimal) {
    size_t supposed = 0, nested = 0;
    FOR_SEEDS(random, 600) {
        cnf formula = random.seed % 10
                          ? mixed_sample(&random)
                          : larger_mixed_sample(&random, roll(&random, 9, MOST_VARIABLES));
        twomus *solver = load_complete(&formula);
        tune_at_random(solver, &random);
        jury judges;
        seat(&judges, &formula);
        for (int32_t rarity = 30; rarity > 1; rarity /= 3) {
            int32_t room[MOST_CONSTRAINTS];
            twomus_list subset = {room, 0};
            for (int32_t id = 1; id <= formula.constraints; id++)
                if (!one_in(&random, rarity))
                    room[subset.count++] = id;
            size_t depth = judge_subset(&judges, solver, subset, one_in(&random, 5));
            supposed += depth > 0;
            nested += depth > 1;
        }
        oracle_close(&judges.cadical);
        cnf_release(&judges.with_units);
        twomus_release(solver);
        cnf_release(&formula);
    }
    REQUIRE(supposed > nested && nested);
}
END_TEST

START_TEST(sparse_variables_come_in_rising_order) {
    twomus *solver = twomus_init();
    twomus_list clauses = LIST(INT32_MAX, 0, -INT32_MAX, -70000, 0, 70000, 5, 0, 8, 9, 0), found;
    twomus_add_cnf(solver, clauses.items, clauses.count);
    REQUIRE(twomus_backbone(solver, NULL, &found) == TWOMUS_SAT);
    REQUIRE(same_list(found, LIST(5, -70000, INT32_MAX)));
    REQUIRE(twomus_causes(solver, NULL, 0, NULL) == TWOMUS_SAT);
    REQUIRE(twomus_reason(solver, -70000, &found) == TWOMUS_FOUND && same_list(found, LIST(1, 2)));
    REQUIRE(twomus_reason(solver, 123456, NULL) == TWOMUS_NONE);
    twomus_release(solver);
}
END_TEST

START_TEST(without_a_solver_longer_clauses_leave_it_open) {
    twomus *solver = twomus_init();
    twomus_list clauses = LIST(1, 2, 3, 0, -1, 0, 1, 0), found;
    twomus_add_cnf(solver, clauses.items, clauses.count);
    REQUIRE(twomus_backbone(solver, &LIST(1, 2), &found) == TWOMUS_UNKNOWN && !found.count);
    REQUIRE(twomus_causes(solver, &LIST(1, 2), 0, NULL) == TWOMUS_UNKNOWN);
    REQUIRE(twomus_backbone(solver, NULL, NULL) == TWOMUS_UNSAT);
    REQUIRE(twomus_backbone(solver, &LIST(2), &found) == TWOMUS_SAT && same_list(found, LIST(-1)));
    twomus_release(solver);
}
END_TEST

START_TEST(a_reason_needs_current_causes) {
    twomus *solver = twomus_init();
    twomus_add(solver, TWOMUS_NEXT, (int32_t[]){1}, 1);
    REQUIRE(twomus_reason(solver, 1, NULL) == TWOMUS_ERROR_MISUSE);
    REQUIRE(twomus_causes(solver, NULL, 0, NULL) == TWOMUS_SAT);
    REQUIRE(twomus_reason(solver, 0, NULL) == TWOMUS_ERROR_MISUSE);
    REQUIRE(twomus_check(solver, &(twomus_list){0}, NULL) == TWOMUS_SAT);
    REQUIRE(twomus_reason(solver, 1, NULL) == TWOMUS_FOUND);
    twomus_add(solver, TWOMUS_HARD, (int32_t[]){1}, 1);
    REQUIRE(twomus_reason(solver, 1, NULL) == TWOMUS_ERROR_MISUSE);
    twomus_release(solver);
}
END_TEST

/* Each literal fails only at the far end of the chain, which must be walked once and not each time.
 */
START_TEST(a_long_dead_chain_takes_linear_work) {
    enum { LENGTH = 20000 };
    for (int32_t sign = -1; sign <= 1; sign += 2) {
        cnf formula = {.variables = 3};
        add_chain(&formula, sign, 2, LENGTH);
        CNF_ADD(&formula, -2, 3);
        CNF_ADD(&formula, -2, -3);
        twomus *solver = load(&formula);
        twomus_argument argument;
        REQUIRE(twomus_causes(solver, NULL, 0, &argument) == TWOMUS_SAT);
        REQUIRE(argument.count == LENGTH + 5 && counters_of(solver).steps < 100 * LENGTH);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

SUITE(the_backbone_is_exact_and_its_reasons_minimal, sparse_variables_come_in_rising_order,
      without_a_solver_longer_clauses_leave_it_open, a_reason_needs_current_causes,
      a_long_dead_chain_takes_linear_work)
