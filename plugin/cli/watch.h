/* Watches over a run: the time limit, Ctrl-C, a closed pipe, and progress on a terminal. */
#ifndef WATCH_H
#define WATCH_H

#include <stdbool.h>
#include <stdint.h>

/* A limit of 0 is none. */
void watch_start(double time_limit);
double watch_seconds(void);

/* For the progress line. `muses`, if not null, is read from now on. */
void watch_activity(const char *activity, const uint64_t *muses);

/* To be called often, between lines of output. True if the work has to stop. */
bool watch_poll(void);
int watch_terminate(void *unused);

/* Why the work has to stop, or null. */
const char *watch_reason(void);

#endif
