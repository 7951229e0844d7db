#include "plugin/formats/explain/way_out.h"

#include "plugin/formats/explain/effort.h"
#include "plugin/formats/problem/answers.h"

enum { STEPS_FOR_A_REPAIR = 20000000, STEPS_FOR_A_LIGHTER = 5000000, STEPS_FOR_A_PROOF = 50000000 };

static bool is_better(const problem *input, twomus_list found, twomus_list best) {
    uint64_t weight = problem_total_weight(input, found), least = problem_total_weight(input, best);
    return !best.count || weight < least || (weight == least && found.count < best.count);
}

static int improve(story *told, uint32_t flags, uint64_t steps) {
    twomus_query query = {.size = sizeof query, .flags = flags};
    twomus_list found;
    int status = ask_within(told->input, &told->style, twomus_repair, &query, steps, &found);
    if (status < 0)
        return status == TWOMUS_ERROR_NOT_PLAIN ? TWOMUS_OK : status;
    if (found.count && is_better(told->input, found, list_of(&told->repair)) &&
        !copy_ids(&told->repair, found))
        return TWOMUS_ERROR_MEMORY;
    told->is_lightest = (status == TWOMUS_UNSAT && flags & TWOMUS_SHORTEST) ||
                        (told->repair.count == 1 && !told->style.shows_weights);
    return TWOMUS_OK;
}

int find_way_out(story *told) {
    if (!told->mus.count || told->style.in_order)
        return TWOMUS_OK;
    int status = improve(told, 0, STEPS_FOR_A_REPAIR);
    if (status == TWOMUS_OK && told->repair.count && !told->is_lightest)
        status = improve(told, TWOMUS_SHORTEST, STEPS_FOR_A_LIGHTER);
    return status;
}

/* Of a CNF without weights or choices, the shortest MUS is often easy where the smallest repair is
 * out of reach, as in a signed network. That must not keep the explanation from ending. */
static int prove_lightest(story *told) {
    bool has_costs =
        told->input->is_model || told->style.shows_weights || told->input->format == FORMAT_WCNF;
    return improve(told, TWOMUS_SHORTEST, has_costs ? 0 : STEPS_FOR_A_PROOF);
}

static int find_in_order(story *told) {
    twomus_list found;
    int status = problem_in_order(told->input, twomus_repair_in_order, &found);
    return status < 0 ? status : copy_ids(&told->repair, found) ? TWOMUS_OK : TWOMUS_ERROR_MEMORY;
}

int finish_way_out(story *told) {
    if (!told->mus.count || told->is_lightest)
        return TWOMUS_OK;
    if (told->style.in_order)
        return find_in_order(told);
    return story_wants_lightest(told) ? prove_lightest(told) : TWOMUS_OK;
}
