/* Failed allocations and interruptions leave the answers as they would have been. */
#include "tests/explain/replay.h"
#include "tests/support/allocator.h"
#include "tests/support/mixed.h"
#include "tests/support/setbacks.h"

/* Pigeons that fit only if variable 1 is false, which takes nested cases. Then 2 follows, and 3 is
 * refuted directly. The last constraint says 1. */
static cnf sample(int32_t holes, bool has_hard) {
    cnf formula = {0}, pigeons = {.variables = 4};
    add_pigeons(&pigeons, holes);
    for (int32_t clause = 1; clause <= pigeons.clauses; clause++) {
        twomus_list literals = cnf_clause(&pigeons, clause);
        int32_t guarded[16] = {-1};
        for (size_t i = 0; i < literals.count; i++)
            guarded[i + 1] = literals.items[i];
        cnf_add_to(&formula, has_hard && clause % 2 ? TWOMUS_HARD : TWOMUS_NEXT, guarded,
                   literals.count + 1);
    }
    CNF_ADD(&formula, 1, 2);
    CNF_ADD(&formula, -2, -3, 4);
    CNF_ADD(&formula, -3, -4);
    CNF_ADD(&formula, 1);
    cnf_release(&pigeons);
    return formula;
}

static void tour(twomus *solver, const cnf *formula) {
    int status;
    int32_t ids[200];
    for (int32_t i = 0; i < formula->constraints; i++)
        ids[i] = i + 1;
    twomus_list all = {ids, (size_t)formula->constraints}, most = {ids, all.count - 1}, list;
    twomus_argument causes, conflict;
    REQUIRE(INSIST(twomus_backbone(solver, &most, &list)) == TWOMUS_SAT);
    REQUIRE(same_list(list, LIST(-1, 2, -3)));
    REQUIRE(INSIST(twomus_causes(solver, &most, 0, &causes)) == TWOMUS_SAT);
    REQUIRE(INSIST(twomus_reason(solver, -3, &list)) == TWOMUS_FOUND && same_list(list, most));
    REQUIRE(INSIST(twomus_argue(solver, NULL, 100, NULL)) == TWOMUS_UNSAT);
    REQUIRE(INSIST(twomus_argue(solver, NULL, 0, &conflict)) == TWOMUS_UNSAT);
    long failing_call = allocator.failing_call, calls = allocator.calls;
    allocator.failing_call = 0;
    replayed forced = replay(formula, most, causes), refuted = replay(formula, all, conflict);
    REQUIRE(forced.facts.count == 3 && refuted.clashes && !forced.gaps && !refuted.gaps);
    free(forced.facts.items);
    free(refuted.facts.items);
    allocator.failing_call = failing_call;
    allocator.calls = calls;
}

static long tour_with_failing_call(const cnf *formula, long call) {
    allocator = (allocator_state){0};
    twomus *solver = load_complete(formula);
    allocator.calls = setbacks = 0;
    allocator.failing_call = call;
    tour(solver, formula);
    twomus_release(solver);
    REQUIRE(!allocator.live_blocks && setbacks == (call > 0));
    return allocator.calls;
}

START_TEST(each_allocation_may_fail) {
    for (int has_hard = 0; has_hard < 2; has_hard++) {
        cnf formula = sample(3, has_hard);
        long calls = tour_with_failing_call(&formula, 0);
        REQUIRE(calls > 100);
        for (long call = 1; call <= calls; call++)
            tour_with_failing_call(&formula, call);
        allocator = (allocator_state){0};
        cnf_release(&formula);
    }
}
END_TEST

static int stop_at_zero(void *polls_left) { return !--*(long *)polls_left; }

START_TEST(each_query_can_be_stopped_anywhere) {
    for (int has_hard = 0; has_hard < 2; has_hard++) {
        cnf formula = sample(5, has_hard);
        long poll = 0;
        do {
            long polls_left = poll += 1 + poll / 8;
            twomus *solver = load_complete(&formula);
            twomus_set_terminate(solver, &polls_left, stop_at_zero);
            setbacks = 0;
            tour(solver, &formula);
            twomus_release(solver);
        } while (setbacks);
        REQUIRE(poll > 20);
        cnf_release(&formula);
    }
}
END_TEST

SUITE(each_allocation_may_fail, each_query_can_be_stopped_anywhere)
