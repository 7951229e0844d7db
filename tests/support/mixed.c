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

cnf sparse_sample(dice *random) {
    cnf formula = {0};
    int32_t width = roll(random, 2, 4), hard = roll(random, 0, 7);
    for (int32_t clauses = roll(random, 8, 16); formula.clauses < clauses;) {
        int32_t literals[3], length = one_in(random, 2) ? 1 : roll(random, 2, 3);
        int32_t block = roll(random, 0, TRUTH_VARIABLES / width - 1);
        length += formula.clauses < hard && length == 1 && !one_in(random, 8);
        for (int32_t i = 0; i < length; i++) {
            int32_t variable = one_in(random, 12) ? 1 : block * width + roll(random, 1, width);
            literals[i] = one_in(random, 2) ? variable : -variable;
        }
        cnf_add_to(&formula, formula.clauses < hard ? TWOMUS_HARD : TWOMUS_NEXT, literals,
                   (size_t)length);
    }
    return formula;
}

/* Who owns a miter's clauses. */
typedef enum ownership { BY_CLAUSE, BY_GATE, BY_WIRE } ownership;

static void add_gate(cnf *formula, ownership owners, bool is_xor, const int32_t pins[3]) {
    int32_t out = pins[0], a = pins[1], b = pins[2];
    int32_t owner = owners == BY_CLAUSE ? TWOMUS_NEXT
                    : owners == BY_GATE ? formula->constraints + 1
                                        : TWOMUS_HARD;
    const int32_t and_gate[][3] = {{out, -a, -b}, {-out, a}, {-out, b}};
    const int32_t xor_gate[][3] = {{-out, a, b}, {-out, -a, -b}, {out, -a, b}, {out, a, -b}};
    for (size_t i = 0; i < (is_xor ? COUNT(xor_gate) : COUNT(and_gate)); i++) {
        const int32_t *clause = is_xor ? xor_gate[i] : and_gate[i];
        cnf_add_to(formula, owner, clause, clause[2] ? 3 : 2);
    }
}

/* Wire w is the variable 2w - 1 in one circuit and 2w in the other. */
static int32_t pin(int32_t wire, int32_t copy) {
    return wire > 0 ? 2 * wire - copy : 2 * wire + copy;
}

static void tie(cnf *formula, int32_t wire) {
    int32_t owner = formula->constraints + 1;
    cnf_add_to(formula, owner, (int32_t[]){pin(wire, 0), -pin(wire, 1)}, 2);
    cnf_add_to(formula, owner, (int32_t[]){-pin(wire, 0), pin(wire, 1)}, 2);
}

cnf miter_sample(dice *random, int32_t gates) {
    enum { OUTPUTS = 3 };
    cnf formula = {0};
    ownership owners = (ownership)roll(random, BY_CLAUSE, BY_WIRE);
    int32_t inputs = 2 + gates / 4, wires = inputs + gates, differences[OUTPUTS];
    REQUIRE(inputs >= 2 && wires >= OUTPUTS);
    for (int32_t wire = 1; wire <= wires; wire++) {
        if (wire <= inputs || (owners == BY_WIRE && one_in(random, 4)))
            tie(&formula, wire);
        if (wire <= inputs)
            continue;
        int32_t a = roll_literal(random, wire - 1), b = wire - roll(random, 1, 2);
        bool is_xor = one_in(random, 2);
        for (int32_t copy = 0; copy < 2; copy++)
            add_gate(&formula, owners, is_xor,
                     (int32_t[]){pin(wire, copy), pin(a, copy), pin(b, copy)});
    }
    for (int32_t i = 0; i < OUTPUTS; i++) {
        differences[i] = 2 * wires + 1 + i;
        add_gate(&formula, owners, true,
                 (int32_t[]){differences[i], pin(wires - i, 0), pin(wires - i, 1)});
    }
    cnf_add_to(&formula, TWOMUS_NEXT, differences, OUTPUTS);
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

void simplify_early(twomus *solver, dice *random) {
    tm_tuning *tuning = tuning_of(solver);
    tuning->direct_steps = one_in(random, 2) ? 0 : 1U << roll(random, 4, 13);
    tuning->direct_effort = 0;
    maybe_shrink(&tuning->trial_effort, 0, 0, random);
}

void tune_at_random(twomus *solver, dice *random) {
    tm_tuning *tuning = tuning_of(solver);
    if (one_in(random, 4))
        maybe_shrink(&tuning->own_conflicts, 0, 2, random);
    maybe_shrink(&tuning->learned_clauses, 1, 8, random);
    if (one_in(random, 2))
        simplify_early(solver, random);
    maybe_shrink(&tuning->slice, 8, 300, random);
    maybe_shrink(&tuning->repair_cap, 1, 8, random);
    maybe_shrink(&tuning->walk_cap, 0, 5, random);
    maybe_shrink(&tuning->series_cap, 0, 3, random);
    maybe_shrink(&tuning->graph_words, 0, 6, random);
    maybe_shrink(&tuning->graph_vertices, 0, 6, random);
    tuning->completion_delay = tuning->slice < 1000 ? (uint32_t)roll(random, 0, 300) : 0;
    tuning->diagram_delay = tuning->slice < 1000 ? (uint32_t)roll(random, 0, 300) : 0;
    maybe_shrink(&tuning->diagram_steps, 1, 2000, random);
    /* One of the two ways to end a list is left. */
    if (one_in(random, 2))
        maybe_shrink(&tuning->diagram_nodes, 0, 60, random);
    else
        maybe_shrink(&tuning->completion_words, 0, 60, random);
}

void force_method(twomus *solver, list_method chosen, dice *random) {
    tm_tuning *tuning = tuning_of(solver);
    tune_at_random(solver, random);
    if (chosen == ALL_AT_RANDOM)
        return;
    tuning->slice = (uint32_t)roll(random, 8, 400);
    tuning->walk_cap = chosen == WALK ? UINT32_MAX : 0;
    tuning->series_cap = chosen == SERIES ? UINT32_MAX : 0;
    tuning->completion_delay = chosen == COMPLETION ? 0 : chosen == DIAGRAM ? UINT32_MAX : 300;
    tuning->diagram_delay = chosen == DIAGRAM ? 0 : UINT32_MAX;
    tuning->completion_words = TM_USUAL_TUNING.completion_words;
    tuning->diagram_nodes =
        chosen == DIAGRAM ? TM_USUAL_TUNING.diagram_nodes : tuning->diagram_nodes;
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
