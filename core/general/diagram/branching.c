#include "core/general/diagram/branching.h"

#include "util/order.h"

bool tm_branching_begin(tm_branching *search, const tm_part *part, const uint32_t *place,
                        tm_circuit *circuit) {
    search->circuit = circuit;
    search->branches.count = search->solved.count = 0;
    tm_hash_index_clear(&search->index);
    return tm_residual_open(&search->residual, part, place) &&
           tm_residual_split(&search->residual, 0, part->clause_count);
}

/* Null when memory runs out. */
static tm_hash_slot *slot_for(tm_branching *search, tm_fingerprint key) {
    if (!tm_hash_index_reserve(&search->index, 1))
        return NULL;
    tm_hash_slot *slot = tm_hash_index_probe(&search->index, (uint32_t)key.low, NULL);
    while (slot->item && !tm_fingerprints_match(key, search->solved.items[slot->item - 1].key))
        slot = tm_hash_index_probe(&search->index, (uint32_t)key.low, slot);
    return slot;
}

/* The steps below are false when memory runs out. */

static bool add_label(tm_branching *search, tm_gate gate) {
    tm_residual *residual = &search->residual;
    size_t depth = search->branches.count;
    if (gate == TM_ALWAYS) /* the other components of this side no longer matter */
        residual->components.count = depth ? search->branches.items[depth - 1].component_count : 0;
    return gate == TM_NEVER || TM_PUSH(residual->labels, gate);
}

static bool take_component(tm_branching *search) {
    tm_residual *residual = &search->residual;
    tm_open_component component = residual->components.items[--residual->components.count];
    const tm_hash_slot *slot = slot_for(search, component.key);
    if (slot && slot->item)
        return add_label(search, search->solved.items[slot->item - 1].gate);
    tm_branch branch = {.component = component,
                        .trail_count = residual->trail.count,
                        .clause_count = residual->clauses.count,
                        .component_count = residual->components.count};
    return slot && TM_PUSH(search->branches, branch);
}

static bool begin_side(tm_branching *search, tm_branch *branch) {
    tm_residual *residual = &search->residual;
    unsigned side = branch->sides_begun++;
    branch->labels[side] = residual->labels.count;
    if (!tm_residual_decide(residual, branch->component.decision ^ side))
        return add_label(search, TM_ALWAYS);
    return tm_residual_split(residual, branch->component.begin, branch->component.end);
}

/* (s or x) and (s or y) is s or (x and y). Diagrams are far cheaper to unite than to multiply. */
static bool join_sides(tm_branching *search, const tm_branch *branch, tm_gate *gate) {
    const tm_ids *labels = &search->residual.labels;
    tm_gate *x = labels->items + branch->labels[0], *y = labels->items + branch->labels[1];
    size_t x_count = (size_t)(y - x), y_count = labels->count - branch->labels[1];
    tm_ids *shared = &search->shared;
    if (!TM_RESERVE(*shared, x_count + 1))
        return false;
    tm_sort_u32(x, x_count);
    tm_sort_u32(y, y_count);
    shared->count = 0;
    for (size_t i = 0, j = 0; i < x_count && j < y_count;) {
        if (x[i] < y[j]) {
            i++;
        } else if (x[i] > y[j]) {
            j++;
        } else {
            shared->items[shared->count++] = x[i];
            x[i++] = y[j++] = TM_NEVER;
        }
    }
    search->residual.steps += 16 + 8 * (x_count + y_count);
    tm_gate either_x = tm_circuit_or(search->circuit, x, x_count);
    tm_gate either_y = tm_circuit_or(search->circuit, y, y_count);
    shared->items[shared->count++] = tm_circuit_and(search->circuit, either_x, either_y);
    *gate = tm_circuit_or(search->circuit, shared->items, shared->count);
    return true;
}

static bool end_branch(tm_branching *search, const tm_branch *branch) {
    tm_solved_component solved = {branch->component.key, TM_NEVER};
    tm_hash_slot *slot = slot_for(search, solved.key);
    if (!slot || (branch->sides_begun == 2 && !join_sides(search, branch, &solved.gate)) ||
        !TM_PUSH(search->solved, solved))
        return false;
    tm_hash_index_fill(&search->index, slot, (uint32_t)solved.key.low,
                       (uint32_t)search->solved.count);
    search->residual.labels.count = branch->labels[0];
    search->branches.count--;
    return add_label(search, solved.gate);
}

/* A first side without a label is satisfiable whatever is present, so the second is not needed. */
static bool step(tm_branching *search) {
    tm_residual *residual = &search->residual;
    if (!search->branches.count)
        return take_component(search);
    tm_branch *branch = &search->branches.items[search->branches.count - 1];
    if (residual->components.count > branch->component_count)
        return take_component(search);
    tm_residual_backtrack(residual, branch->trail_count);
    residual->clauses.count = branch->clause_count;
    if (!branch->sides_begun ||
        (branch->sides_begun == 1 && residual->labels.count > branch->labels[0]))
        return begin_side(search, branch);
    return end_branch(search, branch);
}

/* In units of a diagram's node, with its share of the tables. */
static size_t memory_of(const tm_branching *search) {
    const tm_residual *residual = &search->residual;
    return 2 * (search->solved.count + search->circuit->is_and.count) +
           (search->circuit->operands.ids.count + residual->clauses.count +
            residual->labels.count) /
               4;
}

tm_outcome tm_branching_run(tm_branching *search, tm_context *context, tm_gate *gate) {
    tm_residual *residual = &search->residual;
    while (search->branches.count || residual->components.count) {
        uint64_t steps = 4 + residual->steps;
        residual->steps = 0;
        if (memory_of(search) > context->tuning.diagram_nodes)
            return TM_UNDECIDED;
        if (!step(search) || search->circuit->failed)
            return TM_NO_MEMORY;
        if (tm_meter_tick(context->meter, steps))
            return TM_STOPPED;
    }
    *gate = tm_circuit_or(search->circuit, residual->labels.items, residual->labels.count);
    return search->circuit->failed ? TM_NO_MEMORY : TM_DONE;
}

void tm_branching_release(tm_branching *search) {
    tm_residual_release(&search->residual);
    free(search->branches.items);
    free(search->solved.items);
    free(search->index.slots.items);
    free(search->shared.items);
    *search = (tm_branching){0};
}
