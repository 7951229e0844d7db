/* The parts of a line, and the words for true and false. */
#ifndef CELLS_H
#define CELLS_H

#include "plugin/formats/choices/reading.h"

typedef struct cells {
    const char **items;
    size_t count;
} cells;

/* The parts between the separators, without outer blanks. Quotes hold a part together. */
cells cells_of(reading *in, const char *text, const char *separators);

/* Drops the empty ones, in place. */
cells filled(cells all);

/* The parts between runs of blanks. */
cells words_of(reading *in, const char *text);

/* The last character of a part in quotes, if one starts at `at` in this text; else `at`. */
const char *past_quotes(const char *text, const char *at);

/* A cell's content; the very same pointer if it is not in quotes. */
const char *without_quotes(reading *in, const char *cell);

typedef enum truth { NO_TRUTH, IS_FALSE, IS_TRUE } truth;

truth truth_of(reading *in, const char *cell);

/* `words` are in lower case, with a blank before and after each. The word may be in any case. */
bool is_one_of(const char *word, const char *words);

#endif
