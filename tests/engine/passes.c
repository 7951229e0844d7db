/* Answers are the same wherever the engine's passes stall or are stopped. */
#include "core/binary/list/enumerate.h"
#include "tests/engine/stretched.h"

typedef struct tally {
    masks listed;
    uint64_t by_tour, stops;
} tally;

static void list_shard(stretched *sample, tm_filter filter, tally *seen, dice *random) {
    tm_meter *meter = &sample->engine.meter;
    tm_enumerator list;
    REQUIRE(tm_enumerator_open(&list, &sample->pool, &sample->graph, &filter, meter) == TM_DONE);
    list.rings.sizes.deadline = (uint64_t)roll(random, 0, 1 << roll(random, 8, 17));
    list.rings.sizes.patience = (uint64_t)roll(random, 0, 1 << roll(random, 8, 17));
    uint64_t slice = (uint64_t)1 << roll(random, 0, 20);
    for (tm_outcome outcome = TM_DONE; outcome != TM_NONE;) {
        uint64_t outer = tm_budget_begin(meter, slice);
        outcome = tm_enumerator_next(&list);
        tm_budget_end(meter, outer);
        seen->stops += outcome == TM_STOPPED;
        if (outcome == TM_FOUND) {
            REQUIRE(
                TM_PUSH(seen->listed, stretched_origin(sample, list.result, list.result_count)));
            seen->by_tour += list.rings.phase > TM_SMALL_COMPONENTS;
        }
    }
}

START_TEST(stalled_and_stopped_passes_give_each_ring_once) {
    tally seen = {0};
    FOR_SEEDS(random, 500) {
        stretched sample;
        stretched_open(&sample, one_in(&random, 4) ? 3 : 150, &random);
        tm_filter filter = {.families = TM_RINGS, .shards = (uint32_t)roll(&random, 1, 2)};
        seen.listed.count = 0;
        for (; filter.shard < filter.shards; filter.shard++)
            list_shard(&sample, filter, &seen, &random);
        masks_sort(&seen.listed);
        REQUIRE(masks_equal(&seen.listed, &sample.muses));
        stretched_close(&sample);
    }
    ck_assert(seen.by_tour > 100 && seen.stops > 100);
    free(seen.listed.items);
}
END_TEST

static int always(void *unused) { return !unused; }

/* Each of these lists has linear passes that start over when they are cut short. */
START_TEST(a_list_that_is_stopped_at_every_poll_goes_on) {
    cnf formula = {0};
    dice random = {0};
    for (unsigned family = TWOMUS_FAMILY_IB; family <= TWOMUS_FAMILY_IV; family *= 2)
        add_family(&formula, family, 30000, NULL);
    cnf_disguise(&formula, &random);
    twomus *solver = load(&formula);
    for (unsigned family = TWOMUS_FAMILY_IB; family <= TWOMUS_FAMILY_IV; family *= 2) {
        twomus_iterator *iterator;
        twomus_set_terminate(solver, NULL, NULL);
        twomus_iterator_open(solver, NULL, QUERY(.families = family), &iterator);
        twomus_set_terminate(solver, NULL, always);
        int calls = 0, listed = 0;
        for (int status = 0; status != TWOMUS_NONE; listed += status == TWOMUS_FOUND) {
            status = twomus_iterator_next(iterator, NULL);
            REQUIRE(++calls < 2000);
        }
        REQUIRE(listed == 1 && calls > 3);
    }
    twomus_release(solver);
    cnf_release(&formula);
}
END_TEST

static int counts_down(void *polls) { return --*(int *)polls <= 0; }

/* A stop leaves scratch arrays as they are, for the next query to tidy up. */
START_TEST(a_shrink_that_was_stopped_in_any_pass_leaves_no_trace) {
    for (int kind = 0; kind < 3; kind++) {
        cnf formula = {0};
        if (kind == 0)
            add_spiral(&formula, 20000);
        else
            add_double_cycle(&formula, 20000, 0, NULL);
        add_detours(&formula, 10);
        if (kind == 2)
            cnf_regroup(&formula, 3, 2);
        twomus *undisturbed = load(&formula), *solver = load(&formula);
        twomus_list expected, mus;
        REQUIRE(twomus_shrink(undisturbed, NULL, NULL, &expected) == TWOMUS_UNSAT);
        for (int limit = 1, polls = 0; polls <= 0; limit += 1 + limit / 16) {
            polls = limit;
            twomus_set_terminate(solver, &polls, counts_down);
            REQUIRE(twomus_shrink(solver, NULL, NULL, NULL) == TWOMUS_UNKNOWN || polls >= 0);
            twomus_set_terminate(solver, NULL, NULL);
            REQUIRE(twomus_shrink(solver, NULL, NULL, &mus) == TWOMUS_UNSAT);
            REQUIRE(same_list(mus, expected));
        }
        twomus_release(undisturbed);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

SUITE(a_shrink_that_was_stopped_in_any_pass_leaves_no_trace,
      stalled_and_stopped_passes_give_each_ring_once, a_list_that_is_stopped_at_every_poll_goes_on)
