/* Beyond truth tables: closed forms, each way to a diagram against the other, and the caps. */
#include "tests/support/mixed.h"
#include "tests/support/oracle.h"

#include <string.h>
#include <twomus-explain.h>

/* `groups` times: `size` choices, of which fewer than `clash` may be taken. With `root`, the rules
 * hold only under that variable. */
static void add_limits(cnf *formula, int32_t groups, int32_t size, int32_t clash, int32_t root) {
    for (int32_t group = 0, first = formula->variables + 1; group < groups;
         group++, first += size) {
        for (uint32_t members = 0; members < 1U << size; members++) {
            int32_t literals[8] = {-root};
            size_t count = root != 0;
            for (int32_t i = 0; i < size; i++)
                if (members >> i & 1)
                    literals[count++] = -(first + i);
            if (__builtin_popcount(members) == clash)
                cnf_add_to(formula, TWOMUS_HARD, literals, count);
        }
        for (int32_t i = 0; i < size; i++)
            CNF_ADD(formula, first + i);
    }
}

/* One clause of `length` literals, each refuted in `ways` ways: ways^length MUSes. */
static cnf product(int32_t length, int32_t ways) {
    cnf formula = {0};
    int32_t literals[100];
    for (int32_t i = 0; i < length; i++)
        literals[i] = i + 1;
    cnf_add_to(&formula, TWOMUS_NEXT, literals, (size_t)length);
    for (int32_t i = 0; i < length * ways; i++)
        CNF_ADD(&formula, -(1 + i % length));
    return formula;
}

static void require_count(twomus *solver, bool of_repairs, const char *expected) {
    const char *count;
    ck_assert_int_eq((of_repairs ? twomus_count_repairs : twomus_count)(solver, NULL, NULL, &count),
                     TWOMUS_OK);
    ck_assert_str_eq(count, expected);
}

static int stop_after_steps(void *solver) { return counters_of(solver).steps > 30000000; }

/* The length of the list, if it ends in `end`. */
static uint64_t length_of_list(twomus *solver, int end) {
    twomus_iterator *iterator;
    uint64_t count = 0;
    int status = twomus_iterator_open(solver, NULL, NULL, &iterator);
    ck_assert_int_eq(status, TWOMUS_OK);
    while ((status = twomus_iterator_next(iterator, NULL)) == TWOMUS_FOUND)
        count++;
    ck_assert_int_eq(status, end);
    twomus_iterator_close(iterator);
    return count;
}

START_TEST(counts_go_beyond_64_bits) {
    cnf formula = product(50, 3);
    for (list_method chosen = DIAGRAM; chosen <= COMPLETION; chosen++) {
        twomus *solver = load_complete(&formula);
        const twomus_summary *summary;
        *(chosen == DIAGRAM ? &tuning_of(solver)->completion_delay
                            : &tuning_of(solver)->diagram_delay) = UINT32_MAX;
        require_count(solver, false, "717897987691852588770249");
        require_count(solver, true, "51");
        ck_assert_int_eq(twomus_summarise(solver, NULL, 0, &summary), TWOMUS_OK);
        ck_assert_str_eq(summary->problems[0].member_counts[0], "717897987691852588770249");
        ck_assert_str_eq(summary->problems[0].member_counts[150], "239299329230617529590083");
        ck_assert(same_list(summary->repair, LIST(1)) && summary->problems[0].smallest.count == 51);
        twomus_release(solver);
    }
    cnf_release(&formula);
}
END_TEST

