/* Whichever allocation fails, asking again gives the same summary and counts, and nothing leaks. */
#include "tests/support/allocator.h"
#include "tests/support/mixed.h"

#include <string.h>
#include <twomus-explain.h>

static long setbacks;

static bool is_setback(twomus *solver, int status) {
    REQUIRE(status > 0 ||
            (status == TWOMUS_ERROR_MEMORY && strstr(twomus_error(solver), "memory")));
    setbacks += status < 0;
    return status < 0;
}

#define INSIST(call) REQUIRE(!is_setback(solver, call) || (call) > 0)

static uint64_t mix_count(uint64_t hash, const char *digits) {
    return tm_mix(hash, strtoull(digits, NULL, 10));
}

static uint64_t ask_everything(twomus *solver) {
    const twomus_summary *summary;
    const char *count;
    twomus_list mus;
    INSIST(twomus_summarise(solver, NULL, 0, &summary));
    uint64_t hash = mix_count(summary->weight, summary->count);
    for (const twomus_problem *each = summary->problems;
         each < summary->problems + summary->problem_count; each++)
        for (size_t i = 0; i < each->members.count; i++)
            hash =
                mix_count(tm_mix(hash, (uint32_t)each->members.items[i]), each->member_counts[i]);
    INSIST(twomus_count(solver, NULL, NULL, &count));
    hash = mix_count(hash, count);
    INSIST(twomus_count_repairs(solver, NULL, NULL, &count));
    hash = mix_count(hash, count);
    INSIST(twomus_search(solver, NULL, QUERY(.flags = TWOMUS_SHORTEST), &mus));
    return tm_mix(hash, mus.count);
}

START_TEST(each_allocation_may_fail) {
    long failures = 0;
    FOR_SEEDS(random, 8) {
        cnf formula = random.seed % 4 < 2 ? sparse_sample(&random) : mixed_sample(&random);
        uint64_t expected = 0;
        for (long call = 0, calls = 0; call <= calls; call++) {
            allocator = (allocator_state){0};
            twomus *solver = load_complete(&formula);
            tuning_of(solver)->slice = 20;
            tuning_of(solver)->diagram_delay = random.seed % 2 ? UINT32_MAX : 0;
            long before = allocator.calls;
            allocator.failing_call = call ? before + call : 0;
            setbacks = 0;
            uint64_t found = ask_everything(solver);
            calls = call ? calls : allocator.calls - before;
            expected = call ? expected : found;
            allocator.failing_call = 0;
            twomus_release(solver);
            REQUIRE(found == expected && setbacks <= 1 && !allocator.live_blocks);
            failures += setbacks;
        }
        cnf_release(&formula);
    }
    REQUIRE(failures > 100);
}
END_TEST

SUITE(each_allocation_may_fail)
