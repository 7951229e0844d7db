/* Text on its way to Python, which copies it and gives it back. */
#ifndef GLUE_TEXT_H
#define GLUE_TEXT_H

#include "plugin/formats/write/sink.h"

#include <twomus.h>

typedef struct glue_text {
    char *bytes;
    size_t count;
} glue_text;

/* Takes over what a sink in memory holds. Gives `status`, unless the sink has failed or was
 * stopped. */
int glue_text_take(glue_text *text, sink *written, int status);

TWOMUS_EXPORT void glue_text_release(glue_text *text);

#endif
