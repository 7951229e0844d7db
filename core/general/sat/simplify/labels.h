/* Labels: the sets of constraints that a clause follows from. Each set is stored once and has a
 * number; 0 is the empty set, which hard clauses have. All zero is an unused table. */
#ifndef TM_LABELS_H
#define TM_LABELS_H

#include "core/general/base/sets.h"

#define TM_NO_LABEL UINT32_MAX

typedef struct tm_labels {
    tm_sets sets;
    tm_ids merged;
    tm_ids slots; /* open addressing, for the unions; 0 where free */
    size_t unions;
    bool are_nested; /* a union is just the pair of its labels, which is cheap but hides members */
    size_t room;     /* once the sets have this many members in all, only small ones are added */
} tm_labels;

/* Leaves the empty label alone. False when memory runs out. */
bool tm_labels_reset(tm_labels *labels, bool are_nested);
void tm_labels_release(tm_labels *labels);

/* Both give TM_NO_LABEL when memory runs out. The first is called once for a constraint. */
uint32_t tm_label_of(tm_labels *labels, uint32_t constraint);
uint32_t tm_label_union(tm_labels *labels, uint32_t one, uint32_t other);

/* Not for nested labels. */
bool tm_label_is_within(const tm_labels *labels, uint32_t part, uint32_t whole);

/* Sets the flags, by constraint, of all members of the labels that are `used` (by label). That
 * array is cleared. Gives the steps that it took. */
size_t tm_labels_flag(const tm_labels *labels, uint8_t *used, uint8_t *flags);

/* Rising. */
static inline tm_span tm_label_members(const tm_labels *labels, uint32_t label) {
    return tm_sets_at(&labels->sets, label);
}

/* About the steps that a union or a comparison takes. */
static inline size_t tm_labels_effort(const tm_labels *labels, uint32_t one, uint32_t other) {
    if (!one || !other || one == other)
        return 0;
    return tm_label_members(labels, one).count + tm_label_members(labels, other).count;
}

static inline bool tm_labels_can_unite(const tm_labels *labels, uint32_t one, uint32_t other) {
    enum { SMALL = 64 };
    return labels->sets.ids.count < labels->room || tm_labels_effort(labels, one, other) <= SMALL;
}

#endif
