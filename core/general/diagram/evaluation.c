#include "core/general/diagram/evaluation.h"

bool tm_evaluation_begin(tm_evaluation *evaluation, tm_context *context, const tm_circuit *circuit,
                         tm_gate output, bool heaviest_first) {
    const tm_ids *inputs = &evaluation->schedule.inputs;
    evaluation->circuit = circuit;
    evaluation->gate = circuit->first_gate;
    evaluation->output = output;
    evaluation->taken = 0;
    if (!tm_schedule_make(&evaluation->schedule, circuit, output, heaviest_first) ||
        !tm_zdd_machine_open(&evaluation->machine, context) ||
        !TM_ZERO(evaluation->value, (size_t)output + 2))
        return false;
    tm_charge(context, 8 * (output + circuit->operands.ids.count));
    evaluation->value.items[TM_ALWAYS] = TM_EMPTY_SET;
    for (uint32_t level = 1; level < inputs->count; level++)
        evaluation->value.items[inputs->items[level]] =
            tm_zdd_node(&evaluation->machine.store, level, TM_NO_SET, TM_EMPTY_SET);
    return true;
}

/* From the bottom up: an operand above all that came before costs only its own size. */
static void order_operands(tm_evaluation *evaluation, tm_gate *operands, size_t count) {
    for (size_t i = 0; i < count; i++)
        evaluation->schedule.keys.items[i] =
            evaluation->machine.store.nodes.items[evaluation->value.items[operands[i]]].level;
    tm_schedule_sort(&evaluation->schedule, operands, count);
}

static tm_outcome evaluate_gate(tm_evaluation *evaluation) {
    tm_gate gate = evaluation->gate, *operands = tm_sets_edit(&evaluation->schedule.operands, gate);
    size_t count = tm_sets_at(&evaluation->schedule.operands, gate).count;
    tm_zdd *value = evaluation->value.items;
    tm_zdd_store *store = &evaluation->machine.store;
    bool is_and = tm_circuit_is_and(evaluation->circuit, gate);
    if (count && !evaluation->taken) {
        order_operands(evaluation, operands, count);
        value[gate] = is_and ? TM_EMPTY_SET : TM_NO_SET;
    }
    for (; evaluation->taken < count; evaluation->taken++) {
        tm_gate operand = operands[evaluation->taken];
        tm_outcome outcome =
            tm_zdd_apply(&evaluation->machine, is_and ? TM_ZDD_BOTH_ALIKE : TM_ZDD_EITHER,
                         value[gate], value[operand], &value[gate]);
        if (outcome != TM_DONE)
            return outcome;
        if (!--evaluation->schedule.facts.items[operand].uses)
            value[operand] = TM_NO_SET;
        tm_zdd_collect(store, value, evaluation->value.count);
        tm_charge(store->context, 4);
    }
    evaluation->taken = 0;
    evaluation->gate++;
    return tm_meter_tick(store->context->meter, 1) ? TM_STOPPED : TM_DONE;
}

tm_outcome tm_evaluation_run(tm_evaluation *evaluation, tm_family *family) {
    const tm_zdd_store *store = &evaluation->machine.store;
    tm_outcome outcome = store->health;
    while (outcome == TM_DONE && evaluation->gate <= evaluation->output)
        outcome = evaluate_gate(evaluation);
    if (outcome != TM_DONE)
        return outcome;
    if (!tm_family_copy(family, &store->nodes, evaluation->value.items[evaluation->output]) ||
        !tm_ids_copy(&family->id_of, TM_SPAN(evaluation->schedule.inputs)))
        return TM_NO_MEMORY;
    for (size_t level = 1; level < family->id_of.count; level++)
        family->id_of.items[level] -= tm_circuit_input(0);
    return TM_DONE;
}

void tm_evaluation_release(tm_evaluation *evaluation) {
    tm_schedule_release(&evaluation->schedule);
    tm_zdd_machine_release(&evaluation->machine);
    TM_RELEASE(evaluation->value);
}
