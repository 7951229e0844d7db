/* What the readers of the several forms of choices share. */
#ifndef READING_H
#define READING_H

#include "plugin/formats/problem/problem.h"

/* A text gets one warning of each kind, about the first case. */
typedef enum doubt {
    NUMBER_OR_NAME,
    BEYOND_MODEL,
    UNKNOWN_OPTIONS,
    ZERO_OR_OFF,
    REMARK_OR_OPTION,
    VALUE_OR_LITERAL,
    MISSING_VALUE,
    CLAUSES_OR_CHOICES,
    NO_CHOICE,
    DOUBTS
} doubt;

typedef struct reading {
    const problem *input;
    int_vector *literals;
    complaint *error;
    uint64_t line; /* 0 if the text is one choice, and no file */
    complaint warnings[DOUBTS];
    size_t cases[DOUBTS];
    tm_pool scratch; /* for the line in hand */
    char nothing[1]; /* stands in for a copy once memory has run out */
} reading;

/* A line of the text, without its comment and the separators at its ends. */
typedef struct row {
    uint64_t line;
    const char *text;
    bool is_term;        /* all of it is one literal, which goes before any other reading */
    bool has_empty_cell; /* it ended in a separator */
} row;

#define BLANKS " \t"
#define SEPARATORS ",;\t"

#define reading_fail(in, ...) complain((in)->error, (in)->line, __VA_ARGS__)
#define reading_warn(in, kind, ...) \
    ((in)->cases[kind]++, (void)complain(&(in)->warnings[kind], (in)->line, __VA_ARGS__))

/* These are good until `reading_turn_to`. When memory runs out they are empty, with an error. */
char *reading_copy(reading *in, const char *text, size_t length); /* without outer blanks */
char *reading_join(reading *in, const char *first, const char *second);
const char *reading_printable(reading *in, const char *text); /* and short enough for a message */

void reading_turn_to(reading *in, uint64_t line);

/* Both are false after an error. */
bool reading_need(reading *in, bool has_memory);
bool reading_add(reading *in, int32_t literal);

#endif
