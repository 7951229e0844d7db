/* Only a flip can break a clause. A broken clause with one literal that is not fixed forces it, and
 * one with more gets a guess. A conflict takes back the last guess that it rests on. */
#include "core/general/choices/local_search.h"

#include "util/bits.h"

#include <string.h>

enum { LAST_BIT = 63 };

tm_outcome tm_local_search_open(tm_local_search *search, const tm_formula *formula,
                                const int8_t *model, tm_meter *meter) {
    size_t slots = tm_formula_literal_slots(formula);
    tm_local_search_release(search);
    *search = (tm_local_search){.meter = meter, .slots = slots};
    TM_TAKE(&search->pool, search->home, slots);
    TM_TAKE(&search->pool, search->value, slots);
    TM_TAKE(&search->pool, search->is_fixed, slots / 2);
    TM_TAKE(&search->pool, search->rests_on, slots / 2);
    TM_TAKE(&search->pool, search->trail, slots / 2);
    TM_TAKE(&search->pool, search->guesses, slots / 2);
    if (search->pool.failed)
        return TM_NO_MEMORY;
    memcpy(search->home + 2, model + 2,
           slots - 2); /* the literal 0 pads clauses, and is not true */
    return tm_occurrences_build(&search->occurrences, &search->pool, formula, search->home, meter);
}

void tm_local_search_forget(tm_local_search *search) {
    memset(search->is_fixed, 0, search->slots / 2 * sizeof *search->is_fixed);
    search->meter->steps += search->slots / 64;
}

void tm_local_search_restart(tm_local_search *search) {
    memcpy(search->value, search->home, search->slots);
    tm_local_search_forget(search);
}

static inline void make_true(tm_local_search *search, tm_literal literal) {
    search->value[literal] = 1;
    search->value[tm_not(literal)] = -1;
}

static inline void fix(tm_local_search *search, tm_literal literal, uint64_t rests_on) {
    search->trail[search->trail_count++] = (struct tm_fixing){literal, search->value[literal] < 0};
    search->is_fixed[tm_variable(literal)] = true;
    search->rests_on[tm_variable(literal)] = rests_on;
    make_true(search, literal);
}

static void undo(tm_local_search *search, uint32_t trail_count) {
    while (search->trail_count > trail_count) {
        struct tm_fixing last = search->trail[--search->trail_count];
        search->is_fixed[tm_variable(last.literal)] = false;
        if (last.was_flipped)
            make_true(search, tm_not(last.literal));
    }
    search->followed = trail_count;
}

typedef enum state { HOLDS, NEEDS_GUESS, IN_CONFLICT } state;

static size_t cost_of(const tm_local_search *search, tm_literal literal) {
    return tm_occurrences_count(&search->occurrences, tm_not(literal));
}

/* Forces the clause's literal if it has just one cure. Sets `best` to a true literal, or to the
 * cure that endangers the fewest clauses. */
static inline state examine(tm_local_search *search, uint32_t clause, tm_literal *best) {
    tm_span stored = tm_occurrences_clause(&search->occurrences, clause);
    const tm_literal *literals = stored.items;
    uint32_t length = (uint32_t)stored.count, cures = 0;
    tm_literal found = 0;
    search->meter->steps += 1 + length / 2;
    for (uint32_t start = 0; !found && start < length; start += TM_STRIDE)
        for (uint32_t i = 0; i < TM_STRIDE; i++) /* no branch here, as none could be predicted */
            found = search->value[literals[start + i]] > 0 ? literals[start + i] : found;
    if (found) {
        *best = found;
        return HOLDS;
    }
    search->blame = 0;
    for (uint32_t i = 0; i < length; i++) {
        if (search->is_fixed[tm_variable(literals[i])])
            search->blame |= search->rests_on[tm_variable(literals[i])];
        else if (!cures++ || cost_of(search, literals[i]) < cost_of(search, *best))
            *best = literals[i];
    }
    if (cures == 1)
        fix(search, *best, search->blame);
    return cures == 1 ? HOLDS : cures ? NEEDS_GUESS : IN_CONFLICT;
}

