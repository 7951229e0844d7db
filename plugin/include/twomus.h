/* twomus: minimal unsatisfiable subsets (MUSes) and repairs of CNF.
 *
 * Link these functions by name, or load the library with dlopen and take them from the table that
 * twomus_plugin returns.
 *
 * WORDS
 *   A literal is a DIMACS integer: not 0 and not INT32_MIN. Clauses are numbered from 1 as they
 *   are added. A constraint is a clause or a group of clauses, and has an id from 1. Hard clauses
 *   are in every subset and in no result. A formula is plain if each clause c is constraint c.
 *   A repair is a minimal set of constraints without which the rest is satisfiable.
 *
 * TWO KINDS OF HANDLE
 *   A new handle reasons on the clauses of up to two literals (the binary fragment), and answers
 *   TWOMUS_UNKNOWN, "ask your solver", where that proves nothing. With a solver attached it is
 *   complete for any CNF: TWOMUS_UNKNOWN then means that it was interrupted, or that the solver
 *   gave up.
 *
 * STATES
 *                 check, shrink, grow or model gives TWOMUS_SAT
 *    init --> INPUT -----------------------------------------> MODEL --+  value
 *               ^                                                |  ^  |
 *               +------------------------------------------------+  +--+
 *                    add; any other query or answer
 *
 *   twomus_value needs MODEL. Everything else may be called in both states.
 *
 * OWNERSHIP
 *   The library copies what it is given. What it hands out stays its own: a list or explanation is
 *   good until the handle's next add or query, and may be passed to that query. An iterator's MUS
 *   is good until that iterator's next call.
 *
 * THREADS
 *   Handles share nothing. A handle and its iterators belong to one thread at a time.
 *
 * ERRORS
 *   A negative result is an error, and twomus_error names the cause. The formula is as it was, and
 *   the handle stays usable. The library never prints, exits or aborts.
 *
 * EXAMPLE (compiled and run as a test)
 *
 *   #include <stdio.h>
 *   #include <twomus.h>
 *
 *   int main(void) {
 *       static const int32_t cnf[] = {1, 0, -1, 2, 0, 2, 3, 0, -2, 0};
 *       twomus *solver = twomus_init();
 *       twomus_list mus;
 *       int answer = twomus_add_cnf(solver, cnf, sizeof cnf / sizeof *cnf);
 *       if (answer >= 0)
 *           answer = twomus_shrink(solver, NULL, NULL, &mus);
 *       if (answer < 0)
 *           fprintf(stderr, "%s\n", twomus_error(solver));
 *       for (size_t i = 0; answer == TWOMUS_UNSAT && i < mus.count; i++)
 *           printf("clause %d\n", (int)mus.items[i]); // 1, 2 and 4
 *       twomus_release(solver);
 *       return answer != TWOMUS_UNSAT;
 *   }
 */
#ifndef TWOMUS_H
#define TWOMUS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#define TWOMUS_EXPORT __attribute__((visibility("default")))
#else
#define TWOMUS_EXPORT
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Goes up when functions are added to the end of the table. Nothing is ever taken away. */
#define TWOMUS_API_VERSION 3

enum {
    TWOMUS_UNKNOWN = 0, /* ask your solver, or interrupted: twomus_interrupted tells which */
    TWOMUS_SAT = 10,
    TWOMUS_UNSAT = 20,

    TWOMUS_OK = 1,     /* from functions that answer no question */
    TWOMUS_NONE = 10,  /* from those that look for a MUS ... */
    TWOMUS_FOUND = 20, /* ... and find one */

    TWOMUS_ERROR_MISUSE = -1,
    TWOMUS_ERROR_MEMORY = -2,
    TWOMUS_ERROR_LIMIT = -3,     /* more than INT32_MAX clauses or constraints; too much weight */
    TWOMUS_ERROR_NOT_PLAIN = -4, /* this search or list needs a plain formula, or a solver */
    TWOMUS_ERROR_SOLVER = -5     /* the solver could not be loaded, or it failed */
};

/* For twomus_add, in place of a constraint's id. */
enum {
    TWOMUS_HARD = 0,
    TWOMUS_NEXT = -1 /* a new constraint, one above the highest so far */
};

