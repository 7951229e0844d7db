/* Failed allocations, and promises about how much is allocated. */
#include "tests/support/allocator.h"
#include "tests/support/samples.h"

#include <string.h>

static twomus *solver;
static long errors;

static bool ran_out(int status) {
    if (status >= 0)
        return false;
    REQUIRE(status == TWOMUS_ERROR_MEMORY && strstr(twomus_error(solver), "memory"));
    errors++;
    return true;
}

/* Only one allocation fails, so a second try must work. */
#define INSIST(call) (ran_out(status = (call)) ? (call) : status)

static uint64_t digest(uint64_t hash, int status, const twomus_list *list) {
    REQUIRE(status >= 0);
    for (size_t i = 0; i < list->count; i++)
        hash = tm_mix(hash, (uint32_t)list->items[i]);
    return tm_mix(hash, (uint32_t)status);
}

static uint64_t ask_about_subsets(uint64_t hash) {
    int status;
    twomus_list list;
    twomus_explanation why;
    hash = digest(hash, INSIST(twomus_check(solver, NULL, &list)), &list);
    hash = digest(hash, INSIST(twomus_shrink(solver, NULL, NULL, &list)), &list);
    hash = digest(hash, INSIST(twomus_grow(solver, &LIST(1), &list)), &list);
    hash = digest(hash, INSIST(twomus_classify(solver, NULL, NULL)), &list);
    hash = digest(hash, INSIST(twomus_get_clause(solver, 2, &list)), &list);
    status = INSIST(twomus_explain(solver, NULL, &why));
    return digest(hash + why.count, status, &list);
}

static uint64_t search_and_list(uint64_t hash, uint32_t families, uint32_t flags) {
    int status;
    twomus_list mus;
    twomus_iterator *iterator;
    twomus_query query = *QUERY(.families = families, .flags = flags & TWOMUS_SHORTEST);
    hash = digest(hash, INSIST(twomus_search(solver, NULL, &query, &mus)), &mus);
    query.flags = flags & TWOMUS_REFERENCE;
    REQUIRE(INSIST(twomus_iterator_open(solver, NULL, &query, &iterator)) == TWOMUS_OK);
    while ((status = twomus_iterator_next(iterator, &mus)) == TWOMUS_FOUND)
        hash = digest(hash, status, &mus);
    return digest(hash, status, &mus);
}

/* Uses the whole interface, with sparse variables, and sums up the answers. */
static uint64_t tour(void) {
    enum { A = 1000000, B = 2000000, C = INT32_MAX };
    int status;
    solver = twomus_init();
    if (!solver) {
        errors++;
        solver = twomus_init();
    }
    twomus_list clauses =
        LIST(A, B, 0, A, -B, 0, -A, C, 0, -A, -C, 0, 1, 2, 3, 0, B, 0, -C, 0, -B, A, 0);
    REQUIRE(INSIST(twomus_add_cnf(solver, clauses.items, clauses.count)) == TWOMUS_OK);
    uint64_t hash = ask_about_subsets(0);
    for (int32_t i = 1; i < 20; i++)
        REQUIRE(INSIST(twomus_add(solver, TWOMUS_NEXT, (int32_t[]){-A - i + 1, A + i}, 2)) > 0);
    for (uint32_t families = 0; families <= TWOMUS_FAMILY_HIGHER; families += families + !families)
        for (uint32_t flags = 0; flags < 6; flags += TWOMUS_SHORTEST | TWOMUS_REFERENCE)
            hash = search_and_list(hash, families, flags);
    REQUIRE(INSIST(twomus_add(solver, TWOMUS_HARD, NULL, 0)) == 0);
    hash = ask_about_subsets(hash);
    twomus_release(solver);
    return hash;
}

START_TEST(each_allocation_may_fail) {
    allocator = (allocator_state){0};
    uint64_t expected = tour();
    long calls = allocator.calls;
    REQUIRE(calls > 500);
    for (long call = 1; call <= calls; call++) {
        allocator = (allocator_state){.failing_call = call};
        errors = 0;
        REQUIRE(tour() == expected && errors == 1 && !allocator.live_blocks);
    }
}
END_TEST

START_TEST(a_warm_handle_allocates_nothing) {
    FOR_SEEDS(random, 200) {
        cnf formula = ring_sample(&random, 12);
        solver = load(&formula);
        twomus_iterator *iterator;
        REQUIRE(twomus_iterator_open(solver, NULL, NULL, &iterator) == TWOMUS_OK);
        long before = allocator.calls;
        twomus_list mus;
        while (twomus_iterator_next(iterator, &mus) == TWOMUS_FOUND) {
            REQUIRE(twomus_check(solver, &mus, NULL) == TWOMUS_UNSAT);
            REQUIRE(twomus_shrink(solver, &mus, NULL, NULL) == TWOMUS_UNSAT);
            REQUIRE(twomus_classify(solver, &mus, NULL) == TWOMUS_FOUND);
            REQUIRE(twomus_grow(solver, &(twomus_list){mus.items, 1}, NULL) == TWOMUS_SAT);
        }
        REQUIRE(allocator.calls == before && counters_of(solver).listed);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

START_TEST(memory_follows_the_variables_used) {
    allocator = (allocator_state){0};
    solver = twomus_init();
    twomus_list clauses = LIST(INT32_MAX, 0, -INT32_MAX, 5, 0, -5, 0);
    twomus_add_cnf(solver, clauses.items, clauses.count);
    REQUIRE(twomus_search(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), NULL) == TWOMUS_FOUND);
    REQUIRE(allocator.bytes_asked < 20000);
    twomus_release(solver);
}
END_TEST

SUITE(each_allocation_may_fail, a_warm_handle_allocates_nothing, memory_follows_the_variables_used)
