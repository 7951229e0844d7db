/* The command line. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "util/memory.h"

#include <twomus.h>

/* Bits, so that an option can name the commands that it is for. */
typedef enum command { MUS = 1, ENUM = 2, CHECK = 4, EXPLAIN = 8 } command;
typedef enum format { AS_TEXT, AS_JSON, AS_DOT } format;

typedef struct options {
    command command;
    format format;
    const char *input, *output;
    TM_VECTOR(const char *) assumptions;
    twomus_query query;
    uint64_t limit;
    double timeout; /* 0 is none */
    bool count_only, binary_only, strict, stats;
} options;

/* Ends the program on a mistake, and after --help or --version. */
options parse_options(int argc, char **argv);

#endif
