/* The command line. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "plugin/cli/help.h"
#include "plugin/formats/problem/format.h"
#include "util/memory.h"

#include <twomus.h>

typedef enum format { AS_TEXT, AS_JSON, AS_DOT } format;

typedef struct assumption {
    const char *text;
    bool is_file;
} assumption;

typedef struct options {
    command command;
    format format;
    input_format input_format;
    const char *input, *output, *model, *core;
    TM_VECTOR(assumption) assumptions;
    const char *with[2]; /* as typed */
    twomus_query query;  /* it gets its `with` once the input is loaded */
    uint64_t limit;
    double timeout; /* 0 is none */
    bool hard, in_order, repairs, why, all, count_only, binary_only, strict, stats;
} options;

/* Ends the program on a mistake, and after --help or --version. */
options parse_options(int argc, char **argv);

#endif
