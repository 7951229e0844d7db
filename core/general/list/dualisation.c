#include "core/general/list/dualisation.h"

#include "util/bits.h"

#include <string.h>

static tm_span members_of(const tm_dualisation *dualisation, uint32_t class) {
    return tm_sets_at(&dualisation->mcses->contraction.members, class);
}

/* The binary clauses count as the set after the last finished one. */
static bool is_within(const tm_dualisation *dualisation, uint32_t class, size_t set) {
    const tm_reported *reported = dualisation->reported;
    tm_span members = members_of(dualisation, class);
    for (size_t i = 0; i < members.count; i++) {
        uint32_t id = dualisation->mcses->constraints.items[members.items[i]];
        tm_charge(reported->context, 4);
        if (set == reported->finished.count
                ? !tm_reported_is_binary(reported, id)
                : !tm_sorted_have(TM_SPAN(reported->finished.items[set]), id))
            return false;
    }
    return true;
}

static bool shares_a_mus(const tm_dualisation *dualisation, size_t set) {
    const tm_sets *repairs = &dualisation->mcses->repairs;
    for (uint32_t class = 1; class < tm_sets_count(&dualisation->mcses->contraction.members);
         ++class)
        if (dualisation->mcses->role.items[class] == TM_CRITICAL &&
            !is_within(dualisation, class, set))
            return false;
    for (size_t i = 0; i < tm_sets_count(repairs); i++) {
        tm_span repair = tm_sets_at(repairs, i);
        size_t at = 0;
        while (at < repair.count && !is_within(dualisation, repair.items[at], set))
            at++;
        if (at == repair.count)
            return false;
    }
    return true;
}

static bool mark_overlaps(tm_dualisation *dualisation, size_t classes) {
    size_t sets = dualisation->reported->finished.count + dualisation->reported->skips_binary,
           count = 0;
    size_t *overlapping = TM_TAKE(&dualisation->pool, overlapping, sets);
    for (size_t set = 0; overlapping && set < sets; set++)
        if (shares_a_mus(dualisation, set))
            overlapping[count++] = set;
    dualisation->width = tm_words_for(count);
    TM_TAKE(&dualisation->pool, dualisation->class_within, classes * dualisation->width);
    TM_TAKE(&dualisation->pool, dualisation->within, (classes + 1) * dualisation->width);
    if (dualisation->pool.failed)
        return false;
    for (size_t bit = 0; bit < count; bit++) {
        tm_bits_add(dualisation->within, bit);
        for (uint32_t class = 1; class < classes; ++class)
            if (is_within(dualisation, class, overlapping[bit]))
                tm_bits_add(dualisation->class_within + class * dualisation->width, bit);
    }
    return true;
}

static void toggle(tm_dualisation *dualisation, uint32_t class) {
    tm_span members = members_of(dualisation, class);
    for (size_t i = 0; i < members.count; i++)
        dualisation->positions[members.items[i] / 64] ^= tm_bit(members.items[i]);
    tm_fingerprint_toggle(&dualisation->fingerprint, dualisation->class_fingerprint[class]);
}

/* A critical class is in every MUS, and stays out of the search. */
static void take_critical(tm_dualisation *dualisation, size_t classes) {
    const tm_mcs_collection *mcses = dualisation->mcses;
    dualisation->fingerprint = tm_fingerprint_of(TM_NOTHING);
    for (uint32_t class = 1; class < classes; ++class) {
        tm_span members = members_of(dualisation, class);
        uint64_t key = 0;
        for (size_t i = 0; i < members.count; i++) {
            uint32_t id = mcses->constraints.items[members.items[i]];
            tm_fingerprint_toggle(&dualisation->class_fingerprint[class],
                                  tm_fingerprint_of_one(id));
            key += tm_reported_key(dualisation->reported, id);
        }
        dualisation->class_key[class] = (uint32_t)(key % dualisation->reported->selection.shards);
        if (mcses->role.items[class] == TM_CRITICAL) {
            toggle(dualisation, class);
            dualisation->key += key;
        }
    }
}

