/* The words and numbers of a text, with the line they are on. */
#ifndef SCANNER_H
#define SCANNER_H

#include "plugin/formats/read/source.h"

typedef struct scanner {
    source *text;
    uint64_t line;
    complaint *error;
} scanner;

enum { END_OF_TEXT = -1, SHOWN_WORD = 40 };

static inline int scan_peek(scanner *scan) {
    span *unread = &scan->text->unread;
    return unread->at < unread->end || source_want(scan->text, 1) ? (unsigned char)*unread->at
                                                                  : END_OF_TEXT;
}

static inline void scan_skip(scanner *scan) { scan->text->unread.at++; }

static inline bool ends_line(int next) {
    return next == '\n' || next == '\r' || next == END_OF_TEXT;
}

/* Each returns the byte that follows. */
int scan_blanks(scanner *scan);
int scan_blanks_and_lines(scanner *scan);

/* Takes what comes before the next blank, cut short and made printable. */
void scan_word(scanner *scan, char word[SHOWN_WORD]);

span without_last_blanks(span text);

/* Looks ahead, from `offset` among the unread bytes to the end of that line. */
size_t scan_line_length(scanner *scan, size_t offset);

/* Goes to the end of the line, and gives what it passes, without blanks at the end. That is
 * good until the scanner is used again. */
span scan_rest_of_line(scanner *scan);

/* The functions that follow are false after an error, of which the first is kept. */

/* A number up to INT32_MAX in size. `what` says what is expected. */
bool scan_number(scanner *scan, const char *what, bool is_signed, int32_t *number);

/* A whole number without a sign, up to UINT64_MAX. It may be written as a float. */
bool scan_weight(scanner *scan, const char *what, uint64_t *weight);

/* A failure of the source replaces the error, as it explains what went wrong at the text's end. */
bool scan_finish(scanner *scan);

#define scan_fail(scan, ...) complain((scan)->error, (scan)->line, __VA_ARGS__)

#endif
