/* DIMACS CNF, GCNF and WCNF. See docs/input.md for what is accepted. */
#ifndef READER_H
#define READER_H

#include "plugin/formats/problem/problem.h"

/* All zero reads the clauses and nothing else, which is fastest. */
typedef struct read_options {
    input_format format; /* for a text without a header; it goes before the file's name */
    bool is_model;       /* as in the problem */
    bool with_names, with_origins;
    int (*must_stop)(void *data); /* may be null; asked before each read, and after a signal */
    void *data;
} read_options;

/* Both fill a problem, which must be released either way, and are false after an error. */
bool read_problem(problem *input, const char *path, const read_options *how, complaint *error);

/* The descriptor stays open. */
bool read_problem_from(problem *input, int descriptor, const read_options *how, complaint *error);

/* A descriptor to read from, or -1 after an error. It does not wait for a named pipe's writer. */
int open_input(const char *path, complaint *error);

#endif
