#include "util/numbering.h"

#include "util/hash.h"

#include <stdlib.h>

enum { FREE_VARIABLES = 4096, FIRST_SLOTS = 16 };

bool tm_numbering_keep(tm_numbering *numbering, uint32_t highest, size_t occurrences) {
    bool affordable = highest <= occurrences + FREE_VARIABLES;
    if (highest > numbering->kept && affordable && !numbering->hashed.count)
        numbering->kept = highest;
    return highest <= numbering->kept;
}

static uint32_t external_variable(const tm_numbering *numbering, uint32_t dense) {
    return dense <= numbering->kept ? dense : numbering->hashed.items[dense - numbering->kept - 1];
}

/* The slot that holds `variable`, or the free one where it belongs. */
static uint32_t *slot_of(const tm_numbering *numbering, uint32_t variable) {
    for (size_t at = (size_t)tm_mix(0, variable);; at++) {
        uint32_t *slot = &numbering->slots[at & (numbering->slot_count - 1)];
        if (!*slot || external_variable(numbering, *slot) == variable)
            return slot;
    }
}

static bool double_slots(tm_numbering *numbering) {
    size_t count = numbering->slot_count ? 2 * numbering->slot_count : FIRST_SLOTS;
    uint32_t *slots = calloc(count, sizeof *slots);
    if (!slots)
        return false;
    free(numbering->slots);
    numbering->slots = slots;
    numbering->slot_count = count;
    for (uint32_t i = 0; i < numbering->hashed.count; i++)
        *slot_of(numbering, numbering->hashed.items[i]) = numbering->kept + 1 + i;
    return true;
}

tm_literal tm_numbering_find_hashed(const tm_numbering *numbering, tm_literal external) {
    uint32_t dense = numbering->slots ? *slot_of(numbering, tm_variable(external)) : 0;
    return dense ? tm_signed_like(dense, external) : 0;
}

tm_literal tm_numbering_add(tm_numbering *numbering, tm_literal external) {
    tm_literal known = tm_numbering_find(numbering, external);
    if (known)
        return known;
    if (2 * numbering->hashed.count >= numbering->slot_count && !double_slots(numbering))
        return 0;
    if (!TM_PUSH(numbering->hashed, tm_variable(external)))
        return 0;
    uint32_t dense = tm_numbering_count(numbering);
    *slot_of(numbering, tm_variable(external)) = dense;
    return tm_signed_like(dense, external);
}

int32_t tm_numbering_dimacs(const tm_numbering *numbering, tm_literal dense) {
    return tm_to_dimacs(tm_signed_like(external_variable(numbering, tm_variable(dense)), dense));
}

void tm_numbering_release(tm_numbering *numbering) {
    free(numbering->hashed.items);
    free(numbering->slots);
    *numbering = (tm_numbering){0};
}
