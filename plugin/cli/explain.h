/* A finding, for people. */
#ifndef EXPLAIN_H
#define EXPLAIN_H

#include "plugin/cli/find.h"
#include "plugin/formats/explain/manner.h"

/* What the options and the terminal ask for. */
manner manner_of(const job *run);

/* In the format of the options. */
void put_story(job *run, const finding *found);

/* Prints and frees what was written to memory. False, with nothing printed, if that was stopped. */
bool put_draft(sink *draft);

/* One sentence, as text or as a picture, in place of an explanation. `why` may be null. */
void put_remark(const job *run, const char *sentence, const char *why);

/* Passes on the result of making an explanation, unless it is an error. */
int checked_explanation(const job *run, int status);

#endif
