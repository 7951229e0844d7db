/* An assignment as a file of choices. */
#ifndef WRITE_MODEL_H
#define WRITE_MODEL_H

#include "plugin/formats/problem/problem.h"
#include "plugin/formats/write/sink.h"

/* One literal a line, in names if the problem has any, as read_choices takes them back. */
void write_model(sink *out, const problem *input, twomus_list literals);

#endif
