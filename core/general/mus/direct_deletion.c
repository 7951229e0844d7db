/* Each constraint is tried once. A refutation without it drops all that it does not use, and a
 * model starts a rotation, so few are ever tried. */
#include "core/general/mus/direct_deletion.h"

static tm_context *context_of(const tm_deletion *deletion) {
    return deletion->space->decider.context;
}

static void drop(tm_deletion *deletion, uint32_t id) {
    deletion->role.items[id] = TM_ABSENT;
    deletion->progress.left--;
    tm_decider_set_role(&deletion->space->decider, id, TM_ABSENT);
}

static void keep_core(tm_deletion *deletion) {
    enum { IN_CORE = TM_CRITICAL + 1 };
    uint8_t *role = deletion->role.items;
    tm_span core = tm_decider_core(&deletion->space->decider);
    for (size_t i = 0; i < core.count; i++)
        if (role[core.items[i]] == TM_PRESENT)
            role[core.items[i]] = IN_CORE;
    size_t kept = 0;
    for (size_t i = 0; i < deletion->members.count; i++) {
        uint32_t id = deletion->members.items[i];
        if (role[id] == IN_CORE)
            role[id] = TM_PRESENT;
        else if (role[id] == TM_PRESENT)
            drop(deletion, id);
        if (role[id] != TM_ABSENT)
            deletion->members.items[kept++] = id;
    }
    tm_charge(context_of(deletion), deletion->members.count / 2);
    deletion->members.count = kept;
    deletion->next = 0;
}

/* Lemmas are lost in a move, so it has to save much. */
static bool should_move(const tm_deletion *deletion) {
    const tm_part *part = &deletion->space->part;
    size_t clauses = tm_part_size(part, 0);
    for (size_t i = 0; i < deletion->members.count; i++)
        clauses += tm_part_size(part, deletion->members.items[i]);
    return 2 * clauses < part->clause_count;
}

/* The members go to `spare`, and the assumptions become hard. Ids of the source are kept. */
static bool copy_members(tm_deletion *deletion) {
    const tm_part *from = &deletion->space->part;
    tm_part *to = &deletion->spare;
    bool is_source = deletion->space != &deletion->small;
    tm_part_begin(to, from->variable_count);
    for (size_t i = 0; i < deletion->given; i++)
        tm_part_add_clause(to, (tm_span){deletion->assumed.items + i, 1}, 0);
    tm_part_add_clauses_of(to, from, 0);
    for (size_t i = 0; i < deletion->members.count; i++) {
        uint32_t id = deletion->members.items[i];
        tm_part_add_constraint(to, is_source ? id : from->source_constraint.items[id]);
        tm_part_add_clauses_of(to, from, id);
    }
    tm_charge(context_of(deletion), 2 * to->literals.count);
    return tm_part_end(to);
}

static void move_to_small(tm_deletion *deletion) {
    tm_part old = deletion->small.part;
    deletion->small.part = deletion->spare;
    deletion->spare = old;
    deletion->small.decider.context = context_of(deletion);
    deletion->is_loaded = false;
    deletion->space = &deletion->small;
    deletion->assumed.count = deletion->given = 0;
    for (uint32_t i = 0; i < deletion->members.count; i++) {
        deletion->role.items[i + 1] = deletion->role.items[deletion->members.items[i]];
        deletion->members.items[i] = i + 1;
    }
}

/* The rest is known to refute the clause on trial, so its negation may be assumed. */
static bool put_on_trial(tm_deletion *deletion, uint32_t id) {
    const tm_part *part = &deletion->space->part;
    deletion->assumed.count = deletion->given;
    if (!TM_RESERVE(deletion->assumed, deletion->given + part->variable_count))
        return false;
    if (deletion->negates)
        tm_part_negate(part, id, &deletion->assumed);
    deletion->on_trial = id;
    tm_decider_set_role(&deletion->space->decider, id, TM_ABSENT);
    return true;
}

