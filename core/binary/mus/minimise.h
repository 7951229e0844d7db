/* Turns a refutation by loop and path into a minimal one, in a few linear rounds. */
#ifndef TM_MINIMISE_H
#define TM_MINIMISE_H

#include "core/formula/engine.h"

/* TM_UNSAT, with `minimal` set or cleared, or TM_STOPPED. */
tm_outcome tm_minimise(tm_engine *engine);

#endif
