/* The polynomial search for the smallest ring, judged by truth tables and by the walk. */
#include "core/binary/search/ring_search.h"
#include "tests/engine/stretched.h"

/* The walk would win every race on small formulas, so it gets a meter that has stopped. */
static size_t smallest_without_walk(stretched *sample) {
    tm_filter filter = {.families = TM_RINGS, .shards = 1};
    tm_best best = {.engine = &sample->engine,
                    .graph = &sample->graph,
                    .filter = &filter,
                    .pool = &sample->pool,
                    .shortest = true};
    tm_enumerator walk;
    REQUIRE(tm_walk_search_open(&walk, &best, TM_RINGS) == TM_DONE);
    walk.meter = &(tm_meter){.stopped = true};
    tm_search_smallest_ring(&best, &walk, 0);
    REQUIRE(!walk.rings.steps);
    return sample->engine.result_count;
}

START_TEST(the_smallest_ring_is_that_of_the_truth_table) {
    unsigned shared = 0;
    FOR_SEEDS(random, 5000) {
        stretched sample;
        stretched_open(&sample, roll(&random, 0, 6), &random);
        size_t size = smallest_without_walk(&sample);
        mask found = stretched_origin(&sample, sample.engine.result, size);
        bool is_mus = !sample.muses.count && !size;
        for (size_t i = 0; i < sample.muses.count; i++) {
            is_mus = is_mus || sample.muses.items[i] == found;
            REQUIRE(size <= stretched_size(&sample, sample.muses.items[i]));
        }
        REQUIRE(is_mus);
        shared += size && truth_family(&sample.small, found) == TWOMUS_FAMILY_HIGHER;
        stretched_close(&sample);
    }
    ck_assert_uint_gt(shared, 50);
}
END_TEST

/* Family by family, the search is the walk alone. */
static size_t smallest_by_walking(twomus *solver) {
    size_t least = 0;
    for (unsigned family = TWOMUS_FAMILY_III; family <= TWOMUS_FAMILY_HIGHER; family *= 2) {
        twomus_list mus;
        twomus_search(solver, NULL, QUERY(.families = family, .flags = TWOMUS_SHORTEST), &mus);
        least = !least || (mus.count && mus.count < least) ? mus.count : least;
    }
    return least;
}

START_TEST(both_methods_agree_on_larger_formulas) {
    FOR_SEEDS(random, 600) {
        stretched sample = {0};
        if (one_in(&random, 4))
            add_braid(&sample.large, roll(&random, 3, 15), &random);
        else
            sample.large = ring_sample(&random, roll(&random, 8, 30));
        stretched_load(&sample);
        twomus *solver = load(&sample.large);
        size_t size = smallest_without_walk(&sample);
        twomus_list mus = {(const int32_t *)sample.engine.result, size};
        REQUIRE(twomus_classify(solver, &mus, NULL) == TWOMUS_FOUND);
        REQUIRE(size == smallest_by_walking(solver));
        REQUIRE(twomus_search(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &mus) == TWOMUS_FOUND);
        REQUIRE(mus.count == size);
        twomus_release(solver);
        stretched_close(&sample);
    }
}
END_TEST

static int is_past(void *solver) { return counters_of(solver).steps > 20000000; }

/* The size of the MUS that is proved shortest. */
static size_t shortest_in_time(cnf *formula, dice *random) {
    cnf_disguise(formula, random);
    twomus *solver = load(formula);
    twomus_set_terminate(solver, solver, is_past);
    twomus_list mus;
    REQUIRE(twomus_search(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &mus) == TWOMUS_FOUND);
    size_t size = mus.count;
    REQUIRE(twomus_classify(solver, &mus, NULL) == TWOMUS_FOUND);
    twomus_release(solver);
    cnf_release(formula);
    return size;
}

START_TEST(detours_and_braids_take_polynomial_work) {
    dice random = {0};
    cnf formula = {0};
    add_family(&formula, TWOMUS_FAMILY_IV, 30000, NULL);
    add_detours(&formula, 10);
    REQUIRE(shortest_in_time(&formula, &random) == 30005);
    add_double_cycle(&formula, 5000, 0, NULL);
    add_detours(&formula, 10);
    add_detours(&formula, 3);
    REQUIRE(shortest_in_time(&formula, &random) == 10000);
    for (int braid = 0; braid < 5; braid++) {
        add_braid(&formula, 138, &random);
        REQUIRE(shortest_in_time(&formula, &random) < 138);
    }
}
END_TEST

/* The ring is beyond the walk's head start, and its component has too many junctions. */
START_TEST(past_its_memory_the_walk_finds_it) {
    dice random = {0};
    cnf formula = {0};
    add_double_cycle(&formula, 5000, 0, NULL);
    add_chain(&formula, 4000, -4000, 4);
    add_chain(&formula, -4000, 4000, 4);
    REQUIRE(shortest_in_time(&formula, &random) == 10);
}
END_TEST

SUITE(the_smallest_ring_is_that_of_the_truth_table, both_methods_agree_on_larger_formulas,
      detours_and_braids_take_polynomial_work, past_its_memory_the_walk_finds_it)
