/* The archives and text encodings that input may come in. Each is known by its first bytes. */
#ifndef CODEC_H
#define CODEC_H

#include <stdbool.h>
#include <stddef.h>

typedef struct span {
    char *at, *end;
} span;

static inline size_t span_size(span bytes) { return (size_t)(bytes.end - bytes.at); }

typedef enum codec_result {
    CODEC_INSIDE,   /* the input may not end here */
    CODEC_BOUNDARY, /* it may */
    CODEC_DAMAGED,
} codec_result;

typedef struct codec {
    const char *name, *magic;
    size_t magic_length;

    /* All null if this build cannot read it. `open` is null when memory runs out. */
    void *(*open)(const char *name);
    codec_result (*convert)(void *state, span *in, span *out, bool last);
    void (*close)(void *state);
    bool may_be_padded; /* with zero bytes after a stream, as tapes and some servers leave them */
} codec;

enum { CODEC_LONGEST_MAGIC = 14 };

/* Both are null if the bytes are none of theirs. */
const codec *archive_codec(span start);
const codec *encoding_codec(span start);

#endif
