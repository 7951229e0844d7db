#include "core/general/list/dualisation.h"

#include "util/bits.h"

#include <string.h>

static tm_span members_of(const tm_harvest *harvest, uint32_t class) {
    return tm_sets_at(&harvest->cover->chains.members, class);
}

/* The binary clauses count as the set after the last finished one. */
static bool is_within(const tm_harvest *harvest, uint32_t class, size_t set) {
    const tm_ledger *ledger = harvest->ledger;
    tm_span members = members_of(harvest, class);
    for (size_t i = 0; i < members.count; i++) {
        uint32_t id = harvest->cover->constraints.items[members.items[i]];
        tm_charge(ledger->context, 4);
        if (set == ledger->finished.count
                ? !tm_ledger_is_binary(ledger, id)
                : !tm_sorted_have(TM_SPAN(ledger->finished.items[set]), id))
            return false;
    }
    return true;
}

static bool shares_a_mus(const tm_harvest *harvest, size_t set) {
    const tm_sets *repairs = &harvest->cover->repairs;
    for (uint32_t class = 1; class < tm_sets_count(&harvest->cover->chains.members); ++class)
        if (harvest->cover->role.items[class] == TM_CRITICAL && !is_within(harvest, class, set))
            return false;
    for (size_t i = 0; i < tm_sets_count(repairs); i++) {
        tm_span repair = tm_sets_at(repairs, i);
        size_t at = 0;
        while (at < repair.count && !is_within(harvest, repair.items[at], set))
            at++;
        if (at == repair.count)
            return false;
    }
    return true;
}

static bool mark_overlaps(tm_harvest *harvest, size_t classes) {
    size_t sets = harvest->ledger->finished.count + harvest->ledger->skips_binary, count = 0;
    size_t *overlapping = TM_TAKE(&harvest->pool, overlapping, sets);
    for (size_t set = 0; overlapping && set < sets; set++)
        if (shares_a_mus(harvest, set))
            overlapping[count++] = set;
    harvest->width = tm_words_for(count);
    TM_TAKE(&harvest->pool, harvest->class_within, classes * harvest->width);
    TM_TAKE(&harvest->pool, harvest->within, (classes + 1) * harvest->width);
    if (harvest->pool.failed)
        return false;
    for (size_t bit = 0; bit < count; bit++) {
        tm_bits_add(harvest->within, bit);
        for (uint32_t class = 1; class < classes; ++class)
            if (is_within(harvest, class, overlapping[bit]))
                tm_bits_add(harvest->class_within + class * harvest->width, bit);
    }
    return true;
}

static void toggle(tm_harvest *harvest, uint32_t class) {
    tm_span members = members_of(harvest, class);
    for (size_t i = 0; i < members.count; i++)
        harvest->positions[members.items[i] / 64] ^= tm_bit(members.items[i]);
    tm_print_toggle(&harvest->print, harvest->class_print[class]);
}

/* A critical class is in every MUS, and stays out of the search. */
static void take_critical(tm_harvest *harvest, size_t classes) {
    const tm_cover *cover = harvest->cover;
    harvest->print = tm_print_of(TM_NOTHING);
    for (uint32_t class = 1; class < classes; ++class) {
        tm_span members = members_of(harvest, class);
        uint64_t key = 0;
        for (size_t i = 0; i < members.count; i++) {
            uint32_t id = cover->constraints.items[members.items[i]];
            tm_print_toggle(&harvest->class_print[class], tm_print_of_one(id));
            key += tm_ledger_key(harvest->ledger, id);
        }
        harvest->class_key[class] = (uint32_t)(key % harvest->ledger->selection.shards);
        if (cover->role.items[class] == TM_CRITICAL) {
            toggle(harvest, class);
            harvest->key += key;
        }
    }
}

