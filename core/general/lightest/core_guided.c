#include "core/general/lightest/core_guided.h"

#include "core/general/base/snapshot.h"
#include "core/general/lightest/cone.h"
#include "core/general/lightest/grace.h"

enum { SEARCH_STEPS_PER_EXTRACTION_STEP = 8, LONGEST_EXTRACTION_TURN = 8 /* in slices */ };

static tm_outcome copy(tm_core_guided *search, const tm_engine *engine, const tm_weights *weights) {
    tm_part *part = &search->space.part;
    tm_outcome outcome = tm_snapshot(part, engine, &(tm_selection){0}, search->context->meter);
    if (outcome == TM_DONE)
        outcome = tm_keep_cone(part, search->context->meter);
    if (outcome != TM_DONE)
        return outcome;
    size_t slots = (size_t)part->constraint_count + 1;
    if (!TM_EXTEND(search->weight, slots) || !TM_RESERVE(search->ids, slots))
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
    return tm_components_adopt(&search->cases.whole, repair) ? TM_DONE : TM_NO_MEMORY;
}

static tm_outcome split(tm_core_guided *search, const tm_engine *engine) {
    tm_outcome outcome =
        tm_components_open(&search->cases.whole, search->context, &search->space.part,
                           search->weight.items, search->extraction.model.items);
    search->is_split = outcome == TM_DONE;
    if (search->is_split)
        outcome = adopt(search, best_repair(search, engine));
    search->first_lower = search->cases.whole.lower;
    return outcome;
}

static void offer(tm_core_guided *search, tm_engine *engine, const tm_goal *goal, tm_span repair) {
    tm_goal_offer(goal, engine, tm_part_source_ids(&search->space.part, repair, &search->ids));
}

/* A lightest model violates a repair, unless some of that weighs nothing. */
static bool offer_lightest(tm_core_guided *search, tm_engine *engine, const tm_goal *goal) {
    tm_ids *violated = &search->ids;
    const uint8_t *role = tm_cases_best(&search->cases)->role.items;
    violated->count = 0;
    for (uint32_t id = 1; id < search->weight.count; id++) {
        if (role[id] == TM_CRITICAL)
            continue;
        if (!search->weight.items[id])
            return false;
        violated->items[violated->count++] = id;
    }
    offer(search, engine, goal, TM_SPAN(*violated));
    return true;
}

/* Keeps what the best models satisfy; at first, nothing. */
static bool begin_extraction(tm_core_guided *search) {
    tm_workspace *space = &search->space;
    if (!search->is_loaded && !tm_workspace_load(space, search->context))
        return false;
    search->is_loaded = search->is_extracting = true;
    if (!search->is_split) {
        uint8_t *role = malloc(search->weight.count);
        bool fits = role && tm_mcs_extraction_begin(&search->extraction, space,
                                                    memset(role, TM_PRESENT, search->weight.count));
        free(role);
        return fits;
    }
    const tm_components *best = tm_cases_best(&search->cases);
    for (tm_literal literal = tm_positive(1); literal < best->model.count; literal++)
        if (best->model.items[literal] > 0)
            tm_decider_prefer(&space->decider, literal);
    return tm_mcs_extraction_begin(&search->extraction, space, best->role.items);
}

static tm_outcome run_extraction(void *extraction) { return tm_mcs_extraction_run(extraction); }

static tm_outcome extract_mcs(tm_core_guided *search, tm_engine *engine, const tm_goal *goal) {
    tm_mcs_extraction *extraction = &search->extraction;
    tm_allowance turn = {(uint64_t)LONGEST_EXTRACTION_TURN * search->context->tuning.slice};
    if (!search->is_extracting && !begin_extraction(search))
        return TM_NO_MEMORY;
    tm_outcome outcome =
        tm_run_within(&turn, search->context->meter, run_extraction, extraction, TM_DONE);
    search->extraction_debt =
        SEARCH_STEPS_PER_EXTRACTION_STEP * (turn.used + search->space.part.clause_count);
    if (outcome != TM_SAT)
        return outcome;
    search->is_extracting = false;
    offer(search, engine, goal, TM_SPAN(extraction->repair));
    return search->is_split ? adopt(search, TM_SPAN(extraction->repair)) : TM_DONE;
}

static tm_outcome close_in(tm_core_guided *search) {
    const tm_meter *meter = search->context->meter;
    uint64_t start = meter->steps;
    tm_outcome outcome = tm_cases_advance(&search->cases);
    uint64_t spent = meter->steps - start;
    search->extraction_debt -= spent < search->extraction_debt ? spent : search->extraction_debt;
    return outcome;
}

/* The best model is the lightest. An extraction that was begun before that was known is out of
 * date. */
static tm_outcome finish(tm_core_guided *search, tm_engine *engine, const tm_goal *goal) {
    if (!search->is_finishing) {
        search->is_finishing = true;
        search->is_extracting = false;
        if (offer_lightest(search, engine, goal))
            return TM_DONE;
    }
    return extract_mcs(search, engine, goal);
}

static tm_outcome improve(tm_core_guided *search, tm_engine *engine, const tm_goal *goal) {
    uint64_t upper = tm_cases_best(&search->cases)->upper;
    if (goal->bounds->upper < upper)
        return adopt(search, best_repair(search, engine));
    if (tm_cases_lower(&search->cases) == upper)
        return finish(search, engine, goal);
    bool is_due = !search->extraction_debt && upper < goal->bounds->upper;
    return is_due ? extract_mcs(search, engine, goal) : close_in(search);
}

tm_outcome tm_core_guided_advance(tm_core_guided *search, tm_context *context, tm_engine *engine,
                                  const tm_goal *goal) {
    tm_outcome outcome;
    search->context = context;
    if (search->is_split) {
        outcome = improve(search, engine, goal);
    } else if (search->is_copied && !goal->bounds->found) {
        outcome = extract_mcs(search, engine, goal);
    } else {
        tm_grace_begin(context->meter, search->grace);
        outcome = search->is_copied ? split(search, engine) : copy(search, engine, goal->weights);
        tm_grace_end(context->meter, &search->grace, outcome);
    }
    tm_goal_raise(goal, tm_cases_lower(&search->cases));
    return outcome;
}

void tm_core_guided_release(tm_core_guided *search) {
    tm_cases_release(&search->cases);
    tm_mcs_extraction_release(&search->extraction);
    tm_workspace_release(&search->space);
    free(search->weight.items);
    free(search->ids.items);
    *search = (tm_core_guided){0};
}
