/* A finished diagram of sets of constraints. All zero is an unused one. Each bool is false when
 * memory runs out. */
#ifndef TM_ZDD_FAMILY_H
#define TM_ZDD_FAMILY_H

#include "core/general/base/sets.h"
#include "core/general/diagram/nodes.h"

typedef struct tm_family {
    tm_nodes nodes; /* two may be equal; the root reaches them all */
    tm_zdd root;
    tm_ids id_of; /* by level; any id will do for a level without a node */
} tm_family;

/* Copies one diagram of these nodes. `id_of` is the caller's to fill. */
bool tm_family_copy(tm_family *family, const tm_nodes *nodes, tm_zdd root);

/* Replaces each id by the one that it had before it came into the part. */
void tm_family_translate(tm_family *family, const tm_part *part);

/* Keeps the sets that hold this id. */
bool tm_family_require(tm_family *family, uint32_t id);

/* Replaces each id by all its `members`, and adds those of the ids in `always` to every set. */
bool tm_family_expand(tm_family *family, const tm_sets *members, tm_span always);

void tm_family_release(tm_family *family);

#endif
