/* The start of a list of MUSes, for iterators and for counts. */
#ifndef TM_LISTING_H
#define TM_LISTING_H

#include "core/general/list/mus_enumeration.h"
#include "plugin/api/request.h"

/* As tm_query_begin. It also opens the list that needs no solver, if one applies. */
int tm_listing_begin(twomus *solver, const twomus_list *subset, const twomus_query *query,
                     tm_list_plan *plan);

#endif
