/* Backward subsumption and self-subsuming resolution (Eén and Biere). A clause acts on another only
 * if its label lies within the other's, so that it is there whenever the other is. Hard
 * unit-clauses propagate this way too. */
#include "core/general/sat/simplify/subsume.h"

enum { MOST_COMPARED = 200 };

static uint32_t occurrences_of(const tm_simplifier *simplifier, tm_literal literal) {
    return simplifier->lists.items[literal].live + simplifier->lists.items[tm_not(literal)].live;
}

static tm_literal rarest_literal(const tm_simplifier *simplifier, const tm_entry *clause) {
    tm_literal rarest = clause->literals[0];
    for (uint32_t i = 1; i < clause->length; i++)
        if (occurrences_of(simplifier, clause->literals[i]) < occurrences_of(simplifier, rarest))
            rarest = clause->literals[i];
    return rarest;
}

static bool strengthen(tm_simplifier *simplifier, tm_entry *clause, const tm_entry *by,
                       uint32_t pivot) {
    tm_literal rest[TM_LONGEST_HANDLED];
    size_t count = 0;
    for (uint32_t i = 0; i < clause->length; i++)
        if (tm_variable(clause->literals[i]) != pivot)
            rest[count++] = clause->literals[i];
    tm_simplifier_remove(simplifier, clause);
    return tm_simplifier_add_resolvent(simplifier, (tm_span){rest, count}, clause, by);
}

static bool may_act_on(tm_simplifier *simplifier, const tm_entry *actor, const tm_entry *target) {
    const tm_labels *labels = &simplifier->labels;
    if (simplifier->for_whole)
        return true;
    simplifier->meter->steps += tm_labels_effort(labels, actor->label, target->label) / 8;
    return tm_label_is_within(labels, actor->label, target->label);
}

/* The first clause is marked. Either may turn out to be the weaker one. */
static bool compare(tm_simplifier *simplifier, tm_entry *marked, tm_entry *other) {
    const uint8_t *marks = simplifier->marks.items;
    uint32_t shared = 0, clashes = 0, clashing = 0;
    for (uint32_t i = 0; i < other->length; i++) {
        shared += marks[other->literals[i]];
        if (marks[tm_not(other->literals[i])]) {
            clashes++;
            clashing = tm_variable(other->literals[i]);
        }
    }
    simplifier->meter->steps += other->length;
    if (clashes > 1)
        return true;
    tm_entry *stronger = marked, *weaker = other;
    if (shared + clashes != marked->length || !may_act_on(simplifier, marked, other)) {
        if (shared + clashes != other->length || !may_act_on(simplifier, other, marked))
            return true;
        stronger = other;
        weaker = marked;
    }
    if (clashes)
        return strengthen(simplifier, weaker, stronger, clashing);
    tm_simplifier_remove(simplifier, weaker);
    return true;
}

/* Lists change as clauses are replaced, so the candidates are first copied to `chosen`. */
static bool list_candidates(tm_simplifier *simplifier, size_t place, tm_literal rarest) {
    uint32_t signature = tm_entry_at(simplifier, place)->signature;
    tm_ids *candidates = &simplifier->chosen;
    candidates->count = 0;
    if (!TM_RESERVE(*candidates, occurrences_of(simplifier, rarest)))
        return false;
    for (tm_literal sign = 0; sign < 2; sign++) {
        tm_span places = tm_simplifier_clauses(simplifier, rarest ^ sign);
        for (size_t i = 0; i < places.count; i++) {
            const tm_entry *other = tm_entry_at(simplifier, places.items[i]);
            uint32_t common = signature & other->signature;
            if ((common == signature || common == other->signature) && places.items[i] != place &&
                other->length <= TM_LONGEST_HANDLED)
                candidates->items[candidates->count++] = places.items[i];
        }
        simplifier->meter->steps += 1 + places.count;
    }
    return true;
}

bool tm_subsume_with(tm_simplifier *simplifier, size_t place) {
    const tm_entry *clause = tm_entry_at(simplifier, place);
    if (clause->is_gone || !clause->length || clause->length > TM_LONGEST_HANDLED)
        return true;
    tm_literal rarest = rarest_literal(simplifier, clause);
    if ((clause->length > 1 || clause->label) && occurrences_of(simplifier, rarest) > MOST_COMPARED)
        return true;
    bool fits = list_candidates(simplifier, place, rarest);
    tm_simplifier_mark(simplifier, clause, 1);
    for (size_t i = 0;
         fits && i < simplifier->chosen.count && !tm_entry_at(simplifier, place)->is_gone; i++)
        fits = compare(simplifier, tm_entry_at(simplifier, place),
                       tm_entry_at(simplifier, simplifier->chosen.items[i]));
    tm_simplifier_mark(simplifier, tm_entry_at(simplifier, place), 0);
    return fits;
}
