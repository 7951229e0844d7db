/* Propagation follows a candidate's clause only when the critical ones lead no further. A clause
 * that they get round is then on no branch of the conflict. */
#include "core/binary/mus/sparse_core.h"

#include "core/formula/propagate.h"
#include "util/hash.h"

#include <string.h>

typedef struct spread {
    tm_engine *engine;
    tm_arc *waiting; /* one arc of a clause at most: the other would be a conflict */
    size_t waiting_count;
    uint64_t seed;
    tm_arc conflict;
} spread;

static void fix(tm_engine *engine, tm_literal literal, tm_arc reason) {
    tm_set_value(engine, literal, TM_FIXED);
    engine->reason[tm_variable(literal)] = reason;
    engine->trail[++engine->trail_top].literal = literal;
}

static void offer(spread *search, tm_arc arc, bool is_chosen) {
    tm_engine *engine = search->engine;
    uint8_t role = engine->active[tm_arc_clause(arc)];
    tm_literal to = tm_arc_to(&engine->formula, arc);
    if (role == TM_ABSENT || engine->value[to] > 0)
        return;
    if (engine->value[to])
        search->conflict = arc;
    else if (role == TM_CRITICAL || is_chosen)
        fix(engine, to, arc);
    else
        search->waiting[search->waiting_count++] = arc;
}

/* A fixed order could choose the same redundant groups in every round. */
static void follow_a_candidate(spread *search) {
    search->seed = tm_mix(search->seed, 0);
    tm_arc *chosen = &search->waiting[(search->seed >> 32) * search->waiting_count >> 32];
    tm_arc arc = *chosen;
    *chosen = search->waiting[--search->waiting_count];
    offer(search, arc, true);
}

/* False if stopped. */
static bool find_conflict(spread *search, tm_literal root) {
    tm_engine *engine = search->engine;
    const tm_formula *formula = &engine->formula;
    if (!tm_clear_values(engine))
        return false;
    engine->trail_top = search->conflict = 0;
    search->waiting_count = 0;
    if (root)
        fix(engine, root, 0);
    for (size_t i = 0; i < formula->units.count && !tm_meter_tick(&engine->meter, 1); i++)
        offer(search, 2 * formula->units.items[i], false);
    tm_arc arc = 0;
    for (uint32_t done = 0; !tm_meter_tick(&engine->meter, 1);) {
        if (search->conflict)
            return true;
        if (arc) {
            offer(search, arc, false);
            arc = tm_arc_next(formula, arc);
        } else if (done < engine->trail_top) {
            arc = tm_arc_first(formula, engine->trail[++done].literal);
        } else {
            follow_a_candidate(search);
        }
    }
    return false;
}

/* Marks the clauses that made this literal true. True if they start at the root. */
static bool mark_branch(tm_engine *engine, tm_literal literal) {
    for (tm_arc arc; (arc = engine->reason[tm_variable(literal)]);) {
        engine->in_core[tm_arc_clause(arc)] = 1;
        tm_literal from = tm_arc_from(&engine->formula, arc);
        if (from == tm_not(literal) || tm_meter_tick(&engine->meter, 1))
            return false;
        literal = from;
    }
    return true;
}

static bool mark_conflict(tm_engine *engine, tm_arc conflict) {
    engine->in_core[tm_arc_clause(conflict)] = 1;
    bool near = mark_branch(engine, tm_arc_from(&engine->formula, conflict));
    bool far = mark_branch(engine, tm_not(tm_arc_to(&engine->formula, conflict)));
    return near || far;
}

bool tm_mark_sparse_core(tm_engine *engine, tm_literal root, uint64_t seed) {
    spread search = {.engine = engine, .waiting = engine->clause_list, .seed = seed};
    memset(engine->in_core, 0, (size_t)engine->formula.clause_count + 1);
    if (TM_TOUCH(&engine->meter, engine->reason, engine->formula.variable_count) &&
        find_conflict(&search, root) && mark_conflict(engine, search.conflict) &&
        find_conflict(&search, tm_not(root)))
        mark_conflict(engine, search.conflict);
    return !engine->meter.stopped;
}
