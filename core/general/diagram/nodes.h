/* Families of sets as zero-suppressed decision diagrams (ZDDs; Minato).
 *
 * A node stands for the sets of `low`, and those of `high` with the node's element added. Elements
 * are levels, from 1 at the bottom. A node comes after its children in the array, so that a pass up
 * or down a diagram is a loop. */
#ifndef TM_NODES_H
#define TM_NODES_H

#include "core/general/base/part.h"

typedef uint32_t tm_zdd; /* a node's place */

/* The terminals, at level 0: the family without a set, and that of just the empty set. */
enum { TM_NO_SET, TM_EMPTY_SET, TM_FIRST_NODE };

typedef struct tm_node {
    uint32_t level;
    tm_zdd low, high; /* `high` is never TM_NO_SET */
    tm_zdd link;      /* in a hash chain, or scratch */
} tm_node;

typedef TM_VECTOR(tm_node) tm_nodes;

/* Drops the nodes that no root reaches, and renumbers the others and the roots. */
void tm_nodes_compact(tm_nodes *nodes, tm_zdd *roots, size_t root_count);

#endif