/* The kinds of MUS in 2-CNF, after Kullmann and Clewer (arXiv:2603.10944). */
enum {
    TWOMUS_FAMILY_IA = 1,      /* x and -x */
    TWOMUS_FAMILY_IB = 2,      /* two unit-clauses and a chain between them */
    TWOMUS_FAMILY_IIA = 4,     /* x, and a chain from x to -x */
    TWOMUS_FAMILY_IIB = 8,     /* x, and a chain from x over some y to -y */
    TWOMUS_FAMILY_III = 16,    /* chains from x to -x and back */
    TWOMUS_FAMILY_IV = 32,     /* a chain from x over -x and y to -y */
    TWOMUS_FAMILY_HIGHER = 64, /* deficiency 2 or more */
    TWOMUS_FAMILY_EMPTY = 128, /* the empty clause */
    TWOMUS_FAMILY_I = TWOMUS_FAMILY_IA | TWOMUS_FAMILY_IB,
    TWOMUS_FAMILY_II = TWOMUS_FAMILY_IIA | TWOMUS_FAMILY_IIB
};

/* For twomus_query.flags. */
enum {
    TWOMUS_SHORTEST = 1, /* search, repair: least weight among those that the query admits */
    TWOMUS_DISTINCT = 2, /* enumeration: of equal clauses, use only the first */
    TWOMUS_REFERENCE = 4 /* enumeration: the paper's own algorithm; same order, longer delay */
};

typedef struct twomus twomus;
typedef struct twomus_iterator twomus_iterator;

/* Constraint ids or literals. Ids that come back are in rising order. Ids that go in may be in any
 * order, and repeat. A null pointer for a subset means all constraints, and for a result, that it
 * is not wanted. */
typedef struct twomus_list {
    const int32_t *items;
    size_t count;
} twomus_list;

/* In the structs that start with `size`, set it to the struct's sizeof and the rest to zero. Later
 * versions may add fields at the end. */

/* Narrows a search or an enumeration. A null pointer, like all zero, admits every MUS. */
typedef struct twomus_query {
    size_t size;
    uint32_t families; /* TWOMUS_FAMILY_ bits; 0 also admits MUSes with longer clauses */
    uint32_t flags;
    int32_t with[2];   /* ids that the MUS must hold, or 0; unit-clauses if the formula is plain */
    twomus_list order; /* the paper's L: these literals, then the rest as 1, -1, 2, -2, ... */
    uint32_t shard;    /* enumeration: list only part `shard`, from 1, of `shards` disjoint parts */
    uint32_t shards;
} twomus_query;

typedef struct twomus_class {
    size_t size;
    uint32_t deficiency; /* clauses minus variables */
    uint32_t family;     /* one TWOMUS_FAMILY_ bit */
} twomus_class;

/* `clause` says that `from` implies `to`. A unit-clause has from = 0, the empty clause both. */
typedef struct twomus_step {
    int32_t from, to, clause;
} twomus_step;

/* The first `supposed` steps lead from a literal to its complement, and so prove the complement.
 * The other steps lead from that, or from a unit-clause if `supposed` is 0, to a clash. */
typedef struct twomus_explanation {
    const twomus_step *steps;
    size_t count, supposed;
} twomus_explanation;

typedef struct twomus_counters {
    size_t size;
    uint64_t clauses, long_clauses, constraints;
    uint64_t plain;       /* 1 or 0 */
    uint64_t answered;    /* queries that got an answer */
    uint64_t deferred;    /* queries that ended in "ask your solver" */
    uint64_t interrupted; /* queries and iterator calls that the callback ended */
    uint64_t listed;      /* MUSes and repairs given by iterators, or counted singly */
    uint64_t steps;       /* work done, roughly in arcs; the same on every machine */
    /* Since version 2: */
    uint64_t general;      /* queries and iterator calls that the 2-CNF engine did not settle */
    uint64_t solver_calls; /* the questions that went to the attached solver */
} twomus_counters;

/* A SAT solver, as IPASIR's functions. A handle may open several instances, and gives each its
 * variables densely from 1, some of them after a solve. */
typedef struct twomus_back_end {
    size_t size;
    void *(*init)(void); /* null when memory runs out */
    void (*release)(void *instance);
    void (*add)(void *instance, int32_t literal_or_zero);
    void (*assume)(void *instance, int32_t literal);
    int (*solve)(void *instance); /* 10, 20, or 0 if it was terminated, gave up or failed */
    int32_t (*val)(void *instance, int32_t literal);
    int (*failed)(void *instance, int32_t literal);
    /* May be null; then a solve cannot be interrupted. */
    void (*set_terminate)(void *instance, void *data, int (*terminate)(void *data));
    /* May be null. Gives null while the instance is sound, and else the cause of its failure. */
    const char *(*error)(void *instance);
} twomus_back_end;

