/* The methods that take turns at a list of MUSes, and what they share; see docs/any-cnf.md. */
#ifndef TM_MUS_METHODS_H
#define TM_MUS_METHODS_H

#include "core/general/base/scheduler.h"
#include "core/general/list/completion.h"
#include "core/general/list/diagram_muses.h"
#include "core/general/list/mus_enumeration.h"
#include "core/general/list/walks.h"
#include "core/general/list/working_sets.h"

typedef enum tm_list_method {
    TM_BY_FRAGMENT,
    TM_BY_COMPILATION, /* which also lists its diagrams, unless they are given */
    TM_BY_WIDE_WALK,
    TM_BY_NEAR_WALK,
    TM_BY_WORKING_SETS,
    TM_BY_COMPLETION,
    TM_BY_MCS_DIAGRAM, /* a diagram to give, from completion's MCSes */
    TM_LIST_METHODS
} tm_list_method;

enum { TM_WHOLLY_FAMILIAR = 256 };

typedef struct tm_mus_methods {
    tm_context *context;
    tm_list_plan plan;
    tm_reported reported;
    tm_random random;

    tm_walks walks;
    tm_working_sets series;
    tm_completion completion;
    tm_compilation compilation;
    tm_diagram_muses from_diagram;

    tm_ids seed; /* the walks' last new MUS, or else their first */
    bool has_seed, seed_is_fresh;
    uint64_t first_steps; /* what the wide walk spent on its first MUS */
    uint32_t familiarity; /* how often it has lately met a known one */
    bool is_decomposed;
    bool has_compiled_all; /* that it can */
    bool is_over;          /* nothing is left but the fragment's MUSes */
    enum { TM_NO_DIAGRAM, TM_DIAGRAM_WAITS, TM_DIAGRAM_IS_LISTED } diagram_stage;

    /* What was found, in the formula's ids: the diagram if there is one, and else the MUS. */
    tm_span mus;
    tm_family *diagram;
} tm_mus_methods;

static inline tm_part *tm_formula_of(tm_mus_methods *methods) {
    return &methods->walks.wide.space.part;
}

/* Each takes the methods, and gives TM_FOUND, TM_DONE to be asked again, TM_NONE to end its turn,
 * or no answer. */
typedef tm_outcome tm_list_step(void *methods);
tm_list_step *tm_step_of(tm_list_method method);

void tm_mus_methods_release(tm_mus_methods *methods);

#endif
