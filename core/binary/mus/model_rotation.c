#include "core/binary/mus/model_rotation.h"

#include "core/binary/mus/flip.h"
#include "core/binary/mus/lookahead.h"
#include "core/binary/mus/solve.h"

static uint32_t owner_of(const tm_engine *engine, tm_arc arc) {
    return tm_formula_owner(&engine->formula, tm_arc_clause(arc));
}

/* Keeps the arcs that are still violated. True if they are all of one constraint. */
static bool keep_violated(tm_flips *flips) {
    const tm_engine *engine = flips->engine;
    size_t kept = 0;
    bool alone = true;
    for (size_t i = 0; i < flips->put_off_count; i++) {
        tm_arc arc = flips->put_off[i];
        if (engine->value[tm_arc_to(&engine->formula, arc)] > 0)
            continue;
        flips->put_off[kept++] = arc;
        alone = alone && owner_of(engine, arc) == owner_of(engine, flips->put_off[0]);
    }
    flips->put_off_count = kept;
    return alone;
}

/* Repairs the violated arcs for which that takes a few flips and violates nothing else. */
static bool settle_side_issues(tm_flips *flips) {
    bool settled = false;
    for (size_t i = 0; i < flips->put_off_count; i++) {
        tm_literal to = tm_arc_to(&flips->engine->formula, flips->put_off[i]);
        tm_lookahead mended;
        bool closed = tm_lookahead_run(&mended, flips->engine, TM_FIXED, to, to) == TM_CLOSED;
        tm_lookahead_undo(&mended);
        for (unsigned k = 0; closed && k < mended.count; k++)
            tm_flips_require(flips, mended.set[k].literal);
        settled = settled || closed;
    }
    return settled;
}

/* The model violates only `critical`, the constraint that was last found to be so. */
typedef struct rotation {
    tm_engine *engine;
    uint32_t critical;
    size_t candidates;
    uint32_t in_vain; /* turns since only one constraint was violated */
} rotation;

/* The flips so far are kept, so they can be taken back later: that is the way round a loop. */
static void adopt(rotation *state, tm_flips *flips, uint32_t critical) {
    state->engine->role[critical] = TM_CRITICAL;
    state->critical = critical;
    state->candidates--;
    tm_flips_end(flips, true);
}

/* The assignment violates only clauses that were put off. If those all belong to one constraint,
 * it is critical. Then they are repaired too. False when that is impossible or of no use. */
static bool turn(rotation *state, tm_flips *flips) {
    tm_engine *engine = state->engine;
    bool alone = keep_violated(flips);
    bool is_due = !(state->in_vain & (state->in_vain - 1)); /* ever more rarely, while in vain */
    if (!alone && is_due && settle_side_issues(flips))
        alone = keep_violated(flips);
    if (!flips->put_off_count)
        return false;
    state->in_vain = alone ? 0 : state->in_vain + 1;
    uint32_t culprit = owner_of(engine, flips->put_off[0]);
    if (alone && engine->role[culprit] == TM_PRESENT)
        adopt(state, flips, culprit);
    while (flips->put_off_count) {
        tm_arc arc = flips->put_off[--flips->put_off_count];
        if (!tm_flips_require(flips, tm_arc_to(&engine->formula, arc)))
            return false;
    }
    return state->candidates;
}

/* Repairs the violated clauses by their literal on the given side, and follows the violation as it
 * moves on. */
static void sweep(rotation *state, unsigned side) {
    tm_engine *engine = state->engine;
    const tm_formula *formula = &engine->formula;
    tm_flips flips = tm_flips_begin(engine, engine->clause_list);
    bool possible = !tm_meter_sweep(&engine->meter, formula->clause_count);
    for (uint32_t clause = 1; possible && clause <= formula->clause_count; clause++) {
        if (tm_formula_owner(formula, clause) == state->critical &&
            !tm_model_satisfies(engine, clause)) {
            tm_literal literal = formula->clauses.items[clause].literal[side];
            possible = literal && tm_flips_require(&flips, literal);
        }
    }
    state->in_vain = 0;
    while (possible)
        possible = tm_flips_propagate(&flips) && turn(state, &flips);
    tm_flips_end(&flips, false);
}

void tm_rotate_binary(tm_engine *engine, uint32_t critical, size_t candidates) {
    rotation state = {.engine = engine, .critical = critical, .candidates = candidates};
    tm_flips_loosen_model(engine);
    for (unsigned side = 0, failures = 0; failures < 2 && state.candidates; side ^= 1) {
        size_t before = state.candidates;
        sweep(&state, side);
        failures = state.candidates < before ? 0 : failures + 1;
    }
}
