/* Natural numbers of any size, for counts. Each bool is false when memory runs out. */
#ifndef TM_NATURAL_H
#define TM_NATURAL_H

#include "core/general/base/part.h"

/* Digits to the base 10^9, the lowest first and the highest not 0. All zero is the number 0. */
typedef tm_ids tm_natural;

bool tm_natural_add(tm_natural *sum, const tm_natural *term);
bool tm_natural_add_small(tm_natural *sum, uint64_t term);
/* Neither factor is the sum. */
bool tm_natural_add_product(tm_natural *sum, const tm_natural *one, const tm_natural *other);
bool tm_natural_multiply(tm_natural *product, const tm_natural *factor);
int tm_natural_compare(const tm_natural *one, const tm_natural *other);

/* The most bytes that its decimal form takes, with the closing zero. */
static inline size_t tm_natural_text_size(const tm_natural *number) {
    return 9 * number->count + 2;
}

void tm_natural_write(const tm_natural *number, char *text);

#endif
