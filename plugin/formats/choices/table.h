/* Names with their values, as spreadsheets and flamapy write them: a pair in each row, or a row of
 * names above a row of values. */
#ifndef TABLE_H
#define TABLE_H

#include "plugin/formats/choices/cells.h"
#include "plugin/formats/choices/term.h"

typedef struct pair {
    term name;
    truth value;      /* NO_TRUTH if the text is no pair */
    char separator;   /* ' ' for blanks alone */
    bool is_doubtful; /* it reads as two literals too, as "3,1" does */
} pair;

/* The name need not be known. */
pair pair_in(reading *in, const char *text);

/* What a file shows of being a table. All zero is a start. */
typedef struct table {
    size_t columns;    /* of its header; 0 if it has none */
    bool has_pairs;    /* that cannot be read otherwise */
    bool has_cells;    /* and between separators, so that a value may be an empty cell */
    bool has_non_pair; /* a row that is none */
    size_t doubtful, doubtful_without_zero;
} table;

/* Takes a header, or both rows of a table that lies on its side. Gives the number of rows used. */
size_t table_open(table *file, reading *in, const row *rows, size_t count);

/* Each of the other rows is surveyed before any is taken. */
void table_survey(table *file, reading *in, const row *line);

/* False if the row is no pair. */
bool table_take(const table *file, reading *in, const row *line);

#endif
