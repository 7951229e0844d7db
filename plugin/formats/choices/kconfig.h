/* The lines of Kconfig's .config: NAME=VALUE, and "# NAME is not set". */
#ifndef KCONFIG_H
#define KCONFIG_H

#include "plugin/formats/choices/reading.h"
#include "plugin/formats/write/sink.h"

/* What a file shows of being a .config. All zero is a start. */
typedef struct kconfig {
    bool has_tristate, has_unset, has_other_rows;
    size_t with_prefix, without_prefix; /* the options that the model has under such a name */
    int_vector own_modules;             /* variables NAME_MODULE that are options themselves */
    size_t unknown;                     /* options that the model lacks */
    uint64_t first_unknown;
    sink examples;
} kconfig;

/* Is this comment one that says "NAME is not set"? */
bool is_unset_line(reading *in, const char *text);

/* Each row is surveyed before any is taken. */
void kconfig_survey(kconfig *file, reading *in, const row *line);

/* False if the row is no option. */
bool kconfig_take(kconfig *file, reading *in, const row *line);

/* Reports the options that the model lacks, and frees the memory. */
void kconfig_finish(kconfig *file, reading *in, bool has_choices);

#endif
