#include "plugin/formats/explain/effort.h"

budget budget_of(const problem *input, const manner *style, uint64_t steps) {
    return (budget){.solver = input->solver,
                    .style = style,
                    .last_step = counters_of(input->solver).steps + steps};
}

int is_spent(void *data) {
    const budget *allowed = data;
    return (allowed->style->terminate && allowed->style->terminate(allowed->style->data)) ||
           counters_of(allowed->solver).steps > allowed->last_step;
}

int ask_within(const problem *input, const manner *style, query_function *ask,
               const twomus_query *query, uint64_t steps, twomus_list *found) {
    budget allowed = budget_of(input, style, steps);
    *found = (twomus_list){0};
    if (steps)
        twomus_set_terminate(input->solver, &allowed, is_spent);
    int status = ask(input->solver, NULL, query, found);
    twomus_set_terminate(input->solver, style->data, style->terminate);
    return status;
}

bool copy_ids(int_vector *copy, twomus_list ids) {
    if (!TM_RESERVE(*copy, ids.count + 1))
        return false;
    for (copy->count = 0; copy->count < ids.count; copy->count++)
        copy->items[copy->count] = ids.items[copy->count];
    return true;
}
