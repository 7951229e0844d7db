#include "core/general/sat/cdcl/search.h"

#include "core/general/sat/cdcl/analyse.h"
#include "core/general/sat/cdcl/store.h"
#include "core/general/sat/cdcl/support.h"
#include "util/hash.h"

static inline void assign(tm_cdcl *cdcl, tm_literal literal, tm_ref reason) {
    tm_cdcl_variable *variable = tm_cdcl_about(cdcl, literal);
    variable->level = tm_cdcl_level(cdcl);
    variable->reason = reason;
    variable->phase = !tm_is_negative(literal);
    cdcl->value.items[literal] = 1;
    cdcl->value.items[tm_not(literal)] = -1;
    cdcl->trail.items[cdcl->trail.count++] = literal;
}

static void unassign_from(tm_cdcl *cdcl, size_t start) {
    const tm_literal *trail = cdcl->trail.items;
    int8_t *value = cdcl->value.items;
    for (size_t i = start, count = cdcl->trail.count; i < count; i++)
        value[tm_positive(tm_variable(trail[i]))] = value[trail[i] | 1] = 0;
    cdcl->trail.count = cdcl->propagated = start;
    cdcl->next_priority = 0;
}

void tm_cdcl_backtrack(tm_cdcl *cdcl, uint32_t level) {
    if (level >= tm_cdcl_level(cdcl))
        return;
    size_t start = cdcl->level_start.items[level];
    const tm_cdcl_variable *variables = cdcl->variables.items;
    uint32_t next = level ? cdcl->next_decision : cdcl->newest;
    for (size_t i = start; level && i < cdcl->trail.count; i++)
        if (variables[tm_variable(cdcl->trail.items[i])].stamp > variables[next].stamp)
            next = tm_variable(cdcl->trail.items[i]);
    cdcl->next_decision = next;
    cdcl->level_start.count = level;
    unassign_from(cdcl, start);
}

/* The place of an unwatched literal that is not false, or else the length. A very long clause is
 * entered at a changing place, as its literals often go false in order. */
static inline uint32_t find_watch(const tm_cdcl *cdcl, const tm_stored *clause, uint64_t *steps) {
    enum { VERY_LONG = 256 };
    const int8_t *value = cdcl->value.items;
    uint32_t length = clause->length, start = 2;
    if (length > VERY_LONG)
        start += (uint32_t)(tm_mix(0, cdcl->propagated) % (length - 2));
    uint32_t at = start;
    while (at < length && value[clause->literals[at]] < 0)
        at++;
    *steps += 1 + (at - start + 2) / 4;
    if (at < length)
        return at;
    for (at = 2; at < start && value[clause->literals[at]] < 0;)
        at++;
    *steps += at / 4;
    return at < start ? at : length;
}

/* Moves the watch from `literals[1]` to a literal that is not false, if there is one. */
static inline bool move_watch(tm_cdcl *cdcl, tm_stored *clause, tm_watch watch, uint64_t *steps) {
    tm_literal *literals = clause->literals;
    uint32_t at = find_watch(cdcl, clause, steps);
    if (at == clause->length)
        return false;
    tm_literal chosen = literals[at];
    literals[at] = literals[1];
    literals[1] = chosen;
    tm_watch_list *list = &cdcl->lists.items[chosen];
    cdcl->watches.items[list->start + list->count++] = watch;
    return true;
}

