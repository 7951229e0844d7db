#include "core/general/choices/clashes.h"

bool tm_clashes_apply(const tm_engine *engine) {
    const tm_formula *formula = &engine->formula;
    if (tm_engine_has_active_long(engine))
        return false;
    for (uint32_t number = 1; number <= formula->clause_count; number++) {
        const tm_clause *clause = &formula->clauses.items[number];
        if (tm_formula_owner(formula, number) && engine->active[number] &&
            tm_clause_has_arcs(clause) && clause->literal[0] != clause->literal[1])
            return false;
    }
    return true;
}

tm_outcome tm_clashes_select(tm_engine *engine, tm_selection selection) {
    if (!selection.distinct)
        return TM_DONE;
    tm_part part = {0};
    tm_outcome outcome = tm_snapshot(&part, engine, &selection, &engine->meter);
    if (outcome == TM_DONE) {
        tm_engine_set_all_roles(engine, TM_ABSENT);
        for (uint32_t id = 1; id <= part.constraint_count; id++)
            engine->role[part.source_constraint.items[id]] = TM_PRESENT;
        tm_engine_activate(engine);
    }
    tm_part_release(&part);
    return outcome;
}

static void record_picks(tm_clashes *clashes, const tm_engine *engine, const uint32_t *choice_of) {
    const tm_formula *formula = &engine->formula;
    const uint32_t *node_of = clashes->graph.node_of;
    uint32_t count = 0;
    for (size_t i = 0; i < formula->units.count; i++) {
        uint32_t clause = formula->units.items[i], owner = tm_formula_owner(formula, clause);
        if (!owner || !engine->active[clause])
            continue;
        tm_literal literal = formula->clauses.items[clause].literal[0];
        uint32_t choice = choice_of[owner];
        uint32_t *denied = &clashes->first_denied[node_of[tm_not(literal)]];
        clashes->picks[++count] = (struct tm_pick){.choice = choice,
                                                   .node = node_of[literal],
                                                   .next_of_choice = clashes->first_pick[choice],
                                                   .next_denied = *denied};
        clashes->first_pick[choice] = *denied = count;
    }
    for (size_t i = 0; i < formula->empties.count; i++) {
        uint32_t clause = formula->empties.items[i], owner = tm_formula_owner(formula, clause);
        if (!owner)
            clashes->is_hard_unsat = true;
        else if (engine->active[clause])
            tm_bits_add(clashes->refuted, choice_of[owner]);
    }
}

tm_outcome tm_clashes_open(tm_clashes *clashes, tm_pool *pool, tm_engine *engine) {
    const tm_formula *formula = &engine->formula;
    *clashes = (tm_clashes){.meter = &engine->meter};
    tm_outcome outcome = tm_condense(&clashes->graph, pool, formula, &engine->meter);
    if (outcome != TM_DONE)
        return outcome;
    size_t most = formula->constraint_count, nodes = clashes->graph.node_slots;
    TM_TAKE(pool, clashes->id, most);
    TM_TAKE(pool, clashes->refuted, tm_words_for(most));
    TM_TAKE(pool, clashes->rivals, most);
    TM_TAKE(pool, clashes->clash, most);
    TM_TAKE(pool, clashes->picks, formula->units.count + 1);
    TM_TAKE(pool, clashes->first_pick, most);
    TM_TAKE(pool, clashes->first_denied, nodes);
    TM_TAKE(pool, clashes->reached_by, nodes);
    TM_TAKE(pool, clashes->waiting, tm_words_for(nodes));
    tm_id_set_take(&clashes->sorter, pool, most);
    if (pool->failed)
        return TM_NO_MEMORY;

    uint32_t *choice_of = engine->constraint_list;
    for (uint32_t id = 1; id <= formula->constraint_count; id++)
        if (engine->role[id]) {
            choice_of[id] = clashes->count;
            clashes->id[clashes->count++] = id;
        }
    clashes->is_hard_unsat = clashes->graph.contradictory;
    record_picks(clashes, engine, choice_of);
    return TM_DONE;
}

static inline void reach(tm_clashes *clashes, uint32_t node, uint64_t choices) {
    clashes->waiting_count += !clashes->reached_by[node];
    clashes->reached_by[node] |= choices;
    tm_bits_add(clashes->waiting, node);
}

static void begin_block(tm_clashes *clashes) {
    while (clashes->rival_count)
        clashes->clash[clashes->rivals[--clashes->rival_count]] = 0;
    size_t start = 64 * (size_t)clashes->blocks_done, lowest = SIZE_MAX;
    for (size_t choice = start; choice < start + 64 && choice < clashes->count; choice++)
        for (uint32_t i = clashes->first_pick[choice]; i; i = clashes->picks[i].next_of_choice) {
            uint32_t node = clashes->picks[i].node;
            reach(clashes, node, tm_bit(choice));
            lowest = node < lowest ? node : lowest;
        }
    clashes->first_waiting_word = lowest / 64;
}

/* The lowest waiting node has heard from all that reach it. Returns the steps taken. */
static size_t pass_on_lowest(tm_clashes *clashes) {
    size_t word = clashes->first_waiting_word;
    while (!clashes->waiting[word])
        word++;
    size_t steps = 1 + (word - clashes->first_waiting_word) / 16;
    clashes->first_waiting_word = word;
    uint32_t node = tm_first_member(word, clashes->waiting[word]);
    uint64_t choices = clashes->reached_by[node];
    clashes->reached_by[node] = 0;
    tm_bits_remove(clashes->waiting, node);
    clashes->waiting_count--;

    for (uint32_t i = clashes->first_denied[node]; i; i = clashes->picks[i].next_denied, steps++) {
        clashes->clash[clashes->picks[i].choice] |= choices;
        tm_id_set_add(&clashes->sorter, clashes->picks[i].choice);
    }
    uint32_t begin = clashes->graph.arcs_end[node + 1], end = clashes->graph.arcs_end[node];
    for (uint32_t arc = begin; arc < end; arc++)
        reach(clashes, clashes->graph.targets[arc], choices);
    return steps + end - begin;
}

tm_outcome tm_clashes_advance(tm_clashes *clashes) {
    size_t block = clashes->blocks_done;
    if (block == tm_words_for(clashes->count))
        return TM_NONE;
    if (!clashes->waiting_count) /* or else it was stopped in this block */
        begin_block(clashes);
    while (clashes->waiting_count)
        if (tm_meter_tick(clashes->meter, pass_on_lowest(clashes)) && clashes->waiting_count)
            return TM_STOPPED;
    clashes->rival_count = (uint32_t)tm_id_set_drain(&clashes->sorter, clashes->rivals);
    for (size_t choice = 64 * block; choice < 64 * block + 64 && choice < clashes->count; choice++)
        clashes->refuted[block] |= clashes->clash[choice] & tm_bit(choice);
    clashes->blocks_done++;
    return TM_FOUND;
}
