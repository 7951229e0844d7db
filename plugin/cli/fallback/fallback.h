/* The general back end, for what needs longer clauses or groups. It works on a handle's formula,
 * asks the engine first wherever it can, and gives TWOMUS_UNKNOWN only when the run must stop. */
#ifndef FALLBACK_H
#define FALLBACK_H

#include "plugin/cli/excerpt.h"

/* False when no more are wanted. */
typedef bool mus_sink(void *context, twomus_list mus);

typedef struct fallback {
    int (*decide)(twomus *solver);
    int (*shrink)(twomus *solver, int_vector *mus);

    /* The MUSes that the query admits and twomus_iterator_next does not give. TWOMUS_NONE after the
     * last, or TWOMUS_FOUND if the sink has had enough. */
    int (*list)(twomus *solver, const twomus_query *query, mus_sink *sink, void *context);

    /* Makes `mus` a shortest one that the query admits. False if stopped. */
    bool (*shorten)(twomus *solver, const twomus_query *query, int_vector *mus);
} fallback;

/* Null in a build without CaDiCaL. */
extern const fallback *const general_back_end;

#endif
