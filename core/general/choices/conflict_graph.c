#include "core/general/choices/conflict_graph.h"

typedef TM_VECTOR(tm_neighbour_word) word_vector;

static tm_outcome gather(tm_clashes *clashes, word_vector *found, size_t most_words) {
    tm_outcome outcome;
    while ((outcome = tm_clashes_advance(clashes)) == TM_FOUND) {
        uint32_t block = clashes->blocks_done - 1;
        for (uint32_t i = 0; i < clashes->rival_count; i++) {
            uint32_t rival = clashes->rivals[i];
            tm_neighbour_word word = {.bits = clashes->clash[rival] & ~clashes->refuted[block],
                                      .block = block,
                                      .vertex = rival};
            if (!word.bits || tm_bits_have(clashes->refuted, rival))
                continue;
            if (found->count == most_words)
                return TM_UNDECIDED;
            if (!TM_PUSH(*found, word))
                return TM_NO_MEMORY;
        }
    }
    return outcome == TM_NONE ? TM_DONE : outcome;
}

/* A counting sort by vertex. It drops the choices that a later block refuted. */
static tm_outcome sort_into_rows(tm_conflict_graph *conflicts, tm_pool *pool,
                                 const word_vector *found, tm_meter *meter) {
    TM_TAKE(pool, conflicts->linked, conflicts->words);
    TM_TAKE(pool, conflicts->start, (size_t)conflicts->count + 1);
    TM_TAKE(pool, conflicts->rows, found->count);
    if (pool->failed)
        return TM_NO_MEMORY;
    for (size_t i = 0; i < found->count; i++)
        conflicts->start[found->items[i].vertex] +=
            !tm_bits_have(conflicts->refuted, found->items[i].vertex);
    for (uint32_t choice = 0; choice < conflicts->count; choice++)
        conflicts->start[choice + 1] += conflicts->start[choice];
    for (size_t i = found->count; i--;) {
        tm_neighbour_word word = found->items[i];
        if (tm_meter_tick(meter, 1))
            return TM_STOPPED;
        if (!tm_bits_have(conflicts->refuted, word.vertex)) {
            conflicts->rows[--conflicts->start[word.vertex]] = word;
            tm_bits_add(conflicts->linked, word.vertex);
        }
    }
    return TM_DONE;
}

tm_outcome tm_conflict_graph_build(tm_conflict_graph *conflicts, tm_pool *pool, tm_engine *engine,
                                   size_t most_words) {
    tm_clashes clashes;
    tm_outcome outcome = tm_clashes_open(&clashes, pool, engine);
    if (outcome != TM_DONE)
        return outcome;
    if (clashes.is_hard_unsat)
        clashes.count = 0;
    *conflicts = (tm_conflict_graph){.is_hard_unsat = clashes.is_hard_unsat,
                                     .count = clashes.count,
                                     .words = tm_words_for(clashes.count),
                                     .id = clashes.id,
                                     .refuted = clashes.refuted};
    word_vector found = {0};
    outcome = gather(&clashes, &found, most_words);
    if (outcome == TM_DONE)
        outcome = sort_into_rows(conflicts, pool, &found, &engine->meter);
    free(found.items);
    return outcome;
}

size_t tm_conflict_graph_repair(const tm_conflict_graph *conflicts, const uint64_t *kept,
                                uint32_t *ids) {
    size_t count = 0;
    for (size_t block = 0; block < conflicts->words; block++)
        for (uint64_t word = conflicts->refuted[block] | (conflicts->linked[block] & ~kept[block]);
             word; word &= word - 1)
            ids[count++] = conflicts->id[tm_first_member(block, word)];
    return count;
}
