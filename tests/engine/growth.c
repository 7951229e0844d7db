/* Ten times as many parts take at most 15 times the steps, also under a root and in disguise. */
#include "bench/generators/parts.h"
#include "tests/support/mixed.h"

#include <twomus-explain.h>

enum { FEW_PARTS = 400, MOST_GROWTH = 15 };

/* Does the job on a formula of `count` parts, and checks the size of its answer. */
typedef void job(twomus *solver, int32_t count);

typedef struct variation {
    add_parts *add;
    bool is_disguised;
    root_kind root; /* ROOT_KINDS for none */
} variation;

static uint64_t steps_of(job *work, variation input, int32_t count) {
    cnf formula = {0};
    input.add(&formula, count);
    if (input.is_disguised)
        cnf_disguise(&formula, &(dice){0});
    if (input.root != ROOT_KINDS)
        hang_from_root(&formula, input.root);
    twomus *solver = load_complete(&formula);
    work(solver, count);
    uint64_t steps = counters_of(solver).steps;
    twomus_release(solver);
    cnf_release(&formula);
    return steps;
}

static void require_growth(job *work, variation input) {
    uint64_t few = steps_of(work, input, FEW_PARTS), many = steps_of(work, input, 10 * FEW_PARTS);
    ck_assert_msg(many <= MOST_GROWTH * few, "root %d: %.1f times the steps", input.root,
                  (double)many / (double)few);
}

static void require_linear(job *work, add_parts *add, bool is_disguised) {
    for (root_kind root = 0; root <= ROOT_KINDS; root++)
        require_growth(work, (variation){.add = add, .is_disguised = is_disguised, .root = root});
}

/* Each part's choice is refuted by its hard clauses, but not by propagation. */
static void add_dead_choices(cnf *formula, int32_t count) {
    add_dead_features(formula, count);
    cnf_regroup(formula, 1, 1);
    for (int32_t part = 0; part < count; part++)
        CNF_ADD(formula, 3 * part + 1);
}

static void repair(twomus *solver, int32_t count) {
    twomus_list found;
    REQUIRE(twomus_repair(solver, NULL, NULL, &found) == TWOMUS_FOUND);
    REQUIRE(found.count >= (size_t)count || found.count == 1); /* a soft root is one */
}

static size_t list_repairs(twomus *solver, size_t most) {
    twomus_iterator *iterator;
    size_t listed = 0;
    REQUIRE(twomus_repairs_open(solver, NULL, NULL, &iterator) == TWOMUS_OK);
    while (listed < most && twomus_iterator_next(iterator, NULL) == TWOMUS_FOUND)
        listed++;
    return listed;
}

static void list_ten_repairs(twomus *solver, int32_t count) {
    (void)count;
    REQUIRE(list_repairs(solver, 10) == 10);
}

static void list_the_only_repair(twomus *solver, int32_t count) {
    REQUIRE(list_repairs(solver, (size_t)count) == 1);
}

static void find_backbone(twomus *solver, int32_t count) {
    twomus_list literals;
    REQUIRE(twomus_backbone(solver, NULL, &literals) == TWOMUS_SAT);
    REQUIRE(literals.count == (size_t)count || literals.count == (size_t)count + 1);
}

static void give_reasons_by_cases(twomus *solver, int32_t count) {
    twomus_list reason;
    REQUIRE(twomus_causes(solver, NULL, 0, NULL) == TWOMUS_SAT);
    for (int32_t part = 0; part < count; part++)
        REQUIRE(twomus_reason(solver, -(3 * part + 1), &reason) == TWOMUS_FOUND &&
                reason.count >= 4);
}

static void give_reasons(twomus *solver, int32_t count) {
    twomus_list reason;
    REQUIRE(twomus_causes(solver, NULL, 0, NULL) == TWOMUS_SAT);
    for (int32_t literal = 3; literal < count + 3; literal++)
        REQUIRE(twomus_reason(solver, literal, &reason) == TWOMUS_FOUND && reason.count == 2);
}

/* Each consequence also implies the first choice, so taking that back touches them all. */
static void add_dependent_consequences(cnf *formula, int32_t count) {
    add_consequences(formula, count);
    for (int32_t variable = 3; variable < count + 3; variable++)
        CNF_ADD_TO(formula, TWOMUS_HARD, -variable, 1);
}

/* Each consequence follows from the one before. */
static void add_chained_consequences(cnf *formula, int32_t count) {
    add_consequences(formula, 1);
    for (int32_t variable = 4; variable < count + 3; variable++)
        CNF_ADD_TO(formula, TWOMUS_HARD, -(variable - 1), variable);
}

static void list_the_only_mus(twomus *solver, int32_t count) {
    twomus_iterator *iterator;
    twomus_list mus;
    REQUIRE(twomus_iterator_open(solver, NULL, NULL, &iterator) == TWOMUS_OK);
    REQUIRE(twomus_iterator_next(iterator, &mus) == TWOMUS_FOUND && mus.count < (size_t)count);
    REQUIRE(twomus_iterator_next(iterator, &mus) == TWOMUS_NONE);
}

START_TEST(the_backbone) {
    require_linear(find_backbone, add_dead_features, false);
    require_linear(find_backbone, add_dead_features, true);
}
END_TEST

START_TEST(all_reasons) {
    require_growth(give_reasons_by_cases, (variation){.add = add_dead_features, .root = SOFT_ROOT});
    require_linear(give_reasons, add_consequences, false);
    require_linear(give_reasons, add_dependent_consequences, false);
    require_growth(give_reasons, (variation){.add = add_chained_consequences, .root = HARD_ROOT});
}
END_TEST

START_TEST(the_end_of_the_list_of_a_spiral) {
    variation plain = {.add = add_spiral, .root = ROOT_KINDS};
    require_growth(list_the_only_mus, plain);
    plain.is_disguised = true;
    require_growth(list_the_only_mus, plain);
}
END_TEST

START_TEST(one_repair) {
    require_linear(repair, add_deep_conflicts, false);
    require_linear(repair, add_deep_conflicts, true);
    require_linear(repair, add_dead_choices, false);
}
END_TEST

START_TEST(the_first_repairs) { require_linear(list_ten_repairs, add_deep_conflicts, false); }
END_TEST

START_TEST(the_end_of_a_list_of_repairs) {
    require_linear(list_the_only_repair, add_dead_choices, false);
}
END_TEST

SUITE(the_backbone, all_reasons, the_end_of_the_list_of_a_spiral, one_repair, the_first_repairs,
      the_end_of_a_list_of_repairs)
