/* The backbone and reasons of formulas with many parts, against CaDiCaL. */
#include "core/general/explain/local_filtering.h"
#include "plugin/api/handle.h"
#include "tests/engine/hubs.h"
#include "tests/support/mixed.h"
#include "tests/support/oracle.h"

#include <twomus-explain.h>

/* A handle, a satisfiable subset, and a judge who also has a unit-clause for each literal. */
typedef struct trial {
    cnf formula;
    int32_t constraints;
    twomus *solver;
    numbers subset;
    oracle judge;
} trial;

static int32_t unit_id(const trial *given, int32_t literal) {
    return given->constraints + 2 * abs(literal) - (literal > 0);
}

/* False if the hard clauses conflict. */
static bool open_trial(trial *given, dice *random) {
    *given = (trial){.formula = parts_sample(random)};
    given->constraints = given->formula.constraints;
    given->solver = load_complete(&given->formula);
    twomus_list repair;
    REQUIRE(twomus_repair(given->solver, NULL, NULL, &repair) > 0);
    for (int32_t id = 1; id <= given->constraints; id++)
        REQUIRE(list_has(repair, id) || one_in(random, 8) || TM_PUSH(given->subset, id));
    for (int32_t variable = 1; variable <= given->formula.variables; variable++) {
        CNF_ADD(&given->formula, variable);
        CNF_ADD(&given->formula, -variable);
    }
    given->judge = oracle_open(&given->formula);
    tune_at_random(given->solver, random);
    return given->subset.count && oracle_is_sat(&given->judge, list_of(&given->subset), 0, 0);
}

static void close_trial(trial *given) {
    oracle_close(&given->judge);
    twomus_release(given->solver);
    free(given->subset.items);
    cnf_release(&given->formula);
}

static bool implies(trial *given, twomus_list subset, int32_t removed, int32_t literal) {
    return !oracle_is_sat(&given->judge, subset, removed, unit_id(given, -literal));
}

/* Short turns, so that candidates are passed over and hubs are flipped in a draft. */
static tm_outcome run_alone(tm_local_filtering *local, tm_outcome turn(tm_local_filtering *)) {
    tm_outcome outcome = TM_NONE;
    for (uint64_t credit = 1; outcome == TM_NONE; credit *= 2) {
        local->race.credit = credit;
        outcome = turn(local);
    }
    return outcome;
}

static void check_local_backbone(trial *given) {
    twomus *solver = given->solver;
    tm_general *general = &solver->general;
    uint8_t *role = calloc((size_t)given->constraints + 1, 1);
    for (size_t i = 0; i < given->subset.count; i++)
        role[given->subset.items[i]] = TM_PRESENT;
    REQUIRE(tm_general_prepare(general, &solver->engine) == TM_DONE);
    tm_pool pool = {0};
    tm_filtering filtering;
    tm_filtering_take(&filtering, &pool, &general->whole, role);
    tm_local_filtering local = {.filtering = &filtering, .race = {.context = &general->context}};
    REQUIRE(run_alone(&local, tm_local_filtering_find_model) == TM_SAT);
    REQUIRE(run_alone(&local, tm_local_filtering_sift) == TM_SAT);
    for (uint32_t variable = 1; variable <= general->whole.part.variable_count; variable++) {
        int32_t literal = tm_numbering_dimacs(&solver->variables, filtering.first[variable]);
        bool is_forced = implies(given, list_of(&given->subset), 0, literal);
        REQUIRE(filtering.status[variable] == (is_forced ? TM_FORCED : TM_FREE));
    }
    tm_local_filtering_release(&local);
    tm_pool_release(&pool);
    free(role);
}

static void check_reasons(trial *given) {
    twomus_list subset = list_of(&given->subset), reason;
    REQUIRE(twomus_causes(given->solver, &subset, 1000, NULL) == TWOMUS_SAT);
    for (int32_t literal = -given->formula.variables; literal <= given->formula.variables;
         literal++) {
        if (!literal || twomus_reason(given->solver, literal, &reason) != TWOMUS_FOUND)
            continue;
        REQUIRE(implies(given, reason, 0, literal));
        for (size_t i = 0; i < reason.count; i++)
            REQUIRE(list_has(subset, reason.items[i]) &&
                    !implies(given, reason, reason.items[i], literal));
    }
}

static void check_samples(void check(trial *), uint64_t seeds) {
    uint64_t checked = 0;
    FOR_SEEDS(random, seeds) {
        trial given;
        if (open_trial(&given, &random)) {
            check(&given);
            checked++;
        }
        close_trial(&given);
    }
    REQUIRE(checked >= seed_count(seeds) / 4);
}

START_TEST(the_local_method_alone_finds_the_backbone) { check_samples(check_local_backbone, 30); }
END_TEST

START_TEST(reasons_are_minimal) { check_samples(check_reasons, 30); }
END_TEST

SUITE(the_local_method_alone_finds_the_backbone, reasons_are_minimal)
