/* The state of a small clause-learning search whose constraints can be switched off and on.
 *
 * It has no selectors. Each learned clause carries the set of constraints that it rests on, as
 * bits, and sleeps while one of them is off. All zero is an unused search. */
#ifndef TM_CDCL_STATE_H
#define TM_CDCL_STATE_H

#include "core/formula/engine.h"
#include "core/general/base/part.h"

typedef uint32_t tm_ref; /* where a clause starts in the arena; 0 is "none" */

typedef struct tm_stored {
    uint32_t length;
    uint32_t constraint; /* 0 if it is hard or learned */
    uint32_t lemma;      /* from 1 if it is learned */
    tm_literal literals[];
} tm_stored;

enum { TM_HEADER_WORDS = sizeof(tm_stored) / sizeof(uint32_t) };

/* Words in `supports` or `root_supports`. */
typedef struct tm_support {
    uint32_t start, width;
} tm_support;

typedef struct tm_lemma {
    tm_support support;
    uint32_t sleeping; /* how many words of its support have a constraint that is off */
    uint16_t glue;
    bool used;
} tm_lemma;

typedef struct tm_watch {
    tm_literal blocker;
    uint32_t tagged; /* twice the clause's ref, plus 1 if it is binary */
} tm_watch;

/* It has room for every clause with its literal, so propagation never allocates. */
typedef struct tm_watch_list {
    uint32_t start, count, occurrences, capacity;
} tm_watch_list;

typedef struct tm_cdcl_variable {
    uint32_t level;
    tm_ref reason;
    uint32_t older, newer, stamp; /* in the queue of decisions */
    uint8_t phase;                /* 1 if it was last true */
    uint8_t mark;
} tm_cdcl_variable;

typedef TM_VECTOR(uint64_t) tm_words;

typedef struct tm_cdcl {
    uint32_t variable_count;
    tm_ids arena, units; /* `units` also has the empty clauses */
    tm_ref watched_end;  /* the clauses from here on are not watched yet */
    TM_VECTOR(tm_watch) watches;
    TM_VECTOR(tm_watch_list) lists;
    TM_VECTOR(tm_lemma) lemmas;
    size_t lemma_limit;

    TM_VECTOR(uint8_t) role;      /* by constraint; a critical one stays on, and is in no support */
    tm_ids bit_of, constraint_of; /* bits count from 1, and are given out on first use */
    tm_words supports, off_bits, seen_off_bits, gathered;
    TM_VECTOR(tm_support) root_support; /* by variable fixed at level 0; start 0 if not known */
    tm_words root_supports;

    TM_VECTOR(int8_t) value; /* by literal */
    TM_VECTOR(tm_cdcl_variable) variables;
    tm_ids trail, level_start, assumptions;
    size_t propagated;
    tm_span priorities; /* decided first; those before `next_wish` have a value */
    size_t next_priority;
    uint32_t newest, next_decision, last_stamp;
    bool stale;   /* level 0 must be derived again */
    bool changed; /* since the last search, which therefore cannot go on */

    uint64_t conflicts, restarted_at;
    int64_t fast_glue, slow_glue;

    tm_ids learned, marked, stack, level_marks;
    tm_words keys;
    TM_VECTOR(uint8_t) in_core;
    tm_ids core, failed;
} tm_cdcl;

static inline tm_stored *tm_cdcl_clause(const tm_cdcl *cdcl, tm_ref ref) {
    return (tm_stored *)(cdcl->arena.items + ref);
}

static inline tm_ref tm_cdcl_after(const tm_cdcl *cdcl, tm_ref ref) {
    return ref + TM_HEADER_WORDS + tm_cdcl_clause(cdcl, ref)->length;
}

static inline bool tm_cdcl_is_off(const tm_cdcl *cdcl, const tm_stored *clause) {
    return (cdcl->lemmas.items[clause->lemma].sleeping != 0) |
           (cdcl->role.items[clause->constraint] == TM_ABSENT);
}

static inline tm_cdcl_variable *tm_cdcl_about(const tm_cdcl *cdcl, tm_literal literal) {
    return &cdcl->variables.items[tm_variable(literal)];
}

static inline uint32_t tm_cdcl_level(const tm_cdcl *cdcl) {
    return (uint32_t)cdcl->level_start.count;
}

#endif
