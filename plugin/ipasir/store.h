/* The clauses of an IPASIR solver, with unit propagation on two watched literals. */
#ifndef TM_STORE_H
#define TM_STORE_H

#include "util/numbering.h"

/* Where a clause stands in the arena; 0 is "none". */
typedef uint32_t tm_ref;

/* The first two literals are watched. Each watch is a link in its literal's list. */
typedef struct tm_stored {
    uint32_t length;
    tm_ref next[2];
    tm_literal literals[];
} tm_stored;

enum { TM_STORED_HEAD = sizeof(tm_stored) / sizeof(uint32_t) };

/* Why a literal is true. Its complement has the negated value, and 0 is "open". */
enum { TM_IMPLIED = 1, TM_ASSUMED = 2, TM_PROVED = 3 };

typedef struct tm_store {
    tm_numbering variables;
    size_t occurrences;
    TM_VECTOR(uint32_t) arena;
    TM_VECTOR(tm_ref) live; /* the clauses, but for some that hold for good */
    bool contradictory;     /* without any assumption */

    TM_VECTOR(tm_ref) watches; /* by literal */
    TM_VECTOR(int8_t) value;   /* by literal */
    TM_VECTOR(uint8_t) marks;  /* by literal; zero between uses */
    TM_VECTOR(tm_ref) reason;  /* by variable, if implied */
    TM_VECTOR(tm_literal) trail;
    size_t proved, propagated; /* on the trail */
} tm_store;

static inline tm_stored *tm_store_at(const tm_store *store, tm_ref clause) {
    return (tm_stored *)(store->arena.items + clause);
}

static inline size_t tm_store_literal_slots(const tm_store *store) {
    return 2 * ((size_t)tm_numbering_count(&store->variables) + 1);
}

/* Gives dense numbers to the variables of DIMACS literals, among which may be zeros, and makes
 * room for them as clauses. False when memory runs out. */
bool tm_store_make_room(tm_store *store, const int32_t *literals, size_t count);

/* Adds the clauses that room was made for, each ended by 0. There must be no assumptions. */
void tm_store_add(tm_store *store, const int32_t *literals, size_t count);

void tm_store_assign(tm_store *store, tm_literal literal, int8_t why, tm_ref reason);

/* Gives what it derives the value `why`. Returns a clause that is false, or 0. */
tm_ref tm_store_propagate(tm_store *store, int8_t why);

/* Keeps only what is proved. */
void tm_store_backtrack(tm_store *store);
void tm_store_release(tm_store *store);

#endif
