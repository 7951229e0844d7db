#include "core/general/summary/mcs_census.h"

#include "core/general/diagram/compilation.h"
#include "core/general/diagram/repair_count.h"
#include "core/general/repair/mcs_enumeration.h"

typedef struct mcs_census {
    tm_context *context;
    uint64_t *counter;
    tm_part formula;
    tm_compilation compilation;
    tm_natural product; /* over the closed components */

    tm_lister lister;
    uint64_t listed;
    size_t place; /* of its component */
    uint32_t component;

    bool has_diagram, has_compiled_all;
    tm_repair_count from_diagram;
} mcs_census;

static tm_outcome list(void *state) {
    mcs_census *census = state;
    tm_span repair;
    tm_outcome outcome;
    for (; (outcome = census->lister.next(census->lister.state, &repair)) == TM_FOUND;
         census->listed++)
        ++*census->counter;
    return outcome;
}

static bool multiply_by_listed(mcs_census *census) {
    tm_natural factor = {0};
    bool fits = tm_natural_add_small(&factor, census->listed ? census->listed : 1) &&
                tm_natural_multiply(&census->product, &factor);
    free(factor.items);
    return fits;
}

static void close_component(mcs_census *census, uint32_t component) {
    tm_compilation_close(&census->compilation, component);
    tm_charge(census->context, census->product.count);
    if (census->compilation.component == component)
        census->has_diagram = false;
    if (census->component == component) {
        tm_lister_close(&census->lister);
        census->listed = 0;
    }
}

/* The two methods give TM_DONE once all components are closed. */

static tm_outcome list_components(void *state) {
    mcs_census *census = state;
    tm_compilation *compilation = &census->compilation;
    while (compilation->open_count) {
        if (!census->lister.state) {
            tm_part part = {0};
            census->component = tm_compilation_find_open(compilation, &census->place);
            bool fits = tm_component_copy(&compilation->decomposition, census->component,
                                          &census->formula, &part) &&
                        tm_mcs_enumeration_of(&census->lister, &part, census->context) == TM_DONE;
            tm_part_release(&part);
            tm_charge(census->context, census->formula.variable_count / 16);
            if (!fits)
                return TM_NO_MEMORY;
        }
        tm_outcome outcome = list(census);
        if (outcome != TM_NONE)
            return outcome;
        if (!multiply_by_listed(census))
            return TM_NO_MEMORY;
        close_component(census, census->component);
    }
    return TM_DONE;
}

static tm_outcome compile_components(void *state) {
    mcs_census *census = state;
    tm_compilation *compilation = &census->compilation;
    while (compilation->open_count) {
        tm_outcome outcome = census->has_diagram ? TM_FOUND : tm_compilation_next(compilation);
        census->has_compiled_all = outcome == TM_NONE;
        if (outcome != TM_FOUND)
            return outcome;
        if (!census->has_diagram &&
            !tm_repair_count_begin(&census->from_diagram, census->context, &compilation->muses))
            return TM_NO_MEMORY;
        outcome = tm_repair_count_run(&census->from_diagram);
        census->has_diagram = outcome == TM_STOPPED;
        if (outcome == TM_UNDECIDED) {
            tm_repair_count_release(&census->from_diagram);
            tm_compilation_pass_over(compilation, compilation->component);
            continue;
        }
        if (outcome != TM_DONE)
            return outcome;
        if (!tm_natural_multiply(&census->product, &census->from_diagram.product))
            return TM_NO_MEMORY;
        close_component(census, compilation->component);
    }
    return TM_DONE;
}

/* TM_SAT stands for the end of the turn. */
static tm_outcome take_turn(mcs_census *census, tm_outcome method(void *), uint64_t slices) {
    tm_allowance turn = {.granted = slices * census->context->tuning.slice};
    return tm_run_within(&turn, census->context->meter, method, census, TM_SAT);
}

/* Diagrams get the larger share until each of the tactics has failed once. */
static tm_outcome count_by_components(mcs_census *census) {
    enum { SLICES = 8 };
    tm_outcome outcome = TM_SAT;
    while (outcome == TM_SAT) {
        bool is_promising = census->has_diagram || !tm_compilation_cycles(&census->compilation);
        if (!census->has_compiled_all)
            outcome = take_turn(census, compile_components, is_promising ? SLICES : 1);
        if (outcome == TM_SAT || outcome == TM_NONE)
            outcome = take_turn(census, list_components, is_promising ? SLICES / 2 : SLICES);
    }
    return outcome;
}

/* If there is one component, the list of the whole goes on as its list. */
static tm_outcome decompose(mcs_census *census, const tm_engine *engine, tm_selection selection) {
    tm_outcome outcome = tm_snapshot(&census->formula, engine, &selection, census->context->meter);
    if (outcome == TM_DONE)
        outcome = tm_compilation_open(&census->compilation, census->context, &census->formula,
                                      selection.with);
    if (outcome != TM_DONE)
        return outcome;
    census->component = tm_compilation_find_open(&census->compilation, &census->place);
    if (census->compilation.open_count != 1) {
        tm_lister_close(&census->lister);
        census->listed = 0;
    }
    return TM_DONE;
}

/* A first repair shows that the hard clauses are satisfiable. A shard can only be listed. */
static tm_outcome list_whole(mcs_census *census, tm_selection selection) {
    enum { SLICES = 4 };
    tm_outcome outcome = take_turn(census, list, SLICES);
    while (outcome == TM_SAT && (!census->listed || selection.shards > 1))
        outcome = take_turn(census, list, SLICES);
    return outcome;
}

tm_outcome tm_count_repairs(const tm_engine *engine, tm_context *context, tm_lister whole,
                            tm_selection selection, uint64_t *counter, tm_natural *count) {
    mcs_census census = {.context = context, .counter = counter, .lister = whole};
    tm_outcome outcome = list_whole(&census, selection);
    if (!tm_natural_add_small(count, census.listed))
        outcome = TM_NO_MEMORY;
    if (outcome == TM_SAT) {
        outcome = tm_natural_add_small(&census.product, 1) ? decompose(&census, engine, selection)
                                                           : TM_NO_MEMORY;
        if (outcome == TM_DONE)
            outcome = count_by_components(&census);
        if (!multiply_by_listed(&census) || (tm_natural_compare(&census.product, count) > 0 &&
                                             !tm_ids_copy(count, TM_SPAN(census.product))))
            outcome = TM_NO_MEMORY;
    }
    tm_lister_close(&census.lister);
    tm_repair_count_release(&census.from_diagram);
    tm_compilation_release(&census.compilation);
    tm_part_release(&census.formula);
    free(census.product.items);
    return outcome == TM_NONE ? TM_DONE : outcome;
}
