#include "core/general/sat/cdcl/store.h"

#include <string.h>

enum { FIRST_REF = 1 };

static bool grow_variables(tm_cdcl *cdcl, uint32_t count) {
    size_t slots = (size_t)count + 1;
    if (!TM_EXTEND(cdcl->value, 2 * slots) || !TM_EXTEND(cdcl->lists, 2 * slots) ||
        !TM_EXTEND(cdcl->variables, slots) || !TM_RESERVE(cdcl->trail, slots) ||
        !TM_RESERVE(cdcl->learned, slots) || !TM_RESERVE(cdcl->marked, slots) ||
        !TM_RESERVE(cdcl->stack, 2 * slots) || !TM_RESERVE(cdcl->keys, slots))
        return false;
    while (cdcl->variable_count < count) {
        uint32_t variable = ++cdcl->variable_count;
        cdcl->variables.items[variable].older = cdcl->newest;
        cdcl->variables.items[variable].stamp = ++cdcl->last_stamp;
        cdcl->variables.items[cdcl->newest].newer = variable;
        cdcl->newest = cdcl->next_decision = variable;
    }
    return true;
}

static bool grow_constraints(tm_cdcl *cdcl, uint32_t count) {
    size_t slots = (size_t)count + 1, known = cdcl->role.count, words = slots / 64 + 1;
    if (!TM_EXTEND(cdcl->bit_of, slots) || !TM_RESERVE(cdcl->constraint_of, slots) ||
        !TM_EXTEND(cdcl->in_core, slots) || !TM_RESERVE(cdcl->core, slots) ||
        !TM_EXTEND(cdcl->off_bits, words) || !TM_EXTEND(cdcl->seen_off_bits, words) ||
        !TM_EXTEND(cdcl->gathered, 2 * words) || !TM_EXTEND(cdcl->role, slots))
        return false;
    memset(cdcl->role.items + known, TM_PRESENT, slots - known);
    cdcl->role.items[0] = TM_CRITICAL;
    return true;
}

bool tm_cdcl_grow(tm_cdcl *cdcl, uint32_t variables, uint32_t constraints) {
    cdcl->changed = true;
    return (variables <= cdcl->variable_count || grow_variables(cdcl, variables)) &&
           (constraints < cdcl->role.count || grow_constraints(cdcl, constraints));
}

bool tm_cdcl_reset(tm_cdcl *cdcl, uint32_t variables, uint32_t constraints, size_t lemma_limit) {
    cdcl->units.count = cdcl->watches.count = cdcl->lists.count = cdcl->role.count = 0;
    cdcl->bit_of.count = cdcl->supports.count = cdcl->off_bits.count = 0;
    cdcl->seen_off_bits.count = cdcl->gathered.count = cdcl->root_support.count = 0;
    cdcl->value.count = cdcl->variables.count = cdcl->trail.count = cdcl->level_start.count = 0;
    cdcl->assumptions.count = cdcl->in_core.count = cdcl->core.count = cdcl->failed.count = 0;
    cdcl->variable_count = cdcl->newest = cdcl->next_decision = cdcl->last_stamp = 0;
    cdcl->conflicts = cdcl->restarted_at = cdcl->propagated = 0;
    cdcl->priorities = (tm_span){0};
    cdcl->fast_glue = cdcl->slow_glue = 0;
    cdcl->watched_end = FIRST_REF;
    cdcl->lemma_limit = lemma_limit;
    cdcl->stale = cdcl->changed = true;
    return TM_ZERO(cdcl->arena, FIRST_REF) && TM_ZERO(cdcl->lemmas, 1) &&
           TM_ZERO(cdcl->constraint_of, 1) && TM_ZERO(cdcl->root_supports, 1) &&
           grow_variables(cdcl, variables) && grow_constraints(cdcl, constraints);
}

void tm_cdcl_release(tm_cdcl *cdcl) {
    void *arrays[] = {
        cdcl->arena.items,         cdcl->units.items,         cdcl->watches.items,
        cdcl->lists.items,         cdcl->lemmas.items,        cdcl->role.items,
        cdcl->bit_of.items,        cdcl->constraint_of.items, cdcl->supports.items,
        cdcl->off_bits.items,      cdcl->seen_off_bits.items, cdcl->gathered.items,
        cdcl->root_support.items,  cdcl->value.items,         cdcl->variables.items,
        cdcl->root_supports.items, cdcl->trail.items,         cdcl->level_start.items,
        cdcl->assumptions.items,   cdcl->learned.items,       cdcl->marked.items,
        cdcl->stack.items,         cdcl->level_marks.items,   cdcl->keys.items,
        cdcl->in_core.items,       cdcl->core.items,          cdcl->failed.items,
    };
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        free(arrays[i]);
    *cdcl = (tm_cdcl){0};
}

