/* Iterators over any lister. */
#ifndef TM_ITERATOR_H
#define TM_ITERATOR_H

#include "core/general/base/lister.h"
#include "plugin/api/handle.h"

/* The first step of a function that opens one: checks the place for it, and clears that. */
int tm_iterator_check(twomus *solver, twomus_iterator **iterator);

/* Takes over the lister, and releases it if memory runs out. TM_DONE or TM_NO_MEMORY. */
tm_outcome tm_iterator_adopt(twomus *solver, tm_lister lister, twomus_iterator **iterator);

#endif
