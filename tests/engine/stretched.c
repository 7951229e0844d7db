#include "tests/engine/stretched.h"

static cnf small_rings(dice *random) {
    for (;;) {
        cnf formula = {0};
        int32_t variables = roll(random, 3, TRUTH_VARIABLES);
        if (one_in(random, 2) && variables >= 4)
            formula = ring_sample(random, variables);
        else
            add_random(&formula, variables, roll(random, 2 * variables, 16), 2, random);
        if (formula.variables <= TRUTH_VARIABLES && formula.clauses <= 16)
            return formula;
        cnf_release(&formula);
    }
}

void stretched_load(stretched *sample) {
    const cnf *large = &sample->large;
    tm_engine *engine = &sample->engine;
    REQUIRE(tm_formula_reserve(&engine->formula, (size_t)large->clauses, 0, false));
    for (int32_t i = 1; i <= large->clauses; i++)
        tm_formula_add(&engine->formula, (uint32_t)i, cnf_clause(large, i).items, 2);
    REQUIRE(tm_engine_prepare(engine, (uint32_t)large->variables) == TM_DONE);
    tm_engine_set_all_roles(engine, TM_PRESENT);
    tm_literal *order = TM_TAKE(&sample->pool, order, 2 * (size_t)large->variables);
    for (uint32_t rank = 0; rank < 2 * (uint32_t)large->variables; rank++)
        order[rank] = rank + 2;
    REQUIRE(tm_digraph_build(&sample->graph, &sample->pool, engine, order) == TM_DONE);
}

void stretched_open(stretched *sample, int32_t inner, dice *random) {
    *sample = (stretched){.small = small_rings(random)};
    sample->muses = truth_muses(&sample->small);
    sample->large.variables = sample->small.variables;
    for (int32_t i = 1; i <= sample->small.clauses; i++) {
        const int32_t *literals = cnf_clause(&sample->small, i).items;
        add_chain(&sample->large, -literals[0], literals[1], roll(random, 0, inner));
        sample->ends[i] = sample->large.clauses;
    }
    stretched_load(sample);
}

void stretched_close(stretched *sample) {
    tm_pool_release(&sample->pool);
    tm_engine_release(&sample->engine);
    free(sample->muses.items);
    cnf_release(&sample->small);
    cnf_release(&sample->large);
}

size_t stretched_size(const stretched *sample, mask small) {
    int32_t size = 0;
    for (int32_t i = 1; i <= sample->small.clauses; i++)
        size += mask_has(small, i) ? sample->ends[i] - sample->ends[i - 1] : 0;
    return (size_t)size;
}

mask stretched_origin(const stretched *sample, const uint32_t *clauses, size_t count) {
    mask small = 0;
    for (size_t i = 0, chain = 1; i < count; i++) {
        while (clauses[i] > (uint32_t)sample->ends[chain])
            chain++;
        small |= 1U << (chain - 1);
    }
    REQUIRE(stretched_size(sample, small) == count);
    return small;
}
