/* The clauses around a target that flips could break. A false literal in them is *wanted*. It is
 * *expanded* once the region has all kept clauses with its complement, and until then it is on the
 * *frontier*. So flipping expanded literals breaks nothing outside. All zero is an unused one. */
#ifndef TM_REGION_H
#define TM_REGION_H

#include "core/general/repair/facts.h"

/* A *hub* is a variable in more clauses than this, such as a root that many parts share. */
enum { TM_FEW_CLAUSES = 64 };

/* What is to be made true; any of these may be left zero. */
typedef struct tm_target {
    tm_span constraints;
    const uint32_t *clause;
    tm_literal literal;
} tm_target;

/* A wanted literal is refuted if its complement is a fact. It is blamed if it is to go first. */
enum { TM_UNWANTED, TM_ON_FRONTIER, TM_BLAMED, TM_EXPANDED, TM_REFUTED };

/* The constraint of a region's copy that has the target's clauses. */
enum { TM_TARGETED = 1 };

enum { TM_MOST_HINTS = 16 };

typedef struct tm_hints {
    uint32_t clauses[TM_MOST_HINTS];
    size_t count; /* ever given; the oldest make way */
} tm_hints;

typedef struct tm_region {
    const tm_facts *facts;
    tm_literal literal; /* the target's */
    tm_ids targeted, clauses, wanted;
    TM_VECTOR(uint8_t) state; /* by variable */
    TM_VECTOR(bool) is_taken; /* by clause */
    size_t size, room;        /* in occurrences looked at */
    tm_ids literals;          /* scratch */

    /* Clauses that join as soon as a hub in them is wanted. */
    TM_VECTOR(tm_hints) hints;
    tm_ids hints_of; /* by variable: its place in `hints` from 1, or 0 */
    size_t hinted;   /* the wanted literals before it have had theirs */
} tm_region;

/* Starts with the target alone, at a cost that follows the last region and not the part. False when
 * memory runs out. */
bool tm_region_begin(tm_region *region, const tm_facts *facts, tm_target target);

/* Doubles the room until a literal fits, and fills it breadth first. A literal in many clauses thus
 * waits until all else is in. False if stopped, or if the meter's budget is too small for it. */
bool tm_region_grow(tm_region *region);

/* The clause was of use. If it came with a hub, it becomes a hint. False when memory runs out. */
bool tm_region_hint(tm_region *region, uint32_t clause);

/* Without the permanent facts. Each clause but the target's becomes a constraint whose source is
 * that clause. The target's literal, if any, has variable 1. False when memory runs out. */
bool tm_region_copy(tm_region *region, tm_part *copy);

void tm_region_release(tm_region *region);

static inline uint8_t *tm_region_state(const tm_region *region, tm_literal literal) {
    return &region->state.items[tm_variable(literal)];
}

/* What expanding the literal adds to the size. */
static inline size_t tm_region_cost(const tm_region *region, tm_literal literal) {
    return 1 + tm_part_occurrences(region->facts->assignment->part, tm_not(literal)).count;
}

#endif
