/* The commands and options that exist, and what --help says of them. */
#ifndef HELP_H
#define HELP_H

#include <stddef.h>

/* Bits, so that an option can name the commands that it is for. */
typedef enum command {
    MUS = 1,
    ENUM = 2,
    CHECK = 4,
    EXPLAIN = 8,
    REPAIR = 16,
    BACKBONE = 32,
    SUMMARY = 64
} command;

typedef struct known_command {
    const char *name; /* null after the last */
    command command;
    const char *summary, *description, *examples;
} known_command;

/* An option has several entries if its meaning depends on the command. */
typedef struct known_option {
    const char *name; /* null after the last */
    char key;
    unsigned commands;
    const char *argument, *meaning;
} known_option;

enum { MOST_OPTIONS = 40 };

extern const known_command known_commands[];
extern const known_option known_options[MOST_OPTIONS];

void put_overview(void);
void put_help(const known_command *about);

#endif
