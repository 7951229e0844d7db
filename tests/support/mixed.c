#include "tests/support/mixed.h"

#include "plugin/api/handle.h"
#include "tests/support/samples.h"

#include <twomus-solver.h>

static void add_clause(cnf *formula, int32_t constraint, int32_t variables, int32_t length,
                       dice *random) {
    int32_t literals[4];
    for (int32_t i = 0; i < length; i++)
        literals[i] = roll_literal(random, variables);
    cnf_add_to(formula, constraint, literals, (size_t)length);
}

static int32_t choose_owner(const cnf *formula, bool grouped, dice *random) {
    if (grouped && one_in(random, 5))
        return TWOMUS_HARD;
    return grouped && one_in(random, 3) ? roll(random, 1, formula->constraints + 1) : TWOMUS_NEXT;
}

cnf mixed_sample(dice *random) {
    cnf formula = {0};
    int32_t variables = roll(random, 3, 6), clauses = roll(random, 2 * variables, 15);
    bool grouped = one_in(random, 2);
    while (formula.clauses < clauses) {
        int32_t owner = choose_owner(&formula, grouped, random);
        if (one_in(random, 12))
            add_odd_clause(&formula, owner, variables, 4, random);
        else
            add_clause(&formula, owner, variables, one_in(random, 5) ? 1 : roll(random, 2, 3),
                       random);
    }
    return formula;
}

cnf larger_mixed_sample(dice *random, int32_t variables) {
    cnf formula = {0};
    bool grouped = one_in(random, 2);
    for (int32_t clauses = roll(random, 3 * variables, 5 * variables); formula.clauses < clauses;)
        add_clause(&formula, choose_owner(&formula, grouped, random), variables,
                   one_in(random, 4) ? roll(random, 2, 4) : 3, random);
    return formula;
}

twomus *load_complete(const cnf *formula) {
    twomus *solver = load(formula);
    REQUIRE(twomus_solver() && twomus_attach(solver, twomus_solver()) == TWOMUS_OK);
    return solver;
}

tm_tuning *tuning_of(twomus *solver) { return &solver->general.context.tuning; }

static void maybe_shrink(uint32_t *knob, int32_t least, int32_t most, dice *random) {
    if (one_in(random, 2))
        *knob = (uint32_t)roll(random, least, most);
}

void tune_at_random(twomus *solver, dice *random) {
    tm_tuning *tuning = tuning_of(solver);
    if (one_in(random, 4))
        maybe_shrink(&tuning->own_conflicts, 0, 2, random);
    maybe_shrink(&tuning->learned_clauses, 1, 8, random);
    maybe_shrink(&tuning->slice, 8, 300, random);
    maybe_shrink(&tuning->repair_cap, 1, 8, random);
    maybe_shrink(&tuning->walk_cap, 0, 5, random);
    maybe_shrink(&tuning->series_cap, 0, 3, random);
    maybe_shrink(&tuning->graph_words, 0, 6, random);
    maybe_shrink(&tuning->graph_vertices, 0, 6, random);
    tuning->completion_delay = tuning->slice < 1000 ? (uint32_t)roll(random, 0, 300) : 0;
}

void require_model(twomus *solver, const cnf *formula, twomus_list subset) {
    for (int32_t clause = 1; clause <= formula->clauses; clause++) {
        twomus_list literals = cnf_clause(formula, clause);
        bool is_met = cnf_owner(formula, clause) && !list_has(subset, cnf_owner(formula, clause));
        for (size_t i = 0; i < literals.count; i++)
            is_met = is_met || twomus_value(solver, literals.items[i]) == 1;
        REQUIRE(is_met);
    }
}

int stop_now_and_then(void *random) { return one_in(random, 3); }
