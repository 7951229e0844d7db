/* Deletion on a simplified copy: the copy itself, setbacks on the way, and what it saves. */
#include "plugin/api/handle.h"
#include "tests/support/allocator.h"
#include "tests/support/mixed.h"
#include "tests/support/oracle.h"
#include "tests/support/unreliable.h"

enum { MOST = 400 };

static cnf any_sample(dice *random) {
    return one_in(random, 2) ? miter_sample(random, roll(random, 3, 20))
                             : larger_mixed_sample(random, roll(random, 5, 30));
}

static void simplify_all(tm_reduct *reduct, twomus *solver) {
    tm_general *general = &solver->general;
    REQUIRE(twomus_check(solver, NULL, NULL) > 0);
    REQUIRE(tm_general_prepare(general, &solver->engine) == TM_DONE);
    tm_seed seed = {.part = &general->whole.part, .role = solver->engine.role};
    REQUIRE(tm_reduct_open(reduct, seed.part) &&
            tm_simplify_begin(&reduct->simplifier, seed, false, &solver->engine.meter) &&
            tm_simplify_run(&reduct->simplifier) == TM_DONE &&
            tm_reduct_load(reduct, &general->context, seed.part));
}

static bool reduct_is_sat(tm_reduct *reduct, twomus_list subset) {
    for (uint32_t class = 1; class <= reduct->space.part.constraint_count; class ++) {
        tm_span label = tm_reduct_label(reduct, class);
        bool is_on = true;
        for (size_t i = 0; i < label.count; i++)
            is_on = is_on && list_has(subset, (int32_t)label.items[i]);
        tm_decider_set_role(&reduct->space.decider, class, is_on ? TM_PRESENT : TM_ABSENT);
    }
    return tm_decider_solve(&reduct->space.decider, TM_NOTHING) == TM_SAT;
}

/* The subsets stay at the edge: each satisfiable one takes its last constraint back. */
START_TEST(the_copy_agrees_on_subsets) {
    size_t variables = 0, left = 0;
    FOR_SEEDS(random, 200) {
        cnf formula = any_sample(&random);
        twomus *solver = load_complete(&formula);
        oracle judge = oracle_open(&formula);
        tm_reduct reduct = {0};
        simplify_all(&reduct, solver);
        int32_t ids[MOST];
        size_t count = 0;
        for (int32_t id = 1; id <= formula.constraints; id++)
            ids[count++] = id;
        for (int i = 0; count && i < 40; i++) {
            int32_t *place = ids + roll(&random, 0, (int32_t)--count), removed = *place;
            *place = ids[count];
            ids[count] = removed;
            bool is_sat = oracle_is_sat(&judge, (twomus_list){ids, count}, 0, 0);
            REQUIRE(reduct_is_sat(&reduct, (twomus_list){ids, count}) == is_sat);
            count += is_sat;
        }
        variables += (size_t)formula.variables;
        left += reduct.space.part.variable_count;
        tm_reduct_release(&reduct);
        oracle_close(&judge);
        twomus_release(solver);
        cnf_release(&formula);
    }
    REQUIRE(left && left < variables * 3 / 4);
}
END_TEST

/* Asks a second time after `setback`, and says if it had to. */
static bool shrink_rightly(twomus *solver, oracle *judge, int setback) {
    twomus_list mus;
    int first = twomus_shrink(solver, NULL, NULL, &mus);
    int status = first == setback ? twomus_shrink(solver, NULL, NULL, &mus) : first;
    allocator.failing_call = 0;
    REQUIRE(status == TWOMUS_UNSAT && oracle_is_mus(judge, mus));
    return first == setback;
}

static void postpone_much(twomus *solver) {
    tm_tuning *tuning = tuning_of(solver);
    tuning->direct_steps = tuning->direct_effort = tuning->trial_effort = 0;
}

START_TEST(each_allocation_may_fail) {
    long failures = 0;
    FOR_SEEDS(random, 6) {
        cnf formula = miter_sample(&random, 12);
        oracle judge = oracle_open(&formula);
        for (long call = 1, calls = 1; call <= calls; call++) {
            twomus *solver = load_complete(&formula);
            postpone_much(solver);
            long before = allocator.calls;
            allocator.failing_call = before + call;
            failures += shrink_rightly(solver, &judge, TWOMUS_ERROR_MEMORY);
            calls = allocator.calls - before;
            twomus_release(solver);
        }
        oracle_close(&judge);
        cnf_release(&formula);
    }
    REQUIRE(failures > 100 * (long)seed_count(6));
}
END_TEST

START_TEST(the_solver_may_fail_or_give_up_at_any_call) {
    long failures = 0;
    FOR_SEEDS(random, 20) {
        cnf formula = miter_sample(&random, 16);
        oracle judge = oracle_open(&formula);
        mishap kind = (mishap)(random.seed % MISHAPS);
        for (long call = 1, calls = 1; call <= calls; call += 1 + call / 2) {
            unreliable = (unreliable_state){.kind = kind, .failing_call = call};
            twomus_back_end table = unreliable_solver();
            twomus *solver = load(&formula);
            REQUIRE(twomus_attach(solver, &table) == TWOMUS_OK);
            postpone_much(solver);
            tuning_of(solver)->own_conflicts = 0;
            failures += shrink_rightly(solver, &judge,
                                       kind == GIVES_UP ? TWOMUS_UNKNOWN : TWOMUS_ERROR_SOLVER);
            twomus_release(solver);
            calls = unreliable.calls;
            REQUIRE(!unreliable.instances);
        }
        oracle_close(&judge);
        cnf_release(&formula);
    }
    REQUIRE(failures > (long)seed_count(20) / 2);
}
END_TEST

static uint64_t steps_to_shrink(const cnf *formula, bool may_simplify) {
    twomus *solver = load_complete(formula);
    if (!may_simplify)
        tuning_of(solver)->direct_steps = UINT32_MAX;
    REQUIRE(twomus_shrink(solver, NULL, NULL, NULL) == TWOMUS_UNSAT);
    uint64_t steps = counters_of(solver).steps;
    twomus_release(solver);
    return steps;
}

START_TEST(simplifying_saves_steps_on_circuits) {
    uint64_t direct = 0, simplified = 0;
    for (uint64_t seed = 0; seed < 6; seed++) {
        cnf formula = miter_sample(&(dice){.seed = seed}, 200);
        direct += steps_to_shrink(&formula, false);
        simplified += steps_to_shrink(&formula, true);
        cnf_release(&formula);
    }
    REQUIRE(simplified < direct * 4 / 5);
}
END_TEST

SUITE(the_copy_agrees_on_subsets, each_allocation_may_fail,
      the_solver_may_fail_or_give_up_at_any_call, simplifying_saves_steps_on_circuits)
