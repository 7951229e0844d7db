#include "plugin/cli/help.h"

#include "plugin/cli/output.h"

#include <string.h>

const known_command known_commands[] = {
    {"summary", SUMMARY, "all conflicts on one page, and the cheapest way out",
     "Prints the independent problems, each with its number of conflicts (MUSes), the\n"
     "constraints most to blame, a smallest conflict and the cheapest way out. It\n"
     "works for a few seconds at most, unless --timeout or --all is given, and says\n"
     "first if that was not enough.\n",
     "  twomus summary --hard --assume-file order.txt bike.cnf\n"
     "  twomus summary --timeout 60 --format json formula.wcnf\n"},
    {"mus", MUS, "one MUS: constraints that cannot hold together, none of them spare",
     "Prints 's UNSATISFIABLE' and 'v ID... 0', the ids of one MUS's constraints\n"
     "(exit 20); 's SATISFIABLE', or 's NONE' if the filters admit no MUS (exit 10);\n"
     "or 's UNKNOWN' and why (exit 0).\n",
     "  twomus mus -o core.cnf formula.cnf.xz\n"
     "  twomus mus --shortest --timeout 10 formula.wcnf\n"},
    {"explain", EXPLAIN, "why one short MUS cannot hold, step by step, for people",
     "Prints a short MUS as steps that end in a clash, and a way out. Variables take\n"
     "their names from 'c ID NAME' lines, and clauses their labels from a comment\n"
     "after their 0.\n",
     "  twomus explain --hard --assume-file order.txt bike.cnf\n"
     "  twomus explain --format dot conflict.cnf | dot -Tsvg > conflict.svg\n"},
    {"repair", REPAIR, "one repair: constraints to give up, so that the rest can hold",
     "Prints 's UNSATISFIABLE', 'o WEIGHT' and 'v ID... 0', a minimal set of\n"
     "constraints without which the rest is satisfiable (exit 20); 's SATISFIABLE',\n"
     "or 's NONE' if the hard clauses conflict (exit 10); or 's UNKNOWN' and why\n"
     "(exit 0).\n",
     "  twomus repair --hard --assume-file order.txt --model mended.txt bike.cnf\n"
     "  twomus repair --in-order --hard --assume-file order.txt bike.cnf\n"
     "  twomus repair --shortest --timeout 10 -o repaired.wcnf formula.wcnf\n"},
    {"enum", ENUM, "all MUSes, or all repairs",
     "Prints 'U ID...' for each MUS as it is found, or 'C ID...' for each repair. The\n"
     "last line is 'c complete: N MUSes' or 'c stopped: N MUSes (why)'.\n",
     "  twomus enum --limit 100 formula.cnf\n"
     "  twomus enum --repairs --hard --assume-file order.txt bike.cnf\n"
     "  twomus enum --count formula.gcnf\n"
     "  parallel twomus enum --shard {}/2 formula.cnf ::: 1 2\n"},
    {"backbone", BACKBONE, "the literals that are true in every model, and why",
     "Prints 'b LIT' for each literal that is true in every model, then 'b 0' and\n"
     "'s SATISFIABLE' (exit 10); 's UNSATISFIABLE' if there is no model (exit 20); or\n"
     "'s UNKNOWN' and why (exit 0).\n",
     "  twomus backbone --why car.cnf\n"
     "  twomus backbone --assume diesel car.cnf\n"},
    {"check", CHECK, "is the formula minimally unsatisfiable, and of which family?",
     "Prints 's MU' with the deficiency and the family (exit 0), 's NOT MU' and why\n"
     "(exit 2), or 's UNKNOWN' and why (exit 3).\n",
     "  twomus check core.cnf\n"
     "  twomus mus -o - formula.cnf | twomus check -\n"},
    {0},
};

enum { FILTERED = MUS | ENUM | EXPLAIN, ALL = FILTERED | CHECK | REPAIR | BACKBONE | SUMMARY };

