#include "plugin/cli/messages.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define ERASE_LINE "\r\033[K"

static bool progress_is_shown;

void show_progress(const char *text) {
    fprintf(stderr, ERASE_LINE "twomus: %s", text);
    progress_is_shown = true;
}

void clear_progress(void) {
    if (progress_is_shown)
        fputs(ERASE_LINE, stderr);
    progress_is_shown = false;
}

static void print(const char *format, va_list arguments) {
    clear_progress();
    fputs("twomus: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

void tell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print(format, arguments);
    va_end(arguments);
}

void die(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print(format, arguments);
    va_end(arguments);
    _Exit(1);
}
