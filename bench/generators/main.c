/* twomus-generate: seeded inputs for the benchmarks, as DIMACS on standard output. */
#include "bench/generators/parts.h"
#include "bench/generators/reductions.h"
#include "bench/generators/shapes.h"

#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "usage: twomus-generate KIND[,HOW] SIZE [SEED]\n"
    "  random         SIZE variables, 1.2 binary clauses for each\n"
    "  units          SIZE variables, 0.95 binary and 0.15 unit-clauses for each\n"
    "  family-iv      one MUS of Family IV on SIZE variables\n"
    "  double-cycle   one MUS of deficiency SIZE\n"
    "  family-iv+, double-cycle+   the same with a detour beside every tenth clause\n"
    "  braid          a Family IV chain with overlapping detours, about SIZE clauses\n"
    "  spiral         a loop on SIZE variables with nested crossings; not shuffled\n"
    "  diamonds       a unit-clause and a loop of SIZE diamonds\n"
    "  ladder         SIZE diamonds that all end in a clash, beside a clean detour\n"
    "  paths-iii, paths-iv   disjoint paths in a random digraph on SIZE vertices\n"
    "  dead-features, short-conflicts, deep-conflicts, consequences   SIZE parts; not shuffled\n"
    "  wide-conflict, chain-conflict   one MUS of about SIZE clauses; not shuffled\n"
    "With ,hard every other clause is hard. With ,pairs the clauses are in groups of two.\n"
    "With ,hard-root ,soft-root or ,free-root every variable implies a new one.\n";

static bool generate_parts(cnf *formula, const char *kind, int32_t size) {
    static const struct {
        const char *name;
        add_parts *add;
    } kinds[] = {{"dead-features", add_dead_features},   {"short-conflicts", add_short_conflicts},
                 {"deep-conflicts", add_deep_conflicts}, {"consequences", add_consequences},
                 {"wide-conflict", add_wide_conflict},   {"chain-conflict", add_chain_conflict}};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        if (!strcmp(kind, kinds[i].name))
            kinds[i].add(formula, size);
    return formula->clauses;
}

static void add_paths_problem(cnf *formula, int32_t vertices, unsigned family, dice *random) {
    size_t count = 3 * (size_t)vertices;
    st_arc *arcs = calloc(count, sizeof *arcs);
    if (!arcs)
        abort();
    for (size_t i = 0; i < count; i++)
        arcs[i] = roll_st_arc(random, vertices);
    add_reduction(formula, arcs, count, family);
    free(arcs);
}

static bool generate(cnf *formula, const char *kind, int32_t size, dice *random) {
    if (generate_parts(formula, kind, size))
        return true;
    if (!strcmp(kind, "random")) {
        add_random(formula, size, size + size / 5, 2, random);
    } else if (!strcmp(kind, "units")) {
        add_random(formula, size, size - size / 20, 2, random);
        add_random(formula, size, size / 20 * 3, 1, random);
    } else if (!strcmp(kind, "family-iv") || !strcmp(kind, "family-iv+")) {
        add_family(formula, TWOMUS_FAMILY_IV, size, NULL);
    } else if (!strcmp(kind, "double-cycle") || !strcmp(kind, "double-cycle+")) {
        add_double_cycle(formula, size, 0, NULL);
    } else if (!strcmp(kind, "braid")) {
        add_braid(formula, size / 13 * 4, random);
    } else if (!strcmp(kind, "spiral")) {
        add_spiral(formula, size / 2);
        return true;
    } else if (!strcmp(kind, "diamonds")) {
        add_diamond_loop(formula, size);
    } else if (!strcmp(kind, "ladder")) {
        add_ladder(formula, size, 3 * size);
    } else if (!strcmp(kind, "paths-iii")) {
        add_paths_problem(formula, size, TWOMUS_FAMILY_III, random);
    } else if (!strcmp(kind, "paths-iv")) {
        add_paths_problem(formula, size, TWOMUS_FAMILY_IV, random);
    }
    if (strchr(kind, '+'))
        add_detours(formula, 10);
    cnf_disguise(formula, random);
    return formula->clauses;
}

static bool vary(cnf *formula, const char *how) {
    static const char *const roots[ROOT_KINDS] = {
        [HARD_ROOT] = "hard-root", [SOFT_ROOT] = "soft-root", [FREE_ROOT] = "free-root"};
    for (root_kind kind = 0; kind < ROOT_KINDS; kind++) {
        if (!strcmp(how, roots[kind])) {
            hang_from_root(formula, kind);
            return true;
        }
    }
    bool hard = !strcmp(how, "hard");
    cnf_regroup(formula, hard ? 2 : 0, hard ? 1 : 2);
    return hard || !strcmp(how, "pairs");
}

int main(int argc, char **argv) {
    enum { SMALLEST = 3, LARGEST = 100000000 };
    long size = argc > 2 ? strtol(argv[2], NULL, 10) : 0;
    dice random = {.seed = argc > 3 ? strtoull(argv[3], NULL, 10) : 1};
    cnf formula = {0};
    char *how = argc > 2 ? strchr(argv[1], ',') : NULL;
    if (how)
        *how++ = '\0';
    if (size < SMALLEST || size > LARGEST || !generate(&formula, argv[1], (int32_t)size, &random) ||
        (how && !vary(&formula, how))) {
        cnf_release(&formula);
        fputs(usage, stderr);
        return 1;
    }
    cnf_write(&formula, stdout);
    cnf_release(&formula);
    return fflush(stdout) != 0;
}
