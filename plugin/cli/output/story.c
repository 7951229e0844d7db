#include "plugin/cli/output/story.h"

#include "plugin/cli/excerpt.h"
#include "plugin/cli/messages.h"

#include <stdlib.h>

static void add_step(story *told, int32_t clause, int32_t to) {
    need_memory(TM_PUSH(told->steps, ((story_step){clause, to})));
}

/* Unit propagation, for a MUS with longer clauses. */
typedef struct propagation {
    const excerpt *part;
    bool *is_true, *is_needed; /* by literal */
    size_t *falsified;         /* by clause: how many of its literals were seen to be false */
    struct derived {
        tm_literal literal;
        uint32_t clause;
    } * trail;
    size_t count;
    bool clashed;
} propagation;

/* All literals but one are false; if that one is too, it clashes. */
static void fire(propagation *state, uint32_t index) {
    const excerpt_clause *clause = &state->part->clauses.items[index];
    const tm_literal *literals = state->part->literals.items;
    size_t open = clause->begin;
    while (open + 1 < clause->end && state->is_true[tm_not(literals[open])])
        open++;
    if (state->clashed || state->is_true[literals[open]])
        return;
    state->clashed = state->is_true[tm_not(literals[open])];
    state->is_true[literals[open]] = true;
    state->trail[state->count++] = (struct derived){literals[open], index};
}

static void propagate(propagation *state) {
    const excerpt *part = state->part;
    const excerpt_clause *clauses = part->clauses.items;
    for (uint32_t index = 0; index < part->clauses.count; index++)
        if (clauses[index].end - clauses[index].begin == 1)
            fire(state, index);
    for (size_t head = 0; head < state->count && !state->clashed; head++) {
        FOR_PLACES(part, tm_not(state->trail[head].literal), index) {
            if (++state->falsified[*index] + 1 == clauses[*index].end - clauses[*index].begin)
                fire(state, *index);
        }
    }
}

/* Hard clauses may have given much that the clash does not need. */
static void tell_what_is_needed(story *told, propagation *state) {
    const excerpt *part = state->part;
    tm_literal clash = state->trail[state->count - 1].literal;
    state->is_needed[clash] = state->is_needed[tm_not(clash)] = true;
    for (const struct derived *step = state->trail + state->count; step-- > state->trail;) {
        const excerpt_clause *clause = &part->clauses.items[step->clause];
        for (size_t i = clause->begin; state->is_needed[step->literal] && i < clause->end; i++)
            if (part->literals.items[i] != step->literal)
                state->is_needed[tm_not(part->literals.items[i])] = true;
    }
    for (const struct derived *step = state->trail; step < state->trail + state->count; step++)
        if (state->is_needed[step->literal])
            add_step(told, part->clauses.items[step->clause].number,
                     tm_numbering_dimacs(&part->variables, step->literal));
}

static void tell_with_longer_clauses(story *told, twomus_list mus) {
    excerpt part = excerpt_of(told->input->solver, &mus);
    propagation state = {&part};
    size_t slots = excerpt_literal_slots(&part);
    TM_TAKE(&part.pool, state.is_true, slots);
    TM_TAKE(&part.pool, state.is_needed, slots);
    TM_TAKE(&part.pool, state.falsified, part.clauses.count);
    TM_TAKE(&part.pool, state.trail, slots);
    need_memory(!part.pool.failed);
    propagate(&state);
    told->is_list = !state.clashed;
    if (state.clashed)
        tell_what_is_needed(told, &state);
    for (size_t i = 0; told->is_list && i < part.clauses.count; i++)
        if (part.clauses.items[i].constraint)
            add_step(told, part.clauses.items[i].number, 0);
    excerpt_release(&part);
}

static bool is_unit(const story *told, story_step step) {
    twomus *solver = told->input->solver;
    twomus_list literals;
    checked(solver, twomus_get_clause(solver, step.clause, &literals));
    return literals.count == 1;
}

/* People read best from what they assumed, or else from something that is true. */
static int appeal_as_start(const story *told, story_step step) {
    return 2 * (step.clause > told->input->file_clauses) + (step.to > 0);
}

/* A chain between two unit-clauses can be told from either end, by contraposition. */
static void choose_direction(story *told) {
    story_step *steps = told->steps.items;
    size_t last = told->steps.count - 1;
    if (told->supposed || !is_unit(told, steps[last]) ||
        appeal_as_start(told, steps[last]) <= appeal_as_start(told, steps[0]))
        return;
    for (size_t i = last - 1; i > 0; i--)
        steps[i].to = -steps[i - 1].to;
    for (size_t i = 0; i < last - i; i++) {
        story_step swapped = steps[i];
        steps[i] = steps[last - i];
        steps[last - i] = swapped;
    }
}

story story_of(const problem *input, const finding *found) {
    story told = {input, found, .class.size = sizeof told.class};
    if (found->verdict != UNSATISFIABLE)
        return told;
    twomus *solver = input->solver;
    twomus_list mus = list_of(&found->mus);
    twomus_set_terminate(solver, NULL, NULL); /* a MUS found in time is told whole */
    if (!input->has_groups)
        checked(solver, twomus_classify(solver, &mus, &told.class));
    twomus_explanation chains;
    if (checked(solver, twomus_explain(solver, &mus, &chains)) != TWOMUS_UNSAT)
        tell_with_longer_clauses(&told, mus);
    for (size_t i = 0; i < chains.count; i++)
        add_step(&told, chains.steps[i].clause, chains.steps[i].to);
    told.supposed = chains.supposed;
    if (chains.count)
        choose_direction(&told);
    return told;
}

void story_release(story *told) { free(told->steps.items); }

int32_t story_premises(const story *told, story_step step, int_vector *premises) {
    twomus *solver = told->input->solver;
    twomus_list literals;
    int32_t constraint = checked(solver, twomus_get_clause(solver, step.clause, &literals));
    premises->count = 0;
    for (size_t i = 0; i < literals.count; i++)
        if (literals.items[i] != step.to)
            need_memory(TM_PUSH(*premises, -literals.items[i]));
    return problem_id(told->input, constraint);
}

int32_t story_clash(const story *told) {
    return told->steps.count ? told->steps.items[told->steps.count - 1].to : 0;
}

const char *story_without_mus(const story *told) {
    switch (told->found->verdict) {
    case SATISFIABLE:
        return "The formula is satisfiable, so there is no conflict to explain.";
    case NONE_ADMITTED:
        return "The filters admit no conflict.";
    default:
        return "It is not known whether there is a conflict.";
    }
}
