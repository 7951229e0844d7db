/* Summaries and counts of repairs, judged by truth tables. */
#include "tests/support/mixed.h"
#include "tests/support/samples.h"

#include <twomus-explain.h>

typedef struct judge {
    masks muses;
    uint64_t weights[TRUTH_CLAUSES + 1];
    int32_t constraints;
} judge;

static uint64_t weight_of(const judge *truth, mask ids) {
    uint64_t sum = 0;
    for (int32_t id = 1; id <= truth->constraints; id++)
        sum += mask_has(ids, id) ? truth->weights[id] : 0;
    return sum;
}

/* Of the MUSes within `problem`, with each id the only one to hit some. */
static bool is_repair(const judge *truth, mask ids, mask problem) {
    mask needed = 0;
    for (size_t i = 0; i < truth->muses.count; i++) {
        mask hit = truth->muses.items[i] & ids;
        if (truth->muses.items[i] & ~problem)
            continue;
        if (!hit)
            return false;
        needed |= hit & (hit - 1) ? 0 : hit;
    }
    return needed == ids;
}

static mask problem_around(const judge *truth, mask ids) {
    for (mask before = 0; before != ids;) {
        before = ids;
        for (size_t i = 0; i < truth->muses.count; i++)
            ids |= truth->muses.items[i] & ids ? truth->muses.items[i] : 0;
    }
    return ids;
}

static uint64_t muses_meeting(const judge *truth, mask ids) {
    uint64_t count = 0;
    for (size_t i = 0; i < truth->muses.count; i++)
        count += (truth->muses.items[i] & ids) != 0;
    return count;
}

static void require_count(const char *digits, uint64_t truth, bool is_exact) {
    uint64_t count = strtoull(digits, NULL, 10);
    REQUIRE(is_exact ? count == truth : count <= truth);
}

static void judge_problem(const judge *truth, const twomus_summary *summary,
                          const twomus_problem *problem) {
    mask members = mask_of(problem->members), smallest = mask_of(problem->smallest);
    mask whole = problem_around(truth, members & -members);
    REQUIRE(summary->complete ? members == whole : !(members & ~whole));
    require_count(problem->count, muses_meeting(truth, members), summary->complete);
    for (size_t i = 0; i < problem->members.count; i++) {
        require_count(problem->member_counts[i],
                      muses_meeting(truth, 1U << (problem->members.items[i] - 1)),
                      summary->complete);
        REQUIRE(problem->member_counts[i][0] != '0');
    }
    bool is_mus = false;
    for (size_t i = 0; i < truth->muses.count; i++) {
        mask mus = truth->muses.items[i];
        is_mus |= mus == smallest;
        REQUIRE(!summary->complete || mus & ~members ||
                weight_of(truth, mus) >= weight_of(truth, smallest));
    }
    REQUIRE(is_mus && !(smallest & ~members));
    REQUIRE(mask_of(problem->repair) == (mask_of(summary->repair) & members));
    REQUIRE(problem->weight == weight_of(truth, mask_of(problem->repair)));
    REQUIRE(!summary->complete || !summary->has_repair ||
            is_repair(truth, mask_of(problem->repair), members));
}

/* Gives the number of repairs. */
static uint64_t judge_repair(const judge *truth, const twomus_summary *summary) {
    uint64_t least = UINT64_MAX, count = 0;
    for (mask ids = 0; ids < 1U << truth->constraints; ids++) {
        if (!is_repair(truth, ids, UINT32_MAX))
            continue;
        count++;
        least = weight_of(truth, ids) < least ? weight_of(truth, ids) : least;
    }
    REQUIRE(summary->lower_bound <= least && (!summary->shortest || summary->weight == least));
    if (summary->has_repair) {
        REQUIRE(is_repair(truth, mask_of(summary->repair), UINT32_MAX));
        REQUIRE(summary->weight == weight_of(truth, mask_of(summary->repair)));
    }
    return count;
}

static void judge_problems(const judge *truth, const twomus_summary *summary) {
    bool is_hard_unsat = truth->muses.count && !truth->muses.items[0];
    uint64_t total = (uint64_t)summary->hard_conflict, before = UINT64_MAX;
    mask seen = 0;
    REQUIRE(summary->hard_conflict ? is_hard_unsat : !is_hard_unsat || !summary->complete);
    require_count(summary->count, truth->muses.count, summary->complete);
    for (size_t i = 0; i < summary->problem_count; i++) {
        const twomus_problem *problem = &summary->problems[i];
        uint64_t count = strtoull(problem->count, NULL, 10);
        judge_problem(truth, summary, problem);
        REQUIRE(count <= before && !(seen & mask_of(problem->members)));
        seen |= mask_of(problem->members);
        total += before = count;
    }
    require_count(summary->count, total, true);
}

typedef struct coverage {
    size_t partial, several;
} coverage;

static void judge_summary(const cnf *formula, judge *truth, list_method chosen, dice *random,
                          coverage *met) {
    twomus *solver = load_complete(formula);
    force_method(solver, chosen, random);
    bool is_weighted = one_in(random, 2), is_cut = one_in(random, 3);
    for (int32_t id = 1; id <= formula->constraints; id++) {
        truth->weights[id] = is_weighted ? (uint64_t)roll(random, 0, 5) : 1;
        REQUIRE(twomus_set_weight(solver, id, truth->weights[id]) == TWOMUS_OK);
    }
    if (is_cut) {
        tuning_of(solver)->slice = 8;
        twomus_set_terminate(solver, random, one_in(random, 2) ? stop_now_and_then : NULL);
    }
    const twomus_summary *summary;
    int status =
        twomus_summarise(solver, NULL, is_cut ? (uint64_t)roll(random, 1, 3000) : 0, &summary);
    bool is_settled = summary->complete && (summary->shortest || summary->hard_conflict);
    REQUIRE(is_settled ? status == TWOMUS_OK : status == TWOMUS_UNKNOWN && is_cut);
    judge_problems(truth, summary);
    uint64_t repairs = judge_repair(truth, summary);
    met->partial += !summary->complete && summary->problem_count;
    met->several += summary->problem_count > 1;

    const char *count;
    tuning_of(solver)->slice = (uint32_t)roll(random, 8, 100);
    status = twomus_count_repairs(solver, NULL, NULL, &count);
    REQUIRE(status == TWOMUS_OK || (is_cut && twomus_interrupted(solver)));
    require_count(count, repairs, status == TWOMUS_OK);
    twomus_release(solver);
}

static cnf any_sample(dice *random) {
    return one_in(random, 2)   ? sparse_sample(random)
           : one_in(random, 4) ? small_sample(random)
                               : mixed_sample(random);
}

START_TEST(summaries_equal_the_truth_tables) {
    coverage met = {0};
    FOR_SEEDS(random, 700) {
        cnf formula = any_sample(&random);
        judge truth = {.muses = truth_muses(&formula), .constraints = formula.constraints};
        for (list_method chosen = 0; chosen < METHODS; chosen++)
            judge_summary(&formula, &truth, chosen, &random, &met);
        free(truth.muses.items);
        cnf_release(&formula);
    }
    REQUIRE(met.partial > seed_count(700) / 20 && met.several > seed_count(700) / 4);
}
END_TEST

SUITE(summaries_equal_the_truth_tables)
