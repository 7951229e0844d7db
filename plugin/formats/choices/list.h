/* Several choices on a line, between blanks or separators. */
#ifndef LIST_H
#define LIST_H

#include "plugin/formats/choices/reading.h"

/* The lines so far that end in 0, as clauses do. All zero is a start. */
typedef struct closed_lists {
    size_t lines, literals;
} closed_lists;

/* This is the last reading to be tried, so it names the fault of a row that it cannot take. */
void list_take(closed_lists *closed, reading *in, const row *line);

#endif
