#include "tests/support/harness.h"

#include <string.h>

static _Thread_local const cnf *last_loaded;

int run_tests(const char *name, const TTest *const *tests) {
    Suite *suite = suite_create(name);
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 0); /* Meson's limit catches hangs; nothing here is timed */
    for (; *tests; tests++)
        tcase_add_test(all, *tests);
    suite_add_tcase(suite, all);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed != 0;
}

void fail_with_formula(const char *file, int line, const char *condition) {
    enum { READABLE = 100 };
    if (last_loaded && last_loaded->clauses <= READABLE)
        cnf_write(last_loaded, stderr);
    ck_abort_msg("%s:%d: %s", file, line, condition);
    abort();
}

uint64_t seed_count(uint64_t usual) {
    const char *effort = getenv("TWOMUS_TEST_EFFORT");
    return effort ? (usual * strtoull(effort, NULL, 10) + 99) / 100 : usual;
}

cnf cnf_of(twomus_list literals) {
    cnf formula = {0};
    for (size_t start = 0, end = 0; end < literals.count; end++) {
        if (!literals.items[end]) {
            cnf_add_to(&formula, TWOMUS_NEXT, literals.items + start, end - start);
            start = end + 1;
        }
    }
    return formula;
}

twomus *load(const cnf *formula) {
    twomus *solver = twomus_init();
    load_rest(solver, formula);
    return solver;
}

void load_rest(twomus *solver, const cnf *formula) {
    last_loaded = formula;
    for (int32_t i = (int32_t)counters_of(solver).clauses + 1; i <= formula->clauses; i++) {
        twomus_list clause = cnf_clause(formula, i);
        int32_t owner = cnf_owner(formula, i);
        REQUIRE(twomus_add(solver, owner, clause.items, clause.count) == owner);
    }
}

twomus_counters counters_of(twomus *solver) {
    twomus_counters counters = {.size = sizeof counters};
    REQUIRE(twomus_get_counters(solver, &counters) == TWOMUS_OK);
    return counters;
}

bool same_list(twomus_list one, twomus_list other) {
    return one.count == other.count &&
           (!one.count || !memcmp(one.items, other.items, one.count * sizeof *one.items));
}

bool list_has(twomus_list list, int32_t item) {
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == item)
            return true;
    return false;
}
