/* The phrases that a summary's text and its picture share. */
#ifndef WORDING_H
#define WORDING_H

#include "plugin/formats/explain/prose.h"
#include "plugin/formats/summary/report.h"

/* A count in decimal digits, with commas. A very long one is rounded, unless all is to be shown. */
void pen_count(const pen *to, const char *digits);
void pen_size(const pen *to, uint64_t size);

/* "3 choices", "1 clause". */
void pen_constraints(const pen *to, size_t count);

/* What a constraint says: its clause, or "group 3, of 12 clauses". */
void pen_constraint(const pen *to, const report *made, int32_t constraint);

/* Are all of them unit-clauses, which can go by their literals? */
bool are_literals(const report *made, twomus_list constraints);

/* "a, b and c", or "clauses 3, 5 and 8". Past `most`, the others are counted. */
void pen_names(const pen *to, const report *made, twomus_list constraints, size_t most);

/* "12 conflicts among 5 choices", with "at least" if there may be more. */
void pen_extent(const pen *to, const report *made, const twomus_problem *each);

/* The first sentences: how many conflicts there are, and whether that is all. */
void pen_verdict(const pen *to, const report *made);

/* The sentence on the repair of the whole. */
void pen_way_out(const pen *to, const report *made);

static inline size_t shown_of(const pen *to, size_t count, size_t most) {
    return to->style.all || count <= most + 1 ? count : most;
}

#endif
