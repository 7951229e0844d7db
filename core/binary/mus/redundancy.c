/* A clause is redundant if every model of the others that violates it can be mended. What such a
 * model must hold is tentative here. What the mended model holds is fixed. */
#include "core/binary/mus/redundancy.h"

#include "core/binary/mus/lookahead.h"
#include "core/formula/propagate.h"

static bool can_mend_by(tm_engine *engine, tm_literal literal) {
    tm_lookahead mended;
    bool closed = tm_lookahead_run(&mended, engine, TM_FIXED, literal, literal) == TM_CLOSED;
    tm_lookahead_undo(&mended);
    return closed;
}

/* The clause is not active. */
static bool is_redundant(tm_engine *engine, const tm_clause *clause) {
    if (!tm_clause_has_arcs(clause))
        return clause->literal[0] || clause->length;
    tm_literal a = clause->literal[0], b = clause->literal[1];
    tm_lookahead violated;
    bool redundant =
        tm_lookahead_run(&violated, engine, TM_TENTATIVE, tm_not(a), tm_not(b)) == TM_CLASHED ||
        can_mend_by(engine, a) || can_mend_by(engine, b);
    tm_lookahead_undo(&violated);
    return redundant;
}

static bool try_to_drop(tm_engine *engine, uint32_t id) {
    uint32_t first = engine->constraint_list[id], clause = first;
    for (; clause; clause = engine->clause_list[clause]) {
        engine->active[clause] = TM_ABSENT;
        if (!is_redundant(engine, &engine->formula.clauses.items[clause]))
            break;
    }
    engine->role[id] = clause ? TM_PRESENT : TM_ABSENT;
    for (clause = first; clause; clause = engine->clause_list[clause])
        engine->active[clause] = engine->role[id];
    return engine->role[id] == TM_ABSENT;
}

bool tm_drop_redundant(tm_engine *engine) {
    bool dropped = false;
    if (!tm_clear_values(engine) || !tm_engine_list_members(engine))
        return false;
    for (uint32_t id = 1; id <= engine->formula.constraint_count && !engine->meter.stopped; id++)
        if (engine->role[id] == TM_PRESENT)
            dropped |= try_to_drop(engine, id);
    return dropped;
}
