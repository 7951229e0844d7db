/* The choice of a MUS to tell. */
#include "plugin/formats/explain/effort.h"
#include "plugin/formats/explain/pairs.h"
#include "plugin/formats/explain/story.h"
#include "util/order.h"

enum { STEPS_TO_SHORTEN = 20000000, LONGEST_CYCLE = 10000 };

/* Gives each of the wanted pairs the first clause that it equals. */
static int find_clauses(twomus *solver, pairs *wanted) {
    pairs_sort(wanted);
    for (int32_t clause = (int32_t)counters_of(solver).clauses; clause; clause--) {
        twomus_list literals;
        int32_t status = twomus_get_clause(solver, clause, &literals);
        if (status < 0)
            return status;
        pair *found =
            literals.count == 2 ? pairs_find(wanted, literals.items[0], literals.items[1]) : NULL;
        if (found)
            found->clause = clause;
    }
    return TWOMUS_OK;
}

/* The loop's clauses and their converses; nothing if one of those is missing. */
static int double_loop(twomus *solver, twomus_explanation chains, int_vector *cycle) {
    pairs wanted = {0};
    bool fits = true;
    for (const twomus_step *link = chains.steps; fits && link < chains.steps + chains.supposed;
         link++)
        fits = TM_PUSH(*cycle, link->clause) && TM_PUSH(wanted, pair_of(link->from, -link->to, 0));
    int status = fits ? find_clauses(solver, &wanted) : TWOMUS_ERROR_MEMORY;
    bool is_whole = true;
    for (size_t i = 0; i < wanted.count && status == TWOMUS_OK; i++) {
        is_whole = is_whole && wanted.items[i].clause;
        status = TM_PUSH(*cycle, wanted.items[i].clause) ? status : TWOMUS_ERROR_MEMORY;
    }
    cycle->count = is_whole ? cycle->count : 0;
    if (cycle->count)
        qsort(cycle->items, cycle->count, sizeof *cycle->items, tm_compare_u32);
    free(wanted.items);
    return status;
}

/* A MUS of a signed network may take half of each of two cycles. One whole cycle reads better. */
static int prefer_cycle(twomus *solver, int_vector *mus) {
    twomus_list ids = list_of(mus);
    twomus_explanation chains;
    int status = twomus_explain(solver, &ids, &chains);
    if (status != TWOMUS_UNSAT || !chains.supposed || chains.supposed > LONGEST_CYCLE)
        return status;
    int_vector cycle = {0};
    status = double_loop(solver, chains, &cycle);
    ids = list_of(&cycle);
    if (status == TWOMUS_OK && cycle.count)
        status = twomus_classify(solver, &ids, NULL);
    if (status == TWOMUS_FOUND && !copy_ids(mus, ids))
        status = TWOMUS_ERROR_MEMORY;
    free(cycle.items);
    return status;
}

int story_shorten(const problem *input, const manner *style, int_vector *mus) {
    twomus_query query = style->query ? *style->query : (twomus_query){.size = sizeof query};
    query.flags = TWOMUS_SHORTEST;
    if (mus->count <= 1)
        return TWOMUS_OK;
    twomus_list found;
    int status = ask_within(input, style, twomus_search, &query, STEPS_TO_SHORTEN, &found);
    if (found.count && found.count < mus->count && !copy_ids(mus, found))
        return TWOMUS_ERROR_MEMORY;
    if (status >= 0 && !input->has_groups && !query.families && !query.with[0])
        status = prefer_cycle(input->solver, mus);
    return status < 0 && status != TWOMUS_ERROR_NOT_PLAIN ? status : TWOMUS_OK;
}
