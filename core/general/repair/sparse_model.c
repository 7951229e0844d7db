/* A search that decides every variable false ends in a minimal model. One from the attached solver
 * is only thinned by flips, as a question for each variable would cost too much there. */
#include "core/general/repair/sparse_model.h"

/* The passes change direction, as each flip may free a variable on either side. */
static tm_outcome switch_off_free_variables(tm_assignment *assignment) {
    uint32_t count = assignment->part->variable_count;
    for (bool has_flipped = true, rises = true; has_flipped; rises = !rises) {
        has_flipped = false;
        for (uint32_t i = 0; i < count; i++) {
            tm_literal on = tm_positive(rises ? i + 1 : count - i);
            if (tm_meter_tick(assignment->meter, 1))
                return TM_STOPPED;
            if (assignment->value.items[on] < 0)
                continue;
            tm_assignment_flip(assignment, tm_not(on));
            if (assignment->violated.members.count)
                tm_assignment_flip(assignment, on);
            else
                has_flipped = true;
        }
    }
    return TM_SAT;
}

tm_outcome tm_find_sparse_model(tm_general *general, tm_engine *engine) {
    tm_workspace *whole = &general->whole;
    uint32_t variables = engine->formula.variable_count;
    tm_outcome outcome = tm_general_prepare(general, engine);
    if (outcome != TM_DONE)
        return outcome;
    tm_literal *off = malloc(((size_t)variables + 1) * sizeof *off);
    if (!off)
        return TM_NO_MEMORY;
    for (uint32_t i = 0; i < variables; i++)
        off[i] = tm_not(tm_positive(i + 1));
    tm_workspace_set_roles(whole, engine->role);
    tm_decider_decide_first(&whole->decider, (tm_span){off, variables});
    outcome = tm_decider_solve(&whole->decider, TM_NOTHING);
    const int8_t *model = tm_decider_model(&whole->decider);
    if (outcome == TM_SAT && whole->decider.ignored_priorities) {
        outcome = tm_workspace_take_model(whole, engine->role)
                      ? switch_off_free_variables(&whole->assignment)
                      : TM_NO_MEMORY;
        model = whole->assignment.value.items;
    }
    if (outcome == TM_SAT)
        tm_report_model(engine, model);
    tm_decider_decide_first(&whole->decider, TM_NOTHING);
    free(off);
    return outcome;
}
