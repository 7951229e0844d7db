/* What every Check suite here shares. */
#ifndef HARNESS_H
#define HARNESS_H

#include "bench/generators/shapes.h"

#include <check.h>
#include <stdlib.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define LIST(...) \
    ((twomus_list){(const int32_t[]){__VA_ARGS__}, COUNT(((const int32_t[]){__VA_ARGS__}))})
#define QUERY(...) (&(twomus_query){.size = sizeof(twomus_query), __VA_ARGS__})

/* Unlike ck_assert it is free when it holds, and shows the last formula loaded when it fails. */
#define REQUIRE(condition) \
    ((condition) ? (void)0 : fail_with_formula(__FILE__, __LINE__, #condition))

#define SUITE(...) \
    int main(void) { \
        const TTest *tests[] = {__VA_ARGS__, NULL}; \
        return run_tests(__FILE__, tests); \
    }

int run_tests(const char *name, const TTest *const *tests);
_Noreturn void fail_with_formula(const char *file, int line, const char *condition);

/* The seeds of a property test: `usual` many, times TWOMUS_TEST_EFFORT per cent, rounded up. */
#define FOR_SEEDS(random, usual) \
    for (dice random = {0}; (random).seed < seed_count(usual); \
         (random) = (dice){.seed = (random).seed + 1})
uint64_t seed_count(uint64_t usual);

/* A plain formula from literals in which 0 ends each clause. */
cnf cnf_of(twomus_list literals);

twomus *load(const cnf *formula);

/* Adds the clauses that the handle does not have yet. */
void load_rest(twomus *solver, const cnf *formula);

twomus_counters counters_of(twomus *solver);
bool same_list(twomus_list one, twomus_list other);
bool list_has(twomus_list list, int32_t item);

#endif