/* ---- Handles ---- */

/* The name and version, such as "twomus 1.0.0". */
TWOMUS_EXPORT const char *twomus_signature(void);

/* A handle with no clauses; null when memory runs out. */
TWOMUS_EXPORT twomus *twomus_init(void);

/* Frees the handle, and its iterators that are still open. Null is allowed. */
TWOMUS_EXPORT void twomus_release(twomus *solver);

/* The cause of the handle's last error, or "". Never null. */
TWOMUS_EXPORT const char *twomus_error(const twomus *solver);

/* `terminate` is called as a query starts and then every few milliseconds, on the calling thread.
 * If it returns non-zero, the query ends in TWOMUS_UNKNOWN. It may read the handle's counters;
 * other calls on the handle are refused. Null removes it. */
TWOMUS_EXPORT int twomus_set_terminate(twomus *solver, void *data, int (*terminate)(void *data));

/* 1 if the terminate callback ended the last query or iterator call, else 0. */
TWOMUS_EXPORT int twomus_interrupted(const twomus *solver);

TWOMUS_EXPORT int twomus_get_counters(twomus *solver, twomus_counters *counters);

/* Makes the handle complete with this solver; the table is copied. Null takes the solver away.
 * Refused while iterators are open. */
TWOMUS_EXPORT int twomus_attach(twomus *solver, const twomus_back_end *back_end);

/* As twomus_attach, with the IPASIR library at `path`, or with our CaDiCaL if that is null. */
TWOMUS_EXPORT int twomus_attach_library(twomus *solver, const char *path);

/* ---- Clauses ---- */

/* Adds a clause to a constraint, and returns the constraint's id (0 if hard). Every id up to the
 * highest exists, with or without clauses, and takes a few bytes. */
TWOMUS_EXPORT int32_t twomus_add(twomus *solver, int32_t constraint, const int32_t *literals,
                                 size_t count);

/* Adds clauses, each ended by 0, each as TWOMUS_NEXT. It adds all of them or none. */
TWOMUS_EXPORT int twomus_add_cnf(twomus *solver, const int32_t *literals, size_t count);

/* Gives a clause's distinct literals, and returns its constraint's id. A tautology comes back as
 * x and -x. The list is good until the next call of this function; other results stay good. */
TWOMUS_EXPORT int32_t twomus_get_clause(twomus *solver, int32_t clause, twomus_list *literals);

/* A constraint weighs 1 until it is given a weight. All together may weigh INT64_MAX at most. */
TWOMUS_EXPORT int twomus_set_weight(twomus *solver, int32_t constraint, uint64_t weight);

/* The sum of the weights of these constraints. */
TWOMUS_EXPORT int twomus_get_weight(twomus *solver, const twomus_list *subset, uint64_t *weight);

/* ---- Queries on a subset. Once warm, the first four allocate nothing without a solver. ---- */

/* TWOMUS_SAT with a model, TWOMUS_UNSAT with an unsatisfiable `core`, or TWOMUS_UNKNOWN. */
TWOMUS_EXPORT int twomus_check(twomus *solver, const twomus_list *subset, twomus_list *core);

/* TWOMUS_UNSAT with a MUS, TWOMUS_SAT with a model, or TWOMUS_UNKNOWN. The MUS is minimal in
 * constraints, so it is empty if the hard clauses conflict. `critical` (may be null) names members
 * of the subset without which it is satisfiable; they are taken on trust, to save tests. With a
 * solver, the same call after an interruption goes on where it was. */
TWOMUS_EXPORT int twomus_shrink(twomus *solver, const twomus_list *subset,
                                const twomus_list *critical, twomus_list *mus);

/* After a twomus_shrink or twomus_shrink_in_order that ended without an answer: TWOMUS_UNSAT with
 * the smallest unsatisfiable part that it had found, and those of its members without which that is
 * known to be satisfiable. Else TWOMUS_UNKNOWN. Either list may be null; both are rising, and good
 * until the next shrink. During one, the terminate callback may call this: it gets the counts
 * alone, with null items, in constant time. */
TWOMUS_EXPORT int twomus_get_progress(twomus *solver, twomus_list *core, twomus_list *needed);

/* TWOMUS_SAT with a maximal satisfiable superset and its model, TWOMUS_UNSAT if the subset is
 * unsatisfiable itself, or TWOMUS_UNKNOWN. */
