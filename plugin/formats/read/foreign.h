/* Formats that people have their models in, and that twomus does not read. They are looked for
 * only after an error, so a likeness can cost no more than a message. */
#ifndef FOREIGN_H
#define FOREIGN_H

#include "plugin/formats/read/source.h"

/* The start of a text, long enough to get past a licence. */
typedef struct text_head {
    char bytes[8192];
} text_head;

/* Leaves it unread. */
void keep_head(text_head *head, source *text);

/* "UVL", "XML", "a Kconfig source", "MiniZinc", or null. */
const char *foreign_model_format(const text_head *head);

/* For a model and choices that have changed places. */
bool has_dimacs_header(const text_head *head);
bool has_kconfig_option(const text_head *head);

#endif
