#include "core/binary/list/enumerate.h"

#include "core/binary/list/shard.h"

#include <string.h>

tm_outcome tm_enumerator_open(tm_enumerator *list, tm_pool *pool, const tm_digraph *graph,
                              const tm_filter *filter, tm_meter *meter) {
    *list = (tm_enumerator){
        .graph = graph, .filter = *filter, .meter = meter, .pending = filter->families};
    TM_TAKE(pool, list->firsts, tm_digraph_most_clauses(graph));
    TM_TAKE(pool, list->copies, tm_digraph_most_clauses(graph));
    TM_TAKE(pool, list->result, tm_digraph_most_clauses(graph));
    tm_id_set_take(&list->sorter, pool, graph->clause_slots);
    if (filter->families & TM_SOME_UNIT && filter->reference)
        tm_reference_take(&list->reference, pool, graph, &list->filter, meter);
    else if (filter->families & TM_SOME_UNIT)
        tm_unit_walk_take(&list->units, pool, graph, &list->filter, meter);
    if (filter->families & TM_RINGS)
        return tm_ring_walk_open(&list->rings, pool, graph, filter, meter);
    return pool->failed ? TM_NO_MEMORY : TM_DONE;
}

/* A path that every shard finds has its choices of equal clauses dealt out in turn. */
static void deal(tm_enumerator *list, const tm_path *path, bool is_shared) {
    uint32_t shards = list->filter.shards;
    list->turns = is_shared ? shards : 1;
    list->turn =
        is_shared ? (tm_shard_of(path, path->length, shards) + list->filter.shard) % shards : 0;
}

/* True if some of the path's MUSes are this shard's. If not, the walk skips its like. */
static bool claim(tm_enumerator *list, tm_path *path) {
    uint32_t shards = list->filter.shards;
    bool is_known = shards == 1 || path->owned;
    uint32_t cut = is_known ? 0 : tm_shard_cut(path, list->units.reach.depth, shards);
    deal(list, path, !is_known && !cut);
    if (cut && tm_shard_of(path, cut, shards) != list->filter.shard) {
        list->units.on_witness = false;
        tm_path_cut(path, cut);
        return false;
    }
    if (cut && cut < path->length)
        path->owned = cut;
    return true;
}

/* False if stopped; it then goes on where it was. */
static bool sort_path(tm_enumerator *list) {
    enum { PIECE = 256 };
    while (list->unsorted) {
        uint32_t end = list->unsorted, start = (end - 1) / PIECE * PIECE;
        for (uint32_t i = start; i < end; i++)
            tm_id_set_add(&list->sorter, tm_path_arc(list->found, i)->clause);
        list->unsorted = start;
        if (start && tm_meter_pulse(list->meter, start - 1))
            return false;
    }
    return true;
}

static void set_found(tm_enumerator *list, const tm_path *path) {
    list->found = path;
    list->unsorted = path->length;
}

static tm_outcome find_empty_clause(tm_enumerator *list) {
    list->pending &= ~(unsigned)TM_FAMILY_EMPTY;
    if (!list->graph->empty_clause)
        return TM_NONE;
    list->turn = list->filter.shard;
    list->turns = list->filter.shards;
    tm_id_set_add(&list->sorter, list->graph->empty_clause);
    return TM_FOUND;
}

static tm_outcome find_with_unit(tm_enumerator *list) {
    bool reference = list->filter.reference;
    tm_path *path = reference ? &list->reference.path : &list->units.path;
    tm_outcome outcome;
    do
        outcome = reference ? tm_reference_next(&list->reference) : tm_unit_walk_next(&list->units);
    while (outcome == TM_FOUND && !claim(list, path));
    if (outcome == TM_FOUND) {
        tm_id_set_add(&list->sorter, list->graph->unit[path->steps[0].literal]);
        set_found(list, path);
    } else if (outcome == TM_NONE) {
        list->pending &= ~(unsigned)TM_SOME_UNIT;
    }
    return outcome;
}

static tm_outcome find_ring(tm_enumerator *list) {
    tm_outcome outcome = tm_ring_walk_next(&list->rings);
    if (outcome == TM_FOUND) {
        deal(list, &list->rings.path, list->rings.is_shared);
        set_found(list, &list->rings.path);
    } else if (outcome == TM_NONE) {
        list->pending = 0;
    }
    return outcome;
}

/* Leaves the next MUS of distinct clauses in the result. */
static tm_outcome find_distinct(tm_enumerator *list) {
    tm_outcome outcome = list->unsorted ? TM_FOUND : TM_NONE;
    while (outcome == TM_NONE && list->pending) {
        if (list->pending & TM_FAMILY_EMPTY)
            outcome = find_empty_clause(list);
        else
            outcome = list->pending & TM_SOME_UNIT ? find_with_unit(list) : find_ring(list);
    }
    if (outcome == TM_FOUND && !sort_path(list))
        return TM_STOPPED;
    if (outcome == TM_FOUND)
        list->result_count = tm_id_set_drain(&list->sorter, list->result);
    return outcome;
}

static void begin_expanding(tm_enumerator *list) {
    if (list->filter.distinct)
        return;
    for (size_t i = 0; i < list->result_count && !list->expanding; i++)
        list->expanding = list->graph->next_copy[list->result[i]];
    if (list->expanding) {
        memcpy(list->firsts, list->result, list->result_count * sizeof *list->result);
        memcpy(list->copies, list->result, list->result_count * sizeof *list->result);
    }
}

/* Counts like an odometer. False when it is back at the start. */
static bool choose_next_copies(tm_enumerator *list) {
    for (size_t i = list->result_count; i--;) {
        uint32_t next = list->graph->next_copy[list->copies[i]];
        list->copies[i] = next ? next : list->firsts[i];
        if (next)
            return true;
    }
    return false;
}

static bool takes_turn(tm_enumerator *list) {
    bool mine = list->turn == 0;
    list->turn = (list->turn + 1) % list->turns;
    return mine;
}

static tm_outcome find_next(tm_enumerator *list) {
    while (!tm_meter_turn(list->meter)) {
        list->expanding = list->expanding && choose_next_copies(list);
        bool is_copy = list->expanding;
        if (!is_copy) {
            tm_outcome outcome = find_distinct(list);
            if (outcome != TM_FOUND)
                return outcome;
            begin_expanding(list);
        }
        list->meter->steps += list->result_count;
        if (!takes_turn(list))
            continue;
        if (is_copy) {
            for (size_t i = 0; i < list->result_count; i++)
                tm_id_set_add(&list->sorter, list->copies[i]);
            tm_id_set_drain(&list->sorter, list->result);
        }
        return TM_FOUND;
    }
    return TM_STOPPED;
}

/* A turn that was cut short gets twice as long the next time, so the list always makes progress. */
tm_outcome tm_enumerator_next(tm_enumerator *list) {
    enum { TURNS_TO_START = 4 };
    tm_meter *meter = list->meter;
    meter->turn_start = meter->steps;
    meter->calm_until = meter->steps + list->grace;
    tm_outcome outcome = find_next(list);
    meter->calm_until = 0;
    list->grace =
        outcome == TM_STOPPED ? 2 * (meter->steps - meter->turn_start) + TURNS_TO_START : 0;
    return outcome;
}
