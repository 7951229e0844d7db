#include "core/general/diagram/circuit.h"

#include "util/order.h"

void tm_circuit_open(tm_circuit *circuit, uint32_t constraints) {
    circuit->first_gate = tm_circuit_input(constraints) + 1;
    circuit->is_and.count = 0;
    circuit->failed = false;
    tm_sets_clear(&circuit->operands);
    tm_hash_index_clear(&circuit->index);
}

/* The operands are rising, and two at least. */
static tm_gate find_or_add(tm_circuit *circuit, bool is_and, tm_span operands) {
    circuit->failed = circuit->failed || !tm_hash_index_reserve(&circuit->index, 1);
    if (circuit->failed)
        return TM_NEVER;
    uint32_t hash = tm_hash_of(operands) + is_and; /* so the kinds never share a hash */
    tm_hash_slot *slot = NULL;
    while ((slot = tm_hash_index_probe(&circuit->index, hash, slot))->item)
        if (tm_spans_equal(operands, tm_circuit_operands(circuit, slot->item)))
            return slot->item;
    tm_gate gate = (tm_gate)tm_circuit_size(circuit);
    circuit->failed =
        !tm_sets_add(&circuit->operands, operands) || !TM_PUSH(circuit->is_and, is_and);
    if (circuit->failed)
        return TM_NEVER;
    tm_hash_index_fill(&circuit->index, slot, hash, gate);
    return gate;
}

tm_gate tm_circuit_and(tm_circuit *circuit, tm_gate one, tm_gate other) {
    tm_gate pair[] = {one < other ? one : other, one < other ? other : one};
    if (pair[0] == TM_NEVER || one == other)
        return pair[0];
    return pair[0] == TM_ALWAYS ? pair[1] : find_or_add(circuit, true, (tm_span){pair, 2});
}

tm_gate tm_circuit_or(tm_circuit *circuit, tm_gate *operands, size_t count) {
    tm_sort_u32(operands, count);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (operands[i] != (kept ? operands[kept - 1] : TM_NEVER))
            operands[kept++] = operands[i];
    if (!kept)
        return TM_NEVER;
    if (kept == 1 || operands[0] == TM_ALWAYS)
        return operands[0];
    return find_or_add(circuit, false, (tm_span){operands, kept});
}

void tm_circuit_release(tm_circuit *circuit) {
    tm_sets_release(&circuit->operands);
    free(circuit->is_and.items);
    free(circuit->index.slots.items);
    *circuit = (tm_circuit){0};
}
