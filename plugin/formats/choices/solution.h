/* What solvers print: s, v, o and c lines, MiniSat's SAT, and the b lines of a backbone. */
#ifndef SOLUTION_H
#define SOLUTION_H

#include "plugin/formats/choices/reading.h"

/* All zero is a start. */
typedef struct solution {
    bool is_evident; /* the file is a solver's, so a variable called v or c does not count */
    bool has_cost;   /* it is a MaxSAT solver's */
    bool is_closed;  /* by a 0, or as bits that came all at once */
} solution;

/* Each row is surveyed before any is taken. */
void solution_survey(solution *file, reading *in, const row *line);

/* False if the row is none of a solver's. */
bool solution_take(solution *file, reading *in, const row *line);

#endif
