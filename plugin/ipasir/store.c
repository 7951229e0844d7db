#include "plugin/ipasir/store.h"

#include <stdlib.h>

static bool number_variables(tm_store *store, const int32_t *literals, size_t count) {
    uint32_t highest = 0;
    for (size_t i = 0; i < count; i++)
        highest = (uint32_t)abs(literals[i]) > highest ? (uint32_t)abs(literals[i]) : highest;
    if (tm_numbering_keep(&store->variables, highest, store->occurrences + count))
        return true;
    for (size_t i = 0; i < count; i++)
        if (literals[i] && !tm_numbering_add(&store->variables, tm_from_dimacs(literals[i])))
            return false;
    return true;
}

bool tm_store_make_room(tm_store *store, const int32_t *literals, size_t count) {
    size_t clauses = 0;
    for (size_t i = 0; i < count; i++)
        clauses += !literals[i];
    size_t words = store->arena.count + 1 + (clauses ? count + TM_STORED_HEAD * clauses : 0);
    if (words > UINT32_MAX || !number_variables(store, literals, count))
        return false;
    size_t slots = tm_store_literal_slots(store);
    return TM_RESERVE(store->arena, words) && TM_EXTEND(store->arena, 1) &&
           TM_RESERVE(store->live, store->live.count + clauses) &&
           TM_EXTEND(store->watches, slots) && TM_EXTEND(store->value, slots) &&
           TM_EXTEND(store->marks, slots) && TM_EXTEND(store->reason, slots / 2) &&
           TM_RESERVE(store->trail, slots / 2);
}

void tm_store_assign(tm_store *store, tm_literal literal, int8_t why, tm_ref reason) {
    store->value.items[literal] = why;
    store->value.items[tm_not(literal)] = (int8_t)-why;
    store->reason.items[tm_variable(literal)] = reason;
    store->trail.items[store->trail.count++] = literal;
}

static void watch(tm_store *store, tm_ref ref, unsigned side) {
    tm_stored *clause = tm_store_at(store, ref);
    clause->next[side] = store->watches.items[clause->literals[side]];
    store->watches.items[clause->literals[side]] = ref;
}

/* Leaves out repeated literals and those proved false. False if the clause holds for good. */
static bool simplify(tm_store *store, tm_stored *clause, const int32_t *literals) {
    uint8_t *marks = store->marks.items;
    bool holds = false;
    for (clause->length = 0; *literals && !holds; literals++) {
        tm_literal literal = tm_numbering_find(&store->variables, tm_from_dimacs(*literals));
        holds = store->value.items[literal] > 0 || marks[tm_not(literal)];
        if (!store->value.items[literal] && !marks[literal]) {
            marks[literal] = 1;
            clause->literals[clause->length++] = literal;
        }
    }
    for (uint32_t i = 0; i < clause->length; i++)
        marks[clause->literals[i]] = 0;
    return !holds;
}

static void add_clause(tm_store *store, const int32_t *literals) {
    tm_ref ref = (tm_ref)store->arena.count;
    tm_stored *clause = tm_store_at(store, ref);
    if (!simplify(store, clause, literals))
        return;
    store->arena.count += TM_STORED_HEAD + clause->length;
    if (clause->length == 0) {
        store->contradictory = true;
    } else if (clause->length == 1) {
        tm_store_assign(store, clause->literals[0], TM_PROVED, 0);
    } else {
        watch(store, ref, 0);
        watch(store, ref, 1);
        store->live.items[store->live.count++] = ref;
    }
}

void tm_store_add(tm_store *store, const int32_t *literals, size_t count) {
    for (size_t start = 0, end = 0; end < count; end++) {
        if (!literals[end]) {
            add_clause(store, literals + start);
            start = end + 1;
        }
    }
    store->occurrences += count;
    if (tm_store_propagate(store, TM_PROVED))
        store->contradictory = true;
    store->proved = store->propagated = store->trail.count;
}

/* Visits the clauses that watch a literal which has become false. */
static tm_ref visit_watches(tm_store *store, tm_literal lost, int8_t why) {
    const int8_t *value = store->value.items;
    for (tm_ref *link = &store->watches.items[lost], ref; (ref = *link);) {
        tm_stored *clause = tm_store_at(store, ref);
        unsigned side = clause->literals[1] == lost;
        tm_literal other = clause->literals[!side];
        uint32_t spare = value[other] > 0 ? clause->length : 2;
        while (spare < clause->length && value[clause->literals[spare]] < 0)
            spare++;
        if (spare < clause->length) {
            *link = clause->next[side];
            clause->literals[side] = clause->literals[spare];
            clause->literals[spare] = lost;
            watch(store, ref, side);
            continue;
        }
        if (value[other] < 0)
            return ref;
        if (!value[other])
            tm_store_assign(store, other, why, ref);
        link = &clause->next[side];
    }
    return 0;
}

tm_ref tm_store_propagate(tm_store *store, int8_t why) {
    tm_ref conflict = 0;
    while (!conflict && store->propagated < store->trail.count)
        conflict = visit_watches(store, tm_not(store->trail.items[store->propagated++]), why);
    return conflict;
}

void tm_store_backtrack(tm_store *store) {
    while (store->trail.count > store->proved) {
        tm_literal literal = store->trail.items[--store->trail.count];
        store->value.items[literal] = store->value.items[tm_not(literal)] = 0;
    }
    store->propagated = store->proved;
}

void tm_store_release(tm_store *store) {
    tm_numbering_release(&store->variables);
    free(store->arena.items);
    free(store->live.items);
    free(store->watches.items);
    free(store->value.items);
    free(store->marks.items);
    free(store->reason.items);
    free(store->trail.items);
}
