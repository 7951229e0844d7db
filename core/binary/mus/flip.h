/* Changing a model a little: make a literal true, and then whatever it implies. */
#ifndef TM_FLIP_H
#define TM_FLIP_H

#include "core/formula/engine.h"

/* A run of flips. A flipped literal is fixed, and on the trail, until the run ends. */
typedef struct tm_flips {
    tm_engine *engine;
    uint32_t propagated;
    tm_arc *put_off; /* if not null: violated arcs of non-critical clauses go here, unrepaired */
    size_t put_off_count;
} tm_flips;

/* Makes the last model total and tentative. Call it once before any run. */
void tm_flips_loosen_model(tm_engine *engine);

tm_flips tm_flips_begin(tm_engine *engine, tm_arc *put_off);

/* Both are false if a literal would have to be flipped back; the second also when stopped. */
bool tm_flips_require(tm_flips *flips, tm_literal literal);
bool tm_flips_propagate(tm_flips *flips);

/* A new run may follow, with the arcs that were put off. */
void tm_flips_end(tm_flips *flips, bool keep);

#endif
