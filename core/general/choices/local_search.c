/* Only a flip can break a clause. A broken clause with one literal that is not fixed forces it, and
 * one with more gets a guess. A conflict takes back the last guess that it rests on. */
#include "core/general/choices/local_search.h"

#include "util/bits.h"

#include <string.h>

enum { LAST_BIT = 63 };

tm_outcome tm_nearby_open(tm_nearby *nearby, const tm_formula *formula, const int8_t *model,
                          tm_meter *meter) {
    size_t slots = tm_formula_literal_slots(formula);
    tm_nearby_release(nearby);
    *nearby = (tm_nearby){meter, .slots = slots};
    TM_TAKE(&nearby->pool, nearby->home, slots);
    TM_TAKE(&nearby->pool, nearby->value, slots);
    TM_TAKE(&nearby->pool, nearby->is_fixed, slots / 2);
    TM_TAKE(&nearby->pool, nearby->rests_on, slots / 2);
    TM_TAKE(&nearby->pool, nearby->trail, slots / 2);
    TM_TAKE(&nearby->pool, nearby->guesses, slots / 2);
    if (nearby->pool.failed)
        return TM_NO_MEMORY;
    memcpy(nearby->home + 2, model + 2,
           slots - 2); /* the literal 0 pads clauses, and is not true */
    return tm_listings_build(&nearby->listings, &nearby->pool, formula, nearby->home, meter);
}

void tm_nearby_forget(tm_nearby *nearby) {
    memset(nearby->is_fixed, 0, nearby->slots / 2 * sizeof *nearby->is_fixed);
    nearby->meter->steps += nearby->slots / 64;
}

void tm_nearby_go_home(tm_nearby *nearby) {
    memcpy(nearby->value, nearby->home, nearby->slots);
    tm_nearby_forget(nearby);
}

static inline void make_true(tm_nearby *nearby, tm_literal literal) {
    nearby->value[literal] = 1;
    nearby->value[tm_not(literal)] = -1;
}

static inline void fix(tm_nearby *nearby, tm_literal literal, uint64_t rests_on) {
    nearby->trail[nearby->trail_count++] = (struct tm_fixing){literal, nearby->value[literal] < 0};
    nearby->is_fixed[tm_variable(literal)] = true;
    nearby->rests_on[tm_variable(literal)] = rests_on;
    make_true(nearby, literal);
}

static void undo(tm_nearby *nearby, uint32_t trail_count) {
    while (nearby->trail_count > trail_count) {
        struct tm_fixing last = nearby->trail[--nearby->trail_count];
        nearby->is_fixed[tm_variable(last.literal)] = false;
        if (last.was_flipped)
            make_true(nearby, tm_not(last.literal));
    }
    nearby->followed = trail_count;
}

typedef enum state { HOLDS, NEEDS_GUESS, IN_CONFLICT } state;

static size_t cost_of(const tm_nearby *nearby, tm_literal literal) {
    return tm_listings_count(&nearby->listings, tm_not(literal));
}

/* Forces the clause's literal if it has just one cure. Sets `best` to a true literal, or to the
 * cure that endangers the fewest clauses. */
static inline state examine(tm_nearby *nearby, uint32_t clause, tm_literal *best) {
    tm_span stored = tm_listings_clause(&nearby->listings, clause);
    const tm_literal *literals = stored.items;
    uint32_t length = (uint32_t)stored.count, cures = 0;
    tm_literal found = 0;
    nearby->meter->steps += 1 + length / 2;
    for (uint32_t start = 0; !found && start < length; start += TM_STRIDE)
        for (uint32_t i = 0; i < TM_STRIDE; i++) /* no branch here, as none could be predicted */
            found = nearby->value[literals[start + i]] > 0 ? literals[start + i] : found;
    if (found) {
        *best = found;
        return HOLDS;
    }
    nearby->blame = 0;
    for (uint32_t i = 0; i < length; i++) {
        if (nearby->is_fixed[tm_variable(literals[i])])
            nearby->blame |= nearby->rests_on[tm_variable(literals[i])];
        else if (!cures++ || cost_of(nearby, literals[i]) < cost_of(nearby, *best))
            *best = literals[i];
    }
    if (cures == 1)
        fix(nearby, *best, nearby->blame);
    return cures == 1 ? HOLDS : cures ? NEEDS_GUESS : IN_CONFLICT;
}

