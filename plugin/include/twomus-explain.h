/* twomus: why constraints conflict, why literals are forced, and all conflicts in sum.
 *
 * These functions are queries on a handle, and the rules of twomus.h apply to them. An argument is
 * good until the next call of the function that gave it.
 *
 * ARGUMENTS
 *   An argument is a list of moves. Each may use the literals that are known by then. A block opens
 *   with TWOMUS_SUPPOSE or TWOMUS_CLAIM, and blocks nest. What became known in a block, and the
 *   lemmas proved there, are forgotten when it closes. The move before that is always a clash: it
 *   gives the complement of a known literal, or uses an empty clause, or is a gap. */
#ifndef TWOMUS_EXPLAIN_H
#define TWOMUS_EXPLAIN_H

#include <twomus.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    TWOMUS_DERIVE,   /* clause `source` gives `literal`, as its other literals are false */
    TWOMUS_SUPPOSE,  /* opens a block in which `literal` is known */
    TWOMUS_CONCLUDE, /* closes it, which leaves `literal`, the complement of what was supposed */
    TWOMUS_CLAIM,    /* opens a block in which all literals of lemma `source` are false */
    TWOMUS_PROVED,   /* closes it; now lemma `source` may be used like a clause */
    TWOMUS_APPLY,    /* as TWOMUS_DERIVE, with lemma `source` */
    TWOMUS_GAP       /* a clash does follow, but the effort did not suffice to say how */
};

/* What a kind does not use is 0, and so is the literal of an empty clause. */
typedef struct twomus_move {
    int32_t kind, literal, source;
} twomus_move;

typedef struct twomus_argument {
    const twomus_move *moves;
    size_t count;
    const twomus_list *lemmas; /* as clauses; lemma k is at k - 1 */
    size_t lemma_count;
} twomus_argument;

/* TWOMUS_UNSAT with an argument that ends in a clash, TWOMUS_SAT, or TWOMUS_UNKNOWN if interrupted.
 * It takes any CNF, with or without a solver, and is at its best on a MUS. A lemma is what the
 * argument needs more than once. After about `effort` steps (0 is no limit) it leaves gaps. */
TWOMUS_EXPORT int twomus_argue(twomus *solver, const twomus_list *subset, uint64_t effort,
                               twomus_argument *argument);

/* As twomus_backbone, but TWOMUS_SAT comes with an argument. Outside all blocks, its moves give
 * each literal of the backbone once, and as many as possible by one clause from earlier ones.
 * `effort` is for each literal that needs nested cases. */
TWOMUS_EXPORT int twomus_causes(twomus *solver, const twomus_list *subset, uint64_t effort,
                                twomus_argument *argument);

/* TWOMUS_FOUND with a minimal set of constraints that implies the literal, TWOMUS_NONE if it is not
 * forced, or TWOMUS_UNKNOWN. This is about the subset of the last twomus_causes, which must have
 * given TWOMUS_SAT, with no clause added since. */
TWOMUS_EXPORT int twomus_reason(twomus *solver, int32_t literal, twomus_list *reason);

/* Two constraints are linked if some MUS holds both, and a problem is a connected set of them.
 * Problems are independent: the repairs of the whole are exactly one repair of each. Counts are in
 * decimal digits, as many as it takes. */
typedef struct twomus_problem {
    const char *count;                /* of its MUSes */
    twomus_list members;              /* its constraints */
    const char *const *member_counts; /* beside them: the MUSes that hold each */
    twomus_list smallest;             /* a lightest of its known MUSes */
    twomus_list repair;               /* its share of the summary's repair */
    uint64_t weight;                  /* of that share */
} twomus_problem;

/* Later versions may add fields at the end. The flags are 1 or 0. */
typedef struct twomus_summary {
    int32_t complete;      /* or else counts are lower bounds, and problems may yet join */
    int32_t hard_conflict; /* then the one MUS is empty, and there is no problem and no repair */
    const char *count;     /* of MUSes */
    const twomus_problem *problems; /* those with most MUSes first */
    size_t problem_count;
    int32_t has_repair, shortest; /* one was found; it is proved lightest */
    twomus_list repair;           /* of the whole subset, also if the problems are not complete */
    uint64_t weight, lower_bound; /* its weight, and what no repair is below */
} twomus_summary;

/* All that is wrong with the subset, and the lightest repair. TWOMUS_OK if both are settled.
 * TWOMUS_UNKNOWN if it was interrupted, or needs a solver, or about `effort` steps (0 is no limit)
 * were not enough; all that the summary says is still true. It is good until the next summary. */
TWOMUS_EXPORT int twomus_summarise(twomus *solver, const twomus_list *subset, uint64_t effort,
                                   const twomus_summary **summary);

#ifdef __cplusplus
}
#endif

#endif
