/* What a handle keeps of its last count and its last summary. All zero is empty. */
#ifndef TM_HANDED_OUT_H
#define TM_HANDED_OUT_H

#include "core/general/base/natural.h"

typedef struct tm_handed_out {
    tm_pool count, summary;
} tm_handed_out;

/* In decimal; null when memory runs out. */
static inline const char *tm_spell(tm_pool *pool, const tm_natural *number) {
    char *text = TM_TAKE(pool, text, tm_natural_text_size(number));
    if (text)
        tm_natural_write(number, text);
    return text;
}

static inline void tm_handed_out_release(tm_handed_out *results) {
    tm_pool_release(&results->count);
    tm_pool_release(&results->summary);
}

#endif
