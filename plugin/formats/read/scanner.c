#include "plugin/formats/read/scanner.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define DIGITS "0123456789"
#define NO_BREAK_SPACE "\xC2\xA0"

static bool is_short_blank(int byte) {
    return byte == ' ' || byte == '\t' || byte == '\f' || byte == '\v' || byte == 0x1A;
}

/* Blanks also are the byte-order mark, the no-break space, and the end-of-file mark of DOS. */
static size_t blank_length(scanner *scan) {
    static const char *const long_blanks[] = {"\xEF\xBB\xBF", NO_BREAK_SPACE};
    int next = scan_peek(scan);
    for (size_t i = 0; next >= 0x80 && i < sizeof long_blanks / sizeof *long_blanks; i++) {
        size_t length = strlen(long_blanks[i]);
        if (source_want(scan->text, length) &&
            !memcmp(scan->text->unread.at, long_blanks[i], length))
            return length;
    }
    return is_short_blank(next);
}

int scan_blanks(scanner *scan) {
    for (size_t length; (length = blank_length(scan));)
        scan->text->unread.at += length;
    return scan_peek(scan);
}

int scan_blanks_and_lines(scanner *scan) {
    int next;
    while ((next = scan_blanks(scan)) == '\n' || next == '\r') {
        scan_skip(scan);
        scan->line += next == '\n' || scan_peek(scan) != '\n';
    }
    return next;
}

static bool ends_word(scanner *scan) { return ends_line(scan_peek(scan)) || blank_length(scan); }

static void append_word(scanner *scan, char word[SHOWN_WORD], size_t length) {
    enum { ROOM = SHOWN_WORD - sizeof "\\xFF..." };
    for (; !ends_word(scan) && length <= ROOM; scan_skip(scan)) {
        int next = scan_peek(scan);
        if (isprint(next))
            word[length++] = (char)next;
        else
            length += (size_t)sprintf(word + length, "\\x%02X", next);
    }
    word[length] = '\0';
    if (!ends_word(scan))
        snprintf(word + length, SHOWN_WORD - length, "...");
}

void scan_word(scanner *scan, char word[SHOWN_WORD]) { append_word(scan, word, 0); }

/* A whole number that is written as a float, such as 2.0 or 1.5e+3. */
static bool is_whole_float(const char *word, uint64_t *size) {
    size_t point = strspn(word, DIGITS);
    size_t end = word[point] == '.' ? point + 1 + strspn(word + point + 1, DIGITS) : point;
    char *rest = NULL;
    long exponent = tolower(word[end]) == 'e' ? strtol(word + end + 1, &rest, 10) : 0;
    if ((rest ? *rest || rest == word + end + 1 : word[end]) || labs(exponent) > SHOWN_WORD)
        return false;
    *size = 0;
    for (long places = (long)point + exponent, at = 0; places > 0 || at < (long)end;
         places--, at++) {
        at += at == (long)point && point < end;
        int digit = at < (long)end ? word[at] - '0' : 0;
        if (places > 0 ? __builtin_mul_overflow(*size, 10, size) ||
                             __builtin_add_overflow(*size, digit, size)
                       : digit)
            return false;
    }
    return true;
}

static bool scan_size(scanner *scan, const char *what, bool *negative, uint64_t limit,
                      uint64_t *size) {
    char word[SHOWN_WORD];
    size_t length = 0;
    int next = scan_peek(scan);
    bool has_digits = false, is_too_large = false;
    *negative = *negative && next == '-';
    if (*negative || next == '+') {
        word[length++] = (char)next;
        scan_skip(scan);
    }
    for (*size = 0; isdigit(next = scan_peek(scan)) && !is_too_large; scan_skip(scan)) {
        is_too_large = __builtin_mul_overflow(*size, 10, size) ||
                       __builtin_add_overflow(*size, next - '0', size) || *size > limit;
        has_digits = true;
        if (length < SHOWN_WORD * 2 / 3)
            word[length++] = (char)next;
    }
    if (has_digits && !is_too_large && (*size || !*negative) &&
        (next == ' ' || ends_word(scan) || next == 'c' || next == '}'))
        return true;
    append_word(scan, word, length);
    bool is_weight = limit == UINT64_MAX;
    if (is_weight && has_digits && is_whole_float(word + (*word == '+'), size))
        return true;
    if (is_too_large)
        return scan_fail(scan, "%s is out of range: the limit for %s is %" PRIu64, word, what,
                         limit);
    if (!*word)
        return scan_fail(scan, "%s is missing", what);
    return scan_fail(scan, "expected %s, found '%s'", what, word);
}

bool scan_number(scanner *scan, const char *what, bool is_signed, int32_t *number) {
    uint64_t size;
    bool negative = is_signed;
    if (!scan_size(scan, what, &negative, INT32_MAX, &size))
        return false;
    *number = negative ? -(int32_t)size : (int32_t)size;
    return true;
}

bool scan_weight(scanner *scan, const char *what, uint64_t *weight) {
    return scan_size(scan, what, &(bool){false}, UINT64_MAX, weight);
}

static size_t length_before(const char *bytes, size_t length, char sought) {
    const char *found = memchr(bytes, sought, length);
    return found ? (size_t)(found - bytes) : length;
}

size_t scan_line_length(scanner *scan, size_t offset) {
    enum { STRIDE = 256 }; /* so that a text without line feeds is not searched again and again */
    size_t end = offset;
    for (span *unread = &scan->text->unread;
         end < span_size(*unread) || source_want(scan->text, end + 1);) {
        size_t left = span_size(*unread) - end, step = left < STRIDE ? left : STRIDE;
        size_t length = length_before(unread->at + end, step, '\n');
        length = length_before(unread->at + end, length, '\r');
        end += length;
        if (length < step)
            break;
    }
    return end - offset;
}

span without_last_blanks(span text) {
    for (;; text.end--) {
        if (span_size(text) >= 2 && !memcmp(text.end - 2, NO_BREAK_SPACE, 2))
            text.end--;
        else if (!span_size(text) || !is_short_blank(text.end[-1]))
            return text;
    }
}

span scan_rest_of_line(scanner *scan) {
    size_t length = scan_line_length(scan, 0);
    span rest = {scan->text->unread.at, scan->text->unread.at + length};
    scan->text->unread.at = rest.end;
    return without_last_blanks(rest);
}

bool scan_finish(scanner *scan) {
    if (*scan->text->failure.cause) {
        *scan->error = scan->text->failure;
        scan->error->line = scan->line;
    }
    return !*scan->error->cause;
}
