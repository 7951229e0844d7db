/* Watches over a run: the time limit, Ctrl-C, a closed pipe, and progress on a terminal. */
#ifndef WATCH_H
#define WATCH_H

#include <stdbool.h>
#include <twomus.h>

/* A limit of 0 is none. */
void watch_start(double time_limit);
double watch_seconds(void);

/* For the progress line. What a handle has listed, what its shrink has left, and its bounds are
 * shown until they are set to null. */
void watch_activity(const char *activity);
void watch_listed(twomus *solver, const char *noun);
void watch_shrink(twomus *solver);
void watch_bounds(twomus *solver);

/* To be called often, between lines of output. True if the work has to stop. */
bool watch_poll(void);
int watch_terminate(void *unused);

/* Why the work has to stop, or null. */
const char *watch_reason(void);

#endif
