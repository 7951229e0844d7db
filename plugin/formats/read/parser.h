/* The lines of a DIMACS text: comments and a header, then clauses. */
#ifndef PARSER_H
#define PARSER_H

#include "plugin/formats/read/declarations.h"
#include "plugin/formats/read/header.h"
#include "plugin/formats/read/reader.h"

typedef struct parser {
    scanner scan;
    const read_options *how;
    problem *input;
    header declared;
    census found;
    declarations names;

    int_vector batch; /* literals that the problem does not have yet */
    bool has_prefix;  /* the open clause has had its group or weight: */
    uint32_t id;
    uint64_t weight;
    uint64_t total_weight;  /* of the soft clauses so far */
    size_t last_line_start; /* in the batch, of an open weighted clause that has several lines */
    uint64_t line_before;   /* that of the literal before */
    uint64_t run_on_line;   /* the first after which a closing 0 seems to be missing */
    enum { IN_BODY, AFTER_PERCENT, AFTER_TRAILER } part;
} parser;

/* Reads up to the first clause. */
bool parse_preamble(parser *in);

/* Reads the rest, in the problem's format. */
bool parse_clauses(parser *in);

#endif
