/* The terminate callback, and iterators that are paused, resumed and dropped. */
#include "tests/support/samples.h"

typedef struct watch {
    twomus *solver;
    long polls, stop_every;
    uint64_t last_steps, widest_gap;
} watch;

static int poll(void *data) {
    watch *seen = data;
    uint64_t steps = counters_of(seen->solver).steps;
    if (steps - seen->last_steps > seen->widest_gap)
        seen->widest_gap = steps - seen->last_steps;
    seen->last_steps = steps;
    return ++seen->polls % seen->stop_every == 0;
}

static void stop_at(watch *seen, long poll_number) {
    seen->polls = 0;
    seen->stop_every = poll_number;
    twomus_set_terminate(seen->solver, seen, poll);
}

static int ask(twomus *solver, int which, twomus_list *result) {
    *result = (twomus_list){0};
    switch (which) {
    case 0:
        return twomus_check(solver, NULL, result);
    case 1:
        return twomus_shrink(solver, NULL, NULL, result);
    case 2:
        return twomus_grow(solver, &LIST(1), result);
    case 3:
        return twomus_classify(solver, NULL, NULL);
    default:
        return twomus_search(solver, NULL, QUERY(.families = 1U << (which - 4), .flags = which < 8),
                             result);
    }
}

START_TEST(every_query_can_be_stopped_anywhere_and_asked_again) {
    cnf formula = {0};
    dice random = {0};
    add_family(&formula, TWOMUS_FAMILY_IV, 20000, NULL);
    add_family(&formula, TWOMUS_FAMILY_IIB, 20000, NULL);
    add_family(&formula, TWOMUS_FAMILY_IB, 20000, NULL);
    cnf_disguise(&formula, &random);
    for (int which = 0; which < 11; which++) {
        twomus *undisturbed = load(&formula);
        watch seen = {.solver = load(&formula)};
        twomus_list expected, result;
        int answer = ask(undisturbed, which, &expected), status;
        long polls = 1;
        for (stop_at(&seen, polls); !(status = ask(seen.solver, which, &result));) {
            REQUIRE(twomus_interrupted(seen.solver));
            polls += 1 + polls / 3;
            stop_at(&seen, polls);
        }
        REQUIRE(polls > 2 && !twomus_interrupted(seen.solver) && seen.widest_gap < 100000);
        REQUIRE(status == answer && same_list(result, expected));
        twomus_release(undisturbed);
        twomus_release(seen.solver);
    }
    cnf_release(&formula);
}
END_TEST

START_TEST(an_interrupted_shortest_search_gives_its_best) {
    cnf formula = {0};
    dice random = {0};
    add_random(&formula, 20000, 24000, 2, &random);
    watch seen = {.solver = load(&formula)};
    stop_at(&seen, 50);
    twomus_list best;
    REQUIRE(twomus_search(seen.solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &best) ==
            TWOMUS_UNKNOWN);
    REQUIRE(twomus_interrupted(seen.solver) && counters_of(seen.solver).interrupted == 1);
    REQUIRE(twomus_classify(seen.solver, &best, NULL) == TWOMUS_FOUND);
    twomus_release(seen.solver);
    cnf_release(&formula);
}
END_TEST

/* The handle takes clauses between the calls, and is released with the iterator open. */
START_TEST(a_paused_iterator_goes_on_with_the_same_list) {
    uint64_t pauses = 0;
    FOR_SEEDS(random, 60) {
        cnf formula = {0};
        add_random(&formula, 25, 70, 2, &random);
        add_random(&formula, 25, 3, 1, &random);
        twomus *undisturbed = load(&formula);
        watch seen = {.solver = load(&formula)};
        twomus_query *query = QUERY(.families = (uint32_t)roll(&random, 1, 127));
        twomus_iterator *steady, *paused;
        twomus_iterator_open(undisturbed, NULL, query, &steady);
        twomus_iterator_open(seen.solver, NULL, query, &paused);
        stop_at(&seen, 1);
        for (int listed = 0, status = TWOMUS_FOUND; listed < 5000 && status == TWOMUS_FOUND;
             listed++) {
            twomus_list expected, mus;
            while (!(status = twomus_iterator_next(paused, &mus)))
                REQUIRE(twomus_add(seen.solver, TWOMUS_NEXT, NULL, 0) > 0 && ++pauses);
            REQUIRE(twomus_iterator_next(steady, &expected) == status && same_list(mus, expected));
        }
        twomus_release(undisturbed);
        twomus_release(seen.solver);
        cnf_release(&formula);
    }
    REQUIRE(pauses > 10);
}
END_TEST

SUITE(every_query_can_be_stopped_anywhere_and_asked_again,
      an_interrupted_shortest_search_gives_its_best, a_paused_iterator_goes_on_with_the_same_list)
