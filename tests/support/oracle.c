#include "tests/support/oracle.h"

static int selector(const oracle *judge, int32_t id) { return judge->formula->variables + id; }

oracle oracle_open(const cnf *formula) {
    oracle judge = {ccadical_init(), formula};
    ccadical_set_option(judge.solver, "quiet", 1);
    for (int32_t i = 1; i <= formula->clauses; i++) {
        twomus_list clause = cnf_clause(formula, i);
        for (size_t k = 0; k < clause.count; k++)
            ccadical_add(judge.solver, clause.items[k]);
        if (cnf_owner(formula, i))
            ccadical_add(judge.solver, -selector(&judge, cnf_owner(formula, i)));
        ccadical_add(judge.solver, 0);
    }
    return judge;
}

void oracle_close(oracle *judge) { ccadical_release(judge->solver); }

bool oracle_is_sat(oracle *judge, twomus_list subset, int32_t removed, int32_t added) {
    for (size_t i = 0; i < subset.count; i++)
        if (subset.items[i] != removed)
            ccadical_assume(judge->solver, selector(judge, subset.items[i]));
    if (added)
        ccadical_assume(judge->solver, selector(judge, added));
    return ccadical_solve(judge->solver) == TWOMUS_SAT;
}

bool oracle_is_mus(oracle *judge, twomus_list subset) {
    for (size_t i = 0; i < subset.count; i++)
        if (!oracle_is_sat(judge, subset, subset.items[i], 0))
            return false;
    return !oracle_is_sat(judge, subset, 0, 0);
}

bool oracle_is_mss(oracle *judge, twomus_list subset) {
    for (int32_t id = 1; id <= judge->formula->constraints; id++)
        if (!list_has(subset, id) && oracle_is_sat(judge, subset, 0, id))
            return false;
    return oracle_is_sat(judge, subset, 0, 0);
}