TWOMUS_EXPORT int twomus_grow(twomus *solver, const twomus_list *subset, twomus_list *mss);

/* Are the subset's clauses, with the hard ones, minimally unsatisfiable clause by clause?
 * TWOMUS_FOUND with their class, TWOMUS_NONE, or TWOMUS_UNKNOWN if one is longer. Linear time. */
TWOMUS_EXPORT int twomus_classify(twomus *solver, const twomus_list *subset, twomus_class *result);

/* As twomus_check, but TWOMUS_UNSAT comes with the chains of implications behind it. */
TWOMUS_EXPORT int twomus_explain(twomus *solver, const twomus_list *subset,
                                 twomus_explanation *explanation);

/* In state MODEL: 1 if the literal is true, 0 if false. A variable in no clause is false. */
TWOMUS_EXPORT int twomus_value(twomus *solver, int32_t literal);

/* ---- Search and enumeration. Without a solver: the binary fragment of a plain formula. ---- */

/* TWOMUS_FOUND with a MUS that the query admits; TWOMUS_NONE; or TWOMUS_UNKNOWN if only longer
 * clauses could give one. When interrupted, `mus` is the best so far, or empty. Without a solver,
 * TWOMUS_SHORTEST compares the fragment's MUSes only. Families III, IV and HIGHER can take
 * exponential time, and so can longer clauses, groups and weights. */
TWOMUS_EXPORT int twomus_search(twomus *solver, const twomus_list *subset,
                                const twomus_query *query, twomus_list *mus);

/* Starts an enumeration: TWOMUS_OK, or TWOMUS_UNKNOWN if interrupted. Otherwise than on TWOMUS_OK,
 * *iterator is null. It works on a snapshot, so the handle may take clauses and queries meanwhile.
 */
TWOMUS_EXPORT int twomus_iterator_open(twomus *solver, const twomus_list *subset,
                                       const twomus_query *query, twomus_iterator **iterator);

/* TWOMUS_FOUND with the next MUS or repair; TWOMUS_NONE if the list is complete; or TWOMUS_UNKNOWN,
 * either because it was interrupted, or because the fragment's list is complete but longer clauses
 * could give more. After an interruption or an error, call again to go on; nothing is lost or
 * repeated. Work that has to start over is then left alone for longer, so that it ends.
 * The fragment's empty clauses come first; then its MUSes with a unit-clause, in L-pathlex order
 * and with polynomial delay; then the others, short ones early. That list allocates nothing. With a
 * solver, MUSes with longer clauses follow it, or mingle with it once it has grown long. */
TWOMUS_EXPORT int twomus_iterator_next(twomus_iterator *iterator, twomus_list *mus);

/* Null is allowed. */
TWOMUS_EXPORT void twomus_iterator_close(twomus_iterator *iterator);

/* ---- Repairs and the backbone ---- */

/* TWOMUS_UNSAT with a repair of the subset; TWOMUS_SAT if it needs none; TWOMUS_UNSAT with an empty
 * list if the hard clauses conflict, so that none exists; or TWOMUS_UNKNOWN. Of the query, only
 * TWOMUS_SHORTEST applies; when that is interrupted, `repair` is the best so far, or empty, and the
 * same call goes on where it was. */
TWOMUS_EXPORT int twomus_repair(twomus *solver, const twomus_list *subset,
                                const twomus_query *query, twomus_list *repair);

/* As twomus_iterator_open, for the repairs. A satisfiable subset has one, the empty one.
 * Families and `with` are refused. Longer clauses need a solver: TWOMUS_ERROR_NOT_PLAIN. */
TWOMUS_EXPORT int twomus_repairs_open(twomus *solver, const twomus_list *subset,
                                      const twomus_query *query, twomus_iterator **iterator);

/* What the last or running search or repair with TWOMUS_SHORTEST has shown of the least weight.
 * `upper` is UINT64_MAX until something is found. The terminate callback may call this. */
TWOMUS_EXPORT int twomus_get_bounds(twomus *solver, uint64_t *lower, uint64_t *upper);

/* TWOMUS_SAT with the literals that are true in every model of the subset, by rising variable;
 * TWOMUS_UNSAT; or TWOMUS_UNKNOWN. twomus-explain.h has their reasons. */
TWOMUS_EXPORT int twomus_backbone(twomus *solver, const twomus_list *subset, twomus_list *literals);

/* ---- Preferences. These take any CNF; a solver only helps with what is hard. ---- */

