#include "bench/generators/parts.h"

#include <stdlib.h>

void add_dead_features(cnf *formula, int32_t count) {
    for (; count > 0; count--) {
        int32_t a = formula->variables + 1, b = a + 1, c = a + 2;
        CNF_ADD(formula, -a, b, c);
        CNF_ADD(formula, -a, b, -c);
        CNF_ADD(formula, -a, -b, c);
        CNF_ADD(formula, -a, -b, -c);
    }
}

void add_short_conflicts(cnf *formula, int32_t count) {
    for (; count > 0; count--)
        add_wide_conflict(formula, 3);
}

void add_deep_conflicts(cnf *formula, int32_t count) {
    for (; count > 0; count--) {
        int32_t a = formula->variables + 1, b = a + 1, c = a + 2, d = a + 3, e = a + 4;
        CNF_ADD(formula, a, b, c, d);
        CNF_ADD(formula, -a, e);
        CNF_ADD(formula, -b, e);
        CNF_ADD(formula, -c);
        CNF_ADD(formula, -d);
        CNF_ADD(formula, -e);
    }
}

void add_consequences(cnf *formula, int32_t count) {
    int32_t x = cnf_new_variable(formula), y = cnf_new_variable(formula);
    CNF_ADD(formula, x);
    CNF_ADD(formula, y);
    for (; count > 0; count--)
        CNF_ADD_TO(formula, TWOMUS_HARD, -x, -y, formula->variables + 1);
}

void add_wide_conflict(cnf *formula, int32_t count) {
    int32_t *literals = calloc((size_t)count, sizeof *literals);
    if (!literals)
        abort();
    for (int32_t i = 0; i < count; i++)
        literals[i] = cnf_new_variable(formula);
    cnf_add_to(formula, TWOMUS_NEXT, literals, (size_t)count);
    for (int32_t i = 0; i < count; i++)
        CNF_ADD(formula, -literals[i]);
    free(literals);
}

void add_chain_conflict(cnf *formula, int32_t count) {
    int32_t first = cnf_new_variable(formula);
    CNF_ADD(formula, first);
    CNF_ADD(formula, first + 1);
    for (int32_t link = first; link < first + count; link++)
        CNF_ADD(formula, -link, -(link + 1), link + 2);
    CNF_ADD(formula, -formula->variables);
}

void hang_from_root(cnf *formula, root_kind kind) {
    int32_t root = formula->variables + 1, owner = kind == SOFT_ROOT ? TWOMUS_NEXT : TWOMUS_HARD;
    cnf hung = {0};
    for (int32_t number = 1; number <= formula->clauses; number++) {
        twomus_list clause = cnf_clause(formula, number);
        if (cnf_owner(formula, number) == TWOMUS_HARD)
            owner = TWOMUS_HARD;
        /* The clause borrows the place of its closing 0. */
        formula->literals.items[formula->ends.items[number - 1] - 1] = -root;
        cnf_add_to(&hung, cnf_owner(formula, number), clause.items,
                   clause.count + (kind != FREE_ROOT && clause.count > 2));
    }
    if (kind != FREE_ROOT)
        CNF_ADD_TO(&hung, kind == SOFT_ROOT ? TWOMUS_NEXT : TWOMUS_HARD, root);
    for (int32_t variable = 1; variable < root; variable++)
        CNF_ADD_TO(&hung, owner, -variable, root);
    cnf_release(formula);
    *formula = hung;
}
