/* One MUS by deletion, with core refinement and recursive model rotation. */
#include "plugin/cli/fallback/general.h"
#include "plugin/cli/messages.h"

#include <stdlib.h>

/* The assignment violates `count` clauses of the subset, all of one constraint. */
typedef struct violation {
    uint32_t clause, count;
    size_t next;      /* the next literal of `clause` to flip */
    tm_literal cause; /* the flip that led here, or 0 */
} violation;

/* Counts the clause if it is violated. False if that makes two constraints. */
static bool note_violation(const general *back_end, violation *found, uint32_t index) {
    const excerpt_clause *clauses = back_end->formula.clauses.items;
    if (!back_end->roles[clauses[index].constraint] || general_satisfies(back_end, index))
        return true;
    if (!found->count++) {
        found->clause = index;
        found->next = clauses[index].begin;
    }
    return clauses[found->clause].constraint == clauses[index].constraint;
}

static violation violation_at(const general *back_end, tm_literal literal) {
    violation found = {.cause = tm_not(literal)};
    FOR_PLACES(&back_end->formula, literal, index) {
        if (!note_violation(back_end, &found, *index))
            return (violation){0};
    }
    return found;
}

static void make_true(general *back_end, tm_literal literal) {
    back_end->is_true[literal] = true;
    back_end->is_true[tm_not(literal)] = false;
}

/* If a flip repairs the one violated constraint and violates one other, that is critical. */
static void rotate(general *back_end) {
    const excerpt *formula = &back_end->formula;
    TM_VECTOR(violation) stack = {0};
    violation first = {0};
    for (uint32_t index = 0; index < formula->clauses.count; index++)
        note_violation(back_end, &first, index);
    need_memory(!first.count || TM_PUSH(stack, first));
    while (stack.count) {
        violation *top = &stack.items[stack.count - 1];
        if (top->next == formula->clauses.items[top->clause].end) {
            if (top->cause)
                make_true(back_end, tm_not(top->cause));
            stack.count--;
            continue;
        }
        tm_literal literal = formula->literals.items[top->next++];
        if (violation_at(back_end, literal).count != top->count)
            continue;
        make_true(back_end, literal);
        violation moved = violation_at(back_end, tm_not(literal));
        uint8_t *part = &back_end->roles[formula->clauses.items[moved.clause].constraint];
        if (moved.count && *part == PRESENT) {
            *part = CRITICAL;
            need_memory(TM_PUSH(stack, moved));
        } else {
            make_true(back_end, tm_not(literal));
        }
    }
    free(stack.items);
}

static bool engine_shrinks(general *back_end) {
    twomus *engine = back_end->engine;
    twomus_list subset = general_members(back_end), mus;
    if (checked(engine, twomus_shrink(engine, &subset, NULL, &mus)) != TWOMUS_UNSAT)
        return false;
    general_cast_all(back_end, ABSENT);
    for (size_t i = 0; i < mus.count; i++)
        back_end->roles[mus.items[i]] = CRITICAL;
    return true;
}

int general_shrink(general *back_end) {
    if (engine_shrinks(back_end))
        return TWOMUS_UNSAT;
    int status = general_solve(back_end);
    if (status != TWOMUS_UNSAT)
        return status;
    general_keep_core(back_end);
    for (int32_t id = 1; id <= back_end->constraints; id++) {
        if (back_end->roles[id] != PRESENT)
            continue;
        back_end->roles[id] = ABSENT;
        status = general_solve(back_end);
        if (status == TWOMUS_UNKNOWN)
            return status;
        if (status == TWOMUS_UNSAT) {
            general_keep_core(back_end);
        } else {
            back_end->roles[id] = CRITICAL;
            rotate(back_end);
        }
    }
    return TWOMUS_UNSAT;
}
