/* The literals that are true in every model. */
#ifndef TM_BACKBONE_H
#define TM_BACKBONE_H

#include "core/general/mus/general.h"

/* Of the constraints that are not absent in `role`. TM_SAT with the literals by rising variable,
 * and a model as the engine's; else what the decider gave. */
tm_outcome tm_backbone(tm_general *general, tm_engine *engine, const uint8_t *role,
                       tm_ids *literals);

#endif
