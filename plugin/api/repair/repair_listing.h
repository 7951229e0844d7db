/* The start of a list of repairs, for iterators and for counts. */
#ifndef TM_REPAIR_LISTING_H
#define TM_REPAIR_LISTING_H

#include "core/general/base/lister.h"
#include "plugin/api/request.h"

/* As tm_query_begin, and opens the list. A null query becomes the one that admits everything. */
int tm_repair_listing_begin(twomus *solver, const twomus_list *subset, const twomus_query **query,
                            tm_lister *lister);

#endif
