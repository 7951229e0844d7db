/* The files of --output, --core and --model. */
#ifndef SAVE_H
#define SAVE_H

#include "plugin/formats/problem/problem.h"

/* Ends the program if the name promises an archive that cannot be written. */
void check_can_save(const char *path);

/* Writes these constraints and the hard clauses. An old file is replaced only by a complete one,
 * and a stream that is open already, such as /dev/stdout or -, is added to. */
void save_constraints(const problem *input, twomus_list constraints, const char *path);

/* The same for an assignment. */
void save_model(const problem *input, twomus_list literals, const char *path);

#endif
