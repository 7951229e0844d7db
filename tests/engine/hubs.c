#include "tests/engine/hubs.h"

cnf parts_sample(dice *random) {
    enum { HUBS = 2, VARIABLES = 4 };
    cnf formula = {.variables = HUBS};
    numbers across = {0};
    for (int32_t parts = roll(random, 1, 160); parts; parts--) {
        int32_t base = formula.variables;
        for (int32_t clauses = roll(random, 2, 9); clauses; clauses--) {
            int32_t literals[3], length = one_in(random, 8) ? 1 : roll(random, 2, 3);
            for (int32_t i = 0; i < length; i++)
                literals[i] = (base + roll(random, 1, VARIABLES)) * roll_literal(random, 1);
            if (length > 1 && one_in(random, 2))
                literals[0] = roll_literal(random, HUBS);
            int32_t owner = one_in(random, 8) ? formula.constraints : TWOMUS_NEXT;
            if (owner == TWOMUS_HARD || one_in(random, 4)) {
                owner = TWOMUS_HARD;
                literals[length - 1] = abs(literals[length - 1]); /* so that they have a model */
            }
            cnf_add_to(&formula, owner, literals, (size_t)length);
        }
        REQUIRE(TM_PUSH(across, base + 1));
        formula.variables = base + VARIABLES;
    }
    cnf_add_to(&formula, one_in(random, 2) ? TWOMUS_HARD : TWOMUS_NEXT, across.items, across.count);
    free(across.items);
    return formula;
}
