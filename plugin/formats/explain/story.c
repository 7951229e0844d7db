#include "plugin/formats/explain/story.h"

#include "plugin/formats/explain/effort.h"
#include "plugin/formats/explain/way_out.h"
#include "util/order.h"

enum { STEPS_FOR_CASES = 50000000 };

typedef TM_VECTOR(twomus_move) moves;

static const twomus_move gap = {TWOMUS_GAP};
static const twomus_argument lone_gap = {&gap, 1};

/* People read best from what they assumed, or else from something that is true. */
static int appeal_as_start(const problem *input, twomus_move move) {
    return 2 * (move.source > input->file_clauses) + (move.literal > 0);
}

/* A chain between two unit-clauses can be told from either end, by contraposition. */
static void choose_direction(const problem *input, twomus_move *chain, size_t last) {
    if (appeal_as_start(input, chain[last]) <= appeal_as_start(input, chain[0]))
        return;
    for (size_t i = last - 1; i > 0; i--)
        chain[i].literal = -chain[i - 1].literal;
    for (size_t i = 0; i < last - i; i++) {
        twomus_move swapped = chain[i];
        chain[i] = chain[last - i];
        chain[last - i] = swapped;
    }
}

/* The 2-CNF engine's chains; none if longer clauses take part. */
static int find_chains(const story *told, moves *found) {
    twomus_list mus = list_of(&told->mus);
    twomus_explanation chains;
    int status = twomus_explain(told->input->solver, &mus, &chains);
    if (status != TWOMUS_UNSAT || !chains.count)
        return status;
    bool fits =
        !chains.supposed || TM_PUSH(*found, ((twomus_move){TWOMUS_SUPPOSE, chains.steps[0].from}));
    for (size_t i = 0; i < chains.count && fits; i++) {
        twomus_step link = chains.steps[i];
        fits = TM_PUSH(*found,
                       ((twomus_move){
                           .kind = TWOMUS_DERIVE, .literal = link.to, .source = link.clause})) &&
               (i + 1 != chains.supposed ||
                TM_PUSH(*found, ((twomus_move){.kind = TWOMUS_CONCLUDE, .literal = link.to})));
    }
    if (!fits)
        return TWOMUS_ERROR_MEMORY;
    if (!chains.supposed && !chains.steps[chains.count - 1].from)
        choose_direction(told->input, found->items, found->count - 1);
    return status;
}

/* Hard clauses and groups leave a choice of clauses, and then the chains need not be short. */
static int argue(story *told) {
    moves chains = {0};
    twomus_argument argument = {0};
    twomus_list mus = list_of(&told->mus);
    int status = find_chains(told, &chains);
    if (status >= 0 && (!chains.count || told->input->has_groups))
        status = twomus_argue(told->input->solver, &mus, told->style.all ? 0 : STEPS_FOR_CASES,
                              &argument);
    bool has_gap = argument.count && argument.moves[argument.count - 1].kind == TWOMUS_GAP;
    if (chains.count && (!argument.count || has_gap || chains.count <= argument.count))
        argument = (twomus_argument){chains.items, chains.count};
    if (!argument.count)
        argument = lone_gap;
    if (status >= 0)
        status = script_of(&told->argument, told->input, &argument);
    free(chains.items);
    return status;
}

static bool is_flat(const script *played) {
    for (const step *taken = played->steps.items; taken < played->steps.items + played->steps.count;
         taken++)
        if (taken->depth > 1 || taken->kind == TWOMUS_CLAIM || taken->kind == TWOMUS_GAP)
            return false;
    return true;
}

static int list_clauses(const problem *input, const int_vector *constraints, int_vector *clauses) {
    twomus_counters counters = counters_of(input->solver);
    if (counters.plain || !constraints->count)
        return copy_ids(clauses, list_of(constraints)) ? TWOMUS_OK : TWOMUS_ERROR_MEMORY;
    for (uint64_t number = 1; number <= counters.clauses; number++) {
        twomus_list literals;
        int32_t owner = twomus_get_clause(input->solver, (int32_t)number, &literals);
        if (owner < 0)
            return owner;
        if (bsearch(&owner, constraints->items, constraints->count, sizeof owner, tm_compare_u32) &&
            !TM_PUSH(*clauses, (int32_t)number))
            return TWOMUS_ERROR_MEMORY;
    }
    return TWOMUS_OK;
}

int story_of(story *told, const problem *input, const manner *style, twomus_list mus) {
    *told = (story){.input = input, .style = *style, .class.size = sizeof told->class};
    told->style.shows_weights = problem_weights_differ(input);
    if (!copy_ids(&told->mus, mus))
        return TWOMUS_ERROR_MEMORY;
    mus = list_of(&told->mus);
    int status = input->has_groups ? TWOMUS_OK : twomus_classify(input->solver, &mus, &told->class);
    /* Work without a limit comes last, so that a story that is stopped has all the rest. */
    if (status >= 0)
        status = (style->all ? find_way_out : argue)(told);
    if (status >= 0)
        status = (style->all ? argue : find_way_out)(told);
    told->is_flat = status >= 0 && is_flat(&told->argument);
    if (status >= 0)
        status = finish_way_out(told);
    if (status >= 0)
        status = list_clauses(input, &told->mus, &told->mus_clauses);
    return status < 0 ? status : list_clauses(input, &told->repair, &told->repair_clauses);
}

int story_drop_argument(story *told) {
    script_release(&told->argument);
    told->is_flat = false;
    return script_of(&told->argument, told->input, &lone_gap);
}

void story_release(story *told) {
    free(told->mus.items);
    free(told->repair.items);
    free(told->mus_clauses.items);
    free(told->repair_clauses.items);
    script_release(&told->argument);
    *told = (story){0};
}
