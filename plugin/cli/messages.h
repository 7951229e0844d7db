/* What goes to standard error. */
#ifndef MESSAGES_H
#define MESSAGES_H

#include <stdbool.h>
#include <twomus.h>

/* Both print "twomus: " and a line. `die` then exits with 1. */
void tell(const char *format, ...) __attribute__((format(printf, 1, 2)));
_Noreturn void die(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* A line that the next one, or `clear_progress`, overwrites. */
void show_progress(const char *text);
void clear_progress(void);

static inline void need_memory(bool granted) {
    if (!granted)
        die("out of memory");
}

/* Passes on the result of a call of the library, unless it is an error. */
static inline int checked(const twomus *solver, int result) {
    if (result < 0)
        die("%s", twomus_error(solver));
    return result;
}

#endif
