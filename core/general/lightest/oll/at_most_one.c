#include "core/general/lightest/oll/at_most_one.h"

#include "core/general/sat/cdcl/search.h"

bool tm_at_most_one_begin(tm_at_most_one *finder, tm_objective *objective, uint64_t steps) {
    size_t count = objective->terms.count;
    finder->objective = objective;
    finder->steps_left = steps;
    finder->seeds.count = finder->next_seed = 0;
    tm_sets_clear(&finder->rivals);
    if (!TM_ZERO(finder->place, objective->about.count) || !TM_ZERO(finder->votes, count) ||
        !TM_RESERVE(finder->seeds, count + 1) || !TM_RESERVE(finder->group, count) ||
        !TM_RESERVE(finder->candidates, count))
        return false;
    for (uint32_t i = 0; i < count; i++)
        finder->place.items[objective->terms.items[i]] = i + 1;
    return true;
}

/* Assuming the term and then its complement ends the search just after the propagation. Lists the
 * rivals as candidates. TM_DONE, or as tm_at_most_one_run. */
static tm_outcome probe(tm_at_most_one *finder, tm_literal term) {
    tm_encoding *encoding = &finder->objective->encoding;
    tm_cdcl *cdcl = &encoding->decider.cdcl;
    if (tm_cdcl_ask(cdcl, (tm_span){(tm_literal[]){term, tm_not(term)}, 2}) == TM_NO_MEMORY)
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_cdcl_search(cdcl, UINT64_MAX, tm_encoding_meter(encoding));
    if (outcome != TM_UNSAT || !cdcl->failed.count)
        return outcome;
    finder->candidates.count = 0;
    if (!tm_cdcl_level(cdcl)) {
        tm_objective_pay(finder->objective, (tm_span){&term, 1});
        return TM_DONE;
    }
    for (size_t i = cdcl->level_start.items[0]; i < cdcl->trail.count; i++) {
        uint32_t place = finder->place.items[tm_not(cdcl->trail.items[i])];
        if (place)
            finder->candidates.items[finder->candidates.count++] = place - 1;
    }
    return TM_DONE;
}

static int compare_seeds(const void *left, const void *right) {
    return *(const uint64_t *)left < *(const uint64_t *)right ? -1 : 1;
}

/* Probing that finds rivals pays for itself, up to the size of the largest conflict graph. */
static uint64_t steps_earned(const tm_at_most_one *finder) {
    enum { STEPS_PER_RIVAL = 32 };
    const tm_tuning *tuning = &finder->objective->encoding.decider.context->tuning;
    bool has_room = finder->rivals.ids.count <= tuning->graph_words;
    return has_room ? STEPS_PER_RIVAL * finder->candidates.count : 0;
}

static tm_outcome probe_all(tm_at_most_one *finder) {
    const tm_ids *terms = &finder->objective->terms;
    const tm_meter *meter = tm_encoding_meter(&finder->objective->encoding);
    while (finder->steps_left) {
        size_t place = tm_sets_count(&finder->rivals);
        uint64_t start = meter->steps;
        tm_outcome outcome = probe(finder, terms->items[place]);
        if (outcome != TM_DONE)
            return outcome;
        if (!tm_sets_add(&finder->rivals, TM_SPAN(finder->candidates)))
            return TM_NO_MEMORY;
        if (finder->candidates.count)
            finder->seeds.items[finder->seeds.count++] =
                (uint64_t)finder->candidates.count << 32 | place;
        finder->steps_left += steps_earned(finder);
        uint64_t spent = meter->steps - start;
        bool is_last = place + 1 == terms->count || spent >= finder->steps_left;
        finder->steps_left = is_last ? 0 : finder->steps_left - spent;
        if (is_last)
            qsort(finder->seeds.items, finder->seeds.count, sizeof(uint64_t), compare_seeds);
    }
    return TM_DONE;
}

static tm_span rivals_of(const tm_at_most_one *finder, uint32_t place) {
    return place < tm_sets_count(&finder->rivals) ? tm_sets_at(&finder->rivals, place) : TM_NOTHING;
}

static uint64_t weight_at(const tm_at_most_one *finder, uint32_t place) {
    return tm_term_weight(finder->objective, finder->objective->terms.items[place]);
}

/* Low is good: a term with few rivals has few other groups to join. One with no known rival would
 * end the group. */
static size_t rank_of(const tm_at_most_one *finder, uint32_t place) {
    size_t count = rivals_of(finder, place).count;
    return count ? count : SIZE_MAX;
}

/* Adds the term to the group, keeps the candidates that are its rivals, and gives the best. */
static uint32_t admit(tm_at_most_one *finder, uint32_t place) {
    tm_span rivals = rivals_of(finder, place);
    tm_ids *candidates = &finder->candidates;
    uint32_t *votes = finder->votes.items, best = 0;
    size_t kept = 0;
    finder->group.items[finder->group.count++] = finder->objective->terms.items[place];
    for (size_t i = 0; i < rivals.count; i++)
        votes[rivals.items[i]] = place + 1;
    for (size_t i = 0; i < candidates->count; i++) {
        uint32_t candidate = candidates->items[i];
        if (votes[candidate] != place + 1 || !weight_at(finder, candidate))
            continue;
        if (!kept || rank_of(finder, candidate) < rank_of(finder, best))
            best = candidate;
        candidates->items[kept++] = candidate;
    }
    tm_encoding_meter(&finder->objective->encoding)->steps += rivals.count + candidates->count;
    candidates->count = kept;
    return best;
}

/* False if the seed has no rival left. */
static bool merge_group(tm_at_most_one *finder, uint32_t seed) {
    tm_span rivals = rivals_of(finder, seed);
    for (size_t i = 0; i < rivals.count; i++)
        finder->candidates.items[i] = rivals.items[i];
    finder->candidates.count = rivals.count;
    finder->group.count = 0;
    for (uint32_t next = seed; finder->candidates.count;)
        next = admit(finder, next);
    if (finder->group.count > 1)
        tm_objective_merge(finder->objective, &finder->group);
    return finder->group.count > 1;
}

tm_outcome tm_at_most_one_run(tm_at_most_one *finder) {
    tm_encoding *encoding = &finder->objective->encoding;
    tm_outcome outcome = finder->objective->terms.count ? probe_all(finder) : TM_DONE;
    while (outcome == TM_DONE && finder->next_seed < finder->seeds.count) {
        uint32_t seed = (uint32_t)finder->seeds.items[finder->next_seed];
        if (!weight_at(finder, seed) || !merge_group(finder, seed))
            finder->next_seed++;
        if (encoding->failed)
            outcome = TM_NO_MEMORY;
        else if (tm_meter_tick(tm_encoding_meter(encoding), 1))
            outcome = TM_STOPPED;
    }
    return outcome;
}

void tm_at_most_one_release(tm_at_most_one *finder) {
    tm_sets_release(&finder->rivals);
    TM_RELEASE(finder->place);
    TM_RELEASE(finder->seeds);
    TM_RELEASE(finder->group);
    TM_RELEASE(finder->candidates);
    TM_RELEASE(finder->votes);
}
