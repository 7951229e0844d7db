#include "bench/generators/reductions.h"

st_arc roll_st_arc(dice *random, int32_t vertices) {
    st_arc arc;
    do {
        arc.from = roll(random, 1, vertices);
        arc.to = roll(random, 1, vertices);
    } while (arc.from == arc.to || (arc.from <= VERTEX_T && arc.to <= VERTEX_T));
    return arc;
}

/* An inner vertex is its own variable, which leaves the numbers of s and t for x0 and y0. */
void add_reduction(cnf *formula, const st_arc *arcs, size_t count, unsigned family) {
    int32_t x0 = VERTEX_S, y0 = family == TWOMUS_FAMILY_IV ? VERTEX_T : -x0;
    if (y0 != -x0)
        CNF_ADD(formula, x0, y0);
    for (size_t i = 0; i < count; i++) {
        int32_t from = arcs[i].from == VERTEX_T ? y0 : arcs[i].from;
        int32_t to = arcs[i].to == VERTEX_S ? -y0 : arcs[i].to == VERTEX_T ? -x0 : arcs[i].to;
        CNF_ADD(formula, -from, to);
    }
}
