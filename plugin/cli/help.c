#include "plugin/cli/help.h"

const char overview[] =
    "usage: twomus COMMAND [OPTIONS] FILE\n\n"
    "Finds minimal unsatisfiable subsets (MUSes) of a DIMACS CNF or GCNF, fastest\n"
    "where clauses have two literals. FILE may be compressed; - is standard input.\n\n"
    "Commands:\n"
    "  mus      one MUS\n"
    "  enum     all MUSes\n"
    "  check    is the formula minimally unsatisfiable, and of which family?\n"
    "  explain  one short MUS as chains of implications, for people\n\n"
    "Example:\n"
    "  twomus explain --assume tow_bar car.cnf\n\n"
    "See twomus COMMAND --help, twomus --version, and man twomus.\n";

const command_help command_helps[] = {
    {"mus", MUS,
     "Prints 's UNSATISFIABLE' and 'v ID... 0', the numbers of one MUS's constraints\n"
     "(exit 20); 's SATISFIABLE', or 's NONE' if the filters admit no MUS (exit 10);\n"
     "or 's UNKNOWN' and why (exit 0).\n",
     "  twomus mus -o core.cnf formula.cnf.xz\n"
     "  twomus mus --shortest --family I,II --timeout 10 formula.cnf\n"},
    {"enum", ENUM,
     "Prints 'U ID...' for each MUS as it is found. The last line is\n"
     "'c complete: N MUSes' or 'c stopped: N MUSes (why)'.\n",
     "  twomus enum --limit 100 formula.cnf\n"
     "  parallel twomus enum --count --shard {}/2 formula.cnf ::: 1 2\n"},
    {"check", CHECK,
     "Prints 's MU' with the deficiency and the family (exit 0), 's NOT MU' and why\n"
     "(exit 2), or 's UNKNOWN' and why (exit 3).\n",
     "  twomus check core.cnf\n"
     "  twomus mus -o - formula.cnf | twomus check -\n"},
    {"explain", EXPLAIN,
     "Prints a short MUS as chains of implications that end in a clash. Variables\n"
     "take their names from 'c ID NAME' lines.\n",
     "  twomus explain --assume tow_bar --assume -diesel car.cnf\n"
     "  twomus explain --format dot conflict.cnf | dot -Tsvg > conflict.svg\n"},
    {0},
};
