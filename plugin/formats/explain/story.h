/* A MUS, with the argument that leads to its clash and a way out. */
#ifndef STORY_H
#define STORY_H

#include "plugin/formats/explain/manner.h"
#include "plugin/formats/explain/script.h"
#include "plugin/formats/write/sink.h"

typedef struct story {
    const problem *input;
    manner style;
    const char *unproved;   /* for the caller to set: why it is not proved shortest, as was asked */
    const char *stopped;    /* for the caller to set: why the work on it ended early */
    int_vector mus, repair; /* the handle's constraints; no repair may be known */
    int_vector mus_clauses, repair_clauses; /* theirs */
    script argument;                        /* a lone gap if it was interrupted */
    bool is_flat;                           /* it has no nesting, lemma or gap */
    bool is_lightest;                       /* the repair is proved to be */
    twomus_class class;                     /* all zero unless the MUS is a plain 2-CNF */
} story;

static inline bool story_wants_lightest(const story *told) {
    return told->style.query && told->style.query->flags & TWOMUS_SHORTEST;
}

/* These three give TWOMUS_OK or an error. */

/* Spends a fixed effort on a MUS that is shorter, or easier to tell. */
int story_shorten(const problem *input, const manner *style, int_vector *mus);

/* The story must be released either way. */
int story_of(story *told, const problem *input, const manner *style, twomus_list mus);

/* Leaves a lone gap, when there is no time to write the argument. */
int story_drop_argument(story *told);

void story_release(story *told);

void write_story_text(sink *out, const story *told);
void write_story_dot(sink *out, const story *told);

/* The members that follow "mus", each after a comma. */
void write_story_json(sink *out, const story *told);

#endif
