#include "core/general/diagram/compiler.h"

void tm_compiler_begin(tm_compiler *compiler, tm_context *context, const tm_part *part,
                       tm_tactics tactics) {
    compiler->context = context;
    compiler->part = part;
    compiler->tactics = tactics;
    compiler->stage = TM_LOADING;
}

/* Each stage ends its work, begins that of the next, and then gives TM_DONE. */

static tm_outcome load(tm_compiler *compiler) {
    tm_circuit_open(&compiler->circuit, compiler->part->constraint_count);
    return tm_elimination_begin(&compiler->elimination, compiler->part, &compiler->circuit,
                                compiler->tactics.spares_labels)
               ? TM_DONE
               : TM_NO_MEMORY;
}

static tm_outcome eliminate(tm_compiler *compiler) {
    tm_outcome outcome = tm_elimination_run(&compiler->elimination, compiler->context);
    if (outcome != TM_DONE)
        return outcome;
    if (!tm_elimination_leave(&compiler->elimination, &compiler->rest) ||
        !tm_part_index(&compiler->rest))
        return TM_NO_MEMORY;
    tm_charge(compiler->context, 2 * compiler->rest.literals.count);
    compiler->tactics.by_min_degree &= compiler->rest.variable_count <= TM_MOST_ORDERED_VARIABLES;
    return !compiler->tactics.by_min_degree ||
                   tm_min_degree_begin(&compiler->order, &compiler->rest, compiler->context->meter)
               ? TM_DONE
               : TM_NO_MEMORY;
}

static tm_outcome order(tm_compiler *compiler) {
    bool is_ordered = compiler->tactics.by_min_degree;
    if (is_ordered && !tm_min_degree_run(&compiler->order, compiler->context->meter))
        return TM_STOPPED;
    return tm_branching_begin(&compiler->branching, &compiler->rest,
                              is_ordered ? compiler->order.place.items : NULL, &compiler->circuit)
               ? TM_DONE
               : TM_NO_MEMORY;
}

static tm_outcome branch(tm_compiler *compiler) {
    tm_gate output;
    tm_outcome outcome = tm_branching_run(&compiler->branching, compiler->context, &output);
    if (outcome != TM_DONE)
        return outcome;
    return tm_evaluation_begin(&compiler->evaluation, compiler->context, &compiler->circuit, output,
                               compiler->tactics.heaviest_first)
               ? TM_DONE
               : TM_NO_MEMORY;
}

tm_outcome tm_compiler_run(tm_compiler *compiler, tm_family *muses) {
    static tm_outcome (*const stages[])(tm_compiler *) = {[TM_LOADING] = load,
                                                          [TM_ELIMINATING] = eliminate,
                                                          [TM_ORDERING] = order,
                                                          [TM_BRANCHING] = branch};
    tm_outcome outcome = TM_DONE;
    while (compiler->stage != TM_EVALUATING &&
           (outcome = stages[compiler->stage](compiler)) == TM_DONE)
        compiler->stage++;
    if (outcome == TM_DONE)
        outcome = tm_evaluation_run(&compiler->evaluation, muses);
    if (outcome == TM_NO_MEMORY)
        compiler->stage = TM_LOADING;
    return outcome == TM_DONE ? TM_FOUND : outcome;
}

void tm_compiler_release(tm_compiler *compiler) {
    tm_circuit_release(&compiler->circuit);
    tm_elimination_release(&compiler->elimination);
    tm_part_release(&compiler->rest);
    tm_min_degree_release(&compiler->order);
    tm_branching_release(&compiler->branching);
    tm_evaluation_release(&compiler->evaluation);
    compiler->stage = TM_LOADING;
}
