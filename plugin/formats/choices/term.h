/* One literal as people type it: a number, a name, or a variable as it is printed. */
#ifndef TERM_H
#define TERM_H

#include "plugin/formats/choices/reading.h"

#define KCONFIG_PREFIX "CONFIG_"

typedef struct term {
    const char *name; /* as typed, without a negation or quotes */
    size_t bearers;   /* the literals that it could mean */
    int32_t literal;  /* the first of them, before any negation */
    bool is_negated;
    bool is_number;    /* it is read as a variable's number ... */
    bool has_namesake; /* ... though that is the name of another */
} term;

term term_of(reading *in, const char *text);

/* These take the text for nothing else. */
term term_named(const reading *in, const char *name);
term term_numbered(const char *number);

static inline term term_valued(term typed, bool value) {
    typed.is_negated ^= !value;
    return typed;
}

/* Of "not ", "!" and the like at the start, with the blanks that may follow; or 0. */
size_t negation_length(const char *text);

/* Digits, with or without a sign. */
bool is_integer(const char *text);

/* Adds the literal. If there is not exactly one, that is an error, with the nearest names. */
bool take_term(reading *in, term typed);

#endif
