#include "core/general/list/reported.h"

uint32_t tm_reported_key(const tm_reported *reported, uint32_t constraint) {
    uint32_t shards = reported->selection.shards, eighths = shards < 4 ? 2 : shards < 16 ? 4 : 7;
    uint64_t hash = tm_mix(0, constraint);
    return shards > 1 && hash % 8 < eighths ? 1 + (uint32_t)(hash / 8 % (shards - 1)) : 0;
}

bool tm_reported_owns(const tm_reported *reported, tm_span mus) {
    uint64_t key = 0;
    for (size_t i = 0; reported->selection.shards > 1 && i < mus.count; i++)
        key += tm_reported_key(reported, mus.items[i]);
    return tm_reported_owns_key(reported, key);
}

bool tm_reported_is_binary(const tm_reported *reported, uint32_t constraint) {
    const tm_part *formula = reported->formula;
    return reported->skips_binary &&
           (!tm_part_size(formula, constraint) ||
            tm_part_clause(formula, tm_part_first(formula, constraint)).count <= 2);
}

static bool is_within(const tm_reported *reported, tm_span mus, const tm_ids *set) {
    size_t held = 0;
    while (held < mus.count && tm_sorted_have(TM_SPAN(*set), mus.items[held]))
        held++;
    tm_charge(reported->context, 4 + 4 * held);
    return held == mus.count;
}

bool tm_reported_has_in_bulk(const tm_reported *reported, tm_span mus) {
    size_t binary = 0;
    while (binary < mus.count && tm_reported_is_binary(reported, mus.items[binary]))
        binary++;
    if (reported->skips_binary && binary == mus.count)
        return true;
    if (!reported->finished.count || !mus.count)
        return reported->finished.count;
    uint32_t rarest = mus.items[0];
    for (size_t i = 1; i < mus.count; i++)
        if (reported->mention_count.items[mus.items[i]] < reported->mention_count.items[rarest])
            rarest = mus.items[i];
    for (uint32_t at = reported->first_mention.items[rarest]; at;) {
        tm_mention mention = reported->mentions.items[at - 1];
        if (is_within(reported, mus, &reported->finished.items[mention.set]))
            return true;
        at = mention.next;
    }
    return false;
}

bool tm_reported_finish(tm_reported *reported, tm_span constraints, bool replaces_last) {
    size_t slots = (size_t)reported->formula->constraint_count + 1;
    size_t mentions = reported->mentions.count + constraints.count;
    tm_ids copy = {0};
    if (mentions >= UINT32_MAX || !TM_EXTEND(reported->first_mention, slots) ||
        !TM_EXTEND(reported->mention_count, slots) || !TM_RESERVE(reported->mentions, mentions) ||
        !TM_RESERVE(reported->finished, reported->finished.count + 1) ||
        !tm_ids_copy(&copy, constraints))
        return false;
    if (!replaces_last)
        reported->finished.items[reported->finished.count++] = (tm_ids){0};
    uint32_t set = (uint32_t)reported->finished.count - 1;
    for (size_t i = 0; i < constraints.count; i++) {
        uint32_t *first = &reported->first_mention.items[constraints.items[i]];
        if (*first && reported->mentions.items[*first - 1].set == set)
            continue;
        reported->mentions.items[reported->mentions.count++] = (tm_mention){set, *first};
        *first = (uint32_t)reported->mentions.count;
        reported->mention_count.items[constraints.items[i]]++;
    }
    free(reported->finished.items[set].items);
    reported->finished.items[set] = copy;
    return true;
}

void tm_reported_claim(tm_reported *reported, tm_span component) {
    for (size_t i = 0; i < component.count; i++)
        reported->is_claimed.items[component.items[i]] = true;
}

static bool is_free(const tm_fingerprint *slot) { return !slot->low && !slot->high; }

static tm_fingerprint *slot_of(tm_fingerprint *slots, size_t count, tm_fingerprint fingerprint) {
    size_t at = fingerprint.low & (count - 1);
    while (!is_free(&slots[at]) && !tm_fingerprints_match(slots[at], fingerprint))
        at = (at + 1) & (count - 1);
    return &slots[at];
}

bool tm_reported_has_fingerprint(const tm_reported *reported, tm_fingerprint fingerprint) {
    return reported->fingerprint_count &&
           !is_free(
               slot_of(reported->fingerprints.items, reported->fingerprints.count, fingerprint));
}

static bool double_fingerprints(tm_reported *reported) {
    enum { FIRST_SIZE = 64 };
    size_t count = reported->fingerprints.count ? 2 * reported->fingerprints.count : FIRST_SIZE;
    tm_fingerprint *slots = calloc(count, sizeof *slots);
    if (!slots)
        return false;
    for (size_t i = 0; i < reported->fingerprints.count; i++)
        if (!is_free(&reported->fingerprints.items[i]))
            *slot_of(slots, count, reported->fingerprints.items[i]) =
                reported->fingerprints.items[i];
    free(reported->fingerprints.items);
    reported->fingerprints.items = slots;
    reported->fingerprints.count = reported->fingerprints.capacity = count;
    return true;
}

bool tm_reported_make_room(tm_reported *reported) {
    return 2 * reported->fingerprint_count < reported->fingerprints.count ||
           tm_reported_is_full(reported) || double_fingerprints(reported);
}

void tm_reported_add_fingerprint(tm_reported *reported, tm_fingerprint fingerprint) {
    *slot_of(reported->fingerprints.items, reported->fingerprints.count, fingerprint) = fingerprint;
    reported->fingerprint_count++;
}

void tm_reported_release(tm_reported *reported) {
    for (size_t i = 0; i < reported->finished.count; i++)
        free(reported->finished.items[i].items);
    free(reported->finished.items);
    free(reported->is_claimed.items);
    free(reported->mentions.items);
    free(reported->first_mention.items);
    free(reported->mention_count.items);
    free(reported->fingerprints.items);
}
