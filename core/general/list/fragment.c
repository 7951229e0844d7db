#include "core/general/list/fragment.h"

#include "core/binary/list/enumerate.h"

typedef struct fragment {
    tm_pool pool;
    tm_digraph graph;
    tm_enumerator list;
    tm_outcome end;
} fragment;

static tm_outcome next(void *state, tm_span *ids) {
    fragment *self = state;
    tm_outcome outcome = tm_enumerator_next(&self->list);
    *ids = (tm_span){self->list.result, self->list.result_count};
    return outcome == TM_NONE ? self->end : outcome;
}

static void release(void *state) {
    tm_pool pool = ((fragment *)state)->pool; /* the state lives in it */
    tm_pool_release(&pool);
}

tm_outcome tm_fragment_open(tm_lister *lister, tm_engine *engine, const tm_filter *filter,
                            const tm_literal *order, tm_pool *order_pool, tm_outcome end) {
    tm_pool pool = *order_pool;
    *order_pool = (tm_pool){0};
    fragment *self = TM_TAKE(&pool, self, 1);
    tm_outcome outcome = self ? tm_digraph_build(&self->graph, &pool, engine, order) : TM_NO_MEMORY;
    if (outcome == TM_DONE)
        outcome = tm_enumerator_open(&self->list, &pool, &self->graph, filter, &engine->meter);
    if (outcome != TM_DONE) {
        tm_pool_release(&pool);
        return outcome;
    }
    self->pool = pool;
    self->end = end;
    *lister = (tm_lister){.state = self, .next = next, .release = release};
    return TM_DONE;
}
