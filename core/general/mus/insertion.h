/* Settles the postponed candidates together. */
#ifndef TM_INSERTION_H
#define TM_INSERTION_H

#include "core/general/mus/ejection_chains.h"

/* Switches them all off. */
void tm_insertion_begin(tm_candidates *candidates);

/* TM_DONE once none is postponed any more. After any other outcome it goes on. */
tm_outcome tm_insertion_run(tm_candidates *candidates, tm_ejection *chains);

#endif