/* Visits the clauses that watch a false literal, and gives a false one or 0. */
static inline tm_ref visit(tm_cdcl *cdcl, tm_literal falsified, uint64_t *steps) {
    tm_watch_list *list = &cdcl->lists.items[falsified];
    tm_watch *first = cdcl->watches.items + list->start, *end = first + list->count;
    tm_watch *kept = first, *next = first;
    const int8_t *value = cdcl->value.items;
    tm_ref conflict = 0;
    *steps += 2 + list->count / 2;
    while (next != end) {
        tm_watch watch = *kept++ = *next++;
        if (value[watch.blocker] > 0)
            continue;
        tm_stored *clause = tm_cdcl_clause(cdcl, watch.tagged / 2);
        if (tm_cdcl_is_off(cdcl, clause))
            continue;
        if (!(watch.tagged & 1)) {
            watch.blocker = clause->literals[0] ^ clause->literals[1] ^ falsified;
            kept[-1] = watch;
            if (value[watch.blocker] > 0)
                continue;
            clause->literals[0] = watch.blocker;
            clause->literals[1] = falsified;
            if (move_watch(cdcl, clause, watch, steps)) {
                kept--;
                continue;
            }
        }
        if (value[watch.blocker]) {
            conflict = watch.tagged / 2;
            break;
        }
        assign(cdcl, watch.blocker, watch.tagged / 2);
    }
    while (next != end)
        *kept++ = *next++;
    list->count = (uint32_t)(kept - first);
    return conflict;
}

static tm_ref propagate(tm_cdcl *cdcl, tm_meter *meter) {
    uint64_t steps = 0;
    tm_ref conflict = 0;
    while (!conflict && cdcl->propagated < cdcl->trail.count)
        conflict = visit(cdcl, tm_not(cdcl->trail.items[cdcl->propagated++]), &steps);
    meter->steps += steps;
    return conflict;
}

/* Starts level 0 afresh from the unit-clauses that are on. Gives a false clause or 0. */
static tm_ref assign_units(tm_cdcl *cdcl, tm_meter *meter) {
    unassign_from(cdcl, 0);
    cdcl->next_decision = cdcl->newest;
    tm_cdcl_forget_roots(cdcl);
    cdcl->stale = false;
    tm_cdcl_update_sleepers(cdcl, meter);
    meter->steps += cdcl->units.count;
    for (size_t i = 0; i < cdcl->units.count; i++) {
        tm_ref ref = cdcl->units.items[i];
        const tm_stored *clause = tm_cdcl_clause(cdcl, ref);
        if (tm_cdcl_is_off(cdcl, clause))
            continue;
        if (!clause->length || cdcl->value.items[clause->literals[0]] < 0)
            return ref;
        if (!cdcl->value.items[clause->literals[0]])
            assign(cdcl, clause->literals[0], ref);
    }
    return 0;
}

tm_outcome tm_cdcl_ask(tm_cdcl *cdcl, tm_span assumptions) {
    size_t same = 0;
    while (same < assumptions.count && same < cdcl->assumptions.count &&
           assumptions.items[same] == cdcl->assumptions.items[same])
        same++;
    if (!cdcl->changed && same == assumptions.count && same == cdcl->assumptions.count)
        return TM_FOUND;
    if (!TM_RESERVE(cdcl->assumptions, assumptions.count) ||
        !TM_RESERVE(cdcl->failed, assumptions.count + 1) ||
        !TM_RESERVE(cdcl->level_start, assumptions.count + cdcl->variable_count))
        return TM_NO_MEMORY;
    tm_cdcl_backtrack(cdcl, (uint32_t)same);
    for (size_t i = same; i < assumptions.count; i++)
        cdcl->assumptions.items[i] = assumptions.items[i];
    cdcl->assumptions.count = assumptions.count;
    cdcl->changed = false;
    return TM_DONE;
}

static bool learn(tm_cdcl *cdcl, tm_ref conflict, tm_meter *meter) {
    enum { ONE = 1 << 16, FAST = 32, SLOW = 4096 };
    uint32_t glue = tm_cdcl_analyse(cdcl, conflict, meter);
    tm_ref lemma = glue ? tm_cdcl_add_lemma(cdcl, glue) : 0;
    if (!lemma) {
        cdcl->stale = true;
        return false;
    }
    const tm_literal *literals = cdcl->learned.items;
    tm_cdcl_backtrack(cdcl, cdcl->learned.count > 1 ? tm_cdcl_about(cdcl, literals[1])->level : 0);
    assign(cdcl, literals[0], lemma);
    int64_t count = (int64_t)++cdcl->conflicts, sample = (int64_t)glue * ONE;
    cdcl->fast_glue += (sample - cdcl->fast_glue) / (count < FAST ? count : FAST);
    cdcl->slow_glue += (sample - cdcl->slow_glue) / (count < SLOW ? count : SLOW);
    return true;
}

