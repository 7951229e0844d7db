/* A whole connected component as a working set: dualising all its MCSes gives all its MUSes
 * (Liffiton and Sakallah). It takes the open components of a compilation, the small ones first.
 * All zero is one that has not begun. */
#ifndef TM_COMPLETION_H
#define TM_COMPLETION_H

#include "core/general/diagram/compilation.h"
#include "core/general/diagram/hitting_sets.h"
#include "core/general/list/dualisation.h"

typedef struct tm_completion {
    enum { TM_BETWEEN_COMPONENTS, TM_COLLECTING, TM_COLLECTED, TM_OUT_OF_COMPONENTS } stage;
    size_t next; /* a place in the compilation's `by_size` */
    uint32_t component;
    tm_part part;
    tm_ids members, suspects;
    tm_mcs_collection mcses;

    /* Once they are collected, there are two ways on. */
    tm_dualisation dualisation;
    enum { TM_DIAGRAM_UNTRIED, TM_DIAGRAM_RUNNING, TM_DIAGRAM_TOO_LARGE } diagram_stage;
    tm_hitting_sets hitting_sets;
    tm_family muses;
} tm_completion;

/* After an outcome that is no answer, each of these can go on. */

/* TM_DONE when the stage has changed. A component whose MCSes take too much memory stays open.
 * `some_mus` saves time. */
tm_outcome tm_completion_collect(tm_completion *completion, tm_compilation *compilation,
                                 tm_span some_mus);

/* TM_FOUND with a MUS of the component that was not reported, or TM_NONE after the last. */
tm_outcome tm_completion_next(tm_completion *completion, const tm_reported *reported, tm_span *mus);

/* TM_FOUND with the component's `muses`, as from tm_compilation_next; or TM_NONE if too large. */
tm_outcome tm_completion_diagram(tm_completion *completion, const tm_compilation *compilation);

/* Someone has closed this component. */
void tm_completion_forget(tm_completion *completion, uint32_t component);

void tm_completion_release(tm_completion *completion);

#endif
