/* plugin/formats' problems, for ctypes, which should know nothing of their layout. */
#ifndef GLUE_PROBLEMS_H
#define GLUE_PROBLEMS_H

#include "plugin/formats/problem/problem.h"
#include "plugin/python/glue/text.h"
#include "plugin/python/glue/watch.h"

/* What a problem holds before anything is assumed. */
typedef struct glue_outline {
    twomus *solver;
    int32_t last_id;
    int32_t has_own_ids; /* they are not the handle's */
    int32_t variables;
} glue_outline;

typedef struct glue_complaint {
    uint64_t line;
    int system_error;
    char cause[512];
} glue_complaint;

/* These three give null when memory runs out, or after the error. A format is a name, or "". */
TWOMUS_EXPORT problem *glue_problem_new(const char *format);
TWOMUS_EXPORT problem *glue_problem_copy(const problem *input);
TWOMUS_EXPORT problem *glue_problem_read(const char *path, const char *format, bool is_model,
                                         glue_watch *watch, glue_complaint *error);
TWOMUS_EXPORT void glue_problem_free(problem *input);

TWOMUS_EXPORT void glue_problem_outline(const problem *input, glue_outline *outline);

/* False if there are no more than `index`. */
TWOMUS_EXPORT bool glue_problem_warning(const problem *input, size_t index, glue_complaint *found);

/* The next four give the library's errors. */

/* Clauses, each ended by 0, with an id for each; with null they take the next ids. */
TWOMUS_EXPORT int glue_problem_add(problem *input, const twomus_list *literals,
                                   const twomus_list *ids);

/* The weights of the ids from 1, which all exist from then on. */
TWOMUS_EXPORT int glue_problem_weigh(problem *input, const uint64_t *weights, int32_t count);

/* `text` has a name for each variable, each ended by a zero byte. */
TWOMUS_EXPORT int glue_problem_name(problem *input, const twomus_list *variables, const char *text);

TWOMUS_EXPORT int32_t glue_problem_assume(problem *input, int32_t literal);
TWOMUS_EXPORT const char *glue_problem_error(const problem *input, int status);

/* Fills `ids` with the user's id for each constraint from 0. */
TWOMUS_EXPORT void glue_problem_ids(const problem *input, int32_t *ids, size_t count);

TWOMUS_EXPORT uint64_t glue_problem_weight(const problem *input, int32_t id);
TWOMUS_EXPORT int32_t glue_problem_literal(const problem *input, const char *text,
                                           glue_complaint *warning, glue_complaint *error);

/* As JSON: the literals, and the line and the cause of each warning. The text is empty
 * if the file cannot be read. */
TWOMUS_EXPORT int glue_problem_choices(const problem *input, const char *path, glue_watch *watch,
                                       glue_complaint *error, glue_text *text);

/* As problem_model; after TWOMUS_SAT the bytes are those of the literals. */
TWOMUS_EXPORT int glue_problem_model(const problem *input, const twomus_list *subset,
                                     glue_text *bytes);

/* The literal as it is printed. */
TWOMUS_EXPORT int glue_problem_words(const problem *input, int32_t literal, glue_text *text);

#endif
