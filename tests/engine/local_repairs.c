/* Repairs of formulas with many parts, against CaDiCaL and truth tables. */
#include "core/general/repair/local_mcs.h"
#include "plugin/api/handle.h"
#include "tests/engine/hubs.h"
#include "tests/support/mixed.h"
#include "tests/support/oracle.h"

/* Short turns, so that questions are cut off and asked again. */
static tm_outcome repair_locally(tm_local_mcs *local, tm_context *context) {
    tm_race race = {.context = context};
    tm_outcome outcome = TM_NONE;
    for (uint64_t credit = 1; outcome == TM_NONE; credit *= 2) {
        race.credit = credit;
        outcome = tm_local_mcs_run(local, &race);
    }
    return outcome;
}

START_TEST(a_local_repair_leaves_a_maximal_subset) {
    FOR_SEEDS(random, 300) {
        cnf formula = one_in(&random, 2) ? parts_sample(&random) : larger_mixed_sample(&random, 12);
        twomus *solver = load_complete(&formula);
        tune_at_random(solver, &random);
        tm_general *general = &solver->general;
        REQUIRE(twomus_check(solver, NULL, NULL) > 0);
        REQUIRE(tm_general_prepare(general, &solver->engine) == TM_DONE);

        numbers critical = {0}, kept = {0};
        uint8_t *role = calloc((size_t)formula.constraints + 1, 1);
        for (int32_t id = 1; id <= formula.constraints; id++) {
            role[id] = one_in(&random, 10) ? TM_CRITICAL : TM_PRESENT;
            REQUIRE(role[id] == TM_PRESENT || TM_PUSH(critical, id));
        }
        tm_local_mcs local = {0};
        REQUIRE(tm_local_mcs_begin(&local, &general->context, &general->whole.part, role, NULL));
        tm_outcome outcome = repair_locally(&local, &general->context);

        oracle judge = oracle_open(&formula);
        REQUIRE(outcome == (oracle_is_sat(&judge, list_of(&critical), 0, 0) ? TM_SAT : TM_UNSAT));
        for (int32_t id = 1; outcome == TM_SAT && id <= formula.constraints; id++)
            REQUIRE(local.assignment.false_clauses.items[id] ? role[id] == TM_PRESENT
                                                             : TM_PUSH(kept, id));
        REQUIRE(outcome == TM_UNSAT || oracle_is_mss(&judge, list_of(&kept)));
        oracle_close(&judge);
        tm_local_mcs_release(&local);
        free(role);
        free(critical.items);
        free(kept.items);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

/* The constraints that an assignment violates, or all bits if a hard clause is false. */
static mask violated_by(const cnf *formula, uint32_t values) {
    mask violated = 0;
    for (int32_t number = 1; number <= formula->clauses; number++) {
        twomus_list clause = cnf_clause(formula, number);
        bool holds = false;
        for (size_t i = 0; i < clause.count; i++)
            holds = holds || (values >> (abs(clause.items[i]) - 1) & 1) == (clause.items[i] > 0);
        if (!holds)
            violated |= cnf_owner(formula, number) ? 1U << (cnf_owner(formula, number) - 1) : ~0U;
    }
    return violated;
}

/* With one more constraint, the unit-clause `gate`. */
static masks true_repairs(const cnf *formula, int32_t gate) {
    mask violated[1 << TRUTH_VARIABLES];
    masks repairs = {0};
    for (uint32_t values = 0; values < COUNT(violated); values++)
        violated[values] =
            violated_by(formula, values) | (mask)((values >> (abs(gate) - 1) & 1) != (gate > 0))
                                               << formula->constraints;
    for (size_t i = 0; i < COUNT(violated); i++) {
        bool is_first_minimal = violated[i] != ~0U;
        for (size_t k = 0; is_first_minimal && k < COUNT(violated); k++)
            is_first_minimal = violated[k] & ~violated[i] || (violated[k] == violated[i] && k >= i);
        REQUIRE(!is_first_minimal || TM_PUSH(repairs, violated[i]));
    }
    masks_sort(&repairs);
    return repairs;
}

/* Choices that each imply the gate, but not by propagation. A repair has all of them or none. */
static void add_gated_choices(cnf *formula, int32_t gate, int32_t count) {
    formula->variables = TRUTH_VARIABLES;
    for (; count; count--) {
        int32_t choice = formula->variables + 1;
        for (int32_t signs = 0; signs < 4; signs++)
            CNF_ADD_TO(formula, TWOMUS_HARD, gate, -choice, (choice + 1) * (signs & 1 ? 1 : -1),
                       (choice + 2) * (signs & 2 ? 1 : -1));
        CNF_ADD(formula, choice);
    }
}

START_TEST(many_parts_have_the_repairs_of_one) {
    enum { CHOICES = 150 };
    FOR_SEEDS(random, 120) {
        cnf formula = mixed_sample(&random);
        int32_t gate = roll_literal(&random, 3), own = formula.constraints;
        if (one_in(&random, 2))
            cnf_add_to(&formula, one_in(&random, 2) ? TWOMUS_HARD : own, (int32_t[]){-gate}, 1);
        masks wanted = true_repairs(&formula, gate), listed = {0};
        add_gated_choices(&formula, gate, CHOICES);
        twomus *solver = load_complete(&formula);
        tuning_of(solver)->slice = 20000;
        if (one_in(&random, 3))
            twomus_set_terminate(solver, &random, stop_now_and_then);

        twomus_iterator *iterator;
        twomus_list repair;
        while (twomus_repairs_open(solver, NULL, NULL, &iterator) != TWOMUS_OK)
            REQUIRE(twomus_interrupted(solver));
        for (int status; (status = twomus_iterator_next(iterator, &repair)) != TWOMUS_NONE;) {
            REQUIRE(status == TWOMUS_FOUND || twomus_interrupted(solver));
            if (status != TWOMUS_FOUND)
                continue;
            if (repair.count && repair.items[repair.count - 1] > own) {
                REQUIRE(repair.count >= CHOICES);
                repair.count -= CHOICES - 1;
                REQUIRE(repair.items[repair.count - 1] == own + 1);
            }
            REQUIRE(TM_PUSH(listed, mask_of(repair)));
        }
        masks_sort(&listed);
        REQUIRE(masks_equal(&listed, &wanted));
        free(wanted.items);
        free(listed.items);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

SUITE(a_local_repair_leaves_a_maximal_subset, many_parts_have_the_repairs_of_one)
