/* first_core FILE: reads an unsatisfiable file, and prints the size of its first core. */
#include "bench/probe.h"

#include <twomus-solver.h>

int main(int argc, char **argv) {
    require(argc == 2, "usage: first_core FILE");
    problem input = read_file(argv[1]);
    twomus_list core;
    require(twomus_attach(input.solver, twomus_solver()) == TWOMUS_OK, "there is no solver");
    require(twomus_check(input.solver, NULL, &core) == TWOMUS_UNSAT, "it was not refuted");
    printf("%zu\n", core.count);
    problem_release(&input);
    return 0;
}
