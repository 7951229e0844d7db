/* A pair is listed with the block of its later choice: by then both are known not to be refuted. */
#include "core/general/choices/graph_muses.h"

#include "core/general/base/sets.h"
#include "core/general/choices/clashes.h"

typedef struct graph_muses {
    tm_selection selection;
    tm_pool pool;
    tm_clashes clashes;
    bool owes_empty_mus;
    uint32_t next_rival; /* 0 while the refuted choices of the last block are listed */
    uint64_t partners;   /* of that block, still to be listed: alone, or with the last rival */
    uint32_t result[2];
} graph_muses;

/* The choices of the last block that form a MUS with this earlier one. */
static uint64_t partners_of(const graph_muses *list, uint32_t rival) {
    const tm_clashes *clashes = &list->clashes;
    uint32_t block = clashes->blocks_done - 1;
    if (rival / 64 > block || tm_bits_have(clashes->refuted, rival) ||
        (rival + block) % list->selection.shards != list->selection.shard)
        return 0;
    uint64_t later = rival / 64 < block ? UINT64_MAX : ~(tm_bit(rival) - 1);
    return clashes->clash[rival] & later & ~clashes->refuted[block];
}

static tm_outcome find_partners(graph_muses *list) {
    tm_clashes *clashes = &list->clashes;
    while (!tm_meter_tick(clashes->meter, 1)) {
        if (list->partners)
            return TM_FOUND;
        if (list->next_rival < clashes->rival_count) {
            list->partners = partners_of(list, clashes->rivals[list->next_rival++]);
            continue;
        }
        uint32_t block = clashes->blocks_done;
        tm_outcome outcome = tm_clashes_advance(clashes);
        if (outcome != TM_FOUND)
            return outcome;
        list->next_rival = 0;
        if (block % list->selection.shards == list->selection.shard)
            list->partners = clashes->refuted[block];
    }
    return TM_STOPPED;
}

static tm_outcome find_any(graph_muses *list, tm_span *ids) {
    const tm_clashes *clashes = &list->clashes;
    *ids = (tm_span){list->result, 0};
    if (clashes->is_hard_unsat) {
        bool is_owed = list->owes_empty_mus;
        list->owes_empty_mus = false;
        return is_owed ? TM_FOUND : TM_NONE;
    }
    tm_outcome outcome = find_partners(list);
    if (outcome != TM_FOUND)
        return outcome;
    if (list->next_rival)
        list->result[ids->count++] = clashes->id[clashes->rivals[list->next_rival - 1]];
    list->result[ids->count++] =
        clashes->id[tm_first_member(clashes->blocks_done - 1, list->partners)];
    list->partners &= list->partners - 1;
    return TM_FOUND;
}

static tm_outcome next_mus(void *state, tm_span *ids) {
    graph_muses *list = state;
    const uint32_t *with = list->selection.with;
    tm_outcome outcome;
    while ((outcome = find_any(list, ids)) == TM_FOUND)
        if ((!with[0] || tm_sorted_have(*ids, with[0])) &&
            (!with[1] || tm_sorted_have(*ids, with[1])))
            break;
    return outcome;
}

static void release_list(void *state) {
    graph_muses *list = state;
    tm_pool_release(&list->pool);
    free(list);
}

tm_outcome tm_graph_muses_open(tm_lister *lister, tm_engine *engine, tm_selection selection) {
    if (!tm_clashes_apply(engine))
        return TM_NONE;
    graph_muses *list = malloc(sizeof *list);
    if (!list)
        return TM_NO_MEMORY;
    *list = (graph_muses){.selection = selection, .owes_empty_mus = !selection.shard};
    tm_outcome outcome = tm_clashes_select(engine, selection);
    if (outcome == TM_DONE)
        outcome = tm_clashes_open(&list->clashes, &list->pool, engine);
    if (outcome == TM_DONE)
        *lister = (tm_lister){.state = list, .next = next_mus, .release = release_list};
    else
        release_list(list);
    return outcome;
}
