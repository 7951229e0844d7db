/* A clause is blocked on one of its literals if all its resolvents there are tautologies. */
#include "core/general/list/blocked_clauses.h"

enum { MOST_PARTNERS = 8, SHORT = 32, MOST_VISITS = 8 }; /* these keep the work linear */

typedef struct sweep {
    const tm_part *part;
    uint8_t *is_gone;        /* by clause */
    uint8_t *in_partners;    /* by literal: a bit for each partner that has it */
    uint8_t *waits, *visits; /* by literal */
    uint32_t *live;          /* by literal: its clauses that are left */
    tm_literal *waiting;
    size_t waiting_count;
    uint64_t steps;
} sweep;

static void enqueue(sweep *work, tm_literal literal) {
    uint32_t partners = work->live[tm_not(literal)];
    if (work->waits[literal] || !work->live[literal] || partners > MOST_PARTNERS ||
        (partners && work->visits[literal] == MOST_VISITS))
        return;
    if (partners)
        work->visits[literal]++;
    work->waits[literal] = 1;
    work->waiting[work->waiting_count++] = literal;
}

/* Sets or clears the partners' bits. Of a long one it takes only so many literals as the pivot's
 * own clauses pay for. */
static void mark_partners(sweep *work, tm_span partners, tm_literal pivot, bool is_set) {
    size_t most = SHORT + 2 * (size_t)tm_part_occurrences(work->part, pivot).count;
    for (size_t i = 0; i < partners.count; i++) {
        tm_span literals = tm_part_clause(work->part, partners.items[i]);
        for (size_t j = 0; j < literals.count && j < most; j++, work->steps++) {
            uint8_t *bits = &work->in_partners[literals.items[j]];
            *bits = (uint8_t)(is_set ? *bits | 1U << i : 0);
        }
    }
    work->in_partners[tm_not(pivot)] = 0;
}

static bool clashes_with_all(sweep *work, tm_span clause, size_t partner_count) {
    unsigned clashing = 0;
    for (size_t i = 0; i < clause.count && i < SHORT; i++, work->steps++)
        clashing |= work->in_partners[tm_not(clause.items[i])];
    return clashing == (1U << partner_count) - 1;
}

static void visit(sweep *work, tm_literal pivot) {
    uint32_t room[MOST_PARTNERS];
    tm_span partners = {room, 0}, all = tm_part_occurrences(work->part, tm_not(pivot));
    for (size_t i = 0; partners.count < work->live[tm_not(pivot)]; i++, work->steps++)
        if (!work->is_gone[all.items[i]])
            room[partners.count++] = all.items[i];
    mark_partners(work, partners, pivot, true);
    tm_span clauses = tm_part_occurrences(work->part, pivot);
    for (size_t i = 0; i < clauses.count; i++) {
        tm_span clause = tm_part_clause(work->part, clauses.items[i]);
        if (work->is_gone[clauses.items[i]] || !clashes_with_all(work, clause, partners.count))
            continue;
        work->is_gone[clauses.items[i]] = 1;
        for (size_t j = 0; j < clause.count; j++) {
            work->live[clause.items[j]]--;
            enqueue(work, tm_not(clause.items[j]));
        }
    }
    mark_partners(work, partners, pivot, false);
}

tm_outcome tm_drop_blocked(tm_part *part, tm_meter *meter) {
    size_t slots = tm_part_literal_slots(part);
    tm_pool pool = {0};
    sweep work = {.part = part};
    TM_TAKE(&pool, work.is_gone, part->clause_count);
    TM_TAKE(&pool, work.in_partners, slots);
    TM_TAKE(&pool, work.waits, slots);
    TM_TAKE(&pool, work.visits, slots);
    TM_TAKE(&pool, work.live, slots);
    TM_TAKE(&pool, work.waiting, slots);
    tm_outcome outcome = !pool.failed && tm_part_index(part) ? TM_DONE : TM_NO_MEMORY;
    for (tm_literal literal = 2; outcome == TM_DONE && literal < slots; literal++)
        work.live[literal] = (uint32_t)tm_part_occurrences(part, literal).count;
    for (tm_literal literal = 2; outcome == TM_DONE && literal < slots; literal++)
        enqueue(&work, literal);
    while (outcome == TM_DONE && work.waiting_count) {
        tm_literal pivot = work.waiting[--work.waiting_count];
        work.waits[pivot] = 0;
        work.steps = 1;
        visit(&work, pivot);
        outcome = tm_meter_tick(meter, work.steps) ? TM_STOPPED : TM_DONE;
    }
    if (outcome == TM_DONE)
        tm_part_remove(part, work.is_gone);
    tm_pool_release(&pool);
    return outcome;
}
