/* Comparators for qsort and bsearch. */
#ifndef TM_ORDER_H
#define TM_ORDER_H

#include <stdint.h>
#include <stdlib.h>

/* Also right for int32_t values that are not negative. */
static inline int tm_compare_u32(const void *left, const void *right) {
    uint32_t a = *(const uint32_t *)left, b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

static inline int tm_compare_u64(const void *left, const void *right) {
    uint64_t a = *(const uint64_t *)left, b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

/* Most lists are so short that a call of qsort would cost more than the sorting. */
static inline void tm_sort_u32(uint32_t *items, size_t count) {
    enum { SHORT = 16 };
    if (count > SHORT) {
        qsort(items, count, sizeof *items, tm_compare_u32);
        return;
    }
    for (size_t i = 1; i < count; i++) {
        uint32_t item = items[i];
        size_t at = i;
        for (; at && items[at - 1] > item; at--)
            items[at] = items[at - 1];
        items[at] = item;
    }
}

/* DIMACS literals, by their variables. */
static inline int tm_compare_variables(const void *left, const void *right) {
    int32_t a = abs(*(const int32_t *)left), b = abs(*(const int32_t *)right);
    return (a > b) - (a < b);
}

#endif
