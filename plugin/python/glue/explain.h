/* Explanations as text, as DOT and as JSON, in this order and with a zero byte between them. The
 * watch must be the one on the problem's handle. */
#ifndef GLUE_EXPLAIN_H
#define GLUE_EXPLAIN_H

#include "plugin/formats/problem/problem.h"
#include "plugin/python/glue/text.h"
#include "plugin/python/glue/watch.h"

/* TWOMUS_UNSAT with the story of a MUS; TWOMUS_SAT; TWOMUS_UNKNOWN; or an error. */
TWOMUS_EXPORT int glue_explain_conflict(const problem *input, glue_watch *watch, bool all,
                                        bool shortest, bool in_order, glue_text *forms);

/* TWOMUS_SAT with the causes of the backbone; TWOMUS_UNSAT; TWOMUS_UNKNOWN; or an error. */
TWOMUS_EXPORT int glue_explain_backbone(const problem *input, glue_watch *watch, bool all,
                                        glue_text *forms);

/* TWOMUS_OK with a summary, settled or not; or an error. `has_deadline` lifts the fixed effort. */
TWOMUS_EXPORT int glue_summarise(const problem *input, glue_watch *watch, bool all,
                                 bool has_deadline, glue_text *forms);

#endif
