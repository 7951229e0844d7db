/* Deletion, in which each trial is a question about a neighbourhood. A choice that all reasons
 * share is dear to take back, so the decider does that, and its model becomes one more base. */
#include "core/general/explain/local_reason.h"

enum { FIRST_BUDGET = 1024, STEPS_PER_MEMBER = 64 };

typedef struct shrinking {
    tm_local_reason *local;
    tm_workspace *whole;
    tm_context *context;
    tm_target target;
} shrinking;

/* False when memory runs out. */
static bool add_base(shrinking *work, const int8_t *model) {
    tm_local_reason *local = work->local;
    tm_assignment *base = &local->bases[local->base_count % TM_BASES];
    bool fits = tm_assignment_open(base, &work->whole->part, local->role.items, model,
                                   work->context->meter);
    local->base_count += fits;
    return fits;
}

/* Each reason to come could take a pass, and some of that is lent in advance. */
static bool open_first_base(shrinking *work, const tm_causes *causes) {
    enum { MOST_PASSES = 1024 };
    tm_local_reason *local = work->local;
    if (!TM_ZERO(local->role, (size_t)work->whole->part.constraint_count + 1))
        return false;
    local->role.items[0] = TM_CRITICAL;
    local->base_count = add_base(work, causes->model.items) &&
                        tm_neighbourhood_attach(&local->near, work->context, local->bases);
    size_t passes = causes->forced.count < MOST_PASSES ? causes->forced.count : MOST_PASSES;
    tm_local_reason_earn(local, (uint64_t)passes * work->whole->part.literals.count);
    return local->base_count;
}

/* A base follows its answers, unless that flips a hub. */
static tm_outcome ask_nearby(void *state) {
    shrinking *work = state;
    tm_neighbourhood *near = &work->local->near;
    tm_outcome outcome = tm_neighbourhood_ask(near, work->target);
    if (outcome == TM_SAT && !tm_neighbourhood_hub_cost(near))
        tm_neighbourhood_move(near);
    return outcome;
}

static void set_targeted_roles(shrinking *work, uint8_t role) {
    for (size_t i = 0; i < work->target.constraints.count; i++)
        work->local->role.items[work->target.constraints.items[i]] = role;
}

static tm_outcome ask_whole(shrinking *work) {
    tm_decider *decider = &work->whole->decider;
    set_targeted_roles(work, TM_PRESENT);
    tm_workspace_set_roles(work->whole, work->local->role.items);
    set_targeted_roles(work, TM_ABSENT);
    tm_outcome outcome = tm_decider_solve(decider, (tm_span){&work->target.literal, 1});
    return outcome == TM_SAT && !add_base(work, tm_decider_model(decider)) ? TM_NO_MEMORY : outcome;
}

/* At each base in turn, with budgets that rise to a fraction of a pass. */
static tm_outcome ask(shrinking *work) {
    enum { GROWTH = 4, PARTS_OF_A_PASS = 8 };
    tm_local_reason *local = work->local;
    size_t count = local->base_count < TM_BASES ? local->base_count : TM_BASES;
    uint64_t first = FIRST_BUDGET + STEPS_PER_MEMBER * work->target.constraints.count;
    uint64_t most = first + work->whole->part.literals.count / PARTS_OF_A_PASS;
    for (uint64_t budget = first; budget <= most; budget *= GROWTH) {
        for (size_t i = 0; i < count; i++) {
            tm_neighbourhood_switch(&local->near, &local->bases[i]);
            tm_outcome outcome = tm_run_within(&(tm_allowance){.granted = budget},
                                               work->context->meter, ask_nearby, work, TM_NONE);
            if (outcome != TM_NONE)
                return outcome;
        }
    }
    /* A refutation is found again in the neighbourhood, for the hints that this leaves. */
    tm_outcome outcome = ask_whole(work);
    return outcome == TM_UNSAT ? ask_nearby(work) : outcome;
}

/* The member on trial changes places with the last, which is needed or on trial itself. */
static tm_outcome delete_members(void *state) {
    shrinking *work = state;
    tm_ids *members = &work->local->result;
    for (size_t i = members->count; i--;) {
        uint32_t id = members->items[i];
        members->items[i] = members->items[--members->count];
        work->target.constraints = TM_SPAN(*members);
        tm_outcome outcome = ask(work);
        if (!tm_is_answer(outcome))
            return outcome;
        if (outcome == TM_SAT)
            members->items[members->count++] = id;
    }
    return TM_UNSAT;
}

/* Each trial takes in all members, so the reason has to be short beside the formula. */
static bool may_pay(const shrinking *work, uint64_t members, uint64_t free_steps) {
    enum { SMALL_PER_SLICE = 256 };
    return work->whole->part.literals.count >= work->context->tuning.slice / SMALL_PER_SLICE &&
           members * members <= free_steps / STEPS_PER_MEMBER &&
           work->local->credit >= work->local->threshold;
}

/* An attempt that ends well below the cost of a pass is free. */
tm_outcome tm_local_reason_shrink(tm_local_reason *local, tm_workspace *whole,
                                  const tm_causes *causes, tm_span constraints,
                                  tm_literal literal) {
    shrinking work = {.local = local,
                      .whole = whole,
                      .context = whole->decider.context,
                      .target = {.literal = tm_not(literal)}};
    uint64_t free_steps = FIRST_BUDGET + whole->part.literals.count / 2;
    if (!may_pay(&work, constraints.count, free_steps))
        return TM_NONE;
    if (!tm_part_index(&whole->part) || !tm_ids_copy(&local->result, constraints) ||
        (!local->base_count && !open_first_base(&work, causes)))
        return TM_NO_MEMORY;
    tm_allowance allowance = {.granted = free_steps + local->credit};
    tm_outcome outcome =
        tm_run_within(&allowance, work.context->meter, delete_members, &work, TM_NONE);
    uint64_t cost = outcome == TM_UNSAT && allowance.used <= free_steps ? 0 : allowance.used;
    local->credit -= cost < local->credit ? cost : local->credit;
    local->threshold = outcome == TM_NONE ? 2 * cost : 0;
    return outcome;
}

void tm_local_reason_release(tm_local_reason *local) {
    tm_neighbourhood_release(&local->near);
    for (size_t i = 0; i < TM_BASES; i++)
        tm_assignment_release(&local->bases[i]);
    free(local->role.items);
    free(local->result.items);
    *local = (tm_local_reason){0};
}
