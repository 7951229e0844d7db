#include "core/general/diagram/subsumption.h"

enum { MOST_CANDIDATES = 1000 }; /* keeps the work linear */

static size_t long_count(const tm_labelled *set, tm_literal literal) {
    return set->lists.items[literal].count[TM_LONG_CLAUSES];
}

/* A candidate has each variable of the clause, and of any two literals it has one. So two lists
 * hold them all. This picks the shortest such pair, and gives its length. */
static size_t pick_lists(const tm_labelled *set, tm_span clause, tm_literal pair[2]) {
    size_t least = SIZE_MAX;
    tm_literal rarest = 0;
    for (size_t i = 0; i < clause.count; i++) {
        tm_literal literal = clause.items[i], partner = tm_not(literal);
        if (rarest && long_count(set, rarest) < long_count(set, partner))
            partner = rarest;
        size_t length = long_count(set, literal) + long_count(set, partner);
        if (length < least) {
            least = length;
            pair[0] = literal;
            pair[1] = partner;
        }
        if (!rarest || long_count(set, literal) < long_count(set, rarest))
            rarest = literal;
    }
    return least;
}

/* Does `longer` hold `shorter`, but for one complement at most? That becomes `flipped`. */
static bool nearly_holds(tm_span longer, tm_span shorter, tm_literal *flipped) {
    *flipped = 0;
    for (size_t i = 0; i < shorter.count; i++) {
        if (tm_sorted_have(longer, shorter.items[i]))
            continue;
        if (*flipped || !tm_sorted_have(longer, *flipped = tm_not(shorter.items[i])))
            return false;
    }
    return true;
}

static void strengthen(tm_labelled *set, uint32_t clause, tm_literal dropped, tm_ids *literals) {
    tm_span old = tm_labelled_literals(set, clause);
    tm_gate label = tm_label(set, clause);
    literals->count = 0;
    for (size_t i = 0; i < old.count; i++)
        if (old.items[i] != dropped)
            literals->items[literals->count++] = old.items[i];
    tm_labelled_remove(set, clause);
    tm_labelled_add(set, TM_SPAN(*literals), label);
}

/* Only a unit-clause is tried on the short clauses, of which there may be very many. */
static void gather_candidates(tm_labelled *set, tm_span clause, tm_ids *candidates) {
    tm_literal pair[2] = {0};
    candidates->count = 0;
    set->steps += clause.count;
    if (pick_lists(set, clause, pair) > MOST_CANDIDATES && clause.count > 1)
        return;
    for (size_t side = 0; side < 2; side++) {
        tm_labelled_gather(set, pair[side], TM_LONG_CLAUSES, candidates);
        if (clause.count == 1)
            tm_labelled_gather(set, pair[side], TM_SHORT_CLAUSES, candidates);
    }
}

void tm_subsume(tm_labelled *set, uint32_t hard, tm_ids *candidates, tm_ids *literals) {
    uint32_t signature = set->clauses.items[hard].signature;
    gather_candidates(set, tm_labelled_literals(set, hard), candidates);
    for (size_t i = 0; i < candidates->count; i++) {
        uint32_t other = candidates->items[i];
        if (other == hard || signature & ~set->clauses.items[other].signature ||
            tm_label(set, other) == TM_NEVER)
            continue;
        tm_span clause = tm_labelled_literals(set, hard);
        tm_literal flipped;
        set->steps += 2 * clause.count;
        if (!nearly_holds(tm_labelled_literals(set, other), clause, &flipped))
            continue;
        if (flipped)
            strengthen(set, other, flipped, literals);
        else
            tm_labelled_remove(set, other);
    }
}
