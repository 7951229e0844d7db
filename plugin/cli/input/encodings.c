/* UTF-16 and UTF-32, turned into UTF-8. The byte-order mark is left for the reader to skip. */
#include "plugin/cli/input/codec.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>

static void *wide_open(const char *name) {
    iconv_t converter = iconv_open("UTF-8", name);
    return (intptr_t)converter == -1 ? NULL : converter;
}

static codec_result wide_convert(void *state, span *in, span *out, bool last) {
    size_t in_left = span_size(*in), out_left = span_size(*out);
    (void)last;
    if (iconv(state, &in->at, &in_left, &out->at, &out_left) != (size_t)-1)
        return CODEC_BOUNDARY;
    return errno == EILSEQ ? CODEC_DAMAGED : CODEC_INSIDE;
}

static void wide_close(void *state) { iconv_close(state); }

/* In a pattern, ? is any byte but 0. */
static bool matches(const codec *encoding, span start) {
    if (span_size(start) < encoding->magic_length)
        return false;
    for (size_t i = 0; i < encoding->magic_length; i++)
        if (encoding->magic[i] == '?' ? !start.at[i] : start.at[i] != encoding->magic[i])
            return false;
    return true;
}

const codec *encoding_codec(span start) {
#define ENCODING(name, magic) \
    { name, magic, sizeof(magic) - 1, wide_open, wide_convert, wide_close }
    static const codec encodings[] = {
        ENCODING("UTF-32LE", "\xFF\xFE\0\0"), ENCODING("UTF-32BE", "\0\0\xFE\xFF"),
        ENCODING("UTF-16LE", "\xFF\xFE"),     ENCODING("UTF-16BE", "\xFE\xFF"),
        ENCODING("UTF-16LE", "?\0?\0"),       ENCODING("UTF-16BE", "\0?\0?"),
    };
    for (const codec *each = encodings; each < encodings + sizeof encodings / sizeof *each; each++)
        if (matches(each, start))
            return each;
    return NULL;
}
