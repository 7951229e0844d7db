/* The phrases that all explanations are made of. */
#ifndef PROSE_H
#define PROSE_H

#include "plugin/formats/explain/manner.h"
#include "plugin/formats/problem/problem.h"
#include "plugin/formats/write/sink.h"

typedef enum ink { PLAIN, FAINT, BOLD, ALARM, OWN_WORDS, GOOD } ink;

typedef struct pen {
    sink *out;
    const problem *input;
    manner style;
    bool among_givens; /* so that a unit-clause need not be called given */
    /* The column of sources, as measured: the digits of clauses and lines, and its whole width. */
    int clause_digits, line_digits, width;
} pen;

static inline const char *plural(size_t count) { return count == 1 ? "" : "s"; }

/* What comes before item `index` of `count` in a list: nothing, ", " or " and ". */
const char *joint(size_t index, size_t count);

/* "choice", "group" or "clause"; and "give up" or "drop". */
const char *constraint_word(const problem *input);
const char *dropping_word(const problem *input);

/* The sentence that the hard clauses conflict. */
const char *hard_conflict_words(const problem *input);

void pen_ink(const pen *to, ink colour);
void pen_literal(const pen *to, const char *before, int32_t literal, const char *after);
void pen_indent(const pen *to, size_t depth);

/* Widens the column of sources for this clause, and its twin unless that is 0. */
void pen_measure(pen *to, int32_t clause, int32_t twin);

/* In that column: "clause 4, line 14", or other words. */
void pen_source(const pen *to, int32_t clause, int32_t twin);
void pen_column(const pen *to, const char *words);

/* "  (weight 5)", if weights are shown. */
void pen_weight(const pen *to, int32_t constraint);

/* Null is allowed. */
void pen_label(const pen *to, const char *label);

/* Ends a row: whether the clause is assumed, given, hard or in a group; its weight; its label. */
void pen_remarks(const pen *to, int32_t clause, int32_t twin);

/* A clause as a rule: "a and b -> c or d". */
void pen_clause(const pen *to, int32_t clause);

/* A whole row with a clause as a rule. */
void pen_rule(const pen *to, int32_t clause);

/* "lines 3, 5 and 8", or "clauses ..." if one has no line. Past `most`, the others are counted. */
void pen_places(const pen *to, twomus_list clauses, size_t most);

#endif
