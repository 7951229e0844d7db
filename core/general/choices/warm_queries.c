#include "core/general/choices/warm_queries.h"

enum {
    HOME_EFFORT = 64, /* steps for each clause, to find a model of the hard ones */
    EFFORT = 16,      /* and for a query, about what the other methods would take */
};
#define NO_UNIT UINT32_MAX

/* New choices keep it warm; new hard clauses and variables do not. False when memory runs out. */
static bool read_new_clauses(tm_warm_queries *warm, const tm_formula *formula) {
    if (!TM_EXTEND(warm->unit_of, (size_t)formula->constraint_count + 1) ||
        !TM_RESERVE(warm->chosen, formula->constraint_count))
        return false;
    if (warm->seen_variables != formula->variable_count)
        warm->stage = TM_WARM_COLD;
    warm->seen_variables = formula->variable_count;
    while (warm->seen_clauses < formula->clause_count) {
        uint32_t length, clause = ++warm->seen_clauses;
        uint32_t owner = tm_formula_owner(formula, clause);
        const tm_literal *literals = tm_formula_literals(formula, clause, &length);
        tm_literal *unit = &warm->unit_of.items[owner];
        *unit = length == 1 && !*unit ? literals[0] : NO_UNIT;
        if (!owner)
            warm->stage = TM_WARM_COLD;
    }
    return true;
}

/* False unless all are unit-clauses. */
static bool list_chosen(tm_warm_queries *warm, const tm_engine *engine) {
    const uint8_t *role = engine->role;
    warm->chosen.count = 0;
    for (uint32_t id = 1, count = engine->formula.constraint_count; id <= count; id++) {
        if (!role[id] || !warm->unit_of.items[id])
            continue;
        if (warm->unit_of.items[id] == NO_UNIT)
            return false;
        warm->chosen.items[warm->chosen.count++] = id;
    }
    return true;
}

/* The model has few true variables, as choices mostly switch things on. */
static tm_outcome find_home(tm_warm_queries *warm, tm_general *general, tm_engine *engine) {
    tm_decider *decider = &general->whole.decider;
    tm_outcome outcome = tm_general_prepare(general, engine);
    if (outcome != TM_DONE)
        return outcome;
    for (uint32_t id = 1; id <= engine->formula.constraint_count; id++)
        tm_decider_set_role(decider, id, TM_ABSENT);
    for (uint32_t variable = 1; variable <= engine->formula.variable_count; variable++)
        tm_decider_prefer(decider, tm_not(tm_positive(variable)));
    uint64_t outer =
        tm_budget_begin(&engine->meter, (uint64_t)HOME_EFFORT * engine->formula.clause_count);
    outcome = tm_decider_solve(decider, TM_NOTHING);
    tm_budget_end(&engine->meter, outer);
    if (outcome == TM_SAT)
        outcome = tm_local_search_open(&warm->search, &engine->formula, tm_decider_model(decider),
                                       &engine->meter);
    if (outcome == TM_NO_MEMORY || outcome == TM_SOLVER_FAILED)
        return outcome;
    if (engine->meter.stopped)
        return TM_STOPPED;
    warm->stage = outcome == TM_DONE ? TM_WARM_READY : TM_WARM_UNFIT;
    return TM_DONE;
}

/* TM_DONE if the method applies. A first query is left to the others, which need no preparation. */
static tm_outcome prepare(tm_warm_queries *warm, tm_general *general, tm_engine *engine) {
    if (!tm_has_solver(general) || !engine->formula.grouped || !engine->formula.long_count)
        return TM_UNDECIDED;
    if (!read_new_clauses(warm, &engine->formula))
        return TM_NO_MEMORY;
    if (!list_chosen(warm, engine))
        return TM_UNDECIDED;
    tm_outcome outcome = TM_DONE;
    if (warm->stage == TM_WARM_ASKED)
        outcome = find_home(warm, general, engine);
    else if (warm->stage == TM_WARM_COLD)
        warm->stage = TM_WARM_ASKED;
    return outcome == TM_DONE && warm->stage != TM_WARM_READY ? TM_UNDECIDED : outcome;
}

static tm_outcome add(tm_warm_queries *warm, size_t index) {
    return tm_local_search_add(&warm->search, warm->unit_of.items[warm->chosen.items[index]]);
}

/* By insertion: the first choice that fails is needed, and the later ones are not. It moves to the
 * front, until those there fail by themselves. */
static tm_outcome shrink(tm_warm_queries *warm, tm_engine *engine) {
    tm_ids *chosen = &warm->chosen;
    for (size_t needed = 0;; needed++) {
        tm_outcome outcome = TM_SAT;
        size_t tried = 0;
        tm_local_search_forget(&warm->search);
        while (outcome == TM_SAT && tried < chosen->count)
            outcome = add(warm, tried++);
        if (outcome == TM_SAT)
            tm_report_model(engine, warm->search.value);
        if (outcome != TM_UNSAT)
            return outcome;
        chosen->count = tried;
        if (tried <= needed + 1) {
            tm_report_ids(engine, TM_SPAN(*chosen));
            return TM_UNSAT;
        }
        uint32_t failed = chosen->items[tried - 1];
        chosen->items[tried - 1] = chosen->items[needed];
        chosen->items[needed] = failed;
    }
}

static tm_outcome repair(tm_warm_queries *warm, tm_engine *engine) {
    size_t count = 0;
    for (size_t i = 0; i < warm->chosen.count; i++) {
        tm_outcome outcome = add(warm, i);
        if (!tm_is_answer(outcome))
            return outcome;
        if (outcome == TM_UNSAT)
            engine->result[count++] = warm->chosen.items[i];
    }
    engine->result_count = count;
    return TM_SAT;
}

static tm_outcome attempt(tm_warm_queries *warm, tm_general *general, tm_engine *engine,
                          tm_outcome work(tm_warm_queries *, tm_engine *)) {
    tm_outcome outcome = prepare(warm, general, engine);
    if (outcome != TM_DONE)
        return outcome;
    uint64_t outer =
        tm_budget_begin(&engine->meter, (uint64_t)EFFORT * engine->formula.clause_count);
    tm_local_search_restart(&warm->search);
    outcome = work(warm, engine);
    tm_budget_end(&engine->meter, outer);
    if (outcome == TM_STOPPED && !engine->meter.stopped)
        return TM_UNDECIDED;
    general->uses++;
    return outcome;
}

tm_outcome tm_warm_queries_shrink(tm_warm_queries *warm, tm_general *general, tm_engine *engine) {
    /* This method would start over when asked again, where a deletion goes on. */
    bool declines = warm->was_stopped ||
                    (general->interrupted_use && general->interrupted_use == general->uses);
    tm_outcome outcome = declines ? TM_UNDECIDED : attempt(warm, general, engine, shrink);
    warm->was_stopped = outcome == TM_STOPPED;
    return outcome;
}

tm_outcome tm_warm_queries_repair(tm_warm_queries *warm, tm_general *general, tm_engine *engine) {
    engine->result_count = 0;
    return attempt(warm, general, engine, repair);
}

void tm_warm_queries_release(tm_warm_queries *warm) {
    free(warm->unit_of.items);
    free(warm->chosen.items);
    tm_local_search_release(&warm->search);
    *warm = (tm_warm_queries){0};
}