static bool follow_run(tm_local_search *search, tm_occurrence *at, uint32_t length,
                       uint64_t rests_on) {
    const int8_t *value = search->value;
    for (tm_occurrence *end = at + length; at < end; at++) {
        if (value[at->other] > 0)
            continue;
        if (at->clause) {
            state found = examine(search, at->clause, &at->other);
            if (found == IN_CONFLICT)
                return false;
            if (found == NEEDS_GUESS)
                search->broken.items[search->broken.count++] = at->clause;
        } else if (!search->is_fixed[tm_variable(at->other)]) {
            fix(search, at->other, rests_on);
        } else {
            search->blame = rests_on | search->rests_on[tm_variable(at->other)];
            return false;
        }
    }
    return true;
}

/* Looks at the clauses that lost this literal. There is room in `broken`. False on a conflict. */
static bool follow(tm_local_search *search, tm_literal lost) {
    uint64_t rests_on = search->rests_on[tm_variable(lost)];
    for (size_t at = search->occurrences.start[lost], end = search->occurrences.start[lost + 1];
         at < end;) {
        tm_run run = search->occurrences.runs[at];
        if (search->value[run.shared] < 0 &&
            !follow_run(search, search->occurrences.items + at, run.length, rests_on))
            return false;
        at += run.length;
    }
    return true;
}

static uint64_t bit_of(uint32_t guess) { return tm_bit(guess < LAST_BIT ? guess : LAST_BIT); }

/* False on a conflict. */
static bool cure_next(tm_local_search *search) {
    tm_literal cure = 0;
    state found = examine(search, search->broken.items[search->next_broken], &cure);
    if (found == NEEDS_GUESS) {
        search->guesses[search->guess_count] =
            (struct tm_guess){.trail_count = search->trail_count,
                              .broken_count = search->broken.count,
                              .next_broken = search->next_broken};
        fix(search, cure, bit_of(search->guess_count++));
    }
    search->next_broken++;
    return found != IN_CONFLICT;
}

static void take_back_guess(tm_local_search *search) {
    while (!(search->blame & bit_of(--search->guess_count)))
        ;
    struct tm_guess guess = search->guesses[search->guess_count];
    tm_literal cure = search->trail[guess.trail_count].literal;
    undo(search, guess.trail_count);
    search->broken.count = guess.broken_count;
    search->next_broken = guess.next_broken;
    bool shares_bit = search->guess_count > LAST_BIT;
    fix(search, tm_not(cure), search->blame & ~(shares_bit ? 0 : bit_of(search->guess_count)));
}

/* What rests on a guess keeps its value, but a later literal may change it. */
static void loosen_guesses(tm_local_search *search) {
    for (uint32_t i = 0; i < search->trail_count; i++) {
        uint32_t variable = tm_variable(search->trail[i].literal);
        search->is_fixed[variable] = !search->rests_on[variable];
    }
}

static tm_outcome propagate_and_guess(tm_local_search *search) {
    while (!tm_meter_tick(search->meter, 1)) {
        bool is_sound = true;
        if (search->followed < search->trail_count) {
            struct tm_fixing next = search->trail[search->followed++];
            size_t cost = next.was_flipped ? cost_of(search, next.literal) : 0;
            if (!TM_RESERVE(search->broken, search->broken.count + cost))
                return TM_NO_MEMORY;
            search->meter->steps += cost / 2;
            is_sound = !cost || follow(search, tm_not(next.literal));
        } else if (search->next_broken < search->broken.count) {
            is_sound = cure_next(search);
        } else {
            return TM_SAT;
        }
        if (!is_sound && !search->blame)
            return TM_UNSAT;
        if (!is_sound)
            take_back_guess(search);
    }
    return TM_STOPPED;
}

tm_outcome tm_local_search_add(tm_local_search *search, tm_literal literal) {
    if (search->is_fixed[tm_variable(literal)])
        return search->value[literal] > 0 ? TM_SAT : TM_UNSAT;
    search->trail_count = search->followed = search->guess_count = 0;
    search->broken.count = search->next_broken = 0;
    fix(search, literal, 0);
    tm_outcome outcome = propagate_and_guess(search);
    if (outcome == TM_SAT)
        loosen_guesses(search);
    else
        undo(search, 0);
    return outcome;
}

void tm_local_search_release(tm_local_search *search) {
    tm_pool_release(&search->pool);
    free(search->broken.items);
    *search = (tm_local_search){0};
}
