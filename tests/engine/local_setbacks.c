/* A failed allocation or a stop within the local methods leaves the answers right. */
#include "bench/generators/parts.h"
#include "tests/explain/replay.h"
#include "tests/support/allocator.h"
#include "tests/support/mixed.h"
#include "tests/support/setbacks.h"

enum { PARTS = 120, SLICE = 12000, TRIES = 40 };

typedef void job(twomus *solver, const cnf *formula);

static int stops_once(void *polls) { return --*(long *)polls == 0; }

/* Gives the number of allocations; `polls` is counted down. */
static long run(job *work, const cnf *formula, long failing_call, long *polls) {
    allocator = (allocator_state){0};
    twomus *solver = load_complete(formula);
    tuning_of(solver)->slice = SLICE;
    long before = allocator.calls;
    allocator.failing_call = failing_call ? before + failing_call : 0;
    twomus_set_terminate(solver, polls, stops_once);
    work(solver, formula);
    twomus_release(solver);
    REQUIRE(!allocator.live_blocks);
    return allocator.calls - before;
}

static void upset(job *work, cnf *formula) {
    long polls = 0, calls = run(work, formula, 0, &polls);
    setbacks = 0;
    FOR_SEEDS(random, TRIES) {
        run(work, formula, roll(&random, 1, (int32_t)calls), &(long){0});
        run(work, formula, 0, &(long){roll(&random, 1, (int32_t)-polls)});
    }
    REQUIRE(setbacks >= (long)seed_count(TRIES));
    cnf_release(formula);
}

/* Each part has six clauses, and a repair takes one of each. */
static void list_repairs(twomus *solver, const cnf *formula) {
    int status;
    twomus_iterator *iterator;
    twomus_list repair;
    REQUIRE(INSIST(twomus_repairs_open(solver, NULL, NULL, &iterator)) == TWOMUS_OK);
    for (int listed = 0; listed < 4; listed++) {
        REQUIRE(INSIST(twomus_iterator_next(iterator, &repair)) == TWOMUS_FOUND);
        REQUIRE(repair.count == (size_t)formula->constraints / 6);
        for (size_t i = 0; i < repair.count; i++)
            REQUIRE((size_t)(repair.items[i] - 1) / 6 == i);
    }
}

START_TEST(a_list_of_repairs_goes_on) {
    cnf formula = {0};
    add_deep_conflicts(&formula, PARTS);
    hang_from_root(&formula, HARD_ROOT);
    upset(list_repairs, &formula);
}
END_TEST

/* The features of the parts are dead, and their reasons are their four clauses. */
static void give_reasons(twomus *solver, const cnf *formula) {
    int status;
    twomus_list found;
    REQUIRE(INSIST(twomus_backbone(solver, NULL, &found)) == TWOMUS_SAT &&
            found.count == PARTS + 1);
    REQUIRE(INSIST(twomus_causes(solver, NULL, 0, NULL)) == TWOMUS_SAT);
    for (int32_t part = 0; 4 * part < formula->constraints; part += 16) {
        REQUIRE(INSIST(twomus_reason(solver, -(3 * part + 1), &found)) == TWOMUS_FOUND);
        REQUIRE(same_list(found, LIST(4 * part + 1, 4 * part + 2, 4 * part + 3, 4 * part + 4)));
    }
}

START_TEST(the_backbone_and_its_reasons_are_found_again) {
    cnf formula = {0};
    add_dead_features(&formula, PARTS);
    hang_from_root(&formula, HARD_ROOT);
    upset(give_reasons, &formula);
}
END_TEST

/* Each part's feature wants one pigeon too many. */
static cnf dead_pigeon_lofts(int32_t count) {
    cnf formula = {0};
    for (; count; count--) {
        cnf loft = {0};
        add_pigeons(&loft, 4);
        int32_t feature = cnf_new_variable(&formula);
        for (int32_t number = 1; number <= loft.clauses; number++) {
            twomus_list clause = cnf_clause(&loft, number);
            int32_t literals[8] = {-feature};
            for (size_t i = 0; i < clause.count; i++)
                literals[i + 1] = clause.items[i] + (clause.items[i] > 0 ? feature : -feature);
            cnf_add_to(&formula, TWOMUS_NEXT, literals, clause.count + 1);
        }
        cnf_release(&loft);
    }
    return formula;
}

START_TEST(local_arguments_have_lemmas_and_gaps_that_replay) {
    enum { LOFTS = 16, LOFT_CLAUSES = 45 };
    cnf formula = dead_pigeon_lofts(LOFTS);
    int32_t ids[LOFTS * LOFT_CLAUSES];
    for (size_t i = 0; i < COUNT(ids); i++)
        ids[i] = (int32_t)i + 1;
    for (uint64_t effort = 0; effort <= 300; effort += 300) {
        twomus *solver = load_complete(&formula);
        tuning_of(solver)->slice = SLICE;
        twomus_argument argument;
        twomus_list reason;
        REQUIRE(twomus_causes(solver, NULL, effort, &argument) == TWOMUS_SAT);
        replayed seen = replay(&formula, (twomus_list){ids, COUNT(ids)}, argument);
        REQUIRE(seen.facts.count == LOFTS && (effort ? seen.gaps : seen.applications));
        for (size_t i = 0; i < seen.facts.count; i++)
            REQUIRE(twomus_reason(solver, seen.facts.items[i], &reason) == TWOMUS_FOUND &&
                    reason.count == LOFT_CLAUSES);
        free(seen.facts.items);
        twomus_release(solver);
    }
    cnf_release(&formula);
}
END_TEST

SUITE(a_list_of_repairs_goes_on, the_backbone_and_its_reasons_are_found_again,
      local_arguments_have_lemmas_and_gaps_that_replay)
