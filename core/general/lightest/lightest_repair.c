#include "core/general/lightest/lightest_repair.h"

#include "core/general/base/roles.h"
#include "core/general/lightest/portfolio.h"

struct tm_lightest_repair {
    tm_portfolio portfolio;

    /* From the first stop on: the question, and its answer so far. */
    uint32_t clause_count;
    uint8_t *role;
    tm_weights weights;
    tm_bounds bounds;
    tm_ids best;
};

static bool is_asked_again(const tm_lightest_repair *search, const tm_engine *engine,
                           const tm_weights *weights) {
    if (search->clause_count != engine->formula.clause_count)
        return false;
    for (uint32_t id = 1; id < tm_role_slots(engine); id++)
        if (search->role[id] != engine->role[id] ||
            tm_weight(&search->weights, id) != tm_weight(weights, id))
            return false;
    return true;
}

/* False when memory runs out. */
static bool remember(tm_lightest_repair *search, const tm_engine *engine, const tm_goal *goal) {
    search->bounds = *goal->bounds;
    if (!tm_ids_copy(&search->best, tm_result_of(engine)))
        return false;
    if (search->role)
        return true;
    search->clause_count = engine->formula.clause_count;
    search->role = tm_copy_roles(engine);
    bool fits = search->role;
    for (uint32_t id = 1; fits && id < tm_role_slots(engine); id++)
        fits = tm_weights_set(&search->weights, id, tm_weight(goal->weights, id));
    return fits;
}

tm_outcome tm_resume_lightest_repair(tm_lightest_repair **stopped, tm_general *general,
                                     tm_engine *engine, const tm_weights *weights,
                                     tm_bounds *bounds) {
    if (*stopped && !is_asked_again(*stopped, engine, weights))
        tm_forget_lightest_repair(stopped);
    if (!*stopped)
        *stopped = calloc(1, sizeof **stopped);
    tm_lightest_repair *search = *stopped;
    *bounds = search ? search->bounds : (tm_bounds){0};
    tm_report_ids(engine, search ? TM_SPAN(search->best) : TM_NOTHING);
    if (!search)
        return TM_NO_MEMORY;
    tm_goal goal = {.weights = weights, .bounds = bounds};
    tm_outcome outcome = tm_portfolio_run(&search->portfolio, general, engine, &goal);
    if (outcome == TM_STOPPED && !remember(search, engine, &goal))
        outcome = TM_NO_MEMORY;
    if (outcome != TM_STOPPED)
        tm_forget_lightest_repair(stopped);
    return outcome;
}

void tm_forget_lightest_repair(tm_lightest_repair **stopped) {
    tm_lightest_repair *search = *stopped;
    if (!search)
        return;
    tm_portfolio_release(&search->portfolio);
    tm_weights_release(&search->weights);
    free(search->role);
    free(search->best.items);
    free(search);
    *stopped = NULL;
}
