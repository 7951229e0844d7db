/* Blocking clauses lead to a repair that is new, and rotation finds more from there. Blocking alone
 * makes the list complete, so rotation runs only while it saves steps. */
#include "core/general/repair/mcs_enumeration.h"

#include "core/general/repair/mcs_blocking.h"
#include "core/general/repair/mcs_extraction.h"
#include "core/general/repair/mcs_rotation.h"
#include "core/general/repair/moves.h"
#include "util/hash.h"

#include <string.h>

typedef enum stage {
    CATCH_UP,
    FIND_SEED,
    TAKE_SEED,
    EXTRACT,
    TAKE_MCS,
    START,
    REPORT,
    ROTATE,
    ENDED
} stage;

typedef struct mcs_enumeration {
    tm_context *context;
    tm_workspace space;
    tm_mcs_extraction extraction;
    tm_mcs_blocking blocking;
    tm_mcs_rotation rotation;
    stage stage;

    uint64_t seed_steps; /* the steps spent on the coming seed */
    uint64_t worth;      /* what a repair costs without rotation */
    int64_t credit;      /* the steps that rotation may still spend */

    uint32_t shard, shards;
    bool gives_source_ids;
    tm_pool pool;
    tm_id_set sorter;
    uint8_t *role;
    uint32_t *result;
    size_t result_count;
} mcs_enumeration;

static tm_outcome catch_up(mcs_enumeration *list) {
    tm_outcome outcome = tm_mcs_blocking_catch_up(&list->blocking, &list->space.assignment);
    if (outcome == TM_DONE)
        list->stage = FIND_SEED;
    return outcome;
}

static tm_outcome find_seed(mcs_enumeration *list) {
    uint64_t start = list->context->meter->steps;
    tm_outcome outcome = tm_mcs_blocking_solve(&list->blocking);
    list->seed_steps += list->context->meter->steps - start;
    if (!tm_is_answer(outcome))
        return outcome;
    list->stage = outcome == TM_SAT ? TAKE_SEED : ENDED;
    return TM_DONE;
}

static bool take_model(mcs_enumeration *list, const int8_t *model) {
    tm_workspace *space = &list->space;
    space->assignment.role = list->role;
    if (space->has_assignment)
        tm_assignment_follow(&space->assignment, model);
    else
        space->has_assignment = tm_assignment_open(&space->assignment, &space->part, list->role,
                                                   model, list->context->meter);
    return space->has_assignment;
}

/* The violated constraints that neither a cached core nor the priorities refute. It borrows
 * `result`. */
static tm_span list_doubted(mcs_enumeration *list) {
    tm_assignment *assignment = &list->space.assignment;
    size_t count = tm_core_cache_doubt(&list->rotation.cores, TM_SPAN(assignment->violated.members),
                                       list->result, list->context->meter);
    tm_span doubted = {list->result, 0};
    for (size_t i = 0; i < count; i++)
        if (!tm_mcs_blocking_settles_units(&list->blocking) ||
            !tm_unit_of(&list->space.part, list->result[i]))
            list->result[doubted.count++] = list->result[i];
    return doubted;
}

static tm_outcome take_seed(mcs_enumeration *list) {
    if (!take_model(list, tm_mcs_blocking_model(&list->blocking)))
        return TM_NO_MEMORY;
    tm_flip_free_literals(&list->space.assignment);
    tm_span doubted = list_doubted(list);
    if (doubted.count &&
        !tm_mcs_extraction_begin_from_assignment(&list->extraction, &list->space, doubted))
        return TM_NO_MEMORY;
    list->stage = doubted.count ? EXTRACT : START;
    return TM_DONE;
}

static tm_outcome extract_mcs(mcs_enumeration *list) {
    uint64_t start = list->context->meter->steps;
    tm_outcome outcome = tm_mcs_extraction_run(&list->extraction);
    list->seed_steps += list->context->meter->steps - start;
    if (!tm_is_answer(outcome))
        return outcome;
    tm_mcs_rotation_resync(&list->rotation);
    if (list->extraction.has_many_parts) {
        list->rotation.near = &list->extraction.local.near;
        list->blocking.ignores_units = true;
    }
    list->stage = outcome == TM_SAT ? TAKE_MCS : ENDED;
    return TM_DONE;
}

static tm_outcome take_mcs(mcs_enumeration *list) {
    if (!take_model(list, list->extraction.model.items))
        return TM_NO_MEMORY;
    list->stage = START;
    return TM_DONE;
}

