/* Choices as people type and keep them. docs/input.md has the forms. */
#ifndef CHOICES_H
#define CHOICES_H

#include "plugin/formats/read/reader.h"

typedef TM_VECTOR(complaint) complaints;

/* One choice; 0 after an error, which names the nearest matches. Both append their warnings. */
int32_t problem_literal(const problem *input, const char *text, complaints *warnings,
                        complaint *error);

/* Appends the literals of a file. Of `how`, only the callback counts. */
bool read_choices(const problem *input, int descriptor, const read_options *how,
                  int_vector *literals, complaints *warnings, complaint *error);

#endif
