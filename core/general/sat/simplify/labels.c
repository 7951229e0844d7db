#include "core/general/sat/simplify/labels.h"

#include "util/hash.h"

#include <string.h>

bool tm_labels_reset(tm_labels *labels, bool are_nested) {
    labels->are_nested = are_nested;
    tm_sets_clear(&labels->sets);
    labels->slots.count = labels->unions = 0;
    return tm_sets_add(&labels->sets, (tm_span){0});
}

void tm_labels_release(tm_labels *labels) {
    tm_sets_release(&labels->sets);
    TM_RELEASE(labels->merged);
    TM_RELEASE(labels->slots);
}

static uint32_t add_label(tm_labels *labels, tm_span members) {
    size_t label = tm_sets_count(&labels->sets);
    return label < TM_NO_LABEL && tm_sets_add(&labels->sets, members) ? (uint32_t)label
                                                                      : TM_NO_LABEL;
}

uint32_t tm_label_of(tm_labels *labels, uint32_t constraint) {
    return add_label(labels, (tm_span){&constraint, 1});
}

/* The slot that has these members, or the free one where they belong. */
static uint32_t *find_slot(const tm_labels *labels, tm_span members) {
    uint64_t hash = 0;
    for (size_t i = 0; i < members.count; i++)
        hash += tm_mix(0, members.items[i]);
    for (;; hash++) {
        uint32_t *slot = &labels->slots.items[hash & (labels->slots.count - 1)];
        tm_span found = tm_label_members(labels, *slot);
        if (!*slot || (found.count == members.count &&
                       !memcmp(found.items, members.items, found.count * sizeof *found.items)))
            return slot;
    }
}

static bool make_room(tm_labels *labels) {
    size_t count = tm_sets_count(&labels->sets), slots = 4;
    if (2 * labels->unions < labels->slots.count)
        return true;
    while (slots < 4 * labels->unions)
        slots *= 2;
    if (!TM_ZERO(labels->slots, slots))
        return false;
    for (uint32_t label = 1; label < count; label++)
        if (tm_label_members(labels, label).count > 1)
            *find_slot(labels, tm_label_members(labels, label)) = label;
    return true;
}

static size_t merge(tm_span one, tm_span other, uint32_t *into) {
    size_t count = 0;
    for (size_t i = 0, j = 0; i < one.count || j < other.count; count++) {
        uint32_t left = i < one.count ? one.items[i] : UINT32_MAX;
        uint32_t right = j < other.count ? other.items[j] : UINT32_MAX;
        into[count] = left < right ? left : right;
        i += left <= right;
        j += right <= left;
    }
    return count;
}

uint32_t tm_label_union(tm_labels *labels, uint32_t one, uint32_t other) {
    if (!one || !other || one == other)
        return one ? one : other;
    if (labels->are_nested)
        return add_label(labels, (tm_span){(uint32_t[]){one, other}, 2});
    if (!TM_RESERVE(labels->merged, tm_labels_effort(labels, one, other)) || !make_room(labels))
        return TM_NO_LABEL;
    labels->merged.count =
        merge(tm_label_members(labels, one), tm_label_members(labels, other), labels->merged.items);
    tm_span members = TM_SPAN(labels->merged);
    uint32_t *slot = find_slot(labels, members);
    if (*slot)
        return *slot;
    uint32_t label = add_label(labels, members);
    if (label != TM_NO_LABEL) {
        *slot = label;
        labels->unions++;
    }
    return label;
}

bool tm_label_is_within(const tm_labels *labels, uint32_t part, uint32_t whole) {
    if (!part || part == whole)
        return true;
    tm_span few = tm_label_members(labels, part), many = tm_label_members(labels, whole);
    size_t found = 0;
    for (size_t i = 0; i < many.count && found < few.count; i++)
        found += many.items[i] == few.items[found];
    return found == few.count;
}

/* A union is newer than its parts. */
size_t tm_labels_flag(const tm_labels *labels, uint8_t *used, uint8_t *flags) {
    size_t steps = tm_sets_count(&labels->sets) / 4;
    for (size_t label = tm_sets_count(&labels->sets); label--;) {
        if (!used[label])
            continue;
        tm_span members = tm_sets_at(&labels->sets, label);
        uint8_t *target = labels->are_nested && members.count > 1 ? used : flags;
        for (size_t i = 0; i < members.count; i++)
            target[members.items[i]] = 1;
        used[label] = 0;
        steps += members.count;
    }
    return steps;
}