/* A rotation that does not pay gets a small share, as its cached cores may yet make it cheap. */
static tm_outcome start_rotation(mcs_enumeration *list) {
    enum { SHARE = 4 };
    if (!tm_mcs_rotation_start(&list->rotation))
        return TM_NO_MEMORY;
    list->worth = list->seed_steps;
    list->credit += (int64_t)(list->seed_steps / SHARE);
    list->seed_steps = 0;
    list->stage = REPORT;
    return TM_DONE;
}

static tm_outcome report(mcs_enumeration *list) {
    const tm_ids *violated = &list->space.assignment.violated.members;
    for (size_t i = 0; i < violated->count; i++)
        tm_id_set_add(&list->sorter, violated->items[i]);
    list->result_count = tm_id_set_drain(&list->sorter, list->result);
    if (!tm_mcs_blocking_note(&list->blocking, (tm_span){list->result, list->result_count}))
        return TM_NO_MEMORY;
    uint64_t hash = 0;
    for (size_t i = 0; list->gives_source_ids && i < list->result_count; i++) {
        list->result[i] = list->space.part.source_constraint.items[list->result[i]];
        hash = list->shards > 1 ? tm_mix(hash, list->result[i]) : 0;
    }
    list->stage = ROTATE;
    return hash % list->shards == list->shard ? TM_FOUND : TM_DONE;
}

/* Each find earns what blocking would have spent: at least a pass over the formula. The rest of
 * that estimate fades, so a slow rotation ends and blocking is measured again. */
static tm_outcome rotate(mcs_enumeration *list) {
    enum { FADING = 64 };
    const int64_t plenty = INT64_MAX / 4;
    uint64_t start = list->context->meter->steps;
    tm_outcome outcome = tm_mcs_rotation_next(
        &list->rotation, start + (uint64_t)(list->credit > 0 ? list->credit : 0));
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
    static tm_outcome (*const stages[])(mcs_enumeration *) = {
        [CATCH_UP] = catch_up,   [FIND_SEED] = find_seed, [TAKE_SEED] = take_seed,
        [EXTRACT] = extract_mcs, [TAKE_MCS] = take_mcs,   [START] = start_rotation,
        [REPORT] = report,       [ROTATE] = rotate};
    mcs_enumeration *list = state;
    tm_outcome outcome = TM_DONE;
    while (outcome == TM_DONE)
        outcome = list->stage == ENDED ? TM_NONE : stages[list->stage](list);
    *ids = (tm_span){list->result, list->result_count};
    return outcome;
}

static void release_list(void *state) {
    mcs_enumeration *list = state;
    tm_mcs_extraction_release(&list->extraction);
    tm_mcs_rotation_release(&list->rotation);
    tm_mcs_blocking_release(&list->blocking);
    tm_workspace_release(&list->space);
    tm_pool_release(&list->pool);
    free(list);
}

static bool set_up(mcs_enumeration *list) {
    size_t slots = (size_t)list->space.part.constraint_count + 1;
    TM_TAKE(&list->pool, list->role, slots);
    TM_TAKE(&list->pool, list->result, slots);
    tm_id_set_take(&list->sorter, &list->pool, slots);
    if (list->pool.failed)
        return false;
    memset(list->role, TM_PRESENT, slots);
    list->role[0] = TM_CRITICAL;
    list->extraction.cores = &list->rotation.cores;
    return tm_workspace_load(&list->space, list->context) &&
           tm_mcs_blocking_open(&list->blocking, list->context, &list->space.part) &&
           tm_mcs_rotation_open(&list->rotation, &list->space) &&
           tm_mcs_extraction_begin(&list->extraction, &list->space, list->role);
}

tm_outcome tm_mcs_enumeration_of(tm_lister *lister, tm_part *part, tm_context *context) {
    mcs_enumeration *list = malloc(sizeof *list);
    if (!list) {
        tm_part_release(part);
        return TM_NO_MEMORY;
    }
    *list = (mcs_enumeration){.context = context, .space = {*part}, .stage = EXTRACT, .shards = 1};
    *part = (tm_part){0};
    if (!set_up(list)) {
        release_list(list);
        return TM_NO_MEMORY;
    }
    *lister = (tm_lister){.state = list, .next = next_repair, .release = release_list};
    return TM_DONE;
}

tm_outcome tm_mcs_enumeration_open(tm_lister *lister, const tm_engine *engine, tm_context *context,
                                   tm_selection selection) {
    tm_part part = {0};
    tm_outcome outcome = tm_snapshot(&part, engine, &selection, context->meter);
    if (outcome == TM_DONE)
        outcome = tm_mcs_enumeration_of(lister, &part, context);
    tm_part_release(&part);
    if (outcome == TM_DONE) {
        mcs_enumeration *list = lister->state;
        list->shard = selection.shard;
        list->shards = selection.shards;
        list->gives_source_ids = true;
    }
    return outcome;
}
