/* A model that switches on nothing without need, as a mended configuration should. */
#ifndef TM_SPARSE_MODEL_H
#define TM_SPARSE_MODEL_H

#include "core/general/mus/general.h"

/* On the engine's roles. After TM_SAT, no true variable of the engine's model could be false while
 * the others stay as they are. */
tm_outcome tm_find_sparse_model(tm_general *general, tm_engine *engine);

#endif
