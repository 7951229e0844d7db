/* The test for minimal unsatisfiability, and the chains of an explanation. */
#include "tests/support/samples.h"

static twomus_class classify(twomus *solver, const twomus_list *subset, int expected) {
    twomus_class class = {.size = sizeof class};
    REQUIRE(twomus_classify(solver, subset, &class) == expected);
    return class;
}

static void expect_class(cnf *formula, unsigned family, int32_t deficiency, dice *random) {
    cnf_disguise(formula, random);
    twomus *solver = load(formula);
    twomus_class class = classify(solver, NULL, TWOMUS_FOUND);
    REQUIRE(class.family == family && class.deficiency == (uint32_t)deficiency);
    add_odd_clause(formula, TWOMUS_NEXT, formula->variables + 1, 2, random);
    load_rest(solver, formula);
    classify(solver, NULL, TWOMUS_NONE);
    twomus_release(solver);
    cnf_release(formula);
}

START_TEST(generated_families) {
    FOR_SEEDS(random, 6000) {
        cnf formula = {0};
        unsigned family = 1U << random.seed % 6;
        add_family(&formula, family, roll(&random, 0, 40), &random);
        expect_class(&formula, family, 1, &random);
    }
}
END_TEST

START_TEST(higher_deficiencies) {
    FOR_SEEDS(random, 3000) {
        cnf formula = {0};
        int32_t deficiency = roll(&random, 2, 20);
        add_double_cycle(&formula, deficiency, roll(&random, 0, 3), &random);
        expect_class(&formula, TWOMUS_FAMILY_HIGHER, deficiency, &random);
    }
}
END_TEST

static void judge_subset(twomus *solver, const cnf *formula, const masks *muses, mask subset) {
    bool is_mus = false;
    for (size_t i = 0; i < muses->count; i++)
        is_mus = is_mus || muses->items[i] == subset;
    int32_t room[TRUTH_CLAUSES];
    twomus_list members = mask_list(subset, room);
    twomus_class class = classify(solver, &members, is_mus ? TWOMUS_FOUND : TWOMUS_NONE);
    REQUIRE(class.family == (is_mus ? truth_family(formula, subset) : 0));
}

/* Each MUS, and what is one clause more, one less, or one exchanged. */
START_TEST(near_misses) {
    FOR_SEEDS(random, 5000) {
        cnf formula = small_sample(&random);
        twomus *solver = load(&formula);
        masks muses = truth_muses(&formula);
        judge_subset(solver, &formula, &muses, sample_subset(&formula, &random));
        for (size_t i = 0; i < muses.count && i < 8; i++)
            for (int32_t one = 0; one <= formula.clauses; one++)
                for (int32_t other = 0; other <= one; other++)
                    judge_subset(solver, &formula, &muses,
                                 muses.items[i] ^ (1U << one >> 1) ^ (1U << other >> 1));
        free(muses.items);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

static void judge_chains(const cnf *formula, twomus_explanation why) {
    const twomus_step *last = &why.steps[why.count - 1];
    bool clashes = !last->to;
    for (size_t i = 0; i < why.count; i++) {
        const twomus_step *step = &why.steps[i];
        twomus_list clause = cnf_clause(formula, step->clause);
        for (size_t k = 0; k < clause.count; k++)
            REQUIRE(clause.items[k] == step->to || clause.items[k] == -step->from);
        REQUIRE(i == 0 || !step->from || step->from == step[-1].to);
        REQUIRE(i || why.supposed || !step->from);
        clashes = clashes || (i + 1 >= why.supposed && step->to == -last->to);
    }
    REQUIRE(clashes && (!why.supposed || why.steps[why.supposed - 1].to == -why.steps[0].from));
}

START_TEST(explanations_are_chains_that_end_in_a_clash) {
    FOR_SEEDS(random, 10000) {
        cnf formula = random.seed % 2 ? small_sample(&random) : ring_sample(&random, 30);
        twomus *solver = load(&formula);
        int expected = twomus_check(solver, NULL, NULL);
        twomus_explanation why;
        REQUIRE(twomus_explain(solver, NULL, &why) == expected);
        if (expected == TWOMUS_UNSAT)
            judge_chains(&formula, why);
        twomus_release(solver);
        cnf_release(&formula);
    }
}
END_TEST

SUITE(generated_families, higher_deficiencies, near_misses,
      explanations_are_chains_that_end_in_a_clash)
