/* Each candidate is a question about its neighbourhood. One that is too dear is passed over, as it
 * may only need a variable that all parts share to change first. */
#include "core/general/explain/local_filtering.h"

#include "core/general/repair/moves.h"

static bool begin_draft(tm_local_filtering *local, const int8_t *value, tm_literal held) {
    tm_filtering *filtering = local->filtering;
    local->held = held;
    local->has_draft =
        tm_assignment_open(&local->draft, &filtering->space->part, filtering->role, value,
                           filtering->meter) &&
        tm_neighbourhood_attach(&local->near_draft, local->race.context, &local->draft);
    if (local->has_draft && held)
        tm_facts_add(&local->near_draft.facts, held, TM_PERMANENT_FACT);
    return local->has_draft;
}

static tm_outcome mend_draft(tm_local_filtering *local) {
    tm_outcome outcome = tm_neighbourhood_mend(&local->near_draft, &local->race);
    if (outcome == TM_SAT && !tm_filtering_take_model(local->filtering, local->draft.value.items))
        return TM_NO_MEMORY;
    return outcome;
}

tm_outcome tm_local_filtering_find_model(tm_local_filtering *local) {
    if (!local->has_draft) {
        int8_t *all_false = calloc(tm_part_literal_slots(&local->filtering->space->part), 1);
        local->has_draft = all_false && begin_draft(local, all_false, 0);
        free(all_false);
    }
    return local->has_draft ? mend_draft(local) : TM_NO_MEMORY;
}

static void take_facts(tm_local_filtering *local) {
    const tm_ids *facts = &local->near.facts.trail;
    for (; local->facts_seen < facts->count; local->facts_seen++)
        local->filtering->status[tm_variable(facts->items[local->facts_seen])] = TM_FORCED;
}

static void force(tm_local_filtering *local, tm_literal literal) {
    tm_facts_add(&local->near.facts, literal, TM_PERMANENT_FACT);
    take_facts(local);
}

/* TM_NONE if the flips are too dear for now. */
static tm_outcome move(tm_local_filtering *local) {
    tm_span flips = TM_SPAN(local->near.flips);
    uint64_t cost = tm_neighbourhood_hub_cost(&local->near);
    if (cost > local->race.credit)
        return TM_NONE;
    tm_race_pay(&local->race, cost);
    tm_neighbourhood_move(&local->near);
    for (size_t i = 0; i < flips.count; i++)
        local->filtering->status[tm_variable(flips.items[i])] = TM_FREE;
    return TM_DONE;
}

static tm_outcome settle(void *state) {
    tm_local_filtering *local = state;
    tm_literal candidate = local->filtering->first[local->asked];
    if (tm_filtering_walk_to(local->filtering, tm_not(candidate), TM_FEW_CLAUSES))
        return TM_DONE;
    tm_outcome outcome =
        tm_neighbourhood_ask(&local->near, (tm_target){.literal = tm_not(candidate)});
    if (outcome != TM_UNSAT)
        return outcome == TM_SAT ? move(local) : outcome;
    const tm_workspace *region = &local->near.space;
    tm_span facts = tm_level_zero(&region->decider);
    for (size_t i = 0; i < facts.count; i++)
        force(local, tm_part_source_literal(&region->part, facts.items[i]));
    force(local, candidate);
    return TM_DONE;
}

/* Of this literal and those that the last question wanted, the one in most clauses. */
static tm_literal busiest_wanted(const tm_local_filtering *local, tm_literal busiest) {
    const tm_part *part = &local->filtering->space->part;
    const tm_region *region = &local->near.region;
    for (size_t i = 0; i < region->wanted.count; i++) {
        tm_literal literal = region->wanted.items[i];
        if (*tm_region_state(region, literal) != TM_REFUTED &&
            tm_clauses_with(part, literal) > tm_clauses_with(part, busiest))
            busiest = literal;
    }
    return busiest;
}

/* Flipping a variable that all parts share may break them all, and each is mended by itself. */
static tm_outcome flip_hub(tm_local_filtering *local, tm_literal hub) {
    const tm_filtering *filtering = local->filtering;
    const int8_t *value = filtering->space->assignment.value.items;
    if (value[hub] > 0 || filtering->status[tm_variable(hub)] == TM_FORCED ||
        tm_clauses_with(&filtering->space->part, hub) <= TM_FEW_CLAUSES)
        return TM_NONE;
    if (!(local->has_draft && local->held == hub) && !begin_draft(local, value, hub))
        return TM_NO_MEMORY;
    tm_outcome outcome = mend_draft(local);
    if (outcome == TM_UNSAT)
        force(local, tm_not(hub));
    return tm_is_answer(outcome) ? TM_NONE : outcome;
}

/* Takes in what the decider has found. */
static bool catch_up(tm_local_filtering *local) {
    tm_filtering *filtering = local->filtering;
    if (!local->is_attached &&
        !tm_neighbourhood_attach(&local->near, local->race.context, &filtering->space->assignment))
        return false;
    local->is_attached = true;
    take_facts(local);
    for (uint32_t variable = 1; variable <= filtering->space->part.variable_count; variable++)
        if (filtering->status[variable] == TM_FORCED)
            force(local, filtering->first[variable]);
    return true;
}

tm_outcome tm_local_filtering_sift(tm_local_filtering *local) {
    tm_filtering *filtering = local->filtering;
    const tm_part *part = &filtering->space->part;
    uint64_t in_vain = 0, most_in_vain = 2 * local->race.credit;
    tm_literal hub = 0;
    bool is_complete = true;
    if (!catch_up(local))
        return TM_NO_MEMORY;
    for (uint32_t variable = filtering->next;
         variable <= part->variable_count && in_vain <= most_in_vain; variable++) {
        uint64_t start = filtering->meter->steps;
        if (tm_meter_tick(filtering->meter, 1))
            return TM_STOPPED;
        if (filtering->status[variable] != TM_CANDIDATE)
            continue;
        local->asked = variable;
        tm_outcome outcome = tm_race_ask(&local->race, settle, local);
        if (outcome == TM_DONE)
            continue;
        if (outcome != TM_NONE)
            return outcome;
        in_vain += filtering->meter->steps - start;
        is_complete = false;
        hub = busiest_wanted(local, hub);
    }
    return is_complete ? TM_SAT : flip_hub(local, hub);
}

void tm_local_filtering_release(tm_local_filtering *local) {
    tm_neighbourhood_release(&local->near);
    tm_neighbourhood_release(&local->near_draft);
    tm_assignment_release(&local->draft);
}
