/* Showing that a constraint can go may cost as much as the first refutation, and hundreds can. So
 * they are all left out, and each model brings back one that it violates, as in abstraction
 * refinement. Lemmas stay valid all along, and the one refutation at the end drops the rest. */
#include "core/general/mus/insertion.h"

void tm_insertion_begin(tm_candidates *candidates) {
    for (size_t i = 0; i < candidates->ids.count; i++) {
        uint32_t id = candidates->ids.items[i];
        tm_span classes = tm_sets_at(&candidates->reduct.classes, id);
        for (size_t j = 0; tm_is_candidate(candidates, id) && j < classes.count; j++)
            tm_decider_set_role(tm_candidates_decider(candidates), classes.items[j], TM_ABSENT);
    }
}

static void resume_all(tm_candidates *candidates, tm_span ids) {
    for (size_t i = 0; i < ids.count; i++)
        if (candidates->is_postponed.items[ids.items[i]])
            tm_candidates_resume(candidates, ids.items[i]);
}

tm_outcome tm_insertion_run(tm_candidates *candidates, tm_ejection *chains) {
    enum { PATIENCE = 20000 };
    const tm_ids *violated = &candidates->reduct.space.assignment.violated.members;
    while (tm_candidates_count(candidates)) {
        tm_outcome outcome = tm_decider_solve(tm_candidates_decider(candidates), TM_NOTHING);
        if (outcome == TM_UNSAT) {
            tm_candidates_keep_core(candidates);
            break;
        }
        if (outcome != TM_SAT)
            return outcome;
        if (!tm_candidates_take_model(candidates))
            return TM_NO_MEMORY;
        if (!violated->count) /* only after a wrong refutation by the attached solver */
            break;
        uint32_t class = violated->items[tm_random_below(&chains->random, violated->count)];
        size_t before = tm_candidates_count(candidates);
        if (!tm_ejection_rotate(chains, candidates, PATIENCE))
            return TM_NO_MEMORY;
        if (tm_candidates_count(candidates) == before)
            resume_all(candidates, tm_reduct_label(&candidates->reduct, class));
    }
    resume_all(candidates, TM_SPAN(candidates->ids));
    candidates->next = 0;
    return TM_DONE;
}
