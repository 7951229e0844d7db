#include "core/general/lightest/core_guided.h"

#include "core/general/base/snapshot.h"

enum { SEARCH_STEPS_PER_MENDING_STEP = 8, LONGEST_MENDING_TURN = 8 /* in slices */ };

static tm_outcome copy(tm_core_guided *search, const tm_engine *engine, const tm_weights *weights) {
    tm_part *part = &search->space.part;
    tm_outcome outcome = tm_snapshot(part, engine, &(tm_selection){0}, search->context->meter);
    if (outcome != TM_DONE)
        return outcome;
    size_t slots = (size_t)part->constraint_count + 1;
    if (!TM_EXTEND(search->weight, slots) || !TM_RESERVE(search->ids, slots) ||
        !TM_EXTEND(search->model, tm_part_literal_slots(part)))
        return TM_NO_MEMORY;
    for (uint32_t id = 1; id < slots; id++)
        search->weight.items[id] = tm_weight(weights, part->source_constraint.items[id]);
    search->is_copied = true;
    return TM_DONE;
}

/* The engine's result, in the numbers of the copy. */
static tm_span best_repair(tm_core_guided *search, const tm_engine *engine) {
    tm_ids *repair = &search->ids;
    repair->count = 0;
    for (uint32_t id = 1; repair->count < engine->result_count; id++)
        if (search->space.part.source_constraint.items[id] == engine->result[repair->count])
            repair->items[repair->count++] = id;
    return TM_SPAN(*repair);
}

static tm_outcome adopt(tm_core_guided *search, tm_span repair) {
    return tm_components_adopt(&search->components, repair) ? TM_DONE : TM_NO_MEMORY;
}

static tm_outcome split(tm_core_guided *search, const tm_engine *engine) {
    search->components.model = search->model.items;
    tm_outcome outcome =
        tm_components_open(&search->components, search->context, &search->space.part,
                           search->weight.items, best_repair(search, engine));
    search->is_split = outcome == TM_DONE;
    return outcome;
}

static void offer(tm_core_guided *search, tm_engine *engine, const tm_goal *goal, tm_span repair) {
    tm_goal_offer(goal, engine, tm_part_source_ids(&search->space.part, repair, &search->ids));
}

/* A lightest model violates a repair, unless some of that weighs nothing. */
static bool offer_lightest(tm_core_guided *search, tm_engine *engine, const tm_goal *goal) {
    tm_ids *violated = &search->ids;
    violated->count = 0;
    for (uint32_t id = 1; id < search->weight.count; id++) {
        if (search->components.role.items[id] == TM_CRITICAL)
            continue;
        if (!search->weight.items[id])
            return false;
        violated->items[violated->count++] = id;
    }
    offer(search, engine, goal, TM_SPAN(*violated));
    return true;
}

/* Keeps what the best models satisfy; at first, nothing. */
static bool begin_mending(tm_core_guided *search) {
    tm_workspace *space = &search->space;
    if (!search->is_loaded && !tm_workspace_load(space, search->context))
        return false;
    search->is_loaded = search->is_mending = true;
    if (!search->is_split) {
        uint8_t *role = malloc(search->weight.count);
        bool fits = role && tm_mcs_extraction_begin(&search->extraction, space,
                                                    memset(role, TM_PRESENT, search->weight.count));
        free(role);
        return fits;
    }
    for (tm_literal literal = tm_positive(1); literal < search->model.count; literal++)
        if (search->model.items[literal] > 0)
            tm_decider_prefer(&space->decider, literal);
    return tm_mcs_extraction_begin(&search->extraction, space, search->components.role.items);
}

static tm_outcome run_extraction(void *extraction) { return tm_mcs_extraction_run(extraction); }

static tm_outcome mend(tm_core_guided *search, tm_engine *engine, const tm_goal *goal) {
    tm_mcs_extraction *extraction = &search->extraction;
    tm_allowance turn = {(uint64_t)LONGEST_MENDING_TURN * search->context->tuning.slice};
    if (!search->is_mending && !begin_mending(search))
        return TM_NO_MEMORY;
    tm_outcome outcome =
        tm_run_within(&turn, search->context->meter, run_extraction, extraction, TM_DONE);
    search->mending_debt =
        SEARCH_STEPS_PER_MENDING_STEP * (turn.used + search->space.part.clause_count);
    if (outcome != TM_SAT)
        return outcome;
    search->is_mending = false;
    offer(search, engine, goal, TM_SPAN(extraction->repair));
    if (search->is_split)
        return adopt(search, TM_SPAN(extraction->repair));
    memcpy(search->model.items, extraction->model.items, search->model.count);
    return TM_DONE;
}

static tm_outcome close_in(tm_core_guided *search) {
    const tm_meter *meter = search->context->meter;
    uint64_t start = meter->steps;
    tm_outcome outcome = tm_components_advance(&search->components);
    uint64_t spent = meter->steps - start;
    search->mending_debt -= spent < search->mending_debt ? spent : search->mending_debt;
    return outcome;
}

static tm_outcome take_turn(tm_core_guided *search, tm_engine *engine, const tm_goal *goal) {
    const tm_components *components = &search->components;
    if (!search->is_copied)
        return copy(search, engine, goal->weights);
    if (!goal->bounds->found)
        return mend(search, engine, goal);
    if (!search->is_split)
        return split(search, engine);
    if (goal->bounds->upper < components->upper)
        return adopt(search, best_repair(search, engine));
    if (components->lower == components->upper) {
        bool is_offered = !search->is_finishing && offer_lightest(search, engine, goal);
        search->is_mending &= search->is_finishing;
        search->is_finishing = true;
        return is_offered ? TM_DONE : mend(search, engine, goal);
    }
    bool is_due = !search->mending_debt && components->upper < goal->bounds->upper;
    return is_due ? mend(search, engine, goal) : close_in(search);
}

tm_outcome tm_core_guided_advance(tm_core_guided *search, tm_context *context, tm_engine *engine,
                                  const tm_goal *goal) {
    search->context = context;
    tm_outcome outcome = take_turn(search, engine, goal);
    tm_goal_raise(goal, search->components.lower);
    return outcome;
}

void tm_core_guided_release(tm_core_guided *search) {
    tm_components_release(&search->components);
    tm_mcs_extraction_release(&search->extraction);
    tm_workspace_release(&search->space);
    free(search->weight.items);
    free(search->model.items);
    free(search->ids.items);
    *search = (tm_core_guided){0};
}
