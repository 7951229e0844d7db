/* A refutation that is sparing with the candidates for deletion, so that many go at once. */
#ifndef TM_SPARSE_CORE_H
#define TM_SPARSE_CORE_H

#include "core/formula/engine.h"

/* Propagation must refute both `root` and its complement, or the unit-clauses if `root` is 0.
 * Marks the refutation's clauses in `in_core`. Where several candidates would do, `seed` picks one.
 * False if stopped. */
bool tm_mark_sparse_core(tm_engine *engine, tm_literal root, uint64_t seed);

#endif
