/* Bounded variable elimination (Eén and Biere) on labelled clauses (Belov, Järvisalo and
 * Marques-Silva). A resolvent gets the union of its parents' labels, so for every subset of the
 * constraints this is plain elimination. It leaves a fraction of a circuit's variables. */
#include "core/general/sat/simplify/eliminate.h"

/* MiniSat's limit. Longer ones keep their variables from being eliminated. */
enum { LONGEST_RESOLVENT = 20 };

/* A gate's clauses have to be there in every subset that matters. */
static bool may_define(const tm_simplifier *simplifier, const tm_entry *clause) {
    return !clause->label || simplifier->for_whole;
}

static tm_literal partner(const tm_entry *binary, tm_literal literal) {
    return binary->literals[0] ^ binary->literals[1] ^ literal;
}

/* Marks the complements of what `output` implies by binary clauses. */
static void mark_inputs(tm_simplifier *simplifier, tm_literal output, uint8_t mark) {
    tm_span places = tm_simplifier_clauses(simplifier, tm_not(output));
    for (size_t i = 0; i < places.count; i++) {
        const tm_entry *clause = tm_entry_at(simplifier, places.items[i]);
        if (clause->length == 2 && may_define(simplifier, clause))
            simplifier->marks.items[tm_not(partner(clause, tm_not(output)))] = mark;
    }
}

static tm_entry *find_base(tm_simplifier *simplifier, tm_literal output) {
    tm_span places = tm_simplifier_clauses(simplifier, output);
    for (size_t i = 0; i < places.count; i++) {
        tm_entry *clause = tm_entry_at(simplifier, places.items[i]);
        uint32_t at = 0;
        while (at < clause->length &&
               (clause->literals[at] == output || simplifier->marks.items[clause->literals[at]]))
            at++;
        if (at == clause->length && may_define(simplifier, clause))
            return clause;
    }
    return NULL;
}

/* Flags the clauses that define `output` as a conjunction, if there are such. */
static bool find_gate(tm_simplifier *simplifier, tm_literal output) {
    mark_inputs(simplifier, output, 1);
    tm_entry *base = find_base(simplifier, output);
    mark_inputs(simplifier, output, 0);
    if (!base)
        return false;
    base->in_gate = true;
    tm_simplifier_mark(simplifier, base, 1);
    tm_span places = tm_simplifier_clauses(simplifier, tm_not(output));
    for (size_t i = 0; i < places.count; i++) {
        tm_entry *clause = tm_entry_at(simplifier, places.items[i]);
        clause->in_gate = clause->length == 2 && may_define(simplifier, clause) &&
                          simplifier->marks.items[tm_not(partner(clause, tm_not(output)))];
    }
    tm_simplifier_mark(simplifier, base, 0);
    return true;
}

static void forget_gate(tm_simplifier *simplifier, tm_span places) {
    for (size_t i = 0; i < places.count; i++)
        tm_entry_at(simplifier, places.items[i])->in_gate = false;
}

static bool are_short(const tm_simplifier *simplifier, tm_span places) {
    for (size_t i = 0; i < places.count; i++)
        if (tm_entry_at(simplifier, places.items[i])->length > TM_LONGEST_HANDLED)
            return false;
    return true;
}

/* Writes the literals of `clause` that the marked one lacks, but for the pivot's. Gives their
 * number, or -1 if the resolvent is a tautology. */
static int new_literals(const tm_simplifier *simplifier, const tm_entry *clause, uint32_t pivot,
                        tm_literal *into) {
    const uint8_t *marks = simplifier->marks.items;
    int count = 0;
    for (uint32_t i = 0; i < clause->length; i++) {
        tm_literal literal = clause->literals[i];
        if (tm_variable(literal) == pivot || marks[literal])
            continue;
        if (marks[tm_not(literal)])
            return -1;
        into[count++] = literal;
    }
    return count;
}

/* Lists the pairs to resolve. With a gate, the resolvents of two clauses outside it follow from the
 * others. False if they are too many, or one is too long. */
