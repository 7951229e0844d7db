#include "plugin/formats/problem/answers.h"

#include "util/order.h"

int problem_in_order(const problem *input, ranked_query *ask, twomus_list *result) {
    if (!input->groups.hashed.count)
        return ask(input->solver, NULL, result);
    int_vector ranking = {0};
    size_t count = (size_t)counters_of(input->solver).constraints;
    *result = (twomus_list){0};
    if (!TM_EXTEND(ranking, count + 1))
        return TWOMUS_ERROR_MEMORY;
    for (size_t i = 0; i < count; i++)
        ranking.items[i] = problem_id(input, (int32_t)i + 1);
    qsort(ranking.items, count, sizeof *ranking.items, tm_compare_u32);
    for (size_t i = 0; i < count; i++)
        ranking.items[i] = problem_constraint(input, (uint32_t)ranking.items[i]);
    int status = ask(input->solver, &(twomus_list){ranking.items, count}, result);
    free(ranking.items);
    return status;
}

/* Those above `listed` that have a name, or occur in the file or in a choice of the subset. */
static bool list_high_variables(const problem *input, twomus_list subset, int32_t listed,
                                int_vector *variables) {
    const name_list *named = &input->names.shown;
    bool fits = true;
    for (size_t i = 0; fits && i < named->entries.count; i++)
        fits = named->entries.items[i].literal <= listed ||
               TM_PUSH(*variables, named->entries.items[i].literal);
    int32_t first = listed < input->variables ? 0 : input->file_clauses;
    for (int32_t done = first, count = (int32_t)counters_of(input->solver).clauses;
         fits && done < count; done++) {
        twomus_list literals = {0};
        int32_t owner = twomus_get_clause(input->solver, done + 1, &literals);
        bool counts = done < input->file_clauses ||
                      (subset.count &&
                       bsearch(&owner, subset.items, subset.count, sizeof owner, tm_compare_u32));
        fits = owner >= 0;
        for (size_t i = 0; fits && counts && i < literals.count; i++)
            fits = abs(literals.items[i]) <= listed || TM_PUSH(*variables, abs(literals.items[i]));
    }
    return fits;
}

/* Where the numbers run very high, most stand for nothing, and only those in use are listed. */
static bool list_variables(const problem *input, twomus_list subset, int_vector *variables) {
    enum { MOST_WITHOUT_GAPS = 1 << 24 };
    int32_t listed = input->variables <= MOST_WITHOUT_GAPS ? input->variables : 0;
    if (!TM_RESERVE(*variables, (size_t)listed + 1))
        return false;
    for (variables->count = 0; variables->count < (size_t)listed; variables->count++)
        variables->items[variables->count] = (int32_t)variables->count + 1;
    if (!list_high_variables(input, subset, listed, variables))
        return false;
    int32_t *all = variables->items;
    size_t kept = (size_t)listed;
    qsort(all + kept, variables->count - kept, sizeof *all, tm_compare_u32);
    for (size_t i = kept; i < variables->count; i++)
        if (!kept || all[i] != all[kept - 1])
            all[kept++] = all[i];
    variables->count = kept;
    return true;
}

int problem_model(const problem *input, twomus_list subset, int_vector *literals) {
    int status = twomus_model(input->solver, &subset);
    if (status != TWOMUS_SAT)
        return status;
    if (!list_variables(input, subset, literals))
        return TWOMUS_ERROR_MEMORY;
    for (size_t i = 0; i < literals->count; i++)
        if (!twomus_value(input->solver, literals->items[i]))
            literals->items[i] *= -1;
    return status;
}
