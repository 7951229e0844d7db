/* The forced literals that have no argument yet, in the order in which to explain them. */
#ifndef TM_WAITING_H
#define TM_WAITING_H

#include "core/formula/engine.h"
#include "core/general/base/part.h"

typedef struct tm_waiting_list {
    tm_literal *literals; /* the last is next */
    size_t count;
    uint8_t *is_unseen; /* by literal */
    tm_arc *arcs;
} tm_waiting_list;

void tm_waiting_take(tm_waiting_list *waiting, tm_pool *pool, uint32_t variables);

/* Those of the backbone that have no value (by literal). */
void tm_waiting_fill(tm_waiting_list *waiting, tm_engine *engine, tm_span backbone,
                     const int8_t *value);

/* From this place on, drops those that have a value. */
void tm_waiting_drop_known(tm_waiting_list *waiting, size_t first, const int8_t *value);

#endif
