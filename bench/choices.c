/* choices FILE: one conflict and one repair for random choices in a satisfiable model, on a warm
 * handle, beside CaDiCaL with assumptions. Prints the seconds of each for a conflict, and for a
 * repair. It verifies the answers. */
#include "bench/generators/dice.h"
#include "bench/probe.h"
#include "util/order.h"

#include <ccadical.h>
#include <string.h>
#include <twomus-solver.h>

enum { CHOICES = 40, WARMING_ROUNDS = 20, ROUNDS = 300 };

/* Constraint v of the handle is the unit-clause v, so ids serve as CaDiCaL's assumptions. */
typedef struct contest {
    twomus *handle;
    CCaDiCaL *cadical;
    int32_t variables;
    double conflict[2], repair[2]; /* the handle's seconds, and CaDiCaL's */
} contest;

static void load(contest *both, const char *path) {
    problem input = read_file(path);
    for (int32_t number = 1; number <= input.file_clauses; number++) {
        twomus_list clause;
        twomus_get_clause(input.solver, number, &clause);
        twomus_add(both->handle, TWOMUS_HARD, clause.items, clause.count);
        for (size_t i = 0; i < clause.count; i++) {
            ccadical_add(both->cadical, clause.items[i]);
            if (abs(clause.items[i]) > both->variables)
                both->variables = abs(clause.items[i]);
        }
        ccadical_add(both->cadical, 0);
    }
    for (int32_t variable = 1; variable <= both->variables; variable++) {
        twomus_add(both->handle, variable, &variable, 1);
        ccadical_freeze(both->cadical, variable);
    }
    problem_release(&input);
}

static bool is_satisfiable(const contest *both, const int32_t *ids, size_t count, size_t left_out) {
    for (size_t i = 0; i < count; i++)
        if (i != left_out)
            ccadical_assume(both->cadical, ids[i]);
    return ccadical_solve(both->cadical) == TWOMUS_SAT;
}

/* Deletion with core refinement. */
static void shrink_with_cadical(const contest *both, const int32_t *choices) {
    int32_t ids[CHOICES];
    size_t count = CHOICES;
    memcpy(ids, choices, sizeof ids);
    for (size_t next = SIZE_MAX; next == SIZE_MAX || next < count;) {
        if (is_satisfiable(both, ids, count, next)) {
            next++;
            continue;
        }
        size_t kept = 0;
        for (size_t i = 0; i < count; i++)
            if (i != next && ccadical_failed(both->cadical, ids[i]))
                ids[kept++] = ids[i];
        count = kept;
        next = next == SIZE_MAX ? 0 : next;
    }
}

/* Deletes a choice of each core until there is a model, and then tries each deleted one again.
 * Models are what cost CaDiCaL most, and this asks for few. */
static void repair_with_cadical(const contest *both, const int32_t *choices) {
    int32_t ids[CHOICES];
    size_t kept = CHOICES;
    memcpy(ids, choices, sizeof ids);
    while (!is_satisfiable(both, ids, kept, SIZE_MAX)) {
        size_t at = --kept;
        while (!ccadical_failed(both->cadical, ids[at]))
            at--;
        int32_t deleted = ids[at];
        memmove(ids + at, ids + at + 1, (kept - at) * sizeof *ids);
        ids[kept] = deleted;
    }
    for (size_t next = kept; next < CHOICES; next++) {
        ids[kept] = ids[next];
        kept += is_satisfiable(both, ids, kept + 1, SIZE_MAX);
    }
}

static void verify_conflict(const contest *both, twomus_list mus) {
    for (size_t left_out = 0; left_out <= mus.count; left_out++)
        require(is_satisfiable(both, mus.items, mus.count, left_out) == (left_out < mus.count),
                "a result is no MUS");
}

static void verify_repair(const contest *both, const int32_t *choices, twomus_list repair) {
    int32_t ids[CHOICES + 1];
    size_t kept = 0;
    for (size_t i = 0; i < CHOICES; i++)
        if (!bsearch(choices + i, repair.items, repair.count, sizeof *choices, tm_compare_u32))
            ids[kept++] = choices[i];
    require(is_satisfiable(both, ids, kept, SIZE_MAX), "a repair leaves a conflict");
    for (size_t i = 0; i < repair.count; i++) {
        ids[kept] = repair.items[i];
        require(!is_satisfiable(both, ids, kept + 1, SIZE_MAX), "a repair is not minimal");
    }
}

/* False if the choices do not conflict. */
static bool play(contest *both, const int32_t *choices) {
    twomus_list subset = {choices, CHOICES}, found;
    lap(NULL);
    if (twomus_shrink(both->handle, &subset, NULL, &found) == TWOMUS_SAT)
        return false;
    lap(&both->conflict[0]);
    shrink_with_cadical(both, choices);
    lap(&both->conflict[1]);
    verify_conflict(both, found);
    lap(NULL);
    require(twomus_repair(both->handle, &subset, NULL, &found) == TWOMUS_UNSAT, "no repair");
    lap(&both->repair[0]);
    repair_with_cadical(both, choices);
    lap(&both->repair[1]);
    verify_repair(both, choices, found);
    return true;
}

static void play_rounds(contest *both, int rounds, dice *random) {
    require(both->variables > 0, "the model has no variables");
    *both =
        (contest){.handle = both->handle, .cadical = both->cadical, .variables = both->variables};
    for (int played = 0, tries = 0; played < rounds; tries++) {
        int32_t choices[CHOICES];
        require(tries < 100 * rounds, "the choices hardly ever conflict");
        for (size_t i = 0; i < CHOICES; i++)
            choices[i] = roll(random, 1, both->variables);
        played += play(both, choices);
    }
}

int main(int argc, char **argv) {
    require(argc == 2, "usage: choices FILE");
    contest both = {.handle = twomus_init(), .cadical = ccadical_init()};
    dice random = {0};
    twomus_attach(both.handle, twomus_solver());
    load(&both, argv[1]);
    require(is_satisfiable(&both, NULL, 0, SIZE_MAX), "the model is unsatisfiable");
    play_rounds(&both, WARMING_ROUNDS, &random);
    play_rounds(&both, ROUNDS, &random);
    printf("%g %g %g %g\n", both.conflict[0] / ROUNDS, both.conflict[1] / ROUNDS,
           both.repair[0] / ROUNDS, both.repair[1] / ROUNDS);
    return 0;
}
