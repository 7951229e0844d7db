/* A short propagation that can be undone. It sets values of one strength, overrides weaker ones,
 * and does not go on from a literal that was true before. */
#ifndef TM_GLANCE_H
#define TM_GLANCE_H

#include "core/formula/engine.h"

enum { TM_GLANCE_ARCS = 20 };

typedef enum tm_glance_end { TM_CLOSED, TM_CLASHED, TM_TOO_FAR } tm_glance_end;

typedef struct tm_glance {
    tm_engine *engine;
    int8_t strength;
    unsigned count;
    struct {
        tm_literal literal;
        int8_t before;
    } set[TM_GLANCE_ARCS + 2];
} tm_glance;

/* From two literals, which may be the same. */
tm_glance_end tm_glance_run(tm_glance *near, tm_engine *engine, int8_t strength, tm_literal one,
                            tm_literal other);
void tm_glance_undo(const tm_glance *near);

#endif
