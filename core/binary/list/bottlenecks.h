/* A leader is a *bottleneck* if every ring of its component leaves it by two arcs. Then all of them
 * are listed from there, and the other roots need not be ruled out one by one. */
#ifndef TM_BOTTLENECKS_H
#define TM_BOTTLENECKS_H

#include "core/binary/list/ring_walk.h"

/* Once the leaders are walked: ends the components of those that it shows to be bottlenecks. False
 * if stopped, and then nothing has changed. Without the memory for it, it ends none. */
bool tm_close_bottlenecks(tm_ring_walk *walk);

#endif
