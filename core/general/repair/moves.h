/* Changes of an assignment that satisfy a false clause. */
#ifndef TM_MOVES_H
#define TM_MOVES_H

#include "core/general/sat/assignment.h"
#include "core/general/sat/decider.h"

/* The constraint's literal, if it is one unit-clause, and else 0. */
static inline tm_literal tm_unit_of(const tm_part *part, uint32_t id) {
    if (tm_part_size(part, id) != 1)
        return 0;
    tm_span clause = tm_part_clause(part, tm_part_first(part, id));
    return clause.count == 1 ? clause.items[0] : 0;
}

/* Those that flipping its variable touches. */
static inline size_t tm_clauses_with(const tm_part *part, tm_literal literal) {
    return tm_part_occurrences(part, literal).count +
           tm_part_occurrences(part, tm_not(literal)).count;
}

/* Makes the decider's next model as much like the assignment as it can be. */
void tm_prefer_assignment(tm_decider *decider, const tm_assignment *assignment);

/* A literal of a false clause that can be made true at no cost to any clause, or 0. */
tm_literal tm_free_literal(const tm_assignment *assignment, uint32_t clause);

/* Flips such literals, until every false clause has been tried. */
void tm_flip_free_literals(tm_assignment *assignment);

/* The first false clause from this one on, or UINT32_MAX. No constraint is absent. */
uint32_t tm_next_false_clause(const tm_assignment *assignment, uint32_t from);

/* Makes a false literal true, and flips more until the hard clauses and the constraint hold. It
 * flips no variable twice, and is false if it gets stuck. Either way it appends the flips, for
 * which there must be room: one for each variable. `flipped` is by variable, and zero between
 * calls. */
bool tm_make_move(tm_assignment *assignment, uint32_t constraint, tm_literal literal, tm_ids *flips,
                  uint8_t *flipped);

/* Undoes the flips from `start` on, and drops them. */
void tm_move_back(tm_assignment *assignment, tm_ids *flips, size_t start);

#endif
