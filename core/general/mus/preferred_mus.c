/* Deletion from the back, in strides. Unlike other deletions it must not shrink to a core, whose
 * members may rank lower than those outside it: a core only shows where the ranking can be cut.
 * Model rotation stays sound, as what is critical now is in every MUS that is left. */
#include "core/general/mus/preferred_mus.h"

#include "core/general/mus/model_rotation.h"

#include <string.h>

typedef struct descent {
    tm_workspace *space;
    tm_span ranking;
    uint32_t *rank; /* by constraint */
    uint8_t *role;  /* likewise; absent once it is dropped */
    tm_rotation rotation;
    tm_progress *progress;

    /* Lengths of the ranking's start, which always comes with the critical constraints. */
    size_t refuted;   /* this much is unsatisfiable, and the rest is dropped */
    size_t satisfied; /* this much is satisfiable, unless it is 0 */
    size_t on;        /* this much is switched on */
    size_t stride;
} descent;

static tm_outcome test_start(descent *down, size_t length) {
    tm_decider *decider = &down->space->decider;
    size_t first = length < down->on ? length : down->on, end = length + down->on - first;
    for (size_t i = first; i < end; i++) {
        uint32_t id = down->ranking.items[i];
        bool is_on = i < length || down->role[id] == TM_CRITICAL;
        tm_decider_set_role(decider, id, is_on ? TM_PRESENT : TM_ABSENT);
    }
    tm_charge(decider->context, (end - first) / 4);
    down->on = length;
    return tm_decider_solve(decider, TM_NOTHING);
}

static void cut_after_core(descent *down) {
    tm_span core = tm_decider_core(&down->space->decider);
    size_t length = 0;
    for (size_t i = 0; i < core.count; i++)
        if (down->role[core.items[i]] == TM_PRESENT && down->rank[core.items[i]] >= length)
            length = (size_t)down->rank[core.items[i]] + 1;
    while (down->refuted > length) {
        uint32_t id = down->ranking.items[--down->refuted];
        down->progress->left -= down->role[id] == TM_PRESENT;
        down->role[id] = down->role[id] == TM_CRITICAL ? TM_CRITICAL : TM_ABSENT;
    }
}

/* The model violates the last constraint alone. False when memory runs out. */
static bool keep_last(descent *down) {
    uint32_t last = down->ranking.items[down->refuted - 1];
    if (!tm_workspace_take_model(down->space, down->role) ||
        !tm_rotate(&down->rotation, &down->space->assignment, down->role, NULL))
        return false;
    down->progress->needed += down->rotation.found + (down->role[last] != TM_CRITICAL);
    down->role[last] = TM_CRITICAL;
    tm_decider_set_role(&down->space->decider, last, TM_PRESENT);
    while (down->refuted && down->role[down->ranking.items[down->refuted - 1]] == TM_CRITICAL)
        down->refuted--;
    down->satisfied = 0;
    down->stride = 1;
    return true;
}

/* The stride doubles while constraints can be spared, and then the gap is halved. */
static tm_outcome descend(descent *down) {
    while (down->refuted) {
        size_t half = (down->refuted - down->satisfied + 1) / 2;
        down->stride = down->stride < half ? down->stride : half;
        size_t length = down->refuted - down->stride;
        tm_outcome outcome = test_start(down, length);
        if (!tm_is_answer(outcome))
            return outcome;
        if (outcome == TM_UNSAT) {
            cut_after_core(down);
            down->stride *= 2;
        } else if (down->stride > 1) {
            down->satisfied = length;
        } else if (!keep_last(down)) {
            return TM_NO_MEMORY;
        }
    }
    return TM_UNSAT;
}

static tm_outcome find(descent *down, tm_engine *engine) {
    down->role[0] = TM_CRITICAL;
    for (uint32_t i = 0; i < down->ranking.count; i++) {
        down->rank[down->ranking.items[i]] = i;
        down->role[down->ranking.items[i]] = TM_PRESENT;
    }
    tm_workspace_set_roles(down->space, down->role);
    tm_outcome outcome = test_start(down, down->ranking.count);
    if (outcome == TM_SAT)
        tm_report_model(engine, tm_decider_model(&down->space->decider));
    if (outcome != TM_UNSAT)
        return outcome;
    *down->progress = (tm_progress){.left = down->ranking.count, .has_core = true};
    cut_after_core(down);
    outcome = descend(down);
    if (outcome != TM_UNSAT)
        memcpy(engine->role, down->role, (size_t)engine->formula.constraint_count + 1);
    for (uint32_t id = 1; outcome == TM_UNSAT && id <= engine->formula.constraint_count; id++)
        if (down->role[id])
            engine->result[engine->result_count++] = id;
    return outcome;
}

tm_outcome tm_find_preferred_mus(tm_general *general, tm_engine *engine, tm_span ranking) {
    engine->result_count = 0;
    tm_outcome outcome = tm_general_prepare(general, engine);
    if (outcome != TM_DONE)
        return outcome;
    size_t slots = (size_t)engine->formula.constraint_count + 1;
    descent down = {.space = &general->whole,
                    .ranking = ranking,
                    .refuted = ranking.count,
                    .on = ranking.count,
                    .stride = 1,
                    .progress = &engine->progress};
    tm_pool pool = {0};
    TM_TAKE(&pool, down.rank, slots);
    TM_TAKE(&pool, down.role, slots);
    outcome = pool.failed ? TM_NO_MEMORY : find(&down, engine);
    tm_rotation_release(&down.rotation);
    tm_pool_release(&pool);
    return outcome;
}
