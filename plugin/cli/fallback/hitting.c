/* A shortest MUS by implicit hitting sets. A MUS meets the complement of every maximal satisfiable
 * subset, so a smallest set that meets all known complements is either a shortest MUS, or it is
 * satisfiable and grows into one more. */
#include "plugin/cli/fallback/general.h"
#include "plugin/cli/messages.h"
#include "plugin/cli/watch.h"

#include <stdlib.h>

/* Chooses at most `size` constraints. Only those in some demand can be chosen, and are counted. */
typedef struct chooser {
    CCaDiCaL *solver;
    int size;
    int tally; /* tally + j: more than j of those counted so far are chosen; 0 at first */
    int next_variable;
    bool *counted; /* by constraint */
} chooser;

static void add_clause(CCaDiCaL *solver, int a, int b, int c) {
    const int literals[] = {a, b, c};
    for (size_t i = 0; i < 3; i++)
        if (literals[i])
            ccadical_add(solver, literals[i]);
    ccadical_add(solver, 0);
}

/* One more row of a sequential counter. */
static void count(chooser *sets, int id) {
    if (sets->next_variable > INT32_MAX - sets->size - 1)
        die("the search for a shortest MUS needs more than %d variables", INT32_MAX);
    int before = sets->tally, now = sets->tally = sets->next_variable;
    sets->next_variable += sets->size + 1;
    sets->counted[id] = true;
    add_clause(sets->solver, -id, now, 0);
    add_clause(sets->solver, -(now + sets->size), 0, 0);
    for (int j = 0; before && j < sets->size; j++) {
        add_clause(sets->solver, -(before + j), now + j, 0);
        add_clause(sets->solver, -(before + j), -id, now + j + 1);
    }
}

/* The demands are clauses on the constraints, each ended by 0. Adds those from `start` on. */
static void add_demands(chooser *sets, const int_vector *demands, size_t start) {
    for (size_t i = start; i < demands->count; i++)
        if (demands->items[i] > 0 && !sets->counted[demands->items[i]])
            count(sets, demands->items[i]);
    for (size_t i = start; i < demands->count; i++)
        ccadical_add(sets->solver, demands->items[i]);
}

/* After a MUS that the query does not admit, or a maximal satisfiable subset. */
static void record_demand(const general *back_end, int_vector *demands, bool after_mus) {
    for (int32_t id = 1; id <= back_end->constraints; id++)
        if ((back_end->roles[id] != ABSENT) == after_mus)
            need_memory(TM_PUSH(*demands, after_mus ? -id : id));
    need_memory(TM_PUSH(*demands, 0));
}

/* TWOMUS_FOUND with the MUS as the subset at hand, TWOMUS_NONE, or TWOMUS_UNKNOWN. */
static int find_of_size(chooser *sets, general *back_end, const twomus_query *query,
                        int_vector *demands) {
    for (size_t added = 0;;) {
        add_demands(sets, demands, added);
        added = demands->count;
        int status = watch_poll() ? TWOMUS_UNKNOWN : ccadical_solve(sets->solver);
        if (status != TWOMUS_SAT)
            return status == TWOMUS_UNSAT ? TWOMUS_NONE : status;
        for (int32_t id = 1; id <= back_end->constraints; id++)
            back_end->roles[id] =
                sets->counted[id] && ccadical_val(sets->solver, id) > 0 ? PRESENT : ABSENT;
        status = general_shrink(back_end);
        if (status == TWOMUS_UNKNOWN || (status == TWOMUS_SAT && !general_grow(back_end)))
            return TWOMUS_UNKNOWN;
        if (status == TWOMUS_UNSAT && holds_required_units(query, general_members(back_end)))
            return TWOMUS_FOUND;
        record_demand(back_end, demands, status == TWOMUS_UNSAT);
    }
}

bool general_shorten(twomus *engine, const twomus_query *query, int_vector *mus) {
    general back_end = general_open(engine);
    int_vector demands = {0};
    for (size_t i = 0; i < 2 && query->with[i]; i++)
        need_memory(TM_PUSH(demands, query->with[i]) && TM_PUSH(demands, 0));
    int status = TWOMUS_NONE;
    for (size_t size = 1; size < mus->count && status == TWOMUS_NONE; size++) {
        tm_pool pool = {0};
        chooser sets = {open_cadical(), (int)size, .next_variable = back_end.constraints + 1};
        need_memory(TM_TAKE(&pool, sets.counted, (size_t)back_end.constraints + 1));
        status = find_of_size(&sets, &back_end, query, &demands);
        ccadical_release(sets.solver);
        tm_pool_release(&pool);
    }
    if (status == TWOMUS_FOUND)
        copy_list(mus, general_members(&back_end));
    free(demands.items);
    general_close(&back_end);
    return status != TWOMUS_UNKNOWN;
}
