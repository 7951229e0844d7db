#include "core/general/lightest/oll/encoding.h"

void tm_encoding_open(tm_encoding *encoding, tm_context *context, const tm_part *part) {
    tm_decider *decider = &encoding->decider;
    uint32_t hard_count = tm_part_size(part, 0);
    bool fits = tm_decider_open(decider, context, part->variable_count, 0);
    for (uint32_t clause = 0; fits && clause < hard_count; clause++)
        fits = tm_decider_add(decider, 0, tm_part_clause(part, clause));
    tm_charge(context, 2 * (uint64_t)hard_count);
    encoding->failed = !fits;
    encoding->variable_count = part->variable_count;
    encoding->truth = tm_encoding_fresh(encoding);
    TM_ENCODE(encoding, encoding->truth);
}

void tm_encoding_release(tm_encoding *encoding) {
    tm_decider_release(&encoding->decider);
    TM_RELEASE(encoding->clause);
}

tm_literal tm_encoding_fresh(tm_encoding *encoding) {
    encoding->failed |= encoding->variable_count >= INT32_MAX;
    return tm_positive(encoding->failed ? 1 : ++encoding->variable_count);
}

void tm_encoding_add(tm_encoding *encoding, tm_span literals) {
    for (size_t i = 0; i < literals.count; i++)
        tm_encoding_push(encoding, literals.items[i]);
    encoding->failed =
        encoding->failed || !tm_decider_add(&encoding->decider, 0, TM_SPAN(encoding->clause));
    tm_encoding_meter(encoding)->steps += 2 + encoding->clause.count;
    encoding->clause.count = 0;
}
