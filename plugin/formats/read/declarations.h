/* From comments to names. Whether a comment declares a name can depend on the lines around it, so
 * all that might are gathered first. docs/input.md has the rules. */
#ifndef DECLARATIONS_H
#define DECLARATIONS_H

#include "plugin/formats/problem/comment.h"
#include "plugin/formats/read/header.h"

typedef struct declaration {
    int32_t variable;
    comment_kind kind;
    uint64_t line;
    size_t name, long_form; /* starts in `text`; the second is 0 if there is none */
    size_t run_length;      /* of its block of lines for consecutive variables */
    bool is_negated;        /* the name is that of the variable's negation */
    bool is_in_body;        /* a clause comes before it */
    bool may_be_typed;      /* as in the comment */
} declaration;

typedef struct declarations {
    TM_VECTOR(declaration) all;
    text_store text, comment;
    size_t typed, untyped; /* the names that surely have a type, and surely have none */
} declarations;

/* Both are false when memory runs out. `text` is what follows the `c`. */
bool declarations_take(declarations *gathered, span text, uint64_t line);
bool declarations_settle(declarations *gathered, const header *declared, const census *found,
                         names *table);

void declarations_release(declarations *gathered);

#endif