/* Restarts when recent lemmas are worse than usual (Audemard and Simon), and thins the lemmas. */
static void tidy(tm_cdcl *cdcl) {
    enum { RESTART_GAP = 20 };
    if (cdcl->lemmas.count > cdcl->lemma_limit) {
        tm_cdcl_backtrack(cdcl, 0);
        tm_cdcl_reduce(cdcl);
        cdcl->lemma_limit += 1 + cdcl->lemma_limit / 32;
    } else if (cdcl->conflicts >= cdcl->restarted_at + 20 &&
               10 * cdcl->fast_glue > 11 * cdcl->slow_glue) {
        tm_cdcl_backtrack(cdcl, (uint32_t)cdcl->assumptions.count);
        cdcl->restarted_at = cdcl->conflicts;
    }
}

static tm_literal next_free_literal(tm_cdcl *cdcl, tm_meter *meter) {
    const int8_t *value = cdcl->value.items;
    for (; cdcl->next_priority < cdcl->priorities.count; cdcl->next_priority++, meter->steps++)
        if (!value[cdcl->priorities.items[cdcl->next_priority]])
            return cdcl->priorities.items[cdcl->next_priority];
    uint32_t variable = cdcl->next_decision;
    while (variable && value[tm_positive(variable)])
        variable = cdcl->variables.items[variable].older;
    cdcl->next_decision = variable;
    return variable ? tm_positive(variable) + !cdcl->variables.items[variable].phase : 0;
}

/* TM_DONE after a decision, TM_SAT if none is left, or TM_UNSAT if an assumption is false. */
static tm_outcome decide(tm_cdcl *cdcl, tm_meter *meter) {
    const int8_t *value = cdcl->value.items;
    tm_literal literal;
    if (tm_cdcl_level(cdcl) < cdcl->assumptions.count) {
        literal = cdcl->assumptions.items[tm_cdcl_level(cdcl)];
        if (value[literal] < 0) {
            tm_cdcl_trace(cdcl, 0, literal, meter);
            return TM_UNSAT;
        }
    } else {
        literal = next_free_literal(cdcl, meter);
        if (!literal)
            return TM_SAT;
    }
    cdcl->level_start.items[cdcl->level_start.count++] = (uint32_t)cdcl->trail.count;
    if (!value[literal])
        assign(cdcl, literal, 0);
    return TM_DONE;
}

tm_outcome tm_cdcl_search(tm_cdcl *cdcl, uint64_t last_conflict, tm_meter *meter) {
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE) {
        if (tm_meter_tick(meter, 1))
            return TM_STOPPED;
        if (cdcl->conflicts >= last_conflict)
            return TM_UNDECIDED;
        tm_ref conflict = 0;
        if (cdcl->stale || cdcl->watched_end < cdcl->arena.count) {
            tm_cdcl_backtrack(cdcl, 0);
            if (!tm_cdcl_watch_new(cdcl, meter))
                return TM_NO_MEMORY;
            conflict = cdcl->stale ? assign_units(cdcl, meter) : 0;
        }
        conflict = conflict ? conflict : propagate(cdcl, meter);
        if (!conflict) {
            outcome = decide(cdcl, meter);
        } else if (!tm_cdcl_level(cdcl)) {
            tm_cdcl_trace(cdcl, conflict, 0, meter);
            cdcl->stale = true;
            outcome = TM_UNSAT;
        } else if (learn(cdcl, conflict, meter)) {
            tidy(cdcl);
        } else {
            outcome = TM_NO_MEMORY;
        }
    }
    return outcome;
}
