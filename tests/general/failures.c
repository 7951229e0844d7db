/* Whatever goes wrong once, asking again gives the right answer, and nothing is lost. */
#include "tests/support/allocator.h"
#include "tests/support/mixed.h"
#include "tests/support/unreliable.h"

#include <string.h>

static twomus *solver;
static long setbacks;

static bool is_setback(int status, int expected) {
    if (status > 0)
        return false;
    REQUIRE(status == expected && (status || !twomus_interrupted(solver)));
    REQUIRE(status != TWOMUS_ERROR_MEMORY || strstr(twomus_error(solver), "memory"));
    REQUIRE(status != TWOMUS_ERROR_SOLVER ||
            strstr(twomus_error(solver), unreliable.kind == BREAKS ? "a fuse blew" : "start"));
    setbacks++;
    return true;
}

#define INSIST(call) (is_setback(status = (call), setback) ? (call) : status)

static bool is_among(const masks *muses, twomus_list mus) {
    for (size_t i = 0; i < muses->count; i++)
        if (muses->items[i] == mask_of(mus))
            return true;
    return false;
}

static void ask_everything(const masks *muses, int setback) {
    int status, expected = muses->count ? TWOMUS_UNSAT : TWOMUS_SAT;
    twomus_list mus;
    twomus_iterator *iterator;
    REQUIRE(INSIST(twomus_check(solver, NULL, NULL)) == expected);
    REQUIRE(INSIST(twomus_shrink(solver, NULL, NULL, &mus)) == expected);
    REQUIRE(!muses->count || is_among(muses, mus));
    REQUIRE(INSIST(twomus_iterator_open(solver, NULL, QUERY(.flags = 0), &iterator)) == TWOMUS_OK);
    mask room[1024];
    masks listed = {room};
    while ((status = INSIST(twomus_iterator_next(iterator, &mus))) == TWOMUS_FOUND) {
        REQUIRE(listed.count < COUNT(room));
        room[listed.count++] = mask_of(mus);
    }
    masks_sort(&listed);
    REQUIRE(status == TWOMUS_NONE && masks_equal(&listed, muses));
}

/* Turns are short and completion is late, so that every method runs. */
static void open_solver(const cnf *formula, uint32_t own_conflicts) {
    twomus_back_end table = unreliable_solver();
    solver = load(formula);
    REQUIRE(twomus_attach(solver, &table) == TWOMUS_OK);
    tuning_of(solver)->own_conflicts = own_conflicts;
    tuning_of(solver)->slice = 200;
    tuning_of(solver)->completion_delay = 20;
    tuning_of(solver)->diagram_delay = formula->clauses % 2 ? 10 : 200;
    tuning_of(solver)->learned_clauses = 2;
    setbacks = 0;
}

START_TEST(each_allocation_may_fail) {
    long failures = 0;
    FOR_SEEDS(random, 12) {
        cnf formula = mixed_sample(&random);
        masks muses = truth_muses(&formula);
        for (long call = 0, calls = 0; call <= calls; call++) {
            allocator = (allocator_state){0};
            open_solver(&formula, UINT32_MAX);
            allocator.failing_call = allocator.calls + call;
            long before = allocator.calls;
            ask_everything(&muses, TWOMUS_ERROR_MEMORY);
            calls = call ? calls : allocator.calls - before;
            allocator.failing_call = 0;
            twomus_release(solver);
            REQUIRE(setbacks <= 1 && !allocator.live_blocks);
            failures += setbacks;
        }
        free(muses.items);
        cnf_release(&formula);
    }
    REQUIRE(failures > 100);
}
END_TEST

START_TEST(the_solver_may_fail_or_give_up_at_any_call) {
    long failures = 0;
    FOR_SEEDS(random, 40) {
        cnf formula = mixed_sample(&random);
        masks muses = truth_muses(&formula);
        mishap kind = (mishap)(random.seed % MISHAPS);
        for (long call = 1, calls = 1; call <= calls; call += 1 + call / 2) {
            unreliable = (unreliable_state){.kind = kind, .failing_call = call};
            open_solver(&formula, 0);
            ask_everything(&muses, kind == GIVES_UP ? TWOMUS_UNKNOWN : TWOMUS_ERROR_SOLVER);
            twomus_release(solver);
            calls = unreliable.calls;
            REQUIRE(setbacks <= 1 && !unreliable.instances);
            failures += setbacks;
        }
        free(muses.items);
        cnf_release(&formula);
    }
    REQUIRE(failures > 10);
}
END_TEST

START_TEST(attaching_is_checked_and_can_be_undone) {
    cnf formula = cnf_of(LIST(1, 2, 3, 0, -1, 0, -2, 0, -3, 0));
    twomus_back_end table = unreliable_solver();
    twomus_iterator *iterator;
    solver = load(&formula);
    REQUIRE(twomus_attach(NULL, &table) == TWOMUS_ERROR_MISUSE);
    table.size--;
    REQUIRE(twomus_attach(solver, &table) == TWOMUS_ERROR_MISUSE);
    table.size++;
    table.val = NULL;
    REQUIRE(twomus_attach(solver, &table) == TWOMUS_ERROR_MISUSE);
    REQUIRE(twomus_check(solver, NULL, NULL) == TWOMUS_UNKNOWN);

    table = unreliable_solver();
    table.set_terminate = NULL;
    table.error = NULL;
    tuning_of(solver)->own_conflicts = 0;
    REQUIRE(twomus_attach(solver, &table) == TWOMUS_OK);
    REQUIRE(twomus_check(solver, NULL, NULL) == TWOMUS_UNSAT);
    REQUIRE(counters_of(solver).general == 1 && counters_of(solver).solver_calls == 1);
    REQUIRE(twomus_iterator_open(solver, NULL, NULL, &iterator) == TWOMUS_OK);
    REQUIRE(twomus_attach(solver, NULL) == TWOMUS_ERROR_MISUSE);
    twomus_iterator_close(iterator);
    REQUIRE(twomus_attach(solver, NULL) == TWOMUS_OK && !unreliable.instances);
    REQUIRE(twomus_check(solver, NULL, NULL) == TWOMUS_UNKNOWN);
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

SUITE(attaching_is_checked_and_can_be_undone, each_allocation_may_fail,
      the_solver_may_fail_or_give_up_at_any_call)
