/* gzip, xz, lzma and bzip2. Several streams may come in a row, as parallel packers write them. */
#include "plugin/formats/read/codec.h"

#include <stdlib.h>
#include <string.h>

#ifdef HAVE_ARCHIVES
#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>

static void *gzip_open(const char *name) {
    enum { GZIP_FRAMING = 16 };
    (void)name;
    z_stream *stream = calloc(1, sizeof *stream);
    if (stream && inflateInit2(stream, MAX_WBITS + GZIP_FRAMING) == Z_OK)
        return stream;
    free(stream);
    return NULL;
}

static codec_result gzip_convert(void *state, span *in, span *out, bool last) {
    z_stream *stream = state;
    (void)last;
    stream->next_in = (Bytef *)in->at;
    stream->avail_in = (uInt)span_size(*in);
    stream->next_out = (Bytef *)out->at;
    stream->avail_out = (uInt)span_size(*out);
    int status = inflate(stream, Z_NO_FLUSH);
    in->at = (char *)stream->next_in;
    out->at = (char *)stream->next_out;
    if (status == Z_STREAM_END)
        return inflateReset(stream) == Z_OK ? CODEC_BOUNDARY : CODEC_DAMAGED;
    return status == Z_OK || status == Z_BUF_ERROR ? CODEC_INSIDE : CODEC_DAMAGED;
}

static void gzip_close(void *state) {
    inflateEnd(state);
    free(state);
}

static void *xz_open(const char *name) {
    enum { MOST_MEMORY = 1 << 30 }; /* the archive's own claim is not trusted beyond this */
    (void)name;
    lzma_stream *stream = calloc(1, sizeof *stream);
    if (stream && lzma_auto_decoder(stream, MOST_MEMORY, LZMA_CONCATENATED) == LZMA_OK)
        return stream;
    free(stream);
    return NULL;
}

static codec_result xz_convert(void *state, span *in, span *out, bool last) {
    lzma_stream *stream = state;
    stream->next_in = (uint8_t *)in->at;
    stream->avail_in = span_size(*in);
    stream->next_out = (uint8_t *)out->at;
    stream->avail_out = span_size(*out);
    lzma_ret status = lzma_code(stream, last ? LZMA_FINISH : LZMA_RUN);
    in->at = in->end - stream->avail_in;
    out->at = (char *)stream->next_out;
    if (status == LZMA_STREAM_END)
        return CODEC_BOUNDARY;
    return status == LZMA_OK || status == LZMA_BUF_ERROR ? CODEC_INSIDE : CODEC_DAMAGED;
}

static void xz_close(void *state) {
    lzma_end(state);
    free(state);
}

static void *bzip2_open(const char *name) {
    (void)name;
    bz_stream *stream = calloc(1, sizeof *stream);
    if (stream && BZ2_bzDecompressInit(stream, 0, 0) == BZ_OK)
        return stream;
    free(stream);
    return NULL;
}

static codec_result bzip2_convert(void *state, span *in, span *out, bool last) {
    bz_stream *stream = state;
    (void)last;
    stream->next_in = in->at;
    stream->avail_in = (unsigned)span_size(*in);
    stream->next_out = out->at;
    stream->avail_out = (unsigned)span_size(*out);
    int status = BZ2_bzDecompress(stream);
    in->at = stream->next_in;
    out->at = stream->next_out;
    if (status != BZ_STREAM_END)
        return status == BZ_OK ? CODEC_INSIDE : CODEC_DAMAGED;
    BZ2_bzDecompressEnd(stream);
    return BZ2_bzDecompressInit(stream, 0, 0) == BZ_OK ? CODEC_BOUNDARY : CODEC_DAMAGED;
}

static void bzip2_close(void *state) {
    BZ2_bzDecompressEnd(state);
    free(state);
}

#define FUNCTIONS(format) format##_open, format##_convert, format##_close
#else
#define FUNCTIONS(format) NULL, NULL, NULL
#endif

/* lzma has no magic number, only a header: lc, lp and pb in one byte, the size of the dictionary,
 * that of the content or all ones, and the 0 that starts the range coder. No text looks like it. */
static bool has_lzma_header(span start) {
    enum { PROPERTIES = 9 * 5 * 5, SIZE_AT = 5, DATA_AT = 13 };
    static const char unknown_size[] = "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF", high_bytes[3] = {0};
    if (span_size(start) <= DATA_AT || (unsigned char)*start.at >= PROPERTIES || start.at[1] ||
        start.at[DATA_AT])
        return false;
    return !memcmp(start.at + SIZE_AT, unknown_size, DATA_AT - SIZE_AT) ||
           (!memcmp(start.at + DATA_AT - sizeof high_bytes, high_bytes, sizeof high_bytes) &&
            (start.at[2] || start.at[3] || start.at[4]));
}

const codec *archive_codec(span start) {
    static const codec archives[] = {
        {"lzma", "\x5D\0", 2, FUNCTIONS(xz)}, /* with the usual header, which may be cut short */
        {"gzip", "\x1F\x8B", 2, FUNCTIONS(gzip), true},
        {"xz", "\3757zXZ", 6, FUNCTIONS(xz)},
        {"bzip2", "BZh", 3, FUNCTIONS(bzip2), true},
        {"zip", "PK\3\4", 4},
        {"zstd", "\x28\xB5\x2F\xFD", 4},
        {"7z", "7z\xBC\xAF", 4},
        {"lz4", "\4\x22\x4D\x18", 4},
        {"lzip", "LZIP", 4},
        {"compress (.Z)", "\x1F\x9D", 2},
    };
    for (const codec *each = archives; each < archives + sizeof archives / sizeof *each; each++)
        if (span_size(start) >= each->magic_length &&
            !memcmp(start.at, each->magic, each->magic_length))
            return each;
    return has_lzma_header(start) ? archives : NULL;
}
