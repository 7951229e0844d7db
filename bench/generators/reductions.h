/* The reductions from the disjoint-paths problem of Kullmann and Clewer (arXiv:2603.10944). */
#ifndef REDUCTIONS_H
#define REDUCTIONS_H

#include "bench/generators/cnf.h"

/* Vertices are numbered from 1. There is no arc between s and t, and no loop. */
enum { VERTEX_S = 1, VERTEX_T = 2 };

typedef struct st_arc {
    int32_t from, to;
} st_arc;

st_arc roll_st_arc(dice *random, int32_t vertices);

/* Adds to an empty formula. It then has a MUS of `family`, which is III or IV, iff the digraph has
 * a cycle through s and t. Otherwise all its MUSes have deficiency 2 or more. */
void add_reduction(cnf *formula, const st_arc *arcs, size_t count, unsigned family);

#endif
