/* Knows which MUSes were given, without keeping them: those inside a finished working set, those
 * that the walk found, and the binary ones if the 2-CNF engine lists them. */
#ifndef TM_LEDGER_H
#define TM_LEDGER_H

#include "core/general/base/context.h"
#include "core/general/base/sets.h"
#include "core/general/base/snapshot.h"
#include "util/hash.h"

/* Of a set of constraints: the sum of its members' prints, so it can follow changes. */
typedef struct tm_print {
    uint64_t low, high;
} tm_print;

typedef struct tm_mention {
    uint32_t set, next; /* the next mention of the same constraint, + 1 */
} tm_mention;

typedef struct tm_ledger {
    const tm_part *formula;
    tm_context *context;
    tm_selection selection;
    bool skips_binary;

    TM_VECTOR(tm_ids) finished;
    TM_VECTOR(tm_mention) mentions;
    tm_ids first_mention, mention_count; /* by constraint */

    TM_VECTOR(tm_print) prints; /* open addressing; zero where free */
    size_t print_count;
} tm_ledger;

static inline tm_print tm_print_of_one(uint32_t constraint) {
    return (tm_print){tm_mix(tm_mix(0, 1), constraint), tm_mix(tm_mix(0, 2) >> 1, constraint)};
}

static inline void tm_print_toggle(tm_print *print, tm_print other) {
    print->low ^= other.low;
    print->high ^= other.high;
}

tm_print tm_print_of(tm_span constraints);

/* A MUS belongs to the shard that the sum of its constraints' keys names, whoever finds it. Most
 * keys are 0, so that a search often knows the shard long before the MUS. */
uint32_t tm_ledger_key(const tm_ledger *ledger, uint32_t constraint);

static inline bool tm_ledger_owns_key(const tm_ledger *ledger, uint64_t key) {
    return ledger->selection.shards <= 1 ||
           key % ledger->selection.shards == ledger->selection.shard;
}

bool tm_ledger_owns(const tm_ledger *ledger, tm_span mus);

static inline bool tm_ledger_admits(const tm_ledger *ledger, tm_span mus) {
    const uint32_t *with = ledger->selection.with;
    return (!with[0] || tm_sorted_have(mus, with[0])) && (!with[1] || tm_sorted_have(mus, with[1]));
}

/* These take rising ids. Each bool that records is false when memory runs out, and changes nothing.
 */

bool tm_ledger_is_binary(const tm_ledger *ledger, uint32_t constraint);

/* Is it binary or within a finished working set? */
bool tm_ledger_covers(const tm_ledger *ledger, tm_span mus);

/* `replaces_last` says that it holds the working set that was finished last. */
bool tm_ledger_finish(tm_ledger *ledger, tm_span constraints, bool replaces_last);

bool tm_ledger_has_print(const tm_ledger *ledger, tm_print print);
bool tm_ledger_add_print(tm_ledger *ledger, tm_print print);

void tm_ledger_release(tm_ledger *ledger);

#endif
