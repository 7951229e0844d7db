/* The seeker finds a repair that is new, and the tour finds more from there. The seeker alone makes
 * the list complete, so the tour runs only while it saves steps. */
#include "core/general/repair/mcs_enumeration.h"

#include "core/general/repair/mcs_blocking.h"
#include "core/general/repair/mcs_extraction.h"
#include "core/general/repair/mcs_rotation.h"
#include "core/general/repair/moves.h"
#include "util/hash.h"

#include <string.h>

typedef enum stage {
    CATCH_UP,
    SEEK,
    TAKE_SEED,
    MEND,
    TAKE_MENDED,
    START,
    REPORT,
    TOUR,
    ENDED
} stage;

typedef struct repair_list {
    tm_context *context;
    tm_workspace space;
    tm_mending mending;
    tm_seeker seeker;
    tm_tour tour;
    stage stage;

    uint64_t seeking; /* the steps spent on the coming seed */
    uint64_t worth;   /* what a repair costs without the tour */
    int64_t credit;   /* the steps that the tour may still spend */

    uint32_t shard, shards;
    bool gives_source_ids;
    tm_pool pool;
    tm_id_set sorter;
    uint8_t *role;
    uint32_t *result;
    size_t result_count;
} repair_list;

static tm_outcome catch_up(repair_list *list) {
    tm_outcome outcome = tm_seeker_catch_up(&list->seeker);
    if (outcome == TM_DONE) {
        tm_prefer_assignment(&list->seeker.decider, &list->space.assignment);
        list->stage = SEEK;
    }
    return outcome;
}

static tm_outcome seek(repair_list *list) {
    uint64_t start = list->context->meter->steps;
    tm_outcome outcome = tm_seeker_solve(&list->seeker);
    list->seeking += list->context->meter->steps - start;
    if (!tm_is_answer(outcome))
        return outcome;
    list->stage = outcome == TM_SAT ? TAKE_SEED : ENDED;
    return TM_DONE;
}

static bool take_model(repair_list *list, const int8_t *model) {
    tm_workspace *space = &list->space;
    space->assignment.role = list->role;
    if (space->has_assignment)
        tm_assignment_follow(&space->assignment, model);
    else
        space->has_assignment = tm_assignment_open(&space->assignment, &space->part, list->role,
                                                   model, list->context->meter);
    return space->has_assignment;
}

/* The violated constraints that neither a witness nor the wishes refute. It borrows `result`. */
static tm_span list_doubted(repair_list *list) {
    tm_assignment *assignment = &list->space.assignment;
    size_t count = tm_witnesses_doubt(&list->tour.witnesses, TM_SPAN(assignment->violated.members),
                                      list->result, list->context->meter);
    tm_span doubted = {list->result, 0};
    for (size_t i = 0; i < count; i++)
        if (list->seeker.decider.ignored_wishes || !tm_unit_of(&list->space.part, list->result[i]))
            list->result[doubted.count++] = list->result[i];
    return doubted;
}

static tm_outcome take_seed(repair_list *list) {
    if (!take_model(list, tm_decider_model(&list->seeker.decider)))
        return TM_NO_MEMORY;
    tm_flip_free_literals(&list->space.assignment);
    tm_span doubted = list_doubted(list);
    if (doubted.count && !tm_mending_begin_from_assignment(&list->mending, &list->space, doubted))
        return TM_NO_MEMORY;
    list->stage = doubted.count ? MEND : START;
    return TM_DONE;
}

static tm_outcome mend(repair_list *list) {
    uint64_t start = list->context->meter->steps;
    tm_outcome outcome = tm_mending_run(&list->mending);
    list->seeking += list->context->meter->steps - start;
    if (!tm_is_answer(outcome))
        return outcome;
    tm_tour_resync(&list->tour);
    list->stage = outcome == TM_SAT ? TAKE_MENDED : ENDED;
    return TM_DONE;
}

static tm_outcome take_mended(repair_list *list) {
    if (!take_model(list, list->mending.model.items))
        return TM_NO_MEMORY;
    list->stage = START;
    return TM_DONE;
}

/* A tour that does not pay gets a small share, as its witnesses may yet make it cheap. */
static tm_outcome start_tour(repair_list *list) {
    enum { SHARE = 4 };
    if (!tm_tour_start(&list->tour))
        return TM_NO_MEMORY;
    list->worth = list->seeking;
    list->credit += (int64_t)(list->seeking / SHARE);
    list->seeking = 0;
    list->stage = REPORT;
    return TM_DONE;
}

