/* The backbone, its causes and reasons, and arguments by cases. */
#include "core/binary/mus/solve.h"
#include "core/general/explain/argue.h"
#include "core/general/explain/backbone.h"
#include "plugin/api/query.h"
#include "util/order.h"

#include <twomus-explain.h>

#define SAME_KIND(name) ((int)TM_##name == (int)TWOMUS_##name)
_Static_assert(SAME_KIND(DERIVE) && SAME_KIND(SUPPOSE) && SAME_KIND(CONCLUDE) && SAME_KIND(CLAIM) &&
                   SAME_KIND(PROVED) && SAME_KIND(APPLY) && SAME_KIND(GAP),
               "moves cross the interface untranslated");

static int32_t outer_literal(const twomus *solver, tm_literal literal) {
    return literal ? tm_numbering_dimacs(&solver->variables, literal) : 0;
}

/* Fills `pool` anew. False when memory runs out. */
static bool hand_out_argument(const twomus *solver, const tm_argument *inner, tm_pool *pool,
                              twomus_argument *outer) {
    twomus_move *moves;
    twomus_list *lemmas;
    int32_t *literals;
    tm_pool_release(pool);
    TM_TAKE(pool, moves, inner->moves.count);
    TM_TAKE(pool, lemmas, inner->lemma_ends.count);
    TM_TAKE(pool, literals, inner->lemma_literals.count);
    if (pool->failed)
        return false;
    for (size_t i = 0; i < inner->moves.count; i++) {
        tm_move move = inner->moves.items[i];
        moves[i] = (twomus_move){.kind = (int32_t)move.kind,
                                 .literal = outer_literal(solver, move.literal),
                                 .source = (int32_t)move.source};
    }
    for (size_t i = 0; i < inner->lemma_literals.count; i++)
        literals[i] = outer_literal(solver, inner->lemma_literals.items[i]);
    for (size_t i = 0, start = 0; i < inner->lemma_ends.count; start = inner->lemma_ends.items[i++])
        lemmas[i] = (twomus_list){literals + start, inner->lemma_ends.items[i] - start};
    *outer = (twomus_argument){.moves = moves,
                               .count = inner->moves.count,
                               .lemmas = lemmas,
                               .lemma_count = inner->lemma_ends.count};
    return true;
}

/* TM_DONE if the handle may go on. Without a solver, it keeps to the binary fragment. */
static tm_outcome check_reach(twomus *solver) {
    if (tm_has_solver(&solver->general) || !tm_engine_has_active_long(&solver->engine))
        return TM_DONE;
    tm_outcome outcome = tm_solve(&solver->engine);
    return outcome == TM_SAT ? TM_UNDECIDED : outcome;
}

int twomus_backbone(twomus *solver, const twomus_list *subset, twomus_list *literals) {
    int status = tm_query_begin(solver, subset, NULL);
    tm_hand_out(literals, NULL, 0);
    if (status != TWOMUS_OK)
        return status;
    tm_ids *found = &solver->explained.backbone;
    tm_outcome outcome = check_reach(solver);
    if (outcome == TM_DONE)
        outcome = tm_backbone(&solver->general, &solver->engine, solver->engine.role, found);
    if (outcome == TM_SAT) {
        for (size_t i = 0; i < found->count; i++)
            found->items[i] = (uint32_t)outer_literal(solver, found->items[i]);
        if (found->count && solver->variables.hashed.count)
            qsort(found->items, found->count, sizeof *found->items, tm_compare_variables);
        tm_hand_out(literals, found->items, found->count);
    }
    return tm_query_end(solver, outcome);
}

static int begin_argument(twomus *solver, const twomus_list *subset, twomus_argument *argument) {
    if (argument)
        *argument = (twomus_argument){0};
    return tm_query_begin(solver, subset, NULL);
}

int twomus_argue(twomus *solver, const twomus_list *subset, uint64_t effort,
                 twomus_argument *argument) {
    int status = begin_argument(solver, subset, argument);
    if (status != TWOMUS_OK)
        return status;
    tm_argument inner = {0};
    tm_dispute dispute = {
        .formula = &solver->engine.formula, .role = solver->engine.role, .effort = effort};
    tm_outcome outcome = tm_argue(&inner, &solver->general.context, &dispute);
    if (outcome == TM_UNSAT && argument &&
        !hand_out_argument(solver, &inner, &solver->explained.conflict_moves, argument))
        outcome = TM_NO_MEMORY;
    tm_argument_release(&inner);
    return tm_query_end(solver, outcome == TM_SAT ? TM_NONE : outcome); /* it keeps no model */
}

int twomus_causes(twomus *solver, const twomus_list *subset, uint64_t effort,
                  twomus_argument *argument) {
    int status = begin_argument(solver, subset, argument);
    if (status != TWOMUS_OK)
        return status;
    tm_explained *kept = &solver->explained;
    tm_causes_release(&kept->causes);
    tm_reasoner_release(&kept->reasoner);
    tm_outcome outcome = check_reach(solver);
    if (outcome == TM_DONE)
        outcome = tm_find_causes(&kept->causes, &solver->general, &solver->engine, effort);
    if (outcome == TM_SAT && argument &&
        !hand_out_argument(solver, &kept->causes.argument, &kept->cause_moves, argument))
        outcome = TM_NO_MEMORY;
    kept->has_causes = outcome == TM_SAT;
    kept->clauses_then = solver->engine.formula.clause_count;
    return tm_query_end(solver, outcome);
}

static int check_causes(twomus *solver, int32_t literal) {
    int status = tm_check_idle(solver);
    if (status == TWOMUS_OK)
        status = tm_check_literal(solver, literal);
    if (status == TWOMUS_OK && !solver->explained.has_causes)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE,
                       "there are no reasons: the last twomus_causes did not give SAT");
    if (status == TWOMUS_OK &&
        solver->explained.clauses_then != solver->engine.formula.clause_count)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE,
                       "there are no reasons: clauses were added since twomus_causes");
    return status;
}

int twomus_reason(twomus *solver, int32_t literal, twomus_list *reason) {
    tm_hand_out(reason, NULL, 0);
    int status = check_causes(solver, literal);
    if (status != TWOMUS_OK)
        return status;

    /* Not tm_query_begin, whose pass over all constraints would dwarf a short reason. */
    solver->busy = true;
    solver->engine.meter.stopped = false;
    if (tm_meter_poll(&solver->engine.meter))
        return tm_query_end(solver, TM_STOPPED);
    tm_explained *kept = &solver->explained;
    tm_literal dense = tm_numbering_find(&solver->variables, tm_from_dimacs(literal));
    uint32_t place = kept->causes.place.items[tm_variable(dense)];
    tm_outcome outcome = TM_NONE;
    if (place && kept->causes.forced.items[place - 1].literal == dense)
        outcome =
            tm_reason(&kept->reasoner, &kept->causes, &solver->general, &solver->engine, dense);
    if (outcome == TM_FOUND)
        tm_hand_out(reason, solver->engine.result, solver->engine.result_count);
    return tm_query_end(solver, outcome);
}
