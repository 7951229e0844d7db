#include "plugin/formats/choices/reading.h"

#include "plugin/formats/write/words.h"

#include <errno.h>
#include <string.h>

bool reading_need(reading *in, bool has_memory) {
    return has_memory || complain_of_system(in->error, in->line, ENOMEM);
}

static char *concatenate(reading *in, const char *first, size_t length, const char *second) {
    char *both;
    size_t more = strlen(second) + 1;
    TM_TAKE(&in->scratch, both, length + more);
    if (!reading_need(in, both))
        return in->nothing;
    memcpy(both + length, second, more);
    return memcpy(both, first, length);
}

char *reading_copy(reading *in, const char *text, size_t length) {
    for (; length && strchr(BLANKS, *text); length--)
        text++;
    while (length && strchr(BLANKS, text[length - 1]))
        length--;
    return concatenate(in, text, length, "");
}

char *reading_join(reading *in, const char *first, const char *second) {
    return concatenate(in, first, strlen(first), second);
}

const char *reading_printable(reading *in, const char *text) {
    enum { LONGEST = 80 };
    sink shown = {0};
    sink_printable(&shown, text);
    const char *all = sink_text(&shown);
    size_t length = strnlen(all, LONGEST);
    while ((all[length] & 0xC0) == 0x80)
        length--;
    const char *kept = concatenate(in, all, length, all[length] ? "..." : "");
    reading_need(in, !shown.error);
    sink_release(&shown);
    return kept;
}

void reading_turn_to(reading *in, uint64_t line) {
    tm_pool_release(&in->scratch);
    in->line = line;
}

bool reading_add(reading *in, int32_t literal) {
    return reading_need(in, TM_PUSH(*in->literals, literal));
}
