#include "core/general/diagram/elimination.h"

#include "core/general/diagram/subsumption.h"
#include "util/order.h"

enum { MOST_ON_RARER_SIDE = 4, LONGEST_RESOLVENT = 256 }; /* these keep the work about linear */

bool tm_elimination_begin(tm_elimination *elimination, const tm_part *part, tm_circuit *circuit,
                          bool spares_labels) {
    elimination->part = part;
    elimination->next_hard = elimination->loaded = 0;
    elimination->spares_labels = spares_labels;
    for (size_t i = 0; i < TM_COST_CLASSES; i++)
        elimination->waiting[i].count = 0;
    return tm_labelled_open(&elimination->set, circuit, part) &&
           TM_RESERVE(elimination->literals, tm_part_literal_slots(part)) &&
           TM_ZERO(elimination->in_clause, tm_part_literal_slots(part));
}

static void load_clause(tm_elimination *elimination) {
    uint32_t clause = elimination->loaded++;
    tm_ids *literals = &elimination->literals;
    (void)tm_ids_copy(literals, tm_part_clause(elimination->part, clause)); /* there is room */
    tm_sort_u32(literals->items, literals->count);
    tm_labelled_add(&elimination->set, TM_SPAN(*literals),
                    tm_circuit_input(elimination->part->owner.items[clause]));
}

static void mark(tm_elimination *elimination, tm_span clause, tm_literal pivot, uint8_t value) {
    for (size_t i = 0; i < clause.count; i++)
        elimination->in_clause.items[clause.items[i]] = value;
    elimination->in_clause.items[pivot] = 0;
    elimination->set.steps += clause.count;
}

/* With the marked clause. */
static bool is_tautology(tm_elimination *elimination, tm_span clause) {
    size_t i = 0;
    while (i < clause.count && !elimination->in_clause.items[tm_not(clause.items[i])])
        i++;
    elimination->set.steps += 1 + i;
    return i < clause.count;
}

static bool may_resolve(const tm_elimination *elimination, uint32_t one, uint32_t other) {
    const tm_labelled *set = &elimination->set;
    return tm_labelled_literals(set, one).count + tm_labelled_literals(set, other).count <=
               LONGEST_RESOLVENT &&
           (!elimination->spares_labels ||
            (tm_label(set, one) == TM_ALWAYS && tm_label(set, other) == TM_ALWAYS));
}

/* Lists the parents of the resolvents. False unless those are fewer than the clauses they replace.
 */
static bool find_pairs(tm_elimination *elimination, tm_literal pivot) {
    const tm_ids *sides = elimination->sides;
    tm_ids *pairs = &elimination->pairs;
    size_t most = 2 * (sides[0].count + sides[1].count);
    bool pays = TM_RESERVE(*pairs, most);
    elimination->set.failed |= !pays;
    pairs->count = 0;
    for (size_t i = 0; pays && i < sides[0].count; i++) {
        tm_span clause = tm_labelled_literals(&elimination->set, sides[0].items[i]);
        mark(elimination, clause, pivot, 1);
        for (size_t j = 0; pays && j < sides[1].count; j++) {
            if (is_tautology(elimination,
                             tm_labelled_literals(&elimination->set, sides[1].items[j])))
                continue;
            pairs->items[pairs->count++] = sides[0].items[i];
            pairs->items[pairs->count++] = sides[1].items[j];
            pays = pairs->count < most &&
                   may_resolve(elimination, sides[0].items[i], sides[1].items[j]);
        }
        mark(elimination, clause, pivot, 0);
    }
    return pays;
}

static void add_resolvent(tm_elimination *elimination, const uint32_t parents[2], uint32_t pivot) {
    tm_labelled *set = &elimination->set;
    tm_span one = tm_labelled_literals(set, parents[0]);
    tm_span other = tm_labelled_literals(set, parents[1]);
    tm_ids *merged = &elimination->literals;
    merged->count = 0;
    for (size_t i = 0, j = 0; i < one.count || j < other.count;) {
        tm_literal a = i < one.count ? one.items[i] : UINT32_MAX;
        tm_literal b = j < other.count ? other.items[j] : UINT32_MAX;
        tm_literal least = a < b ? a : b;
        i += a == least;
        j += b == least;
        if (tm_variable(least) != pivot)
            merged->items[merged->count++] = least;
    }
    tm_labelled_add(
        set, TM_SPAN(*merged),
        tm_circuit_and(set->circuit, tm_label(set, parents[0]), tm_label(set, parents[1])));
}

