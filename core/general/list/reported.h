/* Knows which MUSes were given, without keeping them: those inside a finished working set or
 * component, those that the walk found, and the binary ones if the 2-CNF engine lists them. */
#ifndef TM_REPORTED_H
#define TM_REPORTED_H

#include "core/general/base/context.h"
#include "core/general/base/fingerprint.h"
#include "core/general/base/sets.h"
#include "core/general/base/snapshot.h"

typedef struct tm_mention {
    uint32_t set, next; /* the next mention of the same constraint, + 1 */
} tm_mention;

typedef struct tm_reported {
    const tm_part *formula;
    tm_context *context;
    tm_selection selection;
    bool skips_binary;

    TM_VECTOR(uint8_t) is_claimed; /* by constraint: one source gives all its component's MUSes */

    TM_VECTOR(tm_ids) finished;
    TM_VECTOR(tm_mention) mentions;
    tm_ids first_mention, mention_count; /* by constraint */

    TM_VECTOR(tm_fingerprint) fingerprints; /* open addressing; zero where free */
    size_t fingerprint_count;
} tm_reported;

/* A MUS belongs to the shard that the sum of its constraints' keys names, whoever finds it. Most
 * keys are 0, so that a search often knows the shard long before the MUS. */
uint32_t tm_reported_key(const tm_reported *reported, uint32_t constraint);

static inline bool tm_reported_owns_key(const tm_reported *reported, uint64_t key) {
    return reported->selection.shards <= 1 ||
           key % reported->selection.shards == reported->selection.shard;
}

bool tm_reported_owns(const tm_reported *reported, tm_span mus);

static inline bool tm_reported_admits(const tm_reported *reported, tm_span mus) {
    const uint32_t *with = reported->selection.with;
    return (!with[0] || tm_sorted_have(mus, with[0])) && (!with[1] || tm_sorted_have(mus, with[1]));
}

/* A working set's ids are rising. Each bool that records is false when memory runs out, and changes
 * nothing. */

bool tm_reported_is_binary(const tm_reported *reported, uint32_t constraint);

/* Is it binary or within a finished working set? */
bool tm_reported_has_in_bulk(const tm_reported *reported, tm_span mus);

/* `replaces_last` says that it holds the working set that was finished last. */
bool tm_reported_finish(tm_reported *reported, tm_span constraints, bool replaces_last);

void tm_reported_claim(tm_reported *reported, tm_span component);

static inline bool tm_reported_has_component(const tm_reported *reported, tm_span mus) {
    return mus.count && reported->is_claimed.items[mus.items[0]];
}

bool tm_reported_has_fingerprint(const tm_reported *reported, tm_fingerprint fingerprint);
/* The first fingerprint always fits, as it may be that of the only MUS. */
static inline bool tm_reported_is_full(const tm_reported *reported) {
    return reported->fingerprint_count &&
           reported->fingerprint_count >= reported->context->tuning.walk_cap;
}

/* For one more fingerprint, unless it is full. */
bool tm_reported_make_room(tm_reported *reported);
void tm_reported_add_fingerprint(tm_reported *reported, tm_fingerprint fingerprint);

void tm_reported_release(tm_reported *reported);

#endif
