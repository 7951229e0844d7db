/* subsets FILE: checks and shrinks on a warm handle, beside CaDiCaL with a selector for each
 * clause. Both get the file's binary fragment, and if that is satisfiable, some variables as
 * unit-clauses. Prints the seconds of each for a check, and for a shrink. It verifies the answers.
 */
#include "bench/generators/cnf.h"
#include "bench/probe.h"

#include <ccadical.h>
#include <stdlib.h>

enum { UNITS = 200, MOST_ROUNDS = 400, LEAST_ROUNDS = 12, SECONDS = 2 };

typedef struct contest {
    cnf formula;
    twomus *engine;
    CCaDiCaL *cadical;
    double check[2], shrink[2]; /* the engine's seconds, and CaDiCaL's */
    int checks, shrinks;
} contest;

static void read_fragment(cnf *formula, const char *path) {
    problem input = read_file(path);
    for (int32_t number = 1; number <= input.file_clauses; number++) {
        twomus_list clause;
        if (twomus_get_clause(input.solver, number, &clause) > 0 && clause.count <= 2)
            cnf_add_to(formula, TWOMUS_NEXT, clause.items, clause.count);
    }
    require(formula->variables, "the file has no binary clauses");
    dice random = {0};
    for (int i = twomus_check(input.solver, NULL, NULL) == TWOMUS_UNSAT ? 0 : UNITS; i; i--)
        CNF_ADD(formula, roll(&random, 1, formula->variables));
    problem_release(&input);
}

static void load(contest *both) {
    const cnf *formula = &both->formula;
    twomus_add_cnf(both->engine, formula->literals.items, formula->literals.count);
    for (int32_t id = 1; id <= formula->clauses; id++) {
        twomus_list clause = cnf_clause(formula, id);
        ccadical_add(both->cadical, -(formula->variables + id));
        for (size_t i = 0; i <= clause.count; i++)
            ccadical_add(both->cadical, clause.items[i]);
        ccadical_freeze(both->cadical, formula->variables + id);
    }
}

static int solve(const contest *both, const int32_t *ids, size_t count, size_t left_out) {
    for (size_t i = 0; i < count; i++)
        if (i != left_out)
            ccadical_assume(both->cadical, both->formula.variables + ids[i]);
    return ccadical_solve(both->cadical);
}

static size_t keep_core(const contest *both, int32_t *ids, size_t count, size_t left_out) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (i != left_out && ccadical_failed(both->cadical, both->formula.variables + ids[i]))
            ids[kept++] = ids[i];
    return kept;
}

/* Deletion with core refinement. */
static void shrink_with_cadical(const contest *both, int32_t *ids, size_t count) {
    solve(both, ids, count, SIZE_MAX);
    count = keep_core(both, ids, count, SIZE_MAX);
    for (size_t next = 0; next < count;) {
        if (solve(both, ids, count, next) == TWOMUS_SAT)
            next++;
        else
            count = keep_core(both, ids, count, next);
    }
}

typedef void round_of(contest *both, int32_t *ids, size_t count);

static void check_round(contest *both, int32_t *ids, size_t count) {
    twomus_list core;
    lap(NULL);
    int answer = twomus_check(both->engine, &(twomus_list){ids, count}, &core);
    lap(&both->check[0]);
    require(solve(both, ids, count, SIZE_MAX) == answer, "the answers differ");
    lap(&both->check[1]);
    both->checks++;
}

static void shrink_round(contest *both, int32_t *ids, size_t count) {
    twomus_list mus;
    lap(NULL);
    if (twomus_shrink(both->engine, &(twomus_list){ids, count}, NULL, &mus) == TWOMUS_SAT)
        return;
    lap(&both->shrink[0]);
    shrink_with_cadical(both, ids, count);
    lap(&both->shrink[1]);
    both->shrinks++;
    for (size_t left_out = 0; left_out <= mus.count; left_out++)
        require((solve(both, mus.items, mus.count, left_out) == TWOMUS_SAT) ==
                    (left_out < mus.count),
                "a result is no MUS");
}

static void play(contest *both, round_of *round) {
    static const int32_t per_cent[] = {10, 30, 60, 90};
    int32_t *ids = calloc((size_t)both->formula.clauses + 1, sizeof *ids);
    require(ids, "out of memory");
    dice random = {0};
    double end = lap(NULL) + SECONDS;
    for (int i = 0; i < LEAST_ROUNDS || (i < MOST_ROUNDS && lap(NULL) < end); i++) {
        size_t count = 0;
        for (int32_t id = 1; id <= both->formula.clauses; id++)
            if (roll(&random, 1, 100) <= per_cent[i % 4])
                ids[count++] = id;
        round(both, ids, count);
    }
    free(ids);
}

int main(int argc, char **argv) {
    require(argc == 2, "usage: subsets FILE");
    contest both = {.engine = twomus_init(), .cadical = ccadical_init()};
    read_fragment(&both.formula, argv[1]);
    load(&both);
    twomus_check(both.engine, NULL, NULL);
    ccadical_solve(both.cadical);
    play(&both, check_round);
    play(&both, shrink_round);
    require(both.shrinks, "no subset was unsatisfiable");
    printf("%g %g %g %g\n", both.check[0] / both.checks, both.check[1] / both.checks,
           both.shrink[0] / both.shrinks, both.shrink[1] / both.shrinks);
    return 0;
}
