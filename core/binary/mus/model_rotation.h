/* Model rotation: one model that misses one constraint shows many others to be critical. */
#ifndef TM_BINARY_MODEL_ROTATION_H
#define TM_BINARY_MODEL_ROTATION_H

#include "core/formula/engine.h"

/* The last model violates only the constraint `critical`, and no longer clause is active.
 * Makes some of the `candidates` other constraints critical: in their roles, but not `active`. */
void tm_rotate_binary(tm_engine *engine, uint32_t critical, size_t candidates);

#endif
