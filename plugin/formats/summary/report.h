/* A summary of all conflicts, with what it takes to tell it in the user's terms. */
#ifndef REPORT_H
#define REPORT_H

#include "plugin/formats/explain/manner.h"
#include "plugin/formats/problem/problem.h"

#include <twomus-explain.h>

typedef struct constraint_clauses {
    int32_t first, count;
} constraint_clauses;

typedef struct report {
    const problem *input;
    manner style;
    const twomus_summary *found;           /* the handle's, so good until its next summary */
    const char *why;                       /* it is not settled; null if it is */
    bool wants_effort;                     /* that is why */
    TM_VECTOR(constraint_clauses) clauses; /* by constraint */
} report;

/* It spends a fixed effort, unless `is_unlimited`. TWOMUS_OK; TWOMUS_UNKNOWN if it is not settled,
 * and then the caller may set a better `why`; or an error. It must be released either way. */
int report_of(report *made, const problem *input, const manner *style, bool is_unlimited);

/* For a run that was stopped before it had its input. */
report report_of_nothing(const manner *style, const char *why);

void report_release(report *made);

/* The places in `members` of a problem's constraints, those in most conflicts first. False when
 * memory runs out. */
bool rank_by_blame(const twomus_problem *each, int_vector *places);

/* How many problems come before those that are one conflict, and before those that are one
 * constraint. */
size_t count_tangled(const report *made);
size_t count_shared(const report *made);

void write_report_text(sink *out, const report *made);
void write_report_dot(sink *out, const report *made);

/* The object without its closing brace. */
void write_report_json(sink *out, const report *made);

#endif