const known_option known_options[MOST_OPTIONS] = {
    {"assume", 'a', ALL, "LIT", "one more unit-clause: 7, -7, NAME, -NAME, NAME=0"},
    {"assume-file", 'A', ALL, "FILE", "choices: literals, a .config, CSV, or a solution"},
    {"hard", 'H', ALL, NULL, "FILE's clauses are hard; only assumptions are soft"},
    {"repairs", 'r', ENUM, NULL, "list the repairs in place of the MUSes"},
    {"why", 'y', BACKBONE, NULL, "give the reasons, by root cause"},
    {"shortest", 's', MUS | EXPLAIN | REPAIR, NULL, "the least weight, or the fewest constraints"},
    {"in-order", 'n', MUS | EXPLAIN | REPAIR, NULL, "the one answer if a lower id matters more"},
    {"with", 'w', FILTERED, "ID", "only MUSes with this id, or choice by name; at most 2"},
    {"family", 'f', FILTERED, "LIST", "only these: I, Ia, Ib, II, IIa, IIb, III, IV, higher"},
    {"output", 'o', MUS, "FILE", "also write the MUS as DIMACS"},
    {"output", 'o', REPAIR, "FILE", "also write what is left after the repair, as DIMACS"},
    {"core", 'C', MUS, "FILE", "if stopped, write the unsatisfiable part that is left"},
    {"model", 'm', REPAIR, "FILE", "also write the mended configuration, as choices"},
    {"limit", 'l', ENUM, "N", "stop after N"},
    {"count", 'c', ENUM, NULL, "print the last line only; it mostly needs no list"},
    {"distinct", 'd', ENUM, NULL, "of equal clauses, use only the first"},
    {"shard", 'k', ENUM, "K/N", "list only the K-th of N disjoint parts"},
    {"format", 'F', MUS | EXPLAIN | SUMMARY, "FORMAT", "text, json or dot"},
    {"format", 'F', BACKBONE, "FORMAT", "text or json; with --why also dot"},
    {"format", 'F', ENUM | CHECK | REPAIR, "FORMAT", "text or json"},
    {"all", 'e', MUS | EXPLAIN | BACKBONE, NULL,
     "fold nothing and leave out nothing in an argument"},
    {"all", 'e', SUMMARY, NULL, "fold nothing, and take as long as it takes"},
    {"input-format", 'I', ALL, "KIND", "cnf, gcnf or wcnf, for input that does not say"},
    {"strict", 'S', ALL, NULL, "refuse a missing or wrong header"},
    {"binary-only", 'b', ALL, NULL, "use the 2-CNF engine alone, without a SAT solver"},
    {"timeout", 't', ALL, "SECONDS", "stop after this time"},
    {"stats", 'x', ALL, NULL, "report sizes, work and time on standard error"},
    {"help", 'h', ALL, NULL, "print this help"},
    {"version", 'V', ALL, NULL, "print the version"},
};

void put_overview(void) {
    put("usage: twomus COMMAND [OPTIONS] FILE\n\n"
        "Tells why a formula has no solution, and how to mend it. FILE is a DIMACS CNF,\n"
        "GCNF or WCNF, and may be compressed; - is standard input.\n\n"
        "Commands:\n");
    for (const known_command *each = known_commands; each->name; each++)
        put_format("  %-9s %s\n", each->name, each->summary);
    put("\nExample:\n"
        "  twomus explain --assume tow_bar car.cnf\n\n"
        "See twomus COMMAND --help, twomus --version, and man twomus.\n");
}

void put_help(const known_command *about) {
    put_format("usage: twomus %s [OPTIONS] FILE\n\n%s\nOptions:\n", about->name,
               about->description);
    for (const known_option *option = known_options; option->name; option++) {
        int width = 18 - (int)strlen(option->name);
        bool is_short = option->key == 'o' || option->key == 'h';
        if (option->commands & about->command) {
            put_format(is_short ? "  -%c, " : "      ", option->key);
            put_format("--%s %-*s%s\n", option->name, width,
                       option->argument ? option->argument : "", option->meaning);
        }
    }
    put_format("\nExamples:\n%s", about->examples);
}
