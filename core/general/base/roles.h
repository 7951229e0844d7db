/* The engine's queries change its roles. These keep the subset for what is to follow. */
#ifndef TM_ROLES_H
#define TM_ROLES_H

#include "core/formula/engine.h"

#include <string.h>

static inline size_t tm_role_slots(const tm_engine *engine) {
    return (size_t)engine->formula.constraint_count + 1;
}

/* Null when memory runs out. */
static inline uint8_t *tm_copy_roles(const tm_engine *engine) {
    uint8_t *copy = malloc(tm_role_slots(engine));
    return copy ? memcpy(copy, engine->role, tm_role_slots(engine)) : NULL;
}

/* Frees the copy. */
static inline void tm_restore_roles(tm_engine *engine, uint8_t *copy) {
    memcpy(engine->role, copy, tm_role_slots(engine));
    tm_engine_activate(engine);
    free(copy);
}

#endif
