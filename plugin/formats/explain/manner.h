/* How an explanation is made and shown. */
#ifndef MANNER_H
#define MANNER_H

#include "plugin/formats/write/sink.h"

#include <errno.h>
#include <twomus.h>

typedef struct manner {
    bool all;    /* fold nothing, leave nothing out, and look for cases without a limit */
    bool colour; /* by ANSI escapes, in text */
    /* The handle's callback. Work with a limited effort replaces it, and then puts it back. */
    int (*terminate)(void *data);
    void *data;
    /* The filters that a shorter MUS must pass, and the flags for the way out. May be null. */
    const twomus_query *query;
    bool in_order;      /* the way out is the one that follows from the ids */
    bool shows_weights; /* set by those who make an explanation, if the weights differ */
} manner;

/* Asked between steps. An argument can take seconds to write, so the callback may end one that has
 * grown long in memory. The sink then fails with ECANCELED. */
static inline bool may_write_on(sink *out, const manner *style) {
    enum { LONG_TEXT = 1 << 20 };
    if (!out->is_file && !out->error && out->count > LONG_TEXT && style->terminate &&
        style->terminate(style->data))
        out->error = ECANCELED;
    return !out->error;
}

#endif