bool tm_cdcl_add(tm_cdcl *cdcl, uint32_t constraint, tm_span literals) {
    size_t start = cdcl->arena.count, end = start + TM_HEADER_WORDS + literals.count;
    if (end > INT32_MAX || !TM_RESERVE(cdcl->arena, end) ||
        (literals.count < 2 && !TM_PUSH(cdcl->units, (tm_ref)start)))
        return false;
    tm_stored *clause = tm_cdcl_clause(cdcl, (tm_ref)start);
    *clause = (tm_stored){.length = (uint32_t)literals.count, .constraint = constraint};
    for (size_t i = 0; i < literals.count; i++)
        clause->literals[i] = literals.items[i];
    cdcl->arena.count = end;
    return true;
}

static void watch(tm_cdcl *cdcl, tm_ref ref) {
    const tm_stored *clause = tm_cdcl_clause(cdcl, ref);
    for (size_t i = 0; i < 2 && clause->length >= 2; i++) {
        tm_watch_list *list = &cdcl->lists.items[clause->literals[i]];
        cdcl->watches.items[list->start + list->count++] =
            (tm_watch){clause->literals[!i], 2 * ref + (clause->length == 2)};
    }
}

/* A full list moves to the end, with twice the room. */
static bool make_room(tm_cdcl *cdcl, const tm_stored *clause) {
    for (uint32_t i = 0; i < clause->length; i++) {
        tm_watch_list *list = &cdcl->lists.items[clause->literals[i]];
        if (list->occurrences == list->capacity) {
            size_t start = cdcl->watches.count, capacity = 2 * (size_t)list->capacity + 4;
            if (start + capacity > UINT32_MAX || !TM_RESERVE(cdcl->watches, start + capacity))
                return false;
            memcpy(cdcl->watches.items + start, cdcl->watches.items + list->start,
                   list->count * sizeof(tm_watch));
            list->start = (uint32_t)start;
            list->capacity = (uint32_t)capacity;
            cdcl->watches.count += capacity;
        }
        list->occurrences++;
    }
    return true;
}

static bool watch_all(tm_cdcl *cdcl) {
    if (!TM_RESERVE(cdcl->watches, cdcl->arena.count))
        return false;
    tm_watch_list *lists = memset(cdcl->lists.items, 0, cdcl->lists.count * sizeof *lists);
    for (tm_ref ref = FIRST_REF; ref < cdcl->arena.count; ref = tm_cdcl_after(cdcl, ref)) {
        const tm_stored *clause = tm_cdcl_clause(cdcl, ref);
        for (uint32_t i = 0; i < clause->length; i++)
            lists[clause->literals[i]].occurrences++;
    }
    uint32_t end = 0;
    for (size_t i = 0; i < cdcl->lists.count; i++) {
        lists[i].start = end;
        end += lists[i].capacity = lists[i].occurrences;
    }
    cdcl->watches.count = end;
    for (tm_ref ref = FIRST_REF; ref < cdcl->arena.count; ref = tm_cdcl_after(cdcl, ref))
        watch(cdcl, ref);
    cdcl->watched_end = (tm_ref)cdcl->arena.count;
    cdcl->stale = true;
    return true;
}

/* Moves two literals that are not false to the front. False if the clause propagates instead. */
static bool choose_watches(const tm_cdcl *cdcl, tm_stored *clause) {
    uint32_t open = 0;
    for (uint32_t i = 0; i < clause->length && open < 2; i++) {
        tm_literal literal = clause->literals[i];
        if (cdcl->value.items[literal] >= 0) {
            clause->literals[i] = clause->literals[open];
            clause->literals[open++] = literal;
        }
    }
    return open == 2 || (open && cdcl->value.items[clause->literals[0]] > 0);
}

bool tm_cdcl_watch_new(tm_cdcl *cdcl, tm_meter *meter) {
    meter->steps += (cdcl->arena.count - cdcl->watched_end) / 2;
    if (cdcl->watched_end == FIRST_REF)
        return watch_all(cdcl);
    for (; cdcl->watched_end < cdcl->arena.count;
         cdcl->watched_end = tm_cdcl_after(cdcl, cdcl->watched_end)) {
        tm_stored *clause = tm_cdcl_clause(cdcl, cdcl->watched_end);
        if (!make_room(cdcl, clause))
            return false;
        if (!choose_watches(cdcl, clause) && !tm_cdcl_is_off(cdcl, clause))
            cdcl->stale = true;
        watch(cdcl, cdcl->watched_end);
    }
    return true;
}