/* A ranking is a subset whose order counts: an earlier constraint matters more. Null ranks all by
 * rising id. The answer is the only one that follows from it, whatever the weights. After an
 * interruption the search starts over. */

/* As twomus_shrink. From the last back, it drops each constraint that the conflict can spare. */
TWOMUS_EXPORT int twomus_shrink_in_order(twomus *solver, const twomus_list *ranking,
                                         twomus_list *mus);

/* As twomus_repair. From the first on, it keeps each constraint that fits with those kept. */
TWOMUS_EXPORT int twomus_repair_in_order(twomus *solver, const twomus_list *ranking,
                                         twomus_list *repair);

/* As twomus_check, without a core. No true variable of the model could be false while the others
 * stay as they are. For the configuration after a repair, give the subset without that. */
TWOMUS_EXPORT int twomus_model(twomus *solver, const twomus_list *subset);

/* ---- Counts. twomus-explain.h has the summary, which says more. ---- */

/* How many MUSes twomus_iterator_open would give, mostly without going through them. `count` has
 * decimal digits, as many as it takes, and is good until the next count. TWOMUS_OK if it is exact;
 * TWOMUS_UNKNOWN if it is a lower bound, as a list would end. After an interruption it starts over.
 * With families or shards, it does go through them. */
TWOMUS_EXPORT int twomus_count(twomus *solver, const twomus_list *subset, const twomus_query *query,
                               const char **count);

/* The same for twomus_repairs_open. */
TWOMUS_EXPORT int twomus_count_repairs(twomus *solver, const twomus_list *subset,
                                       const twomus_query *query, const char **count);

/* ---- The plugin entry point ---- */

typedef struct twomus_api {
    uint32_t version; /* the library's TWOMUS_API_VERSION */
    const char *(*signature)(void);
    twomus *(*init)(void);
    void (*release)(twomus *);
    const char *(*error)(const twomus *);
    int (*set_terminate)(twomus *, void *, int (*)(void *));
    int (*interrupted)(const twomus *);
    int (*get_counters)(twomus *, twomus_counters *);
    int32_t (*add)(twomus *, int32_t, const int32_t *, size_t);
    int (*add_cnf)(twomus *, const int32_t *, size_t);
    int32_t (*get_clause)(twomus *, int32_t, twomus_list *);
    int (*check)(twomus *, const twomus_list *, twomus_list *);
    int (*shrink)(twomus *, const twomus_list *, const twomus_list *, twomus_list *);
    int (*grow)(twomus *, const twomus_list *, twomus_list *);
    int (*classify)(twomus *, const twomus_list *, twomus_class *);
    int (*explain)(twomus *, const twomus_list *, twomus_explanation *);
    int (*value)(twomus *, int32_t);
    int (*search)(twomus *, const twomus_list *, const twomus_query *, twomus_list *);
    int (*iterator_open)(twomus *, const twomus_list *, const twomus_query *, twomus_iterator **);
    int (*iterator_next)(twomus_iterator *, twomus_list *);
    void (*iterator_close)(twomus_iterator *);
    /* Since version 2: */
    int (*attach)(twomus *, const twomus_back_end *);
    int (*attach_library)(twomus *, const char *);
    int (*set_weight)(twomus *, int32_t, uint64_t);
    int (*get_weight)(twomus *, const twomus_list *, uint64_t *);
    int (*repair)(twomus *, const twomus_list *, const twomus_query *, twomus_list *);
    int (*repairs_open)(twomus *, const twomus_list *, const twomus_query *, twomus_iterator **);
    int (*get_bounds)(twomus *, uint64_t *, uint64_t *);
    int (*backbone)(twomus *, const twomus_list *, twomus_list *);
    /* Since version 3: */
    int (*shrink_in_order)(twomus *, const twomus_list *, twomus_list *);
    int (*repair_in_order)(twomus *, const twomus_list *, twomus_list *);
    int (*model)(twomus *, const twomus_list *);
    int (*count)(twomus *, const twomus_list *, const twomus_query *, const char **);
    int (*count_repairs)(twomus *, const twomus_list *, const twomus_query *, const char **);
    int (*get_progress)(twomus *, twomus_list *, twomus_list *);
} twomus_api;

/* Pass the TWOMUS_API_VERSION that you were compiled with. Null if the library is older. */
TWOMUS_EXPORT const twomus_api *twomus_plugin(uint32_t version);
typedef const twomus_api *twomus_plugin_function(uint32_t version);

#ifdef __cplusplus
}
#endif

#endif
