/* A formula with the working memory for queries on it. Once warm, a query allocates nothing. */
#ifndef TM_ENGINE_H
#define TM_ENGINE_H

#include "core/formula/formula.h"
#include "core/formula/id_set.h"

/* A constraint's part in a query. Hard clauses count as critical. */
enum { TM_ABSENT, TM_PRESENT, TM_CRITICAL };

/* The value of a literal; its complement has the negated one, and 0 is "either". */
enum { TM_TENTATIVE = 1, TM_FIXED = 2 };

/* A literal that was fixed, by `arc` from the trail entry `parent`. A root has parent 0. */
typedef struct tm_implied {
    tm_literal literal;
    tm_arc arc;
    uint32_t parent;
} tm_implied;

/* Why a 2-CNF is unsatisfiable. One of:
 *  - a path alone, nearly regular after its first arc, which is a unit;
 *  - a regular loop y ... -y, and a nearly regular path from -y;
 *  - a path of one "arc", whose clause is empty. */
typedef struct tm_refutation {
    tm_arc *loop, *path;
    uint32_t loop_length, path_length;
    bool minimal; /* its clauses are known to be minimally unsatisfiable */
} tm_refutation;

/* How far a shrink has come. */
typedef struct tm_progress {
    size_t left, needed; /* the constraints that are not absent, and the critical ones among them */
    bool has_core;       /* those that are left are known to be unsatisfiable */
} tm_progress;

typedef struct tm_engine {
    tm_formula formula;
    tm_meter meter;
    tm_pool pool;
    size_t variable_room, clause_room, constraint_room;

    uint8_t *role;     /* by constraint */
    uint8_t *active;   /* by clause, its constraint's role; the same array for a plain CNF */
    int8_t *value;     /* by literal */
    tm_implied *trail; /* from 1 */
    uint32_t trail_top;
    tm_refutation refutation;

    tm_progress progress; /* if a shrink with a core is stopped, `role` has what is left */
    tm_id_set sorter;
    uint32_t *result; /* constraints, in rising order */
    size_t result_count;

    /* Scratch. Pages that a query does not touch cost nothing. */
    uint32_t *loop_place; /* by variable; zero between uses, unless untidy */
    tm_arc *loop_arc;     /* by literal; likewise */
    uint8_t *clause_flag; /* likewise */
    bool is_untidy;
    uint8_t *constraint_flag; /* zero between uses */
    uint8_t *in_core;         /* by clause, while shrinking: is it in the last refutation? */
    tm_arc *reason;           /* by variable */
    uint8_t *clause_role;     /* `active`, if grouped */
    uint32_t *clause_list, *constraint_list;
    tm_literal (*partners)[2]; /* by literal */
} tm_engine;

/* Links new clauses and sizes the working memory. */
tm_outcome tm_engine_prepare(tm_engine *engine, uint32_t variable_count);
void tm_engine_release(tm_engine *engine);

/* Gives every soft constraint this role. After any change of roles, call `tm_engine_activate`. */
void tm_engine_set_all_roles(tm_engine *engine, uint8_t role);
void tm_engine_activate(tm_engine *engine);

/* Lists each constraint's clauses: the first in constraint_list, the next in clause_list. False if
 * stopped. */
bool tm_engine_list_members(tm_engine *engine);

bool tm_engine_has_active_long(const tm_engine *engine);

/* The last of these arcs clashes with an earlier literal. Makes the part from there the
 * refutation's loop. False if stopped. */
bool tm_engine_take_loop(tm_engine *engine, const tm_arc *arcs, uint32_t count);

/* Sets the flags, by clause, of the refutation's clauses. False if stopped on the way. */
bool tm_engine_flag_refutation(tm_engine *engine, uint8_t *flags);

/* Set the result: the constraints that are not absent, or those of the refutation. */
void tm_engine_report_present(tm_engine *engine);
tm_outcome tm_engine_report_refutation(tm_engine *engine); /* TM_UNSAT or TM_STOPPED */

#endif
