/* For a plain CNF the refutation is the MUS. Groups and hard clauses need deletion. It takes few
 * satisfiability tests, as candidates are settled in bulk: a sparse core and local redundancy
 * checks drop them, model rotation shows them critical, and ever larger batches are tried. */
#include "core/binary/mus/shrink.h"

#include "core/binary/mus/model_rotation.h"
#include "core/binary/mus/redundancy.h"
#include "core/binary/mus/solve.h"
#include "core/binary/mus/sparse_core.h"

/* So few candidates are simply tested. */
enum { FEW = 3 };

/* The candidates are the constraints that are present, but not yet known to be critical. */
typedef struct deletion {
    tm_engine *engine;
    size_t count, batch;
    tm_literal root; /* of the last refutation's loop, or 0 */
    bool tried_redundancy;
    uint64_t tests, sparse_core_at, pause;
} deletion;

/* False if there are none, or if stopped. */
static bool list_candidates(deletion *work) {
    tm_engine *engine = work->engine;
    size_t count = 0, needed = 0;
    for (uint32_t id = 1; id <= engine->formula.constraint_count; id++) {
        engine->constraint_list[count] = id;
        count += engine->role[id] == TM_PRESENT;
        needed += engine->role[id] == TM_CRITICAL;
        if (tm_meter_pulse(&engine->meter, id))
            return false;
    }
    work->count = count;
    engine->progress = (tm_progress){.left = count + needed, .needed = needed, .has_core = true};
    return count && !tm_meter_tick(&engine->meter, engine->formula.clause_count);
}

/* Drops the candidates that have no clause in the core. If then nothing is left but a minimal core,
 * all that remain are critical. */
static void keep_core(tm_engine *engine, bool minimal) {
    const tm_formula *formula = &engine->formula;
    for (uint32_t clause = 1; clause <= formula->clause_count; clause++)
        engine->constraint_flag[tm_formula_owner(formula, clause)] |= engine->in_core[clause];
    (void)tm_meter_sweep(&engine->meter, formula->clause_count);

    bool all_critical = minimal;
    for (uint32_t clause = 1; all_critical && clause <= formula->clause_count; clause++) {
        uint32_t id = tm_formula_owner(formula, clause);
        bool stays = engine->constraint_flag[id] || engine->role[id] == TM_CRITICAL;
        all_critical = !stays || engine->in_core[clause];
    }
    uint8_t kept_role = all_critical ? TM_CRITICAL : TM_PRESENT;
    for (uint32_t id = 0; id <= formula->constraint_count; id++) {
        if (engine->role[id] == TM_PRESENT)
            engine->role[id] = engine->constraint_flag[id] ? kept_role : TM_ABSENT;
        engine->constraint_flag[id] = 0;
    }
}

static void keep_refutation(deletion *work) {
    tm_engine *engine = work->engine;
    const tm_refutation *refutation = &engine->refutation;
    work->root = refutation->loop_length ? tm_arc_from(&engine->formula, refutation->loop[0]) : 0;
    if (tm_meter_clear(&engine->meter, engine->in_core, (size_t)engine->formula.clause_count + 1) &&
        tm_engine_flag_refutation(engine, engine->in_core))
        keep_core(engine, refutation->minimal);
}

/* It is tried less and less often while it drops nothing. False as for list_candidates. */
static bool find_sparse_core(deletion *work) {
    size_t before = work->count;
    if (before <= FEW || work->tests < work->sparse_core_at)
        return true;
    tm_engine_activate(work->engine);
    if (!tm_mark_sparse_core(work->engine, work->root, work->tests))
        return false;
    keep_core(work->engine, false);
    bool goes_on = list_candidates(work);
    work->pause = work->count < before ? 1 : work->pause + 1;
    work->sparse_core_at = work->tests + work->pause;
    return goes_on;
}

static void set_batch_roles(deletion *work, uint8_t role) {
    for (size_t i = 0; i < work->batch; i++)
        work->engine->role[work->engine->constraint_list[i]] = role;
}

static void learn_from_model(deletion *work) {
    tm_engine *engine = work->engine;
    uint32_t critical = engine->constraint_list[0];
    engine->role[critical] = TM_CRITICAL;
    tm_engine_activate(engine);
    if (!tm_engine_has_active_long(engine)) /* a flip could violate one unnoticed */
        tm_rotate_binary(engine, critical, work->count - 1);
}

/* Once is enough, as deletion makes nothing redundant. The first rotation leaves it little to do.
 */
static void drop_redundant(deletion *work) {
    tm_engine *engine = work->engine;
    if (work->tried_redundancy || !list_candidates(work) || work->count <= FEW)
        return;
    work->tried_redundancy = true;
    tm_engine_activate(engine);
    if (tm_drop_redundant(engine) && tm_solve(engine) == TM_UNSAT)
        keep_refutation(work);
    work->sparse_core_at = work->tests + 2; /* a rotation is likely to settle the rest */
}

static tm_outcome delete_candidates(tm_engine *engine) {
    deletion work = {.engine = engine, .batch = 1};
    keep_refutation(&work);
    for (; list_candidates(&work) && find_sparse_core(&work); work.tests++) {
        work.batch = work.batch < work.count ? work.batch : work.count;
        set_batch_roles(&work, TM_ABSENT);
        tm_engine_activate(engine);
        tm_outcome outcome = tm_solve(engine);
        if (outcome == TM_UNSAT) {
            keep_refutation(&work);
            work.batch *= 2;
        } else if (work.batch > 1 && outcome != TM_STOPPED) {
            set_batch_roles(&work, TM_PRESENT);
            work.batch = 1;
        } else if (outcome == TM_SAT) {
            learn_from_model(&work);
            drop_redundant(&work);
        } else {
            set_batch_roles(&work, TM_PRESENT);
            return outcome;
        }
    }
    if (engine->meter.stopped)
        return TM_STOPPED;
    tm_engine_report_present(engine);
    return TM_UNSAT;
}

tm_outcome tm_shrink(tm_engine *engine) {
    tm_outcome outcome = tm_solve(engine);
    if (outcome != TM_UNSAT)
        return outcome;
    if (!engine->refutation.minimal || engine->formula.grouped)
        return delete_candidates(engine);
    return tm_engine_report_refutation(engine);
}