bool tm_harvest_begin(tm_harvest *harvest, const tm_cover *cover, const tm_ledger *ledger) {
    size_t classes = tm_sets_count(&cover->chains.members);
    tm_harvest_release(harvest);
    harvest->cover = cover;
    harvest->ledger = ledger;
    TM_TAKE(&harvest->pool, harvest->positions, tm_words_for(cover->constraints.count));
    TM_TAKE(&harvest->pool, harvest->class_print, classes);
    TM_TAKE(&harvest->pool, harvest->has_class, classes);
    TM_TAKE(&harvest->pool, harvest->result, cover->constraints.count);
    TM_TAKE(&harvest->pool, harvest->class_key, classes);
    bool fits = mark_overlaps(harvest, classes);
    if (fits)
        take_critical(harvest, classes);
    if (fits &&
        tm_transversals_open(&harvest->transversals, &cover->repairs, classes, harvest->class_key))
        return true;
    tm_harvest_release(harvest);
    return false;
}

static void descend(tm_harvest *harvest, uint32_t class) {
    toggle(harvest, class);
    harvest->key += harvest->class_key[class];
    size_t width = harvest->width;
    uint64_t *within = harvest->within + harvest->depth++ * width;
    for (size_t i = 0; i < width; i++)
        within[width + i] = within[i] & harvest->class_within[class * width + i];
}

static void ascend(tm_harvest *harvest, uint32_t class) {
    toggle(harvest, class);
    harvest->key -= harvest->class_key[class];
    harvest->depth--;
}

static bool is_new(const tm_harvest *harvest) {
    for (size_t i = 0; i < harvest->width; i++)
        if (harvest->within[harvest->depth * harvest->width + i])
            return false;
    return tm_ledger_owns_key(harvest->ledger, harvest->key) &&
           !tm_ledger_has_print(harvest->ledger, harvest->print);
}

static tm_span write_result(tm_harvest *harvest) {
    const uint32_t *ids = harvest->cover->constraints.items;
    size_t words = tm_words_for(harvest->cover->constraints.count);
    uint32_t *out = harvest->result;
    for (size_t word = 0; word < words; word++, ids += 64)
        for (uint64_t rest = harvest->positions[word]; rest; rest &= rest - 1)
            *out++ = ids[tm_lowest_bit(rest)];
    tm_span mus = {harvest->result, (size_t)(out - harvest->result)};
    tm_charge(harvest->ledger->context, words / 4 + mus.count);
    return mus;
}

tm_outcome tm_harvest_next(tm_harvest *harvest, tm_span *mus) {
    tm_meter *meter = harvest->ledger->context->meter;
    while (!tm_meter_tick(meter, 2)) {
        uint32_t class;
        tm_move move = tm_transversals_move(&harvest->transversals, &class, meter);
        if (move == TM_EXHAUSTED)
            return TM_NONE;
        if (move == TM_TOOK)
            descend(harvest, class);
        if (move == TM_DROPPED)
            ascend(harvest, class);
        if (move == TM_KEYS_KNOWN && !tm_ledger_owns_key(harvest->ledger, harvest->key))
            tm_transversals_skip(&harvest->transversals);
        if (move == TM_HIT_ALL && is_new(harvest)) {
            *mus = write_result(harvest);
            if (tm_ledger_admits(harvest->ledger, *mus))
                return TM_FOUND;
        }
    }
    return TM_STOPPED;
}

bool tm_harvest_has_passed(tm_harvest *harvest, tm_span mus) {
    const tm_cover *cover = harvest->cover;
    if (!cover)
        return false;
    size_t position = 0, end = cover->constraints.count;
    memset(harvest->has_class, 0, tm_sets_count(&cover->chains.members));
    tm_charge(harvest->ledger->context, end / 4);
    for (size_t i = 0; i < mus.count; i++) {
        while (position < end && cover->constraints.items[position] < mus.items[i])
            position++;
        if (position == end || cover->constraints.items[position] != mus.items[i])
            return false;
        harvest->has_class[cover->chains.class_of.items[position]] = 1;
    }
    return !tm_transversals_await(&harvest->transversals, harvest->has_class);
}

void tm_harvest_release(tm_harvest *harvest) {
    tm_transversals_release(&harvest->transversals);
    tm_pool_release(&harvest->pool);
    *harvest = (tm_harvest){0};
}
