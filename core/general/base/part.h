/* A copy of some constraints, in flat arrays. All zero is an empty one, and refilling it reuses its
 * memory. Constraint 0 is the hard clauses. Clauses count from 0, in the order of constraints. */
#ifndef TM_PART_H
#define TM_PART_H

#include "core/formula/formula.h"

typedef TM_VECTOR(uint32_t) tm_ids;

/* A view of ids or literals. */
typedef struct tm_span {
    const uint32_t *items;
    size_t count;
} tm_span;

#define TM_SPAN(vector) ((tm_span){(vector).items, (vector).count})

typedef struct tm_part {
    uint32_t variable_count, clause_count, constraint_count;
    tm_ids literals, clause_start, owner, constraint_start;
    tm_ids source_variable, source_clause, source_constraint; /* the numbers they had before */
    tm_ids occurrences, occurrence_start;                     /* only after tm_part_index */
    bool indexed;

    tm_ids renamed; /* by source variable; zero between fillings */
    bool failed;
} tm_part;

/* The whole formula but its tautologies. Variables and constraints keep their numbers.
 * TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_part_copy(tm_part *part, const tm_formula *formula, tm_meter *meter);

/* The hard clauses and these constraints, in this order, renumbered. */
bool tm_part_select(tm_part *part, const tm_part *source, tm_span constraints);

/* Filling by hand, with renumbering. Clauses join the newest constraint, so at first they are hard.
 * Only tm_part_end tells if memory ran out. */
void tm_part_begin(tm_part *part, uint32_t source_variables);
void tm_part_add_constraint(tm_part *part, uint32_t source_constraint);
void tm_part_add_clause(tm_part *part, tm_span literals, uint32_t source_clause);
void tm_part_add_clauses_of(tm_part *part, const tm_part *source, uint32_t constraint);
bool tm_part_end(tm_part *part);

/* While filling: the part's form of a source literal, which it numbers if it is new. */
tm_literal tm_part_rename(tm_part *part, tm_literal literal);

/* Removes the clauses that are flagged. Variables and constraints keep their numbers. */
void tm_part_remove(tm_part *part, const uint8_t *is_gone);

/* If the constraint is one clause, appends the complements of its literals. There must be room. */
void tm_part_negate(const tm_part *part, uint32_t constraint, tm_ids *literals);

/* Lists each literal's clauses, unless that is done. */
bool tm_part_index(tm_part *part);
void tm_part_release(tm_part *part);

static inline tm_span tm_part_clause(const tm_part *part, uint32_t clause) {
    const uint32_t *start = part->clause_start.items + clause;
    return (tm_span){part->literals.items + start[0], start[1] - start[0]};
}

static inline tm_span tm_part_occurrences(const tm_part *part, tm_literal literal) {
    const uint32_t *start = part->occurrence_start.items + literal;
    return (tm_span){part->occurrences.items + start[0], start[1] - start[0]};
}

/* A constraint's clauses run from its first to the first of the next. */
static inline uint32_t tm_part_first(const tm_part *part, uint32_t constraint) {
    return part->constraint_start.items[constraint];
}

static inline uint32_t tm_part_size(const tm_part *part, uint32_t constraint) {
    return tm_part_first(part, constraint + 1) - tm_part_first(part, constraint);
}

static inline size_t tm_part_literal_slots(const tm_part *part) {
    return 2 * ((size_t)part->variable_count + 1);
}

static inline tm_literal tm_part_source_literal(const tm_part *part, tm_literal literal) {
    return tm_signed_like(part->source_variable.items[tm_variable(literal)], literal);
}

/* Writes the numbers that these constraints had before. There must be room. */
static inline tm_span tm_part_source_ids(const tm_part *part, tm_span ids, tm_ids *room) {
    for (room->count = 0; room->count < ids.count; room->count++)
        room->items[room->count] = part->source_constraint.items[ids.items[room->count]];
    return TM_SPAN(*room);
}

/* Makes the vector `wanted` zeros. False when memory runs out. */
#define TM_ZERO(vector, wanted) ((vector).count = 0, TM_EXTEND(vector, wanted))

#endif