static bool used_negation(const tm_deletion *deletion) {
    tm_span failed = tm_decider_failed(&deletion->space->decider);
    for (size_t i = deletion->given; i < deletion->assumed.count; i++)
        for (size_t j = 0; j < failed.count; j++)
            if (failed.items[j] == deletion->assumed.items[i])
                return true;
    return false;
}

/* A refutation that used the negation is quick, but says nothing of the other constraints. The next
 * trial does without only if that has been much the cheaper way to drop one. */
static void after_refutation(tm_deletion *deletion) {
    enum { GUESSED_PART = 16 };
    tm_trial_costs *plain = &deletion->plain, *negated = &deletion->negated;
    size_t before = deletion->members.count;
    if (deletion->on_trial)
        drop(deletion, deletion->on_trial);
    if (used_negation(deletion)) {
        negated->steps += deletion->trial_steps;
        negated->dropped++;
    } else {
        keep_core(deletion);
    }
    if (!deletion->on_trial) {
        *plain =
            (tm_trial_costs){deletion->trial_steps, 1 + deletion->members.count / GUESSED_PART};
        *negated = (tm_trial_costs){0};
    } else if (!deletion->negates) {
        plain->steps += deletion->trial_steps;
        plain->dropped += before - deletion->members.count;
    }
    deletion->negates =
        !negated->dropped || 4 * plain->steps / plain->dropped > negated->steps / negated->dropped;
}

static bool after_model(tm_deletion *deletion) {
    tm_workspace *space = deletion->space;
    if (!tm_workspace_take_model(space, deletion->role.items) ||
        !tm_rotate(&deletion->rotation, &space->assignment, deletion->role.items,
                   deletion->given ? deletion->pinned.items : NULL))
        return false;
    deletion->progress.needed +=
        deletion->rotation.found + (deletion->role.items[deletion->on_trial] != TM_CRITICAL);
    deletion->role.items[deletion->on_trial] = TM_CRITICAL;
    tm_decider_set_role(&space->decider, deletion->on_trial, TM_PRESENT);
    deletion->plain.steps += deletion->negates ? 0 : deletion->trial_steps;
    deletion->negates = true;
    return true;
}

/* TM_DONE with a constraint on trial, TM_UNSAT if none is left, or TM_NO_MEMORY. */
static tm_outcome prepare_trial(tm_deletion *deletion) {
    const uint8_t *role = deletion->role.items;
    bool may_move = !deletion->next;
    while (deletion->next < deletion->members.count &&
           role[deletion->members.items[deletion->next]] != TM_PRESENT)
        deletion->next++;
    if (deletion->next == deletion->members.count)
        return TM_UNSAT;
    if (may_move && should_move(deletion)) {
        if (!copy_members(deletion))
            return TM_NO_MEMORY;
        move_to_small(deletion);
    }
    if (!deletion->is_loaded && !tm_workspace_load(deletion->space, context_of(deletion)))
        return TM_NO_MEMORY;
    deletion->is_loaded = true;
    return put_on_trial(deletion, deletion->members.items[deletion->next]) ? TM_DONE : TM_NO_MEMORY;
}

tm_outcome tm_delete_directly(tm_deletion *deletion) {
    for (;;) {
        tm_outcome outcome = TM_DONE;
        if (deletion->progress.has_core && !deletion->wants_mus)
            return TM_UNSAT;
        if (deletion->progress.has_core && !deletion->on_trial)
            outcome = prepare_trial(deletion);
        if (outcome != TM_DONE)
            return outcome;
        uint64_t start = context_of(deletion)->meter->steps;
        outcome = tm_decider_solve(&deletion->space->decider, TM_SPAN(deletion->assumed));
        deletion->trial_steps += context_of(deletion)->meter->steps - start;
        if (outcome == TM_UNSAT)
            after_refutation(deletion);
        else if (outcome != TM_SAT || !deletion->progress.has_core)
            return outcome;
        else if (!after_model(deletion))
            return TM_NO_MEMORY;
        deletion->progress.has_core = true;
        deletion->trial_steps = deletion->on_trial = 0;
    }
}
