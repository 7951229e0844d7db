/* Every MUS of any CNF, once. */
#ifndef TM_MUS_ENUMERATION_H
#define TM_MUS_ENUMERATION_H

#include "core/general/base/context.h"
#include "core/general/base/lister.h"
#include "core/general/base/snapshot.h"
#include "core/general/diagram/family.h"

typedef struct tm_list_plan {
    tm_selection selection;
    tm_lister fragment;   /* if it has a state, it lists the binary MUSes */
    bool fragment_is_all; /* the others are not wanted, or do not exist */
    /* The lister may also give TM_DONE, with a diagram in place of the MUSes of one connected
     * component. The diagram has them all, and some may be given too, before it or after. There are
     * no shards; and if the fragment is all, it has given a MUS that is not empty. */
    bool gives_diagrams;
} tm_list_plan;

/* On a snapshot of the constraints that are not absent. It takes the fragment over, whatever the
 * outcome. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_mus_enumeration_open(tm_lister *lister, const tm_engine *engine, tm_context *context,
                                   tm_list_plan plan);

/* After TM_DONE, until the next call. */
tm_family *tm_mus_enumeration_diagram(const tm_lister *lister);

#endif
