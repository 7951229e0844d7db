#include "core/general/diagram/min_degree.h"

#include "util/bits.h"

/* A variable counts as its own neighbour. */
static uint64_t *row_of(const tm_min_degree *order, size_t variable) {
    return order->neighbours.items + variable * order->words;
}

/* Makes the members of `clique` neighbours of the variable, and takes `gone` away. */
static void connect(tm_min_degree *order, size_t variable, const uint64_t *clique, uint32_t gone) {
    uint64_t *row = row_of(order, variable);
    for (size_t word = 0; word < order->words; word++) {
        if (clique[word] & ~row[word])
            order->degree.items[variable] += tm_bit_count(clique[word] & ~row[word]);
        row[word] |= clique[word];
    }
    order->degree.items[variable] -= tm_bits_have(row, gone);
    tm_bits_remove(row, gone);
}

bool tm_min_degree_begin(tm_min_degree *order, const tm_part *part, tm_meter *meter) {
    size_t slots = (size_t)part->variable_count + 1;
    order->words = tm_words_for(slots);
    if (!TM_ZERO(order->neighbours, slots * order->words) || !TM_ZERO(order->degree, slots) ||
        !TM_ZERO(order->place, slots) || !TM_ZERO(order->left, slots - 1))
        return false;
    for (uint32_t variable = 1; variable < slots; variable++)
        order->left.items[variable - 1] = variable;

    uint64_t *clique = row_of(order, 0);
    for (uint32_t clause = 0; clause < part->clause_count; clause++) {
        tm_span literals = tm_part_clause(part, clause);
        for (size_t i = 0; i < literals.count; i++)
            tm_bits_add(clique, tm_variable(literals.items[i]));
        for (size_t i = 0; i < literals.count; i++)
            connect(order, tm_variable(literals.items[i]), clique, 0);
        for (size_t i = 0; i < literals.count; i++)
            tm_bits_remove(clique, tm_variable(literals.items[i]));
    }
    meter->steps += part->literals.count * (1 + order->words / 4);
    return true;
}

static uint32_t take_least(tm_min_degree *order) {
    uint32_t *left = order->left.items, *least = left;
    for (uint32_t *at = left; at < left + order->left.count; at++)
        least = order->degree.items[*at] < order->degree.items[*least] ? at : least;
    uint32_t variable = *least;
    *least = left[--order->left.count];
    return variable;
}

bool tm_min_degree_run(tm_min_degree *order, tm_meter *meter) {
    while (order->left.count) {
        uint32_t variable = take_least(order);
        uint64_t *clique = row_of(order, variable);
        order->place.items[variable] = (uint32_t)(order->place.count - 1 - order->left.count);
        tm_bits_remove(clique, variable);
        for (size_t word = 0; word < order->words; word++)
            for (uint64_t rest = clique[word]; rest; rest &= rest - 1)
                connect(order, 64 * word + tm_lowest_bit(rest), clique, variable);
        size_t work = order->left.count + order->degree.items[variable] * order->words;
        if (tm_meter_tick(meter, 1 + work / 4))
            return false;
    }
    return true;
}

void tm_min_degree_release(tm_min_degree *order) {
    free(order->neighbours.items);
    free(order->degree.items);
    free(order->left.items);
    free(order->place.items);
    *order = (tm_min_degree){0};
}
