#include "plugin/python/glue/text.h"

#include <errno.h>
#include <stdlib.h>

int glue_text_take(glue_text *text, sink *written, int status) {
    *text = (glue_text){written->text, written->count};
    if (written->error == ECANCELED)
        return TWOMUS_UNKNOWN;
    return written->error ? TWOMUS_ERROR_MEMORY : status;
}

void glue_text_release(glue_text *text) { free(text->bytes); }
