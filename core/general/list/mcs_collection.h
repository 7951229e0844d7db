/* All repairs of a working set, in classes. All zero is an unused one, and it can be begun many
 * times. */
#ifndef TM_MCS_COLLECTION_H
#define TM_MCS_COLLECTION_H

#include "core/general/base/lister.h"
#include "core/general/list/contraction.h"
#include "core/general/mus/model_rotation.h"
#include "core/general/sat/workspace.h"

typedef struct tm_mcs_collection {
    tm_ids constraints; /* the working set, rising */
    tm_contraction contraction;
    TM_VECTOR(uint8_t) role; /* by class: critical if it is a repair alone */
    tm_sets repairs;         /* the others */

    tm_workspace space;
    tm_rotation rotation;
    tm_ids suspects; /* classes that may be critical, and are still to be tried */
    tm_ids negation;
    tm_lister rest; /* once there are no suspects: the repairs among the other classes */
    tm_ids rest_class, found;
    bool has_found;
} tm_mcs_collection;

/* `suspects` (rising) are the constraints that may be critical, which saves time and changes
 * nothing. False when memory runs out. */
bool tm_mcs_collection_begin(tm_mcs_collection *mcses, const tm_part *source, tm_span constraints,
                             tm_span suspects, tm_context *context);

/* TM_DONE; TM_NONE once `repairs` has more than `cap`; or an outcome that is no answer, after
 * which it can go on. */
tm_outcome tm_mcs_collection_run(tm_mcs_collection *mcses, size_t cap);

void tm_mcs_collection_release(tm_mcs_collection *mcses);

#endif
