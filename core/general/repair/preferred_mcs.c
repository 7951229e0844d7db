/* Each constraint has a selector, and a search that decides those first, in order, ends in the
 * preferred model (Di Rosa, Giunchiglia and Maratea). So one question is usually enough.
 *
 * The attached solver cannot be told how to decide. While questions are hard enough to reach it,
 * stretches of the ranking are assumed instead, and a core shows where the next stretch must end.
 */
#include "core/general/repair/preferred_mcs.h"

#include "core/general/repair/moves.h"

typedef struct ascent {
    tm_decider decider;
    tm_span ranking;
    tm_literal *selectors; /* by rank; a unit-clause is its own */
    bool *is_failed;       /* by literal; false between uses */
    tm_ids repair;
    size_t settled; /* the ranks before it are kept or given up, as unit-clauses of the decider */
    size_t culprit; /* it cannot join all ranks before it; the ranking's length if none is known */
} ascent;

/* A selector of 0 makes the clauses hard. `room` has space for any clause and one more literal. */
static tm_outcome add_constraint(tm_decider *decider, const tm_part *part, uint32_t id,
                                 tm_literal selector, tm_literal *room) {
    for (uint32_t clause = tm_part_first(part, id); clause < tm_part_first(part, id + 1);
         clause++) {
        tm_span literals = tm_part_clause(part, clause);
        if (tm_meter_tick(decider->context->meter, 1 + literals.count / 2))
            return TM_STOPPED;
        for (size_t i = 0; i < literals.count; i++)
            room[i] = literals.items[i];
        room[literals.count] = tm_not(selector);
        if (!tm_decider_add(decider, 0, (tm_span){room, literals.count + (selector != 0)}))
            return TM_NO_MEMORY;
    }
    return TM_DONE;
}

static tm_outcome load(ascent *up, tm_context *context, const tm_part *part, tm_pool *pool) {
    size_t variables = part->variable_count, count = up->ranking.count;
    for (size_t i = 0; i < count; i++)
        variables += !tm_unit_of(part, up->ranking.items[i]);
    tm_literal *room;
    TM_TAKE(pool, room, (size_t)part->variable_count + 1);
    TM_TAKE(pool, up->selectors, count);
    TM_TAKE(pool, up->is_failed, 2 * (variables + 1));
    TM_TAKE(pool, up->repair.items, count);
    if (pool->failed || variables > INT32_MAX ||
        !tm_decider_open(&up->decider, context, (uint32_t)variables, 0))
        return TM_NO_MEMORY;
    tm_outcome outcome = add_constraint(&up->decider, part, 0, 0, room);
    uint32_t last_variable = part->variable_count;
    for (size_t i = 0; i < count && outcome == TM_DONE; i++) {
        tm_literal unit = tm_unit_of(part, up->ranking.items[i]);
        up->selectors[i] = unit ? unit : tm_positive(++last_variable);
        if (!unit)
            outcome =
                add_constraint(&up->decider, part, up->ranking.items[i], up->selectors[i], room);
    }
    return outcome;
}

/* False when memory runs out. */
static bool settle_next(ascent *up, bool is_kept) {
    tm_literal fact = is_kept ? up->selectors[up->settled] : tm_not(up->selectors[up->settled]);
    if (!is_kept) {
        up->repair.items[up->repair.count++] = up->ranking.items[up->settled];
        up->culprit = up->ranking.count;
    }
    up->settled++;
    return tm_decider_add(&up->decider, 0, (tm_span){&fact, 1});
}

/* Finds the rank by which all failed selectors have occurred. False if there are none. */
static bool find_culprit(ascent *up, size_t end) {
    tm_span failed = tm_decider_failed(&up->decider);
    for (size_t i = 0; i < failed.count; i++)
        up->is_failed[failed.items[i]] = true;
    for (size_t rank = up->settled; rank < end; rank++) {
        up->culprit = up->is_failed[up->selectors[rank]] ? rank : up->culprit;
        up->is_failed[up->selectors[rank]] = false;
    }
    return failed.count;
}

static void settle_by_model(ascent *up) {
    const int8_t *model = tm_decider_model(&up->decider);
    for (; up->settled < up->ranking.count; up->settled++)
        if (model[up->selectors[up->settled]] < 0)
            up->repair.items[up->repair.count++] = up->ranking.items[up->settled];
}

/* The first question assumes nothing, so what is settled is known to be satisfiable. */
static tm_outcome ascend(ascent *up) {
    size_t end = 0, refutations = 0;
    tm_decider_decide_first(&up->decider, (tm_span){up->selectors, up->ranking.count});
    do {
        tm_outcome outcome = tm_decider_solve(
            &up->decider, (tm_span){up->selectors + up->settled, end - up->settled});
        if (!tm_is_answer(outcome) || (outcome == TM_UNSAT && !find_culprit(up, end)))
            return outcome;
        if (outcome == TM_SAT && !up->decider.ignored_priorities)
            settle_by_model(up);
        while (outcome == TM_SAT && up->settled < end)
            if (!settle_next(up, true))
                return TM_NO_MEMORY;
        refutations = outcome == TM_UNSAT && up->settled < up->culprit ? refutations + 1 : 0;
        if (up->settled == up->culprit && up->settled < up->ranking.count &&
            !settle_next(up, false))
            return TM_NO_MEMORY;
        /* Cores may give way one rank at a time, so after two the stretch is halved. */
        end = refutations < 2 ? up->culprit : (up->settled + up->culprit + 1) / 2;
    } while (up->settled < up->ranking.count);
    return TM_SAT;
}

tm_outcome tm_find_preferred_mcs(tm_general *general, tm_engine *engine, tm_span ranking) {
    ascent up = {.ranking = ranking, .culprit = ranking.count};
    tm_part part = {0};
    tm_pool pool = {0};
    general->uses++;
    engine->result_count = 0;
    tm_outcome outcome = tm_part_copy(&part, &engine->formula, &engine->meter);
    if (outcome == TM_DONE)
        outcome = load(&up, &general->context, &part, &pool);
    tm_part_release(&part);
    if (outcome == TM_DONE)
        outcome = ascend(&up);
    if (outcome == TM_SAT)
        tm_report_ids(engine, TM_SPAN(up.repair));
    tm_decider_release(&up.decider);
    tm_pool_release(&pool);
    return outcome;
}
