/* The user's words are kept as valid UTF-8, each ended by a zero byte. */
#ifndef UNICODE_H
#define UNICODE_H

#include "util/memory.h"

#include <stdint.h>

typedef TM_VECTOR(char) text_store;

enum { LONGEST_UTF8 = 4 };

/* The length of the well-formed character that `text` starts with, and its code; or 0. */
size_t utf8_decode(const char *text, size_t length, uint32_t *code);

/* Gives the end of what it wrote. */
char *utf8_encode(char *out, uint32_t code);

/* A terminal would obey it, or not show what it is, or XML forbids it: controls, marks of
 * direction, odd spaces, U+FFFE and U+FFFF. */
bool is_hidden_character(uint32_t code);

/* Appends the bytes and a zero. A byte that is not UTF-8 is taken as Latin-1, and a zero byte
 * becomes the symbol for null. False when memory runs out. */
bool store_text(text_store *store, const char *bytes, size_t length);

/* If `text` starts with a JSON string, gives the end of that, and leaves its value in `value`,
 * which has room for `text` or is null. Else null. */
const char *unquote(const char *text, char *value);

#endif
