/* A constraint is critical if some assignment violates only classes that have it in their label.
 * Model rotation (Belov and Marques-Silva) goes from one such assignment to the next by a single
 * flip. After elimination a flip mostly breaks several clauses, so here it starts an ejection chain
 * (Glover): greedy flips that mend the broken clauses, until one culprit is left again. */
#include "core/general/mus/ejection_chains.h"

enum {
    LONGEST_CHAIN = 12,
    MOST_BROKEN = 5,  /* false clauses along a chain */
    MOST_CLASSES = 8, /* violated ones, among which a culprit is looked for */
};

static bool is_in_all(const tm_reduct *reduct, tm_span classes, uint32_t id) {
    for (size_t i = 1; i < classes.count; i++)
        if (!tm_sorted_have(tm_reduct_label(reduct, classes.items[i]), id))
            return false;
    return true;
}

/* Is there a single culprit, be it a constraint or a hard clause? Confirms the candidates. */
static bool find_culprits(tm_ejection *chains) {
    tm_candidates *candidates = chains->candidates;
    tm_span violated = TM_SPAN(chains->assignment->violated.members);
    tm_meter *meter = chains->assignment->meter;
    bool has_culprit = chains->assignment->falsified.members.count == 1;
    if (!violated.count || violated.count > MOST_CLASSES)
        return false;
    tm_span label = tm_reduct_label(&candidates->reduct, violated.items[0]);
    meter->steps += label.count;
    for (size_t i = 0; i < label.count; i++) {
        if (!is_in_all(&candidates->reduct, violated, label.items[i]))
            continue;
        has_culprit = true;
        if (tm_is_candidate(candidates, label.items[i])) {
            tm_candidates_confirm(candidates, label.items[i]);
            chains->last_find = meter->steps;
        }
    }
    return has_culprit;
}

/* The clauses that a flip would break, counted up to one more than `most`. */
static uint32_t count_broken(const tm_assignment *assignment, tm_literal literal, uint32_t most) {
    tm_span losing = tm_part_occurrences(assignment->part, tm_not(literal));
    const uint32_t *owner = assignment->part->owner.items;
    uint32_t broken = 0;
    size_t i = 0;
    for (; i < losing.count && broken <= most; i++)
        broken += assignment->true_literals.items[losing.items[i]] == 1 &&
                  assignment->role[owner[losing.items[i]]] != TM_ABSENT;
    assignment->meter->steps += 1 + i / 2;
    return broken;
}

static bool may_flip(const tm_ejection *chains, tm_literal literal) {
    return chains->flipped_in.items[tm_variable(literal)] != chains->chain;
}

/* The false clause to mend next: a settled one if possible, and with the fewest ways. Null if there
 * is none, or two cannot be mended. */
static tm_span choose_clause(tm_ejection *chains) {
    const tm_assignment *assignment = chains->assignment;
    tm_span falsified = TM_SPAN(assignment->falsified.members), best = {0};
    size_t best_rank = SIZE_MAX, stuck = 0,
           first = tm_random_below(&chains->random, falsified.count);
    for (size_t i = 0; i < falsified.count; i++) {
        uint32_t clause = falsified.items[(first + i) % falsified.count];
        tm_span literals = tm_part_clause(assignment->part, clause);
        size_t rank = 0;
        for (size_t j = 0; j < literals.count; j++)
            rank += may_flip(chains, literals.items[j]);
        assignment->meter->steps += 2 + literals.count / 4;
        stuck += !rank;
        if (rank && chains->candidates->in_doubt.items[assignment->part->owner.items[clause]])
            rank += assignment->part->variable_count;
        if (rank && rank < best_rank) {
            best_rank = rank;
            best = literals;
        }
    }
    return stuck > 1 ? TM_NOTHING : best;
}

/* The literal that breaks the least, or 0 if all break too much. */
static tm_literal choose_literal(tm_ejection *chains, tm_span clause) {
    tm_literal best = 0;
    uint32_t least = MOST_BROKEN, ties = 0;
    for (size_t i = 0; i < clause.count; i++) {
        if (!may_flip(chains, clause.items[i]))
            continue;
        uint32_t broken = count_broken(chains->assignment, clause.items[i], least);
        if (broken > least)
            continue;
        ties = broken < least ? 1 : ties + 1;
        least = broken;
        if (ties == 1 || !tm_random_below(&chains->random, ties))
            best = clause.items[i];
    }
    return best;
}

/* Flips the literal, and mends what breaks. True if that ends at a single culprit. */
static bool follow_chain(tm_ejection *chains, tm_literal first) {
    chains->chain++;
    tm_literal literal = choose_literal(chains, (tm_span){&first, 1});
    for (unsigned length = 1; literal; length++) {
        tm_assignment_flip(chains->assignment, literal);
        chains->flips.items[chains->flips.count++] = literal;
        chains->flipped_in.items[tm_variable(literal)] = chains->chain;
        if (find_culprits(chains))
            return true;
        size_t broken = chains->assignment->falsified.members.count;
        if (length == LONGEST_CHAIN || !broken || broken > MOST_BROKEN)
            break;
        literal = choose_literal(chains, choose_clause(chains));
    }
    return false;
}

/* Chains start from each clause once in a round. */
static bool add_start(tm_ejection *chains) {
    const tm_ids *falsified = &chains->assignment->falsified.members;
    uint32_t clause = falsified->items[falsified->count - 1];
    if (chains->visited.items[clause] == chains->round)
        return true;
    chains->visited.items[clause] = chains->round;
    return TM_PUSH(chains->starts, ((tm_ejection_start){
                                       .clause = clause, .next = 0, .flips = chains->flips.count}));
}

/* One step of a depth-first search. */
static bool advance(tm_ejection *chains) {
    tm_ejection_start *start = &chains->starts.items[chains->starts.count - 1];
    tm_span clause = tm_part_clause(chains->assignment->part, start->clause);
    while (chains->flips.count > start->flips)
        tm_assignment_flip(chains->assignment, tm_not(chains->flips.items[--chains->flips.count]));
    if (start->next == clause.count) {
        chains->starts.count--;
        return true;
    }
    return TM_RESERVE(chains->flips, chains->flips.count + LONGEST_CHAIN) &&
           (!follow_chain(chains, clause.items[start->next++]) || add_start(chains));
}

bool tm_ejection_rotate(tm_ejection *chains, tm_candidates *candidates, uint64_t patience) {
    const tm_part *part = &candidates->reduct.space.part;
    chains->candidates = candidates;
    chains->assignment = &candidates->reduct.space.assignment;
    tm_meter *meter = chains->assignment->meter;
    chains->round++;
    chains->starts.count = chains->flips.count = 0;
    chains->last_find = meter->steps;
    if (!chains->assignment->falsified.members.count)
        return true;
    find_culprits(chains);
    bool fits = TM_EXTEND(chains->visited, (size_t)part->clause_count) &&
                TM_EXTEND(chains->flipped_in, (size_t)part->variable_count + 1) &&
                add_start(chains);
    while (fits && chains->starts.count && tm_candidates_count(candidates) &&
           meter->steps - chains->last_find < patience && !tm_meter_tick(meter, 1))
        fits = advance(chains);
    return fits;
}

void tm_ejection_release(tm_ejection *chains) {
    TM_RELEASE(chains->starts);
    TM_RELEASE(chains->flips);
    TM_RELEASE(chains->visited);
    TM_RELEASE(chains->flipped_in);
}
