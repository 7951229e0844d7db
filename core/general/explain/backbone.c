/* One model names the candidates, and walks rule out most of them. The decider gets the others, and
 * all that it comes to know without assumptions is forced. Each of its answers may cost a pass over
 * the formula, so where that goes on for long, the local method joins in. */
#include "core/general/explain/backbone.h"

#include "core/general/explain/local_filtering.h"

typedef struct backbone_search {
    tm_general *general;
    tm_filtering filtering;
    tm_local_filtering local;
    size_t facts_seen;
} backbone_search;

static void take_facts(backbone_search *search) {
    tm_span facts = tm_level_zero(&search->filtering.space->decider);
    for (; search->facts_seen < facts.count; search->facts_seen++)
        search->filtering.status[tm_variable(facts.items[search->facts_seen])] = TM_FORCED;
}

/* TM_SAT once there is a model to filter by. */
static tm_outcome solve(backbone_search *search, tm_span assumptions) {
    tm_decider *decider = &search->filtering.space->decider;
    tm_outcome outcome = tm_decider_solve(decider, assumptions);
    if (tm_is_answer(outcome))
        take_facts(search);
    if (outcome == TM_SAT &&
        !tm_filtering_take_model(&search->filtering, tm_decider_model(decider)))
        return TM_NO_MEMORY;
    return outcome;
}

/* So that the next model rules out as many as it can. */
static void prefer_opposites(tm_filtering *filtering) {
    uint32_t count = filtering->space->part.variable_count;
    for (uint32_t variable = filtering->next; variable <= count; variable++)
        if (filtering->status[variable] == TM_CANDIDATE)
            tm_decider_prefer(&filtering->space->decider, tm_not(filtering->first[variable]));
    filtering->meter->steps += (count - filtering->next) / 2;
}

/* TM_DONE once the next candidate is forced or free. */
static tm_outcome ask_decider(backbone_search *search) {
    tm_filtering *filtering = &search->filtering;
    tm_literal candidate = filtering->first[filtering->next], opposite = tm_not(candidate);
    if (filtering->has_guessed) /* if not, the walk has shown that the candidate is forced */
        prefer_opposites(filtering);
    tm_outcome outcome = solve(search, (tm_span){&opposite, 1});
    if (!tm_is_answer(outcome))
        return outcome;
    if (filtering->status[filtering->next] != TM_CANDIDATE)
        return TM_DONE;

    /* The attached solver proved it. It need not hold of the next query's subset. */
    filtering->status[filtering->next] = TM_FORCED;
    search->general->is_copied = false;
    search->facts_seen = 0;
    bool fits = tm_decider_add(&filtering->space->decider, 0, (tm_span){&candidate, 1});
    return fits ? TM_DONE : TM_NO_MEMORY;
}

static tm_outcome sift(void *state) {
    backbone_search *search = state;
    tm_filtering *filtering = &search->filtering;
    for (; filtering->next <= filtering->space->part.variable_count; filtering->next++) {
        if (tm_meter_tick(filtering->meter, 1))
            return TM_STOPPED;
        if (filtering->status[filtering->next] != TM_CANDIDATE ||
            tm_filtering_walk_to(filtering, tm_not(filtering->first[filtering->next]), SIZE_MAX))
            continue;
        tm_outcome outcome = ask_decider(search);
        if (outcome != TM_DONE)
            return outcome;
    }
    return TM_SAT;
}

static tm_outcome sift_locally(void *state) {
    return tm_local_filtering_sift(&((backbone_search *)state)->local);
}

static tm_outcome find_model(void *state) { return solve(state, TM_NOTHING); }

static tm_outcome find_model_locally(void *state) {
    return tm_local_filtering_find_model(&((backbone_search *)state)->local);
}

static tm_outcome race(backbone_search *search, tm_outcome whole(void *),
                       tm_outcome local(void *)) {
    search->local.race =
        tm_race_begin(&search->general->context, search->filtering.space->part.literals.count);
    return tm_race_run(&search->local.race, whole, local, search);
}

static tm_outcome find_backbone(backbone_search *search, tm_engine *engine, tm_ids *literals) {
    const tm_filtering *filtering = &search->filtering;
    tm_outcome outcome = race(search, find_model, find_model_locally);
    if (outcome != TM_SAT)
        return outcome;
    tm_report_model(engine, filtering->space->assignment.value.items);
    outcome = race(search, sift, sift_locally);
    for (uint32_t variable = 1; variable <= filtering->space->part.variable_count; variable++)
        if (outcome == TM_SAT && filtering->status[variable] == TM_FORCED &&
            !TM_PUSH(*literals, filtering->first[variable]))
            return TM_NO_MEMORY;
    return outcome;
}

tm_outcome tm_backbone(tm_general *general, tm_engine *engine, const uint8_t *role,
                       tm_ids *literals) {
    literals->count = 0;
    tm_outcome outcome = tm_general_prepare(general, engine);
    if (outcome != TM_DONE)
        return outcome;
    tm_workspace_set_roles(&general->whole, role);

    tm_pool pool = {0};
    backbone_search search = {.general = general, .local = {.filtering = &search.filtering}};
    tm_filtering_take(&search.filtering, &pool, &general->whole, role);
    outcome = pool.failed ? TM_NO_MEMORY : find_backbone(&search, engine, literals);
    tm_local_filtering_release(&search.local);
    tm_pool_release(&pool);
    return outcome;
}
