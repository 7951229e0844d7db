/* What a shrink has shown so far. */
#include "plugin/api/progress.h"

void tm_forget_progress(twomus *solver) {
    if (solver && !solver->busy)
        solver->stopped.has_core = false;
}

/* Later queries overwrite the roles, so they are copied. */
static bool keep_part(tm_stopped_shrink *stopped, const tm_engine *engine) {
    stopped->core.count = stopped->needed.count = 0;
    for (uint32_t id = 1; id <= engine->formula.constraint_count; id++)
        if ((engine->role[id] != TM_ABSENT && !TM_PUSH(stopped->core, id)) ||
            (engine->role[id] == TM_CRITICAL && !TM_PUSH(stopped->needed, id)))
            return false;
    stopped->has_core = true;
    return true;
}

void tm_begin_progress(twomus *solver) {
    solver->engine.progress = (tm_progress){0};
    solver->is_shrinking = true;
}

tm_outcome tm_end_progress(twomus *solver, tm_outcome outcome) {
    solver->is_shrinking = false;
    if (tm_is_answer(outcome) || !solver->engine.progress.has_core)
        return outcome;
    return keep_part(&solver->stopped, &solver->engine) ? outcome : TM_NO_MEMORY;
}

int twomus_get_progress(twomus *solver, twomus_list *core, twomus_list *needed) {
    tm_hand_out(core, NULL, 0);
    tm_hand_out(needed, NULL, 0);
    if (!solver)
        return TWOMUS_ERROR_MISUSE;
    if (solver->is_shrinking) {
        tm_progress now = tm_general_progress(&solver->general, &solver->engine);
        tm_hand_out(core, NULL, now.left);
        tm_hand_out(needed, NULL, now.needed);
        return now.has_core ? TWOMUS_UNSAT : TWOMUS_UNKNOWN;
    }
    const tm_stopped_shrink *stopped = &solver->stopped;
    if (!stopped->has_core)
        return TWOMUS_UNKNOWN;
    tm_hand_out(core, stopped->core.items, stopped->core.count);
    tm_hand_out(needed, stopped->needed.items, stopped->needed.count);
    return TWOMUS_UNSAT;
}
