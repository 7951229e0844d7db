/* The lines of a file of choices that say something. */
#ifndef CHOICES_ROWS_H
#define CHOICES_ROWS_H

#include "plugin/formats/choices/reading.h"
#include "plugin/formats/read/scanner.h"

/* All zero is empty. */
typedef struct row_store {
    TM_VECTOR(row) rows;
    text_store text;
} row_store;

/* False after an error. */
bool read_rows(row_store *store, reading *in, scanner *scan);
void row_store_release(row_store *store);

#endif
