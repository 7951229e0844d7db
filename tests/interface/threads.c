/* Two threads with a handle each. This also runs under ThreadSanitizer. */
#include "tests/support/samples.h"

#include <pthread.h>

static void *work(void *total) {
    for (dice random = {0}; random.seed < 300; random.seed++) {
        cnf formula = small_sample(&random);
        twomus *solver = load(&formula);
        masks listed = listed_muses(solver, (1U << formula.clauses) - 1, NULL, TWOMUS_NONE);
        twomus_shrink(solver, NULL, NULL, NULL);
        twomus_grow(solver, &(twomus_list){0}, NULL);
        twomus_classify(solver, NULL, NULL);
        twomus_search(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), NULL);
        REQUIRE(twomus_value(solver, 0) == TWOMUS_ERROR_MISUSE);
        *(uint64_t *)total += listed.count + counters_of(solver).steps;
        free(listed.items);
        twomus_release(solver);
        cnf_release(&formula);
    }
    return NULL;
}

START_TEST(handles_share_nothing) {
    uint64_t totals[3] = {0};
    pthread_t threads[2];
    work(&totals[2]);
    for (size_t i = 0; i < COUNT(threads); i++)
        REQUIRE(!pthread_create(&threads[i], NULL, work, &totals[i]));
    for (size_t i = 0; i < COUNT(threads); i++)
        REQUIRE(!pthread_join(threads[i], NULL) && totals[i] == totals[2]);
}
END_TEST

SUITE(handles_share_nothing)
