/* The queries on a subset. */
#include "core/binary/mus/recognise.h"
#include "core/binary/mus/solve.h"
#include "core/formula/family.h"
#include "core/general/lightest/repair_search.h"
#include "plugin/api/progress.h"

#define SAME_BIT(name) ((int)TM_FAMILY_##name == (int)TWOMUS_FAMILY_##name)
_Static_assert(SAME_BIT(IA) && SAME_BIT(IB) && SAME_BIT(IIA) && SAME_BIT(IIB) && SAME_BIT(III) &&
                   SAME_BIT(IV) && SAME_BIT(HIGHER) && SAME_BIT(EMPTY),
               "families cross the interface untranslated");

static tm_outcome check(twomus *solver) {
    return tm_general_check(&solver->general, &solver->engine);
}

static tm_outcome shrink(twomus *solver) {
    tm_begin_progress(solver);
    tm_outcome outcome = tm_warm_queries_shrink(&solver->warm, &solver->general, &solver->engine);
    if (outcome == TM_UNDECIDED)
        outcome = tm_general_shrink(&solver->general, &solver->engine);
    return tm_end_progress(solver, outcome);
}

static tm_outcome grow(twomus *solver) {
    return tm_general_grow(&solver->general, &solver->engine);
}

/* Runs `work`, whose result is a list of constraints if it gives `with_list`. */
static int query_list(twomus *solver, const twomus_list *subset, const twomus_list *critical,
                      tm_outcome work(twomus *), int with_list, twomus_list *list) {
    int status = tm_query_begin(solver, subset, critical);
    if (status == TWOMUS_OK)
        status = tm_query_end(solver, work(solver));
    if (status == with_list)
        tm_hand_out(list, solver->engine.result, solver->engine.result_count);
    else
        tm_hand_out(list, NULL, 0);
    return status;
}

int twomus_check(twomus *solver, const twomus_list *subset, twomus_list *core) {
    return query_list(solver, subset, NULL, check, TWOMUS_UNSAT, core);
}

int twomus_shrink(twomus *solver, const twomus_list *subset, const twomus_list *critical,
                  twomus_list *mus) {
    tm_forget_progress(solver);
    return query_list(solver, subset, critical, shrink, TWOMUS_UNSAT, mus);
}

int twomus_grow(twomus *solver, const twomus_list *subset, twomus_list *mss) {
    return query_list(solver, subset, NULL, grow, TWOMUS_SAT, mss);
}

int twomus_classify(twomus *solver, const twomus_list *subset, twomus_class *result) {
    int status = tm_check_idle(solver);
    if (status == TWOMUS_OK && result)
        status = tm_check_size(solver, result->size, sizeof *result, "class");
    if (status == TWOMUS_OK)
        status = tm_query_begin(solver, subset, NULL);
    if (status != TWOMUS_OK)
        return status;
    tm_class class;
    tm_outcome outcome = tm_recognise(&solver->engine, &class);
    if (result)
        *result = outcome == TM_FOUND ? (twomus_class){.size = result->size,
                                                       .deficiency = class.deficiency,
                                                       .family = class.family}
                                      : (twomus_class){.size = result->size};
    return tm_query_end(solver, outcome);
}

static void append_steps(twomus *solver, const tm_arc *arcs, uint32_t count) {
    const tm_formula *formula = &solver->engine.formula;
    for (uint32_t i = 0; i < count && !tm_meter_tick(&solver->engine.meter, 1); i++) {
        tm_literal from = tm_arc_from(formula, arcs[i]), to = tm_arc_to(formula, arcs[i]);
        twomus_step *step = &solver->steps.items[solver->steps.count++];
        *step = (twomus_step){.clause = (int32_t)tm_arc_clause(arcs[i])};
        if (to)
            step->to = tm_numbering_dimacs(&solver->variables, to);
        if (to && from != tm_not(to))
            step->from = tm_numbering_dimacs(&solver->variables, from);
    }
}

int twomus_explain(twomus *solver, const twomus_list *subset, twomus_explanation *explanation) {
    if (explanation)
        *explanation = (twomus_explanation){0};
    int status = tm_query_begin(solver, subset, NULL);
    if (status != TWOMUS_OK)
        return status;
    const tm_refutation *refutation = &solver->engine.refutation;
    tm_outcome outcome = tm_solve(&solver->engine);
    if (outcome == TM_UNSAT && explanation) {
        if (!TM_RESERVE(solver->steps, (size_t)refutation->loop_length + refutation->path_length))
            return tm_query_end(solver, TM_NO_MEMORY);
        solver->steps.count = 0;
        append_steps(solver, refutation->loop, refutation->loop_length);
        append_steps(solver, refutation->path, refutation->path_length);
        if (solver->engine.meter.stopped)
            return tm_query_end(solver, TM_STOPPED);
        *explanation = (twomus_explanation){.steps = solver->steps.items,
                                            .count = solver->steps.count,
                                            .supposed = refutation->loop_length};
    }
    return tm_query_end(solver, outcome);
}

int twomus_value(twomus *solver, int32_t literal) {
    int status = tm_check_idle(solver);
    if (status == TWOMUS_OK)
        status = tm_check_literal(solver, literal);
    if (status != TWOMUS_OK)
        return status;
    if (!solver->has_model)
        return tm_fail(solver, TWOMUS_ERROR_MISUSE,
                       "there is no model: the last answer was not SAT");
    tm_literal dense = tm_numbering_find(&solver->variables, tm_from_dimacs(literal));
    return dense ? tm_model_has(&solver->engine, dense) : literal < 0;
}