START_TEST(a_2_cnf_is_counted_without_its_list) {
    cnf formula = {0};
    CNF_ADD(&formula, 1);
    for (int32_t from = 1; from < 3 * 70; from += 3) {
        for (int32_t over = from + 1; over <= from + 2; over++) {
            CNF_ADD(&formula, -from, over);
            CNF_ADD(&formula, -over, from + 3);
        }
    }
    CNF_ADD(&formula, -formula.variables);
    twomus *solver = load(&formula);
    require_count(solver, false, "1180591620717411303424");
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

START_TEST(each_method_ends_independent_problems_apart) {
    cnf formula = {0};
    CNF_ADD_TO(&formula, TWOMUS_HARD, 1, 2, 3);
    add_limits(&formula, 45, 3, 2, 0);
    for (list_method chosen = DIAGRAM; chosen <= COMPLETION; chosen++) {
        twomus *solver = load_complete(&formula);
        *(chosen == DIAGRAM ? &tuning_of(solver)->completion_words
                            : &tuning_of(solver)->diagram_nodes) = 0;
        twomus_set_terminate(solver, solver, stop_after_steps);
        ck_assert_uint_eq(length_of_list(solver, TWOMUS_NONE), 135);
        require_count(solver, true, "2954312706550833698643");
        twomus_release(solver);
    }
    cnf_release(&formula);
}
END_TEST

/* The root is forced, but not by propagation, so there is one component. */
static cnf connected_problems(int32_t groups) {
    cnf formula = {0};
    CNF_ADD_TO(&formula, TWOMUS_HARD, 1, 2);
    CNF_ADD_TO(&formula, TWOMUS_HARD, 1, -2);
    add_limits(&formula, groups, 4, 3, 1);
    return formula;
}

START_TEST(a_diagram_parts_what_is_connected) {
    cnf formula = connected_problems(80);
    twomus *solver = load_complete(&formula);
    twomus_list mus;
    const twomus_summary *summary;
    twomus_set_terminate(solver, solver, stop_after_steps);
    ck_assert_uint_eq(length_of_list(solver, TWOMUS_NONE), 320);
    ck_assert_int_eq(twomus_search(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &mus),
                     TWOMUS_FOUND);
    ck_assert_uint_eq(mus.count, 3);
    require_count(solver, true, "178689910246017054531432477289437798228285773001601743140683776");
    ck_assert_int_eq(twomus_summarise(solver, NULL, 0, &summary), TWOMUS_OK);
    ck_assert(summary->problem_count == 80 && summary->weight == 160);
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

START_TEST(past_both_caps_the_list_goes_on_and_claims_no_end) {
    cnf formula = connected_problems(10);
    twomus *solver = load_complete(&formula);
    tuning_of(solver)->completion_words = 1000;
    tuning_of(solver)->diagram_nodes = 10;
    twomus_set_terminate(solver, solver, stop_after_steps);
    ck_assert_uint_eq(length_of_list(solver, TWOMUS_UNKNOWN), 40);
    ck_assert(twomus_interrupted(solver));
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

/* Steps for a count and a summary of so many conflicts, each `a b c`, `-a`, `-b`, `-c`. */
static uint64_t steps_for_parts(int32_t parts, bool has_root) {
    cnf formula = {0};
    if (has_root)
        CNF_ADD(&formula, 1);
    for (int32_t a = 2; a < 3 * parts; a += 3) {
        cnf_add_to(&formula, TWOMUS_NEXT, (int32_t[]){a, a + 1, a + 2, -1}, has_root ? 4 : 3);
        for (int32_t i = 0; i < 3; i++)
            CNF_ADD(&formula, -(a + i));
    }
    twomus *solver = load_complete(&formula);
    const char *count;
    ck_assert_int_eq(twomus_count(solver, NULL, NULL, &count), TWOMUS_OK);
    ck_assert_int_eq(strtol(count, NULL, 10), parts);
    uint64_t steps = counters_of(solver).steps;
    twomus_release(solver);
    cnf_release(&formula);
    return steps;
}

static uint64_t steps_for_only_mus(int32_t length) {
    cnf formula = {0};
    int32_t *literals = calloc((size_t)length, sizeof *literals);
    ck_assert_ptr_nonnull(literals);
    for (int32_t i = 0; i < length; i++)
        CNF_ADD(&formula, -(literals[i] = i + 1));
    cnf_add_to(&formula, TWOMUS_NEXT, literals, (size_t)length);
    twomus *solver = load_complete(&formula);
    ck_assert_int_eq(twomus_search(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), NULL),
                     TWOMUS_FOUND);
    uint64_t steps = counters_of(solver).steps;
    twomus_release(solver);
    cnf_release(&formula);
    free(literals);
    return steps;
}

START_TEST(the_work_grows_as_the_input_does) {
    for (int has_root = 0; has_root < 2; has_root++)
        ck_assert_uint_le(steps_for_parts(10000, has_root), 15 * steps_for_parts(1000, has_root));
    ck_assert_uint_le(steps_for_only_mus(10000), 15 * steps_for_only_mus(1000));
}
END_TEST

/* A random hard model, and a choice for most of its variables. */
static cnf configuration(dice *random) {
    cnf formula = {0};
    int32_t variables = roll(random, 14, 26);
    while (formula.clauses < 3 * variables / 2) {
        int32_t literals[4], length = one_in(random, 3) ? 2 : roll(random, 3, 4);
        for (int32_t i = 0; i < length; i++)
            literals[i] = roll_literal(random, variables);
        cnf_add_to(&formula, TWOMUS_HARD, literals, (size_t)length);
    }
    for (int32_t variable = 1; variable <= variables; variable++)
        if (!one_in(random, 5))
            CNF_ADD(&formula, one_in(random, 2) ? variable : -variable);
    return formula;
}

static void require_alike(const twomus_problem *one, const twomus_problem *other) {
    REQUIRE(!strcmp(one->count, other->count) && same_list(one->members, other->members));
    REQUIRE(one->smallest.count == other->smallest.count && one->weight == other->weight);
    for (size_t i = 0; i < one->members.count; i++)
        REQUIRE(!strcmp(one->member_counts[i], other->member_counts[i]));
}

START_TEST(elimination_agrees_with_completion_and_with_cadical) {
    size_t problems = 0;
    FOR_SEEDS(random, 150) {
        cnf formula = configuration(&random);
        twomus *solvers[2];
        const twomus_summary *found[2];
        for (size_t i = 0; i < 2; i++) {
            force_method(solvers[i] = load_complete(&formula), i ? COMPLETION : DIAGRAM, &random);
            REQUIRE(twomus_summarise(solvers[i], NULL, 0, &found[i]) == TWOMUS_OK);
        }
        oracle judge = oracle_open(&formula);
        REQUIRE(!strcmp(found[0]->count, found[1]->count) &&
                found[0]->problem_count == found[1]->problem_count);
        for (size_t i = 0; i < found[0]->problem_count; i++, problems++) {
            require_alike(&found[0]->problems[i], &found[1]->problems[i]);
            REQUIRE(oracle_is_mus(&judge, found[0]->problems[i].smallest));
            REQUIRE(oracle_is_mus(&judge, found[1]->problems[i].smallest));
        }
        REQUIRE(length_of_list(solvers[0], TWOMUS_NONE) == strtoull(found[1]->count, NULL, 10));
        oracle_close(&judge);
        twomus_release(solvers[0]);
        twomus_release(solvers[1]);
        cnf_release(&formula);
    }
    REQUIRE(problems > seed_count(150));
}
END_TEST

SUITE(counts_go_beyond_64_bits, a_2_cnf_is_counted_without_its_list,
      each_method_ends_independent_problems_apart, a_diagram_parts_what_is_connected,
      past_both_caps_the_list_goes_on_and_claims_no_end, the_work_grows_as_the_input_does,
      elimination_agrees_with_completion_and_with_cadical)
