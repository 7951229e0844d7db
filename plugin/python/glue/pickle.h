/* A problem as bytes, for another process with the same twomus on the same kind of machine. */
#ifndef GLUE_PICKLE_H
#define GLUE_PICKLE_H

#include "plugin/formats/problem/problem.h"
#include "plugin/python/glue/text.h"

/* TWOMUS_OK or an error. */
TWOMUS_EXPORT int glue_problem_pack(const problem *input, glue_text *bytes);

/* Fills a new, empty problem. TWOMUS_ERROR_MISUSE if the bytes come from elsewhere. */
TWOMUS_EXPORT int glue_problem_unpack(problem *input, const char *bytes, size_t count);

#endif
