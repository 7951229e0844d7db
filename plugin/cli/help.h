/* The texts of --help. */
#ifndef HELP_H
#define HELP_H

#include "plugin/cli/options.h"

typedef struct command_help {
    const char *name; /* null after the last */
    command command;
    const char *description, *examples;
} command_help;

extern const char overview[];
extern const command_help command_helps[];

#endif
