#include "core/general/lightest/mus_shortcuts.h"

#include "core/general/base/roles.h"
#include "core/general/base/snapshot.h"
#include "core/general/diagram/compilation.h"
#include "core/general/diagram/statistics.h"

/* TM_SAT if the constraint is critical, and then `role` has it and maybe more. */
static tm_outcome try_without(tm_workspace *space, tm_rotation *rotation, uint8_t *role,
                              uint32_t id) {
    tm_decider_set_role(&space->decider, id, TM_ABSENT);
    tm_outcome outcome = tm_decider_solve(&space->decider, TM_NOTHING);
    if (outcome == TM_SAT && !(tm_workspace_take_model(space, role) &&
                               tm_rotate(rotation, &space->assignment, role, NULL)))
        return TM_NO_MEMORY;
    tm_decider_set_role(&space->decider, id, TM_PRESENT);
    return outcome;
}

tm_outcome tm_bound_by_critical(tm_general *general, tm_engine *engine, const tm_goal *goal,
                                tm_ids *critical) {
    enum { MOST_FAILURES = 4 };
    uint8_t *role = tm_copy_roles(engine);
    tm_outcome outcome = role ? tm_general_prepare(general, engine) : TM_NO_MEMORY;
    if (outcome != TM_DONE) {
        free(role);
        return outcome;
    }
    tm_rotation rotation = {0};
    tm_span mus = tm_result_of(engine);
    role[0] = TM_CRITICAL;
    tm_workspace_set_roles(&general->whole, role);
    outcome = TM_SAT;
    for (size_t i = 0, failures = 0; i < mus.count && tm_is_answer(outcome); i++) {
        uint32_t id = mus.items[i];
        if (role[id] != TM_CRITICAL && failures < MOST_FAILURES) {
            outcome = try_without(&general->whole, &rotation, role, id);
            failures += outcome == TM_UNSAT;
        }
        if (role[id] == TM_CRITICAL && !TM_PUSH(*critical, id))
            outcome = TM_NO_MEMORY;
    }
    tm_goal_raise(goal, tm_weights_sum(goal->weights, critical->items, critical->count));
    tm_rotation_release(&rotation);
    free(role);
    return tm_is_answer(outcome) ? TM_DONE : outcome;
}

typedef struct diagram_search {
    tm_engine *engine;
    const tm_goal *goal;
    tm_part formula;
    tm_compilation compilation;
    tm_ids lightest;
} diagram_search;

static bool offer_lightest(diagram_search *search, tm_family *muses) {
    if (muses->root == TM_NO_SET)
        return true;
    tm_family_translate(muses, &search->formula);
    uint64_t *least = tm_family_weigh(muses, search->goal->weights);
    bool fits = least && tm_family_lightest(muses, least, muses->root, false, &search->lightest);
    if (fits)
        tm_goal_offer(search->goal, search->engine, TM_SPAN(search->lightest));
    free(least);
    return fits;
}

static tm_outcome read_all(void *state) {
    diagram_search *search = state;
    tm_compilation *compilation = &search->compilation;
    while (compilation->open_count) {
        tm_outcome outcome = tm_compilation_next(compilation);
        if (outcome != TM_FOUND)
            return outcome == TM_NONE ? TM_DONE : outcome;
        if (!offer_lightest(search, &compilation->muses))
            return TM_NO_MEMORY;
        tm_compilation_close(compilation, compilation->component);
    }
    tm_goal_raise(search->goal, search->goal->bounds->upper);
    return TM_DONE;
}

tm_outcome tm_search_diagrams(tm_general *general, tm_engine *engine, const tm_goal *goal) {
    enum { STEPS_A_LITERAL = 100, UNPROMISING = 32 };
    tm_context *context = &general->context;
    diagram_search search = {.engine = engine, .goal = goal};
    tm_selection selection = {.with = {goal->with[0], goal->with[1]}, .shards = 1};
    tm_outcome outcome = tm_snapshot(&search.formula, engine, &selection, context->meter);
    if (outcome == TM_DONE)
        outcome =
            tm_compilation_open(&search.compilation, context, &search.formula, selection.with);
    if (outcome == TM_DONE) {
        uint64_t steps =
            context->tuning.diagram_steps / (tm_suits_diagrams(&search.formula) ? 1 : UNPROMISING);
        tm_allowance effort = {.granted = steps + STEPS_A_LITERAL * search.formula.literals.count};
        outcome = tm_run_within(&effort, context->meter, read_all, &search, TM_DONE);
    }
    tm_compilation_release(&search.compilation);
    tm_part_release(&search.formula);
    free(search.lightest.items);
    return outcome;
}
