/* A finding, laid out as the steps that lead to its clash. */
#ifndef STORY_H
#define STORY_H

#include "plugin/cli/find.h"

/* The clause gives `to`, since its other literals are false. Only an empty clause has `to` 0,
 * unless the story is a mere list. */
typedef struct story_step {
    int32_t clause, to;
} story_step;

typedef struct story {
    const problem *input;
    const finding *found;
    TM_VECTOR(story_step) steps;
    size_t supposed;    /* as in twomus_explanation */
    bool is_list;       /* the clauses conflict only by cases, so the steps merely name them */
    twomus_class class; /* all zero unless the MUS is a plain 2-CNF */
} story;

story story_of(const problem *input, const finding *found);
void story_release(story *told);

/* The literals that a step starts from, and the user's id of its constraint. */
int32_t story_premises(const story *told, story_step step, int_vector *premises);

/* The literal whose complement holds too in the end; 0 if there is none. */
int32_t story_clash(const story *told);

/* One sentence on a finding that is no MUS. */
const char *story_without_mus(const story *told);

void put_story_as_text(const story *told);
void put_story_as_dot(const story *told);

/* The members that follow those of the finding. */
void put_story_as_json(const story *told);

#endif
