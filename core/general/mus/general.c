#include "core/general/mus/general.h"

#include "core/binary/mus/shrink.h"
#include "core/binary/mus/solve.h"

#include <string.h>

tm_outcome tm_general_prepare(tm_general *general, const tm_engine *engine) {
    general->uses++;
    if (general->is_copied && general->copied_clauses == engine->formula.clause_count)
        return TM_DONE;
    general->is_copied = false;
    tm_outcome outcome =
        tm_part_copy(&general->whole.part, &engine->formula, general->context.meter);
    if (outcome == TM_DONE && !tm_workspace_load(&general->whole, &general->context))
        outcome = TM_NO_MEMORY;
    general->is_copied = outcome == TM_DONE;
    general->copied_clauses = engine->formula.clause_count;
    return outcome;
}

void tm_report_model(tm_engine *engine, const int8_t *value) {
    memcpy(engine->value, value, tm_formula_literal_slots(&engine->formula));
}

void tm_report_ids(tm_engine *engine, tm_span ids) {
    for (size_t i = 0; i < ids.count; i++)
        tm_id_set_add(&engine->sorter, ids.items[i]);
    engine->result_count = tm_id_set_drain(&engine->sorter, engine->result);
}

static bool asks_again(const tm_general *general, const tm_engine *engine) {
    return general->interrupted_use && general->interrupted_use == general->uses &&
           general->copied_clauses == engine->formula.clause_count &&
           !memcmp(general->seed.items, engine->role, general->seed.count);
}

static bool take_seed(tm_general *general, const tm_engine *engine) {
    general->interrupted_use = 0;
    general->seed.count = (size_t)engine->formula.constraint_count + 1;
    if (!TM_RESERVE(general->seed, general->seed.count))
        return false;
    memcpy(general->seed.items, engine->role, general->seed.count);
    return true;
}

static bool begin_deletion(tm_general *general) {
    return tm_deletion_begin(&general->deletion, &general->whole, general->seed.items, TM_NOTHING);
}

static tm_outcome finish_deletion(tm_general *general, tm_engine *engine,
                                  tm_outcome run(tm_deletion *)) {
    tm_outcome outcome = run(&general->deletion);
    general->interrupted_use = tm_is_answer(outcome) ? 0 : general->uses;
    if (outcome == TM_SAT)
        tm_report_model(engine, tm_decider_model(&general->whole.decider));
    else if (outcome == TM_UNSAT)
        tm_report_ids(engine, TM_SPAN(general->deletion.result));
    return outcome;
}

static tm_outcome decide(void *decider) { return tm_decider_solve(decider, TM_NOTHING); }

/* TM_NONE if the question is worth a simplified copy. */
static tm_outcome check_directly(tm_general *general, tm_engine *engine) {
    tm_decider *decider = &general->whole.decider;
    tm_allowance allowance = {tm_direct_steps(&general->context, &general->whole.part)};
    tm_workspace_set_roles(&general->whole, engine->role);
    tm_outcome outcome =
        tm_run_within(&allowance, general->context.meter, decide, decider, TM_NONE);
    if (outcome == TM_SAT)
        tm_report_model(engine, tm_decider_model(decider));
    else if (outcome == TM_UNSAT)
        tm_report_ids(engine, tm_decider_core(decider));
    return outcome;
}

tm_outcome tm_general_check(tm_general *general, tm_engine *engine) {
    if (asks_again(general, engine)) {
        general->uses++;
        return finish_deletion(general, engine, tm_deletion_refute);
    }
    tm_outcome outcome = tm_solve(engine);
    if (outcome == TM_UNSAT)
        return tm_engine_report_refutation(engine);
    if (outcome != TM_UNDECIDED || !tm_has_solver(general))
        return outcome;
    outcome = tm_general_prepare(general, engine);
    if (outcome == TM_DONE)
        outcome = check_directly(general, engine);
    if (outcome != TM_NONE)
        return outcome;
    if (!take_seed(general, engine) || !begin_deletion(general))
        return TM_NO_MEMORY;
    tm_deletion_skip_to_passes(&general->deletion);
    return finish_deletion(general, engine, tm_deletion_refute);
}

/* TM_DONE if the deletion is to run. */
static tm_outcome begin_shrink(tm_general *general, tm_engine *engine) {
    if (!take_seed(general, engine))
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_shrink(engine);
    if (outcome == TM_UNDECIDED)
        outcome = tm_general_prepare(general, engine);
    return outcome == TM_DONE && !begin_deletion(general) ? TM_NO_MEMORY : outcome;
}

/* The 2-CNF engine may have left a core of its own. */
static bool deletion_leads(const tm_general *general, const tm_engine *engine) {
    const tm_progress *progress = &general->deletion.progress;
    return general->is_deleting && progress->has_core &&
           (!engine->progress.has_core || progress->left < engine->progress.left);
}

tm_progress tm_general_progress(const tm_general *general, const tm_engine *engine) {
    return deletion_leads(general, engine) ? general->deletion.progress : engine->progress;
}

tm_outcome tm_general_shrink(tm_general *general, tm_engine *engine) {
    if (!tm_has_solver(general) || !engine->formula.long_count)
        return tm_shrink(engine);
    tm_outcome outcome = TM_DONE;
    if (asks_again(general, engine))
        general->uses++;
    else
        outcome = begin_shrink(general, engine);
    if (outcome != TM_DONE)
        return outcome;
    general->is_deleting = true;
    outcome = finish_deletion(general, engine, tm_deletion_run);
    if (!tm_is_answer(outcome) && deletion_leads(general, engine)) {
        engine->progress = general->deletion.progress;
        tm_engine_set_all_roles(engine, TM_ABSENT);
        tm_deletion_write_roles(&general->deletion, engine->role);
    }
    general->is_deleting = false;
    return outcome;
}

void tm_general_release(tm_general *general) {
    tm_deletion_release(&general->deletion);
    tm_workspace_release(&general->whole);
    TM_RELEASE(general->seed);
    general->is_copied = false;
    general->interrupted_use = 0;
}