static tm_outcome report(repair_list *list) {
    const tm_ids *violated = &list->space.assignment.violated.members;
    for (size_t i = 0; i < violated->count; i++)
        tm_id_set_add(&list->sorter, violated->items[i]);
    list->result_count = tm_id_set_drain(&list->sorter, list->result);
    if (!tm_seeker_note(&list->seeker, (tm_span){list->result, list->result_count}))
        return TM_NO_MEMORY;
    uint64_t hash = 0;
    for (size_t i = 0; list->gives_source_ids && i < list->result_count; i++) {
        list->result[i] = list->space.part.source_constraint.items[list->result[i]];
        hash = list->shards > 1 ? tm_mix(hash, list->result[i]) : 0;
    }
    list->stage = TOUR;
    return hash % list->shards == list->shard ? TM_FOUND : TM_DONE;
}

/* Each find earns what the seeker would have spent: at least a pass over the formula. The rest of
 * that estimate fades, so a slow tour ends and the seeker is measured again. */
static tm_outcome tour(repair_list *list) {
    enum { FADING = 64 };
    const int64_t plenty = INT64_MAX / 4;
    uint64_t start = list->context->meter->steps;
    tm_outcome outcome =
        tm_tour_next(&list->tour, start + (uint64_t)(list->credit > 0 ? list->credit : 0));
    list->credit -= (int64_t)(list->context->meter->steps - start);
    if (outcome != TM_FOUND && outcome != TM_NONE)
        return outcome;
    if (outcome == TM_FOUND && list->credit < plenty) {
        list->credit += (int64_t)(list->worth + list->space.part.literals.count);
        list->worth -= (list->worth + FADING - 1) / FADING;
    }
    list->stage = outcome == TM_FOUND ? REPORT : CATCH_UP;
    return TM_DONE;
}

static tm_outcome next_repair(void *state, tm_span *ids) {
    static tm_outcome (*const stages[])(repair_list *) = {
        [CATCH_UP] = catch_up,       [SEEK] = seek,        [TAKE_SEED] = take_seed, [MEND] = mend,
        [TAKE_MENDED] = take_mended, [START] = start_tour, [REPORT] = report,       [TOUR] = tour};
    repair_list *list = state;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE)
        outcome = list->stage == ENDED ? TM_NONE : stages[list->stage](list);
    *ids = (tm_span){list->result, list->result_count};
    return outcome;
}

static void release_list(void *state) {
    repair_list *list = state;
    tm_mending_release(&list->mending);
    tm_tour_release(&list->tour);
    tm_seeker_release(&list->seeker);
    tm_workspace_release(&list->space);
    tm_pool_release(&list->pool);
    free(list);
}

static bool set_up(repair_list *list) {
    size_t slots = (size_t)list->space.part.constraint_count + 1;
    TM_TAKE(&list->pool, list->role, slots);
    TM_TAKE(&list->pool, list->result, slots);
    tm_id_set_take(&list->sorter, &list->pool, slots);
    if (list->pool.failed)
        return false;
    memset(list->role, TM_PRESENT, slots);
    list->mending.witnesses = &list->tour.witnesses;
    return tm_workspace_load(&list->space, list->context) &&
           tm_seeker_open(&list->seeker, list->context, &list->space.part) &&
           tm_tour_open(&list->tour, &list->space) &&
           tm_mending_begin(&list->mending, &list->space, list->role);
}

tm_outcome tm_repair_list_of(tm_lister *lister, tm_part *part, tm_context *context) {
    repair_list *list = malloc(sizeof *list);
    if (!list) {
        tm_part_release(part);
        return TM_NO_MEMORY;
    }
    *list = (repair_list){context, {*part}, .stage = MEND, .shards = 1};
    *part = (tm_part){0};
    if (!set_up(list)) {
        release_list(list);
        return TM_NO_MEMORY;
    }
    *lister = (tm_lister){list, next_repair, release_list};
    return TM_DONE;
}

tm_outcome tm_repair_list_open(tm_lister *lister, const tm_engine *engine, tm_context *context,
                               tm_selection selection) {
    tm_part part = {0};
    tm_outcome outcome = tm_snapshot(&part, engine, &selection, context->meter);
    if (outcome == TM_DONE)
        outcome = tm_repair_list_of(lister, &part, context);
    tm_part_release(&part);
    if (outcome == TM_DONE) {
        repair_list *list = lister->state;
        list->shard = selection.shard;
        list->shards = selection.shards;
        list->gives_source_ids = true;
    }
    return outcome;
}