tm_ref tm_cdcl_add_lemma(tm_cdcl *cdcl, uint32_t glue) {
    tm_ref ref = (tm_ref)cdcl->arena.count;
    size_t start = cdcl->supports.count, width = cdcl->constraint_of.count / 64 + 1;
    while (width && !cdcl->gathered.items[width - 1])
        width--;
    if (start + width > UINT32_MAX || !TM_RESERVE(cdcl->supports, start + width + 1) ||
        !TM_RESERVE(cdcl->lemmas, cdcl->lemmas.count + 1) ||
        !tm_cdcl_add(cdcl, 0, TM_SPAN(cdcl->learned)))
        return 0;
    memcpy(cdcl->supports.items + start, cdcl->gathered.items, width * sizeof(uint64_t));
    cdcl->supports.count += width;
    tm_cdcl_clause(cdcl, ref)->lemma = (uint32_t)cdcl->lemmas.count;
    cdcl->lemmas.items[cdcl->lemmas.count++] =
        (tm_lemma){.support = {(uint32_t)start, (uint32_t)width},
                   .sleeping = 0,
                   .glue = glue < UINT16_MAX ? (uint16_t)glue : UINT16_MAX};
    if (!make_room(cdcl, tm_cdcl_clause(cdcl, ref)))
        return 0;
    watch(cdcl, ref);
    cdcl->watched_end = (tm_ref)cdcl->arena.count;
    return ref;
}

enum { RANKS = 64 };

/* Low is good. */
static uint32_t rank_of(const tm_lemma *lemma) {
    uint32_t rank = lemma->used || lemma->glue <= 2 ? lemma->glue : 2U * lemma->glue + 4;
    return lemma->sleeping ? RANKS : rank < RANKS ? rank : RANKS - 1;
}

/* The rank at which the better half ends, and how many of that rank belong to the worse half. */
static uint32_t find_cut(const tm_cdcl *cdcl, size_t *too_many) {
    size_t counts[RANKS + 1] = {0}, kept = 0, wanted = cdcl->lemma_limit / 2;
    for (size_t i = 1; i < cdcl->lemmas.count; i++)
        counts[rank_of(&cdcl->lemmas.items[i])]++;
    uint32_t cut = 0;
    while ((kept += counts[cut]) < wanted && cut + 1 < RANKS)
        cut++;
    *too_many = kept > wanted ? kept - wanted : 0;
    return cut;
}

static uint32_t keep_lemma(tm_cdcl *cdcl, tm_lemma lemma) {
    memmove(cdcl->supports.items + cdcl->supports.count, cdcl->supports.items + lemma.support.start,
            lemma.support.width * sizeof(uint64_t));
    lemma.support.start = (uint32_t)cdcl->supports.count;
    lemma.used = false;
    cdcl->supports.count += lemma.support.width;
    cdcl->lemmas.items[cdcl->lemmas.count] = lemma;
    return (uint32_t)cdcl->lemmas.count++;
}

void tm_cdcl_reduce(tm_cdcl *cdcl) {
    size_t too_many;
    uint32_t cut = find_cut(cdcl, &too_many);
    tm_ref end = FIRST_REF;
    cdcl->lemmas.count = 1;
    cdcl->supports.count = cdcl->units.count = 0;
    for (tm_ref ref = FIRST_REF, next; ref < cdcl->arena.count; ref = next) {
        tm_stored *clause = tm_cdcl_clause(cdcl, ref);
        next = tm_cdcl_after(cdcl, ref);
        if (clause->lemma) {
            uint32_t rank = rank_of(&cdcl->lemmas.items[clause->lemma]);
            if (rank > cut || (rank == cut && too_many && too_many--))
                continue;
            clause->lemma = keep_lemma(cdcl, cdcl->lemmas.items[clause->lemma]);
        }
        if (clause->length < 2)
            cdcl->units.items[cdcl->units.count++] = end;
        memmove(cdcl->arena.items + end, clause, (next - ref) * sizeof(uint32_t));
        end += next - ref;
    }
    cdcl->arena.count = end;
    cdcl->watched_end = FIRST_REF;
    cdcl->stale = true;
}
