/* The MUSes of a diagram that nobody has given yet. All zero is an unused one, and it can be begun
 * many times. */
#ifndef TM_DIAGRAM_MUSES_H
#define TM_DIAGRAM_MUSES_H

#include "core/formula/id_set.h"
#include "core/general/diagram/family.h"
#include "core/general/list/reported.h"

/* A node whose element is taken. */
typedef struct tm_taken_node {
    tm_zdd node;
    uint32_t residue;           /* what the keys from here down must add up to */
    tm_fingerprint fingerprint; /* of the path, with it */
} tm_taken_node;

typedef struct tm_diagram_muses {
    const tm_family *muses;
    uint32_t modulus;             /* the shards, or 1 if they are too many for a word */
    TM_VECTOR(uint64_t) residues; /* by node: a bit for each sum of keys that one of its sets has */
    tm_ids keys;                  /* by level */

    TM_VECTOR(tm_taken_node) path;
    tm_ids ids; /* beside it */
    bool has_begun;

    tm_pool pool;
    tm_id_set sorter;
    uint32_t *result;
} tm_diagram_muses;

/* The diagram is in the formula's ids, and stays as it is. False when memory runs out. */
bool tm_diagram_muses_begin(tm_diagram_muses *list, const tm_family *muses,
                            const tm_reported *reported);

/* TM_FOUND, TM_NONE or TM_STOPPED. */
tm_outcome tm_diagram_muses_next(tm_diagram_muses *list, const tm_reported *reported, tm_span *mus);

void tm_diagram_muses_release(tm_diagram_muses *list);

#endif