bool tm_dualisation_begin(tm_dualisation *dualisation, const tm_mcs_collection *mcses,
                          const tm_reported *reported) {
    size_t classes = tm_sets_count(&mcses->contraction.members);
    tm_dualisation_release(dualisation);
    dualisation->mcses = mcses;
    dualisation->reported = reported;
    TM_TAKE(&dualisation->pool, dualisation->positions, tm_words_for(mcses->constraints.count));
    TM_TAKE(&dualisation->pool, dualisation->class_fingerprint, classes);
    TM_TAKE(&dualisation->pool, dualisation->has_class, classes);
    TM_TAKE(&dualisation->pool, dualisation->result, mcses->constraints.count);
    TM_TAKE(&dualisation->pool, dualisation->class_key, classes);
    bool fits = mark_overlaps(dualisation, classes);
    if (fits)
        take_critical(dualisation, classes);
    if (fits && tm_transversals_open(&dualisation->transversals, &mcses->repairs, classes,
                                     dualisation->class_key))
        return true;
    tm_dualisation_release(dualisation);
    return false;
}

static void descend(tm_dualisation *dualisation, uint32_t class) {
    toggle(dualisation, class);
    dualisation->key += dualisation->class_key[class];
    size_t width = dualisation->width;
    uint64_t *within = dualisation->within + dualisation->depth++ * width;
    for (size_t i = 0; i < width; i++)
        within[width + i] = within[i] & dualisation->class_within[class * width + i];
}

static void ascend(tm_dualisation *dualisation, uint32_t class) {
    toggle(dualisation, class);
    dualisation->key -= dualisation->class_key[class];
    dualisation->depth--;
}

static bool is_new(const tm_dualisation *dualisation) {
    for (size_t i = 0; i < dualisation->width; i++)
        if (dualisation->within[dualisation->depth * dualisation->width + i])
            return false;
    return tm_reported_owns_key(dualisation->reported, dualisation->key) &&
           !tm_reported_has_fingerprint(dualisation->reported, dualisation->fingerprint);
}

static tm_span write_result(tm_dualisation *dualisation) {
    const uint32_t *ids = dualisation->mcses->constraints.items;
    size_t words = tm_words_for(dualisation->mcses->constraints.count);
    uint32_t *out = dualisation->result;
    for (size_t word = 0; word < words; word++, ids += 64)
        for (uint64_t rest = dualisation->positions[word]; rest; rest &= rest - 1)
            *out++ = ids[tm_lowest_bit(rest)];
    tm_span mus = {dualisation->result, (size_t)(out - dualisation->result)};
    tm_charge(dualisation->reported->context, words / 4 + mus.count);
    return mus;
}

tm_outcome tm_dualisation_next(tm_dualisation *dualisation, tm_span *mus) {
    tm_meter *meter = dualisation->reported->context->meter;
    while (!tm_meter_tick(meter, 2)) {
        uint32_t class;
        tm_transversal_move move = tm_transversals_move(&dualisation->transversals, &class, meter);
        if (move == TM_EXHAUSTED)
            return TM_NONE;
        if (move == TM_TOOK)
            descend(dualisation, class);
        if (move == TM_DROPPED)
            ascend(dualisation, class);
        if (move == TM_KEYS_KNOWN && !tm_reported_owns_key(dualisation->reported, dualisation->key))
            tm_transversals_skip(&dualisation->transversals);
        if (move == TM_HIT_ALL && is_new(dualisation)) {
            *mus = write_result(dualisation);
            if (tm_reported_admits(dualisation->reported, *mus) &&
                !tm_reported_has_component(dualisation->reported, *mus))
                return TM_FOUND;
        }
    }
    return TM_STOPPED;
}

bool tm_dualisation_has_passed(tm_dualisation *dualisation, tm_span mus) {
    const tm_mcs_collection *mcses = dualisation->mcses;
    if (!mcses)
        return false;
    size_t position = 0, end = mcses->constraints.count;
    memset(dualisation->has_class, 0, tm_sets_count(&mcses->contraction.members));
    tm_charge(dualisation->reported->context, end / 4);
    for (size_t i = 0; i < mus.count; i++) {
        while (position < end && mcses->constraints.items[position] < mus.items[i])
            position++;
        if (position == end || mcses->constraints.items[position] != mus.items[i])
            return false;
        dualisation->has_class[mcses->contraction.class_of.items[position]] = 1;
    }
    return !tm_transversals_await(&dualisation->transversals, dualisation->has_class);
}

void tm_dualisation_release(tm_dualisation *dualisation) {
    tm_transversals_release(&dualisation->transversals);
    tm_pool_release(&dualisation->pool);
    *dualisation = (tm_dualisation){0};
}
