/* What one comment seems to say about names, judged by its own words alone. */
#ifndef COMMENT_H
#define COMMENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* From the least to the most credible. */
typedef enum comment_kind {
    COMMENT_REMARK,
    COMMENT_LONE_BIT,     /* c flag 4, which is no different from c seed 4 */
    COMMENT_BITS,         /* c count 4 5 6 */
    COMMENT_PROGRAM_BITS, /* c main::1::count!0@1#2 4 -9 FALSE */
    COMMENT_ZERO,         /* c 2 0, a unit-clause unless the names around it are numbers too */
    COMMENT_DOUBTFUL,     /* c 3 variables, or c 1 implies rain */
    COMMENT_PHRASE,       /* c 1 wet road, or c 1 7604 */
    COMMENT_WORD,         /* c 1 rain, or c 1 CONFIG_A bool */
    COMMENT_EXPLICIT      /* c var 1 wet road, or c 1 "wet road" */
} comment_kind;

typedef struct comment {
    comment_kind kind;
    int32_t variable; /* 0 for bits */
    const char *name;
    size_t length; /* of the name; what follows it is a type, or the bits */
    bool is_quoted;
    bool is_typed;     /* a type follows the name, beyond doubt */
    bool may_be_typed; /* c 1 guitar string, where the other lines must show what is meant */
} comment;

/* The text after the `c`, with no blanks at its end. */
comment understand_comment(const char *text);

/* Takes the next of the bits: a literal, or 0 for a constant. False at anything else. */
bool take_bit(const char **text, int32_t *literal);

#endif
