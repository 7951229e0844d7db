/* A clause waits on one variable that it negates and that is not wanted. When it finds none, it is
 * in the cone, and wants all of its variables. */
#include "core/general/lightest/cone.h"

typedef struct cone {
    const tm_part *part;
    bool *is_wanted;         /* by variable */
    uint32_t *first_waiting; /* by variable: a clause, from 1 */
    uint32_t *next_waiting;  /* by clause */
    uint32_t *passed;        /* by clause: the literals that it cannot wait on */
    uint8_t *is_outside;     /* by clause */
    uint32_t *wanted, wanted_count;
} cone;

static void visit(cone *work, uint32_t clause) {
    tm_span literals = tm_part_clause(work->part, clause);
    for (uint32_t *at = &work->passed[clause]; *at < literals.count; ++*at) {
        uint32_t variable = tm_variable(literals.items[*at]);
        if (tm_is_negative(literals.items[*at]) && !work->is_wanted[variable]) {
            work->next_waiting[clause] = work->first_waiting[variable];
            work->first_waiting[variable] = clause + 1;
            work->is_outside[clause] = true;
            return;
        }
    }
    work->is_outside[clause] = false;
    for (size_t i = 0; i < literals.count; i++) {
        uint32_t variable = tm_variable(literals.items[i]);
        if (!work->is_wanted[variable])
            work->wanted[work->wanted_count++] = variable;
        work->is_wanted[variable] = true;
    }
}

/* False if stopped. */
static bool spread(cone *work, tm_meter *meter) {
    for (uint32_t clause = 0; clause < work->part->clause_count; clause++) {
        visit(work, clause);
        if (tm_meter_tick(meter, 1))
            return false;
    }
    for (uint32_t i = 0; i < work->wanted_count; i++)
        for (uint32_t next = work->first_waiting[work->wanted[i]]; next;) {
            uint32_t clause = next - 1;
            next = work->next_waiting[clause];
            visit(work, clause);
            if (tm_meter_tick(meter, 1))
                return false;
        }
    return true;
}

tm_outcome tm_keep_cone(tm_part *part, tm_meter *meter) {
    size_t slots = (size_t)part->variable_count + 1;
    tm_pool pool = {0};
    cone work = {.part = part};
    TM_TAKE(&pool, work.is_wanted, slots);
    TM_TAKE(&pool, work.first_waiting, slots);
    TM_TAKE(&pool, work.wanted, slots);
    TM_TAKE(&pool, work.next_waiting, part->clause_count);
    TM_TAKE(&pool, work.passed, part->clause_count);
    TM_TAKE(&pool, work.is_outside, part->clause_count);
    tm_outcome outcome = TM_NO_MEMORY;
    if (!pool.failed)
        outcome = spread(&work, meter) ? TM_DONE : TM_STOPPED;
    if (outcome == TM_DONE && work.wanted_count < part->variable_count)
        tm_part_remove(part, work.is_outside);
    tm_pool_release(&pool);
    return outcome;
}
