#include "tests/support/samples.h"

void add_odd_clause(cnf *formula, int32_t constraint, int32_t variables, int32_t longest,
                    dice *random) {
    int32_t literals[8];
    size_t length = one_in(random, 200) ? 0 : one_in(random, 7) ? 1 : 2;
    if (longest > 2 && one_in(random, 5))
        length = (size_t)roll(random, 3, longest);
    for (size_t i = 0; i < length; i++)
        literals[i] = roll_literal(random, variables);
    if (formula->clauses && one_in(random, 12)) {
        twomus_list earlier = cnf_clause(formula, roll(random, 1, formula->clauses));
        for (length = 0; length < earlier.count; length++)
            literals[length] = earlier.items[earlier.count - 1 - length];
    }
    cnf_add_to(formula, constraint, literals, length);
}

cnf ring_sample(dice *random, int32_t variables) {
    cnf formula = {0};
    int32_t deficiency = roll(random, 1, variables / 2);
    if (deficiency == 1 || one_in(random, 3))
        add_family(&formula, one_in(random, 2) ? TWOMUS_FAMILY_III : TWOMUS_FAMILY_IV,
                   variables - 4, random);
    else
        add_double_cycle(&formula, deficiency, variables / deficiency / 2, random);
    if (one_in(random, 3))
        add_detours(&formula, roll(random, 2, 10));
    add_random(&formula, formula.variables, roll(random, 0, variables), 2, random);
    cnf_disguise(&formula, random);
    return formula;
}

static cnf any_small_sample(dice *random) {
    cnf formula = {0};
    int32_t variables = roll(random, 1, TRUTH_VARIABLES), kind = roll(random, 1, 4);
    if (kind == 1)
        return ring_sample(random, roll(random, 4, TRUTH_VARIABLES));
    if (kind == 2)
        add_family(&formula, 1U << roll(random, 0, 5), variables, random);
    if (kind == 3)
        add_random(&formula, variables, 2 * variables, 2, random);
    for (int32_t i = roll(random, 0, kind == 4 ? 14 : 8); i; i--)
        add_odd_clause(&formula, TWOMUS_NEXT, variables, 2, random);
    cnf_disguise(&formula, random);
    return formula;
}

cnf small_sample(dice *random) {
    int32_t most = one_in(random, 8) ? TRUTH_CLAUSES : TRUTH_CLAUSES - 4;
    for (;;) {
        cnf formula = any_small_sample(random);
        if (formula.variables <= TRUTH_VARIABLES && formula.clauses <= most)
            return formula;
        cnf_release(&formula);
    }
}

twomus_query sample_query(const cnf *formula, dice *random) {
    twomus_query query = {.size = sizeof query};
    if (one_in(random, 3))
        query.families = 1U << roll(random, 0, 7);
    else if (one_in(random, 2))
        query.families = (uint32_t)roll(random, 1, 255);
    for (int32_t tries = one_in(random, 2) ? formula->clauses : 0; tries; tries--) {
        int32_t clause = roll(random, 1, formula->clauses);
        if (__builtin_popcount(literal_set(formula, clause)) == 1)
            query.with[one_in(random, 3)] = clause;
    }
    return query;
}

mask sample_subset(const cnf *formula, dice *random) {
    mask subset = (1U << formula->clauses) - 1;
    while (subset && one_in(random, 4))
        subset &= ~(1U << roll(random, 0, formula->clauses - 1));
    return subset;
}

masks listed_muses(twomus *solver, mask subset, const twomus_query *query, int end) {
    int32_t room[TRUTH_CLAUSES];
    twomus_list members = mask_list(subset, room), mus;
    twomus_iterator *iterator;
    REQUIRE(twomus_iterator_open(solver, &members, query, &iterator) == TWOMUS_OK);
    masks listed = {0};
    int status;
    while ((status = twomus_iterator_next(iterator, &mus)) == TWOMUS_FOUND)
        REQUIRE(TM_PUSH(listed, mask_of(mus)));
    REQUIRE(status == end);
    twomus_iterator_close(iterator);
    return listed;
}