static bool follow_run(tm_nearby *nearby, tm_listing *at, uint32_t length, uint64_t rests_on) {
    const int8_t *value = nearby->value;
    for (tm_listing *end = at + length; at < end; at++) {
        if (value[at->other] > 0)
            continue;
        if (at->clause) {
            state found = examine(nearby, at->clause, &at->other);
            if (found == IN_CONFLICT)
                return false;
            if (found == NEEDS_GUESS)
                nearby->broken.items[nearby->broken.count++] = at->clause;
        } else if (!nearby->is_fixed[tm_variable(at->other)]) {
            fix(nearby, at->other, rests_on);
        } else {
            nearby->blame = rests_on | nearby->rests_on[tm_variable(at->other)];
            return false;
        }
    }
    return true;
}

/* Looks at the clauses that lost this literal. There is room in `broken`. False on a conflict. */
static bool follow(tm_nearby *nearby, tm_literal lost) {
    uint64_t rests_on = nearby->rests_on[tm_variable(lost)];
    for (size_t at = nearby->listings.start[lost], end = nearby->listings.start[lost + 1];
         at < end;) {
        tm_run run = nearby->listings.runs[at];
        if (nearby->value[run.shared] < 0 &&
            !follow_run(nearby, nearby->listings.items + at, run.length, rests_on))
            return false;
        at += run.length;
    }
    return true;
}

static uint64_t bit_of(uint32_t guess) { return tm_bit(guess < LAST_BIT ? guess : LAST_BIT); }

/* False on a conflict. */
static bool cure_next(tm_nearby *nearby) {
    tm_literal cure = 0;
    state found = examine(nearby, nearby->broken.items[nearby->next_broken], &cure);
    if (found == NEEDS_GUESS) {
        nearby->guesses[nearby->guess_count] =
            (struct tm_guess){nearby->trail_count, nearby->broken.count, nearby->next_broken};
        fix(nearby, cure, bit_of(nearby->guess_count++));
    }
    nearby->next_broken++;
    return found != IN_CONFLICT;
}

static void take_back_guess(tm_nearby *nearby) {
    while (!(nearby->blame & bit_of(--nearby->guess_count)))
        ;
    struct tm_guess guess = nearby->guesses[nearby->guess_count];
    tm_literal cure = nearby->trail[guess.trail_count].literal;
    undo(nearby, guess.trail_count);
    nearby->broken.count = guess.broken_count;
    nearby->next_broken = guess.next_broken;
    bool shares_bit = nearby->guess_count > LAST_BIT;
    fix(nearby, tm_not(cure), nearby->blame & ~(shares_bit ? 0 : bit_of(nearby->guess_count)));
}

/* What rests on a guess keeps its value, but a later literal may change it. */
static void loosen_guesses(tm_nearby *nearby) {
    for (uint32_t i = 0; i < nearby->trail_count; i++) {
        uint32_t variable = tm_variable(nearby->trail[i].literal);
        nearby->is_fixed[variable] = !nearby->rests_on[variable];
    }
}

static tm_outcome search(tm_nearby *nearby) {
    while (!tm_meter_tick(nearby->meter, 1)) {
        bool is_sound = true;
        if (nearby->followed < nearby->trail_count) {
            struct tm_fixing next = nearby->trail[nearby->followed++];
            size_t cost = next.was_flipped ? cost_of(nearby, next.literal) : 0;
            if (!TM_RESERVE(nearby->broken, nearby->broken.count + cost))
                return TM_NO_MEMORY;
            nearby->meter->steps += cost / 2;
            is_sound = !cost || follow(nearby, tm_not(next.literal));
        } else if (nearby->next_broken < nearby->broken.count) {
            is_sound = cure_next(nearby);
        } else {
            return TM_SAT;
        }
        if (!is_sound && !nearby->blame)
            return TM_UNSAT;
        if (!is_sound)
            take_back_guess(nearby);
    }
    return TM_STOPPED;
}

tm_outcome tm_nearby_add(tm_nearby *nearby, tm_literal literal) {
    if (nearby->is_fixed[tm_variable(literal)])
        return nearby->value[literal] > 0 ? TM_SAT : TM_UNSAT;
    nearby->trail_count = nearby->followed = nearby->guess_count = 0;
    nearby->broken.count = nearby->next_broken = 0;
    fix(nearby, literal, 0);
    tm_outcome outcome = search(nearby);
    if (outcome == TM_SAT)
        loosen_guesses(nearby);
    else
        undo(nearby, 0);
    return outcome;
}

void tm_nearby_release(tm_nearby *nearby) {
    tm_pool_release(&nearby->pool);
    free(nearby->broken.items);
    *nearby = (tm_nearby){0};
}
