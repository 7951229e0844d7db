#include "plugin/formats/problem/unicode.h"

#include <string.h>

enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATES_END = 0xE000 };

static bool is_character(uint32_t code) {
    return code && code <= 0x10FFFF && (code < HIGH_SURROGATE || code >= SURROGATES_END);
}

size_t utf8_decode(const char *text, size_t length, uint32_t *code) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *at = (const unsigned char *)text;
    size_t size = *at < 0x80 ? 1 : *at < 0xC0 ? 0 : *at < 0xE0 ? 2 : *at < 0xF0 ? 3 : 4;
    *code = *at;
    if (size < 2 || size > length)
        return size == 1 && *at;
    *code &= 0xFFU >> size;
    for (size_t i = 1; i < size; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return 0;
        *code = *code << 6 | (at[i] & 0x3F);
    }
    return *code >= least[size] && is_character(*code) ? size : 0;
}

char *utf8_encode(char *out, uint32_t code) {
    static const uint32_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(leads[more] | code >> 6 * more);
    while (more--)
        *out++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    return out;
}

bool is_hidden_character(uint32_t code) {
    static const uint32_t ranges[][2] = {
        {0x00, 0x1F},     {0x7F, 0xA0},     {0x061C, 0x061C}, {0x200B, 0x200B}, {0x200E, 0x200F},
        {0x2028, 0x202E}, {0x2060, 0x206F}, {0xFEFF, 0xFEFF}, {0xFFFE, 0xFFFF},
    };
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges && code >= ranges[i][0]; i++)
        if (code <= ranges[i][1])
            return true;
    return false;
}

/* All of it if it is ASCII without a zero byte, as nearly all is; else 0. */
static size_t plain_length(const char *bytes, size_t length) {
    uint64_t all = 0, word;
    size_t at = 0;
    for (; at + sizeof word <= length; at += sizeof word) {
        memcpy(&word, bytes + at, sizeof word);
        all |= word;
    }
    for (; at < length; at++)
        all |= (unsigned char)bytes[at];
    return all & 0x8080808080808080U || memchr(bytes, 0, length) ? 0 : length;
}

bool store_text(text_store *store, const char *bytes, size_t length) {
    enum { SYMBOL_FOR_NULL = 0x2400 };
    if (!TM_RESERVE(*store, store->count + 3 * length + 1))
        return false;
    char *out = store->items + store->count;
    size_t at = plain_length(bytes, length);
    out = (char *)memcpy(out, bytes, at) + at;
    for (size_t size; at < length; at += size ? size : 1) {
        uint32_t code, byte = (unsigned char)bytes[at];
        size = utf8_decode(bytes + at, length - at, &code);
        out = utf8_encode(out, size ? code : byte ? byte : SYMBOL_FOR_NULL);
    }
    *out++ = '\0';
    store->count = (size_t)(out - store->items);
    return true;
}

/* Of an escape such as \u00e9; 0 if there is none. */
static uint32_t take_code_unit(const char **at) {
    char digits[5] = "";
    if (strncmp(*at, "\\u", 2) != 0 || strspn(*at + 2, "0123456789abcdefABCDEF") < 4)
        return 0;
    memcpy(digits, *at + 2, 4);
    *at += 6;
    return (uint32_t)strtoul(digits, NULL, 16);
}

static uint32_t take_escape(const char **at) {
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = (*at)[1] ? strchr(letters, (*at)[1]) : NULL;
    if (letter) {
        *at += 2;
        return (uint32_t)meanings[letter - letters];
    }
    uint32_t high = take_code_unit(at);
    if (high < HIGH_SURROGATE || high >= LOW_SURROGATE)
        return high;
    uint32_t low = take_code_unit(at);
    if (low < LOW_SURROGATE || low >= SURROGATES_END)
        return 0;
    return 0x10000 + ((high - HIGH_SURROGATE) << 10) + (low - LOW_SURROGATE);
}

const char *unquote(const char *text, char *value) {
    if (*text++ != '"')
        return NULL;
    while (*text != '"') {
        bool is_escape = *text == '\\';
        uint32_t code = is_escape ? take_escape(&text) : (unsigned char)*text++;
        if (!is_character(code))
            return NULL;
        if (value && is_escape)
            value = utf8_encode(value, code);
        else if (value)
            *value++ = (char)code;
    }
    if (value)
        *value = '\0';
    return text + 1;
}
