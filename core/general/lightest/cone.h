/* The cone of influence: the clauses that could matter when variables are false unless something
 * asks for them, as packages and features are. Making all others false satisfies every clause that
 * it touches. That is an autarky, so those clauses are in no MUS and no repair (Kullmann). */
#ifndef TM_CONE_H
#define TM_CONE_H

#include "core/formula/outcome.h"
#include "core/general/base/part.h"

/* Removes the clauses outside the cone. Variables and constraints keep their numbers. TM_DONE,
 * TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_keep_cone(tm_part *part, tm_meter *meter);

#endif