static bool list_pairs(tm_simplifier *simplifier, uint32_t pivot, const tm_span sides[2],
                       bool has_gate) {
    tm_literal room[TM_LONGEST_HANDLED];
    tm_ids *pairs = &simplifier->chosen;
    size_t most = 2 * (sides[0].count + sides[1].count);
    bool pays = true;
    for (size_t i = 0; pays && i < sides[0].count; i++) {
        const tm_entry *one = tm_entry_at(simplifier, sides[0].items[i]);
        tm_simplifier_mark(simplifier, one, 1);
        for (size_t j = 0; pays && j < sides[1].count; j++) {
            const tm_entry *other = tm_entry_at(simplifier, sides[1].items[j]);
            if (has_gate && one->in_gate == other->in_gate)
                continue;
            int added = new_literals(simplifier, other, pivot, room);
            simplifier->meter->steps += other->length;
            if (added < 0)
                continue;
            pays = pairs->count < most && one->length - 1 + added <= LONGEST_RESOLVENT &&
                   tm_labels_can_unite(&simplifier->labels, one->label, other->label);
            pairs->items[pairs->count++] = sides[0].items[i];
            pairs->items[pairs->count++] = sides[1].items[j];
        }
        tm_simplifier_mark(simplifier, one, 0);
    }
    return pays;
}

static bool add_resolvent(tm_simplifier *simplifier, uint32_t pivot, const uint32_t places[2]) {
    const tm_entry *one = tm_entry_at(simplifier, places[0]);
    const tm_entry *other = tm_entry_at(simplifier, places[1]);
    tm_literal literals[LONGEST_RESOLVENT];
    int count = new_literals(simplifier, one, pivot, literals);
    tm_simplifier_mark(simplifier, one, 1);
    count += new_literals(simplifier, other, pivot, literals + count);
    tm_simplifier_mark(simplifier, one, 0);
    return tm_simplifier_add_resolvent(simplifier, (tm_span){literals, (size_t)count}, one, other);
}

/* Read backwards, the extension makes the variable false, and then true if a clause needs it. */
static bool remove_clauses(tm_simplifier *simplifier, uint32_t variable, const tm_span sides[2]) {
    tm_ids *extension = &simplifier->extension;
    if (!TM_RESERVE(*extension, extension->count + 2 * sides[0].count + 2))
        return false;
    for (size_t i = 0; i <= sides[0].count; i++) {
        bool is_last = i == sides[0].count;
        extension->items[extension->count++] = tm_positive(variable) + is_last;
        extension->items[extension->count++] = is_last ? 0 : sides[0].items[i];
    }
    for (size_t sign = 0; sign < 2; sign++)
        for (size_t i = 0; i < sides[sign].count; i++)
            tm_simplifier_remove(simplifier, tm_entry_at(simplifier, sides[sign].items[i]));
    return true;
}

bool tm_try_to_eliminate(tm_simplifier *simplifier, uint32_t variable) {
    tm_literal literal = tm_positive(variable);
    const tm_span sides[2] = {tm_simplifier_clauses(simplifier, literal),
                              tm_simplifier_clauses(simplifier, tm_not(literal))};
    size_t count = sides[0].count + sides[1].count;
    simplifier->meter->steps += 4 + 2 * count;
    simplifier->chosen.count = 0;
    if (sides[0].count && sides[1].count) {
        if (!are_short(simplifier, sides[0]) || !are_short(simplifier, sides[1]))
            return true;
        if (!TM_RESERVE(simplifier->chosen, 2 * count + 2))
            return false;
        bool has_gate = find_gate(simplifier, literal) || find_gate(simplifier, tm_not(literal));
        if (!list_pairs(simplifier, variable, sides, has_gate)) {
            forget_gate(simplifier, sides[0]);
            forget_gate(simplifier, sides[1]);
            return true;
        }
    }
    bool fits = remove_clauses(simplifier, variable, sides);
    for (size_t i = 0; fits && i < simplifier->chosen.count; i += 2)
        fits = add_resolvent(simplifier, variable, simplifier->chosen.items + i);
    return fits;
}

static bool is_satisfied(const tm_entry *clause, const int8_t *value) {
    for (uint32_t i = 0; i < clause->length; i++)
        if (value[clause->literals[i]] > 0)
            return true;
    return false;
}

void tm_extend_model(const tm_simplifier *simplifier, int8_t *value) {
    for (size_t at = simplifier->extension.count; at; at -= 2) {
        tm_literal literal = simplifier->extension.items[at - 2];
        uint32_t place = simplifier->extension.items[at - 1];
        if (!place || !is_satisfied(tm_entry_at(simplifier, place), value)) {
            value[literal] = 1;
            value[tm_not(literal)] = -1;
        }
    }
}
