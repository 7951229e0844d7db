#include "core/general/list/reported.h"

tm_print tm_print_of(tm_span constraints) {
    tm_print print = tm_print_of_one(0); /* so that the empty set's is not zero */
    for (size_t i = 0; i < constraints.count; i++)
        tm_print_toggle(&print, tm_print_of_one(constraints.items[i]));
    return print;
}

uint32_t tm_ledger_key(const tm_ledger *ledger, uint32_t constraint) {
    uint32_t shards = ledger->selection.shards, eighths = shards < 4 ? 2 : shards < 16 ? 4 : 7;
    uint64_t hash = tm_mix(0, constraint);
    return shards > 1 && hash % 8 < eighths ? 1 + (uint32_t)(hash / 8 % (shards - 1)) : 0;
}

bool tm_ledger_owns(const tm_ledger *ledger, tm_span mus) {
    uint64_t key = 0;
    for (size_t i = 0; ledger->selection.shards > 1 && i < mus.count; i++)
        key += tm_ledger_key(ledger, mus.items[i]);
    return tm_ledger_owns_key(ledger, key);
}

bool tm_ledger_is_binary(const tm_ledger *ledger, uint32_t constraint) {
    const tm_part *formula = ledger->formula;
    return ledger->skips_binary &&
           (!tm_part_size(formula, constraint) ||
            tm_part_clause(formula, tm_part_first(formula, constraint)).count <= 2);
}

static bool is_within(const tm_ledger *ledger, tm_span mus, const tm_ids *set) {
    size_t held = 0;
    while (held < mus.count && tm_sorted_have(TM_SPAN(*set), mus.items[held]))
        held++;
    tm_charge(ledger->context, 4 + 4 * held);
    return held == mus.count;
}

bool tm_ledger_covers(const tm_ledger *ledger, tm_span mus) {
    size_t binary = 0;
    while (binary < mus.count && tm_ledger_is_binary(ledger, mus.items[binary]))
        binary++;
    if (ledger->skips_binary && binary == mus.count)
        return true;
    if (!ledger->finished.count || !mus.count)
        return ledger->finished.count;
    uint32_t rarest = mus.items[0];
    for (size_t i = 1; i < mus.count; i++)
        if (ledger->mention_count.items[mus.items[i]] < ledger->mention_count.items[rarest])
            rarest = mus.items[i];
    for (uint32_t at = ledger->first_mention.items[rarest]; at;) {
        tm_mention mention = ledger->mentions.items[at - 1];
        if (is_within(ledger, mus, &ledger->finished.items[mention.set]))
            return true;
        at = mention.next;
    }
    return false;
}

bool tm_ledger_finish(tm_ledger *ledger, tm_span constraints, bool replaces_last) {
    size_t slots = (size_t)ledger->formula->constraint_count + 1;
    size_t mentions = ledger->mentions.count + constraints.count;
    tm_ids copy = {0};
    if (mentions >= UINT32_MAX || !TM_EXTEND(ledger->first_mention, slots) ||
        !TM_EXTEND(ledger->mention_count, slots) || !TM_RESERVE(ledger->mentions, mentions) ||
        !TM_RESERVE(ledger->finished, ledger->finished.count + 1) ||
        !tm_ids_copy(&copy, constraints))
        return false;
    if (!replaces_last)
        ledger->finished.items[ledger->finished.count++] = (tm_ids){0};
    uint32_t set = (uint32_t)ledger->finished.count - 1;
    for (size_t i = 0; i < constraints.count; i++) {
        uint32_t *first = &ledger->first_mention.items[constraints.items[i]];
        if (*first && ledger->mentions.items[*first - 1].set == set)
            continue;
        ledger->mentions.items[ledger->mentions.count++] = (tm_mention){set, *first};
        *first = (uint32_t)ledger->mentions.count;
        ledger->mention_count.items[constraints.items[i]]++;
    }
    free(ledger->finished.items[set].items);
    ledger->finished.items[set] = copy;
    return true;
}

static bool is_free(const tm_print *slot) { return !slot->low && !slot->high; }

static tm_print *slot_of(tm_print *slots, size_t count, tm_print print) {
    size_t at = print.low & (count - 1);
    while (!is_free(&slots[at]) && (slots[at].low != print.low || slots[at].high != print.high))
        at = (at + 1) & (count - 1);
    return &slots[at];
}

bool tm_ledger_has_print(const tm_ledger *ledger, tm_print print) {
    return ledger->print_count &&
           !is_free(slot_of(ledger->prints.items, ledger->prints.count, print));
}

static bool double_prints(tm_ledger *ledger) {
    enum { FIRST_SIZE = 64 };
    size_t count = ledger->prints.count ? 2 * ledger->prints.count : FIRST_SIZE;
    tm_print *slots = calloc(count, sizeof *slots);
    if (!slots)
        return false;
    for (size_t i = 0; i < ledger->prints.count; i++)
        if (!is_free(&ledger->prints.items[i]))
            *slot_of(slots, count, ledger->prints.items[i]) = ledger->prints.items[i];
    free(ledger->prints.items);
    ledger->prints.items = slots;
    ledger->prints.count = ledger->prints.capacity = count;
    return true;
}

bool tm_ledger_add_print(tm_ledger *ledger, tm_print print) {
    if (2 * ledger->print_count >= ledger->prints.count && !double_prints(ledger))
        return false;
    *slot_of(ledger->prints.items, ledger->prints.count, print) = print;
    ledger->print_count++;
    return true;
}

void tm_ledger_release(tm_ledger *ledger) {
    for (size_t i = 0; i < ledger->finished.count; i++)
        free(ledger->finished.items[i].items);
    free(ledger->finished.items);
    free(ledger->mentions.items);
    free(ledger->first_mention.items);
    free(ledger->mention_count.items);
    free(ledger->prints.items);
}
