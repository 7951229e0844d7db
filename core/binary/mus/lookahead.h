/* A short propagation that can be undone. It sets values of one strength, overrides weaker ones,
 * and does not go on from a literal that was true before. */
#ifndef TM_LOOKAHEAD_H
#define TM_LOOKAHEAD_H

#include "core/formula/engine.h"

enum { TM_LOOKAHEAD_ARCS = 20 };

typedef enum tm_lookahead_end { TM_CLOSED, TM_CLASHED, TM_TOO_FAR } tm_lookahead_end;

typedef struct tm_lookahead {
    tm_engine *engine;
    int8_t strength;
    unsigned count;
    struct {
        tm_literal literal;
        int8_t before;
    } set[TM_LOOKAHEAD_ARCS + 2];
} tm_lookahead;

/* From two literals, which may be the same. */
tm_lookahead_end tm_lookahead_run(tm_lookahead *near, tm_engine *engine, int8_t strength,
                                  tm_literal one, tm_literal other);
void tm_lookahead_undo(const tm_lookahead *near);

#endif
