#include "plugin/formats/problem/problem.h"

#include "util/order.h"

bool problem_open(problem *input, input_format format, bool is_model) {
    *input = (problem){.solver = twomus_init(),
                       .format = format,
                       .is_model = is_model,
                       .has_groups = format == FORMAT_GCNF};
    return input->solver;
}

void problem_release(problem *input) {
    twomus_release(input->solver);
    names_release(&input->names);
    origins_release(&input->origins);
    tm_numbering_release(&input->groups);
}

static bool has_own_numbering(const problem *input) {
    return input->format == FORMAT_GCNF && !input->is_model;
}

static int32_t add_soft(problem *input, uint32_t id, twomus_list literals) {
    uint32_t constraint = id - input->hard_ids;
    if (has_own_numbering(input) &&
        !tm_numbering_keep(&input->groups, id, (size_t)input->file_clauses)) {
        constraint = tm_variable(tm_numbering_add(&input->groups, tm_positive(id)));
        if (!constraint)
            return TWOMUS_ERROR_MEMORY;
    }
    return twomus_add(input->solver, (int32_t)constraint, literals.items, literals.count);
}

void problem_reserve_ids(problem *input, uint32_t last_id) {
    if (last_id > input->last_id)
        input->last_id = last_id;
    if (input->is_model)
        input->hard_ids = input->last_id;
}

int32_t problem_add(problem *input, uint32_t id, twomus_list literals) {
    if (id > INT32_MAX)
        return TWOMUS_ERROR_LIMIT;
    int32_t constraint = id && !input->is_model ? add_soft(input, id, literals)
                                                : twomus_add(input->solver, TWOMUS_HARD,
                                                             literals.items, literals.count);
    if (constraint >= 0) {
        input->file_clauses++;
        input->has_groups |= !constraint;
        problem_reserve_ids(input, id);
    }
    return constraint;
}

int problem_add_cnf(problem *input, twomus_list literals) {
    if (!input->is_model) {
        int status = twomus_add_cnf(input->solver, literals.items, literals.count);
        twomus_counters counters = counters_of(input->solver);
        input->file_clauses = (int32_t)counters.clauses;
        input->last_id = (uint32_t)counters.constraints;
        return status;
    }
    int status = TWOMUS_OK;
    for (size_t start = 0, end = 0; status >= 0 && end < literals.count; end++) {
        if (!literals.items[end]) {
            twomus_list clause = {literals.items + start, end - start};
            status = problem_add(input, input->last_id + 1, clause);
            start = end + 1;
        }
    }
    return status < 0 ? status : TWOMUS_OK;
}

int32_t problem_assume(problem *input, int32_t literal) {
    if (input->last_id == INT32_MAX)
        return TWOMUS_ERROR_LIMIT;
    int32_t constraint = add_soft(input, input->last_id + 1, (twomus_list){&literal, 1});
    input->last_id += constraint > 0;
    return constraint;
}

const char *problem_error(const problem *input, int status) {
    if (status == TWOMUS_ERROR_LIMIT && input->last_id == INT32_MAX)
        return "there are 2147483647 constraints already, which is the limit";
    return status == TWOMUS_ERROR_MEMORY ? "out of memory" : twomus_error(input->solver);
}

int32_t problem_id(const problem *input, int32_t constraint) {
    if (has_own_numbering(input))
        return tm_numbering_dimacs(&input->groups, tm_positive((uint32_t)constraint));
    return constraint ? constraint + (int32_t)input->hard_ids : 0;
}

bool problem_ids(const problem *input, twomus_list *constraints, int_vector *space) {
    bool are_scattered = input->groups.hashed.count;
    if (!constraints->count || (!are_scattered && !input->hard_ids))
        return true;
    if (!TM_RESERVE(*space, constraints->count))
        return false;
    space->count = constraints->count;
    for (size_t i = 0; i < space->count; i++)
        space->items[i] = problem_id(input, constraints->items[i]);
    if (are_scattered)
        qsort(space->items, space->count, sizeof *space->items, tm_compare_u32);
    *constraints = list_of(space);
    return true;
}

int32_t problem_constraint(const problem *input, uint32_t id) {
    if (id <= input->hard_ids || id > input->last_id)
        return 0;
    if (has_own_numbering(input))
        return (int32_t)tm_variable(tm_numbering_find(&input->groups, tm_positive(id)));
    return (int32_t)(id - input->hard_ids);
}

int32_t problem_unit(const problem *input, int32_t literal) {
    uint64_t count = counters_of(input->solver).clauses;
    for (uint64_t i = 0; i < count; i++) {
        twomus_list literals;
        int32_t clause = (int32_t)(((uint64_t)input->file_clauses + i) % count + 1);
        int32_t constraint = twomus_get_clause(input->solver, clause, &literals);
        if (constraint > 0 && literals.count == 1 && literals.items[0] == literal)
            return constraint;
    }
    return 0;
}

uint64_t problem_weight(const problem *input, int32_t constraint) {
    uint64_t weight = 1;
    twomus_get_weight(input->solver, &(twomus_list){&constraint, 1}, &weight);
    return weight;
}

uint64_t problem_total_weight(const problem *input, twomus_list constraints) {
    uint64_t weight = 0;
    for (size_t i = 0; i < constraints.count; i++)
        weight += problem_weight(input, constraints.items[i]);
    return weight;
}

bool problem_weights_differ(const problem *input) {
    uint64_t count = input->format == FORMAT_CNF ? 0 : counters_of(input->solver).constraints;
    for (int32_t constraint = 1; (uint64_t)constraint < count; constraint++)
        if (problem_weight(input, constraint) != problem_weight(input, constraint + 1))
            return true;
    return false;
}

static bool copy_constraints(problem *copy, const problem *input) {
    twomus_counters counters = counters_of(input->solver);
    for (uint32_t clause = 1; clause <= counters.clauses; clause++) {
        twomus_list literals;
        int32_t constraint = twomus_get_clause(input->solver, (int32_t)clause, &literals);
        if (constraint < 0 ||
            twomus_add(copy->solver, constraint, literals.items, literals.count) < 0)
            return false;
        uint64_t weight = constraint ? problem_weight(input, constraint) : 1;
        if (weight != 1 && twomus_set_weight(copy->solver, constraint, weight) < 0)
            return false;
    }
    copy->groups.kept = input->groups.kept;
    for (size_t i = 0; i < input->groups.hashed.count; i++)
        if (!tm_numbering_add(&copy->groups, tm_positive(input->groups.hashed.items[i])))
            return false;
    return true;
}

bool problem_copy(problem *copy, const problem *input) {
    *copy = *input;
    copy->names = (names){0};
    copy->origins = (origins){0};
    copy->groups = (tm_numbering){0};
    copy->solver = twomus_init();
    return copy->solver && copy_constraints(copy, input) &&
           names_copy(&copy->names, &input->names) && origins_copy(&copy->origins, &input->origins);
}

twomus_counters counters_of(twomus *solver) {
    twomus_counters counters = {.size = sizeof counters};
    twomus_get_counters(solver, &counters);
    return counters;
}
