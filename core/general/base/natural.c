#include "core/general/base/natural.h"

enum { BASE = 1000000000 };

static void trim(tm_natural *number) {
    while (number->count && !number->items[number->count - 1])
        number->count--;
}

/* Adds factor * term at this digit. The sum has room for the carry. */
static void add_multiple(uint32_t *sum, uint64_t factor, const tm_natural *term) {
    uint64_t carry = 0;
    for (size_t i = 0; i < term->count || carry; i++) {
        carry += sum[i] + (i < term->count ? factor * term->items[i] : 0);
        sum[i] = (uint32_t)(carry % BASE);
        carry /= BASE;
    }
}

bool tm_natural_add_product(tm_natural *sum, const tm_natural *one, const tm_natural *other) {
    size_t digits = one->count + other->count;
    digits = 1 + (digits > sum->count ? digits : sum->count);
    if (!TM_EXTEND(*sum, digits))
        return false;
    for (size_t i = 0; i < one->count; i++)
        add_multiple(sum->items + i, one->items[i], other);
    trim(sum);
    return true;
}

bool tm_natural_add(tm_natural *sum, const tm_natural *term) {
    return tm_natural_add_product(sum, &(tm_natural){.items = &(uint32_t){1}, .count = 1}, term);
}

bool tm_natural_add_small(tm_natural *sum, uint64_t term) {
    uint32_t digits[] = {(uint32_t)(term % BASE), (uint32_t)(term / BASE % BASE),
                         (uint32_t)(term / BASE / BASE)};
    return tm_natural_add(sum, &(tm_natural){.items = digits, .count = 3});
}

bool tm_natural_multiply(tm_natural *product, const tm_natural *factor) {
    tm_natural result = {0};
    if (!tm_natural_add_product(&result, factor, product))
        return false;
    free(product->items);
    *product = result;
    return true;
}

int tm_natural_compare(const tm_natural *one, const tm_natural *other) {
    if (one->count != other->count)
        return one->count < other->count ? -1 : 1;
    for (size_t i = one->count; i--;)
        if (one->items[i] != other->items[i])
            return one->items[i] < other->items[i] ? -1 : 1;
    return 0;
}

void tm_natural_write(const tm_natural *number, char *text) {
    char *end = text;
    for (size_t i = number->count; i--;)
        for (uint32_t unit = BASE / 10; unit; unit /= 10)
            if (end != text || number->items[i] >= unit)
                *end++ = (char)('0' + number->items[i] / unit % 10);
    if (end == text)
        *end++ = '0';
    *end = '\0';
}