static void try_variable(tm_elimination *elimination, uint32_t variable) {
    tm_labelled *set = &elimination->set;
    tm_literal pivot = tm_positive(variable);
    if (tm_labelled_occurrences(set, tm_not(pivot)) < tm_labelled_occurrences(set, pivot))
        pivot = tm_not(pivot);
    if (tm_labelled_occurrences(set, pivot) > MOST_ON_RARER_SIDE)
        return;
    for (uint32_t side = 0; side < 2; side++) {
        elimination->sides[side].count = 0;
        tm_labelled_gather(set, pivot ^ side, TM_SHORT_CLAUSES, &elimination->sides[side]);
        tm_labelled_gather(set, pivot ^ side, TM_LONG_CLAUSES, &elimination->sides[side]);
    }
    if (set->failed || !find_pairs(elimination, pivot))
        return;
    for (size_t i = 0; i < elimination->pairs.count; i += 2)
        add_resolvent(elimination, elimination->pairs.items + i, variable);
    for (size_t side = 0; side < 2; side++)
        for (size_t i = 0; i < elimination->sides[side].count; i++)
            tm_labelled_remove(set, elimination->sides[side].items[i]);
}

static void enqueue_changed(tm_elimination *elimination) {
    tm_labelled *set = &elimination->set;
    while (set->changed.count) {
        uint32_t variable = set->changed.items[--set->changed.count];
        size_t positive = tm_labelled_occurrences(set, tm_positive(variable));
        size_t negative = tm_labelled_occurrences(set, tm_not(tm_positive(variable))), class = 0;
        for (size_t pairs = positive * negative; pairs && class + 1 < TM_COST_CLASSES; pairs /= 2)
            ++class;
        set->changes.items[variable] = 0;
        set->steps += 2;
        if (positive + negative)
            set->failed |= !TM_PUSH(elimination->waiting[class], variable);
    }
}

/* The one with the fewest pairs of clauses, roughly; 0 if none is left. */
static uint32_t next_variable(tm_elimination *elimination) {
    enqueue_changed(elimination);
    for (tm_ids *class = elimination->waiting; class < elimination->waiting + TM_COST_CLASSES;
         ++class)
        if (class->count)
            return class->items[--class->count];
    return 0;
}

/* False if nothing is left to do. */
static bool step(tm_elimination *elimination) {
    tm_labelled *set = &elimination->set;
    if (elimination->loaded < elimination->part->clause_count) {
        load_clause(elimination);
    } else if (elimination->next_hard < set->new_hard.count) {
        uint32_t hard = set->new_hard.items[elimination->next_hard++];
        if (tm_label(set, hard) != TM_NEVER)
            tm_subsume(set, hard, &elimination->pairs, &elimination->literals);
    } else {
        uint32_t variable = next_variable(elimination);
        if (!variable)
            return false;
        try_variable(elimination, variable);
    }
    return true;
}

/* Removed clauses keep their memory, so it also ends once they have taken too much. */
tm_outcome tm_elimination_run(tm_elimination *elimination, tm_context *context) {
    tm_labelled *set = &elimination->set;
    size_t most_literals = elimination->part->literals.count + context->tuning.diagram_nodes;
    while (!set->failed && set->literals.count <= most_literals && step(elimination)) {
        uint64_t steps = 1 + set->steps;
        set->steps = 0;
        if (tm_meter_tick(context->meter, steps))
            return TM_STOPPED;
    }
    return set->failed || set->circuit->failed ? TM_NO_MEMORY : TM_DONE;
}

bool tm_elimination_leave(tm_elimination *elimination, tm_part *rest) {
    tm_labelled *set = &elimination->set;
    tm_part_begin(rest, elimination->part->variable_count);
    for (uint32_t clause = 1; clause < set->clauses.count; clause++)
        if (tm_label(set, clause) == TM_ALWAYS)
            tm_part_add_clause(rest, tm_labelled_literals(set, clause), TM_ALWAYS);
    tm_part_add_constraint(rest, 0);
    for (uint32_t clause = 1; clause < set->clauses.count; clause++)
        if (tm_label(set, clause) > TM_ALWAYS)
            tm_part_add_clause(rest, tm_labelled_literals(set, clause), tm_label(set, clause));
    tm_part_add_clause(rest, (tm_span){0},
                       tm_circuit_or(set->circuit, set->refutations.items, set->refutations.count));
    return tm_part_end(rest) && !set->circuit->failed;
}

void tm_elimination_release(tm_elimination *elimination) {
    tm_labelled_release(&elimination->set);
    for (size_t i = 0; i < TM_COST_CLASSES; i++)
        free(elimination->waiting[i].items);
    free(elimination->sides[0].items);
    free(elimination->sides[1].items);
    free(elimination->pairs.items);
    free(elimination->literals.items);
    free(elimination->in_clause.items);
    *elimination = (tm_elimination){0};
}
