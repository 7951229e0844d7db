/* Turns a refutation by loop and path into a minimal one, in a few linear rounds. */
#ifndef TM_TIGHTEN_H
#define TM_TIGHTEN_H

#include "core/formula/engine.h"

/* TM_UNSAT, with `minimal` set or cleared, or TM_STOPPED. */
tm_outcome tm_tighten(tm_engine *engine);

#endif
