#include "core/general/diagram/schedule.h"

#include "util/order.h"

#include <string.h>

void tm_schedule_sort(tm_schedule *schedule, tm_gate *gates, size_t count) {
    uint64_t *keys = schedule->keys.items;
    for (size_t i = 0; i < count; i++)
        keys[i] = keys[i] << 32 | gates[i];
    if (count > 2 || (count == 2 && keys[0] > keys[1]))
        qsort(keys, count, sizeof *keys, tm_compare_u64);
    for (size_t i = 0; i < count; i++)
        gates[i] = (tm_gate)keys[i];
}

static void count_uses(tm_gate_facts *facts, const tm_circuit *circuit, tm_gate output) {
    facts[output].uses = 1;
    for (tm_gate gate = output; gate >= circuit->first_gate; gate--) {
        tm_span operands = tm_circuit_operands(circuit, gate);
        for (size_t i = 0; facts[gate].uses && i < operands.count; i++) {
            tm_gate operand = operands.items[i];
            facts[operand].is_merged =
                !facts[operand].uses++ && operand >= circuit->first_gate &&
                tm_circuit_is_and(circuit, operand) == tm_circuit_is_and(circuit, gate);
        }
    }
}

static float estimate(const tm_gate_facts *facts, const tm_circuit *circuit, tm_gate gate) {
    const double most = 1e38;
    tm_span operands = tm_circuit_operands(circuit, gate);
    bool multiplies = !operands.count || tm_circuit_is_and(circuit, gate);
    double sets = multiplies;
    for (size_t i = 0; i < operands.count; i++)
        sets = multiplies ? sets * facts[operands.items[i]].estimate
                          : sets + facts[operands.items[i]].estimate;
    return (float)(sets < most ? sets : most);
}

/* The steps below are false when memory runs out. */

static bool push_all(tm_ids *stack, tm_span gates) {
    if (!TM_RESERVE(*stack, stack->count + gates.count))
        return false;
    for (size_t i = gates.count; i--;)
        stack->items[stack->count++] = gates.items[i];
    return true;
}

static bool list_operands(tm_schedule *schedule, const tm_circuit *circuit, tm_gate gate) {
    const tm_gate_facts *facts = schedule->facts.items;
    tm_ids *stack = &schedule->stack;
    schedule->gathered.count = 0;
    bool fits = !facts[gate].uses || facts[gate].is_merged ||
                push_all(stack, tm_circuit_operands(circuit, gate));
    while (fits && stack->count) {
        tm_gate operand = stack->items[--stack->count];
        fits = facts[operand].is_merged ? push_all(stack, tm_circuit_operands(circuit, operand))
                                        : TM_PUSH(schedule->gathered, operand);
    }
    return fits && TM_RESERVE(schedule->keys, schedule->gathered.count) &&
           tm_sets_add(&schedule->operands, TM_SPAN(schedule->gathered));
}

/* The bits of a positive float rise with it. */
static void sort_by_estimate(tm_schedule *schedule, tm_gate *gates, size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint32_t bits;
        memcpy(&bits, &schedule->facts.items[gates[i]].estimate, sizeof bits);
        schedule->keys.items[i] = ~bits;
    }
    tm_schedule_sort(schedule, gates, count);
}

static bool order_inputs(tm_schedule *schedule, const tm_circuit *circuit, tm_gate output,
                         bool heaviest_first) {
    bool fits = TM_ZERO(schedule->inputs, 1) && TM_PUSH(schedule->stack, output);
    while (fits && schedule->stack.count) {
        tm_gate gate = schedule->stack.items[--schedule->stack.count];
        if (schedule->facts.items[gate].is_visited || gate <= TM_ALWAYS)
            continue;
        schedule->facts.items[gate].is_visited = true;
        tm_span operands = tm_sets_at(&schedule->operands, gate);
        if (heaviest_first)
            sort_by_estimate(schedule, tm_sets_edit(&schedule->operands, gate), operands.count);
        fits = gate < circuit->first_gate ? TM_PUSH(schedule->inputs, gate)
                                          : push_all(&schedule->stack, operands);
    }
    return fits;
}

bool tm_schedule_make(tm_schedule *schedule, const tm_circuit *circuit, tm_gate output,
                      bool heaviest_first) {
    schedule->stack.count = 0;
    tm_sets_clear(&schedule->operands);
    if (!TM_ZERO(schedule->facts, (size_t)output + 1))
        return false;
    count_uses(schedule->facts.items, circuit, output);
    for (tm_gate gate = 0; gate <= output; gate++) {
        schedule->facts.items[gate].estimate = estimate(schedule->facts.items, circuit, gate);
        if (!list_operands(schedule, circuit, gate))
            return false;
    }
    return order_inputs(schedule, circuit, output, heaviest_first);
}

void tm_schedule_release(tm_schedule *schedule) {
    tm_sets_release(&schedule->operands);
    free(schedule->facts.items);
    free(schedule->inputs.items);
    free(schedule->stack.items);
    free(schedule->gathered.items);
    free(schedule->keys.items);
    *schedule = (tm_schedule){0};
}
