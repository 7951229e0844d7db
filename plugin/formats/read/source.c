#include "plugin/formats/read/source.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

enum { LEAST_BUFFER = 1 << 16, LEAST_ROOM = 64 };

static void end_by_system(source *text, int system_error) {
    complain_of_system(&text->failure, 0, system_error);
    text->ended = true;
}

static void end_by_content(source *text, const char *format) {
    complain(&text->failure, 0, format, text->codec->name);
    text->ended = true;
}

/* It waits in poll and not in read, so that a silent pipe cannot keep it from being stopped. */
static void read_file(source *text, span *room) {
    enum { MILLISECONDS_BETWEEN_CHECKS = 50 };
    int ready = poll(&(struct pollfd){text->descriptor, POLLIN}, 1, MILLISECONDS_BETWEEN_CHECKS);
    if (!ready || (ready < 0 && errno == EINTR))
        return;
    ssize_t count = read(text->descriptor, room->at, span_size(*room));
    if (count > 0)
        room->at += count;
    else if (count == 0)
        text->ended = true;
    else if (errno != EAGAIN && errno != EINTR)
        end_by_system(text, errno);
}

static bool skip_padding(source *text) {
    span *packed = &text->below->unread;
    const char *start = packed->at;
    while (text->position == CODEC_BOUNDARY && text->codec->may_be_padded && span_size(*packed) &&
           !*packed->at)
        packed->at++;
    return packed->at != start;
}

/* NOLINTBEGIN(misc-no-recursion): once for each of three layers */
static void convert(source *text, span *room) {
    source *below = text->below;
    bool last = !source_want(below, CODEC_LONGEST_MAGIC);
    if (skip_padding(text))
        return;
    const char *in = below->unread.at, *out = room->at;
    if (span_size(below->unread) || text->position != CODEC_BOUNDARY)
        text->position = text->codec->convert(text->state, &below->unread, room, last);
    bool moved = in != below->unread.at || out != room->at;
    if (!moved && *below->failure.cause)
        text->failure = below->failure;
    else if (text->position == CODEC_DAMAGED || (!moved && !last))
        end_by_content(text, "the %s data is damaged");
    else if (!moved && text->position == CODEC_INSIDE)
        end_by_content(text, "the %s data is cut short");
    text->ended |= !moved;
}

bool source_want(source *text, size_t wanted) {
    while (span_size(text->unread) < wanted && !text->ended) {
        size_t left = span_size(text->unread);
        if (text->unread.at != text->buffer.items)
            memmove(text->buffer.items, text->unread.at, left);
        bool has_room = TM_RESERVE(text->buffer, left + LEAST_ROOM);
        size_t free_bytes = text->buffer.capacity - left;
        span room = {text->buffer.items + left};
        room.end = room.at + (free_bytes < LEAST_BUFFER ? free_bytes : LEAST_BUFFER);
        if (!has_room || is_stopped(text->check))
            end_by_system(text, has_room ? ECANCELED : ENOMEM);
        else if (text->below)
            convert(text, &room);
        else
            read_file(text, &room);
        text->unread = (span){text->buffer.items, room.at};
    }
    return span_size(text->unread) >= wanted;
}
/* NOLINTEND(misc-no-recursion) */

static source *new_layer(stop_check check) {
    source *text = calloc(1, sizeof *text);
    if (!text || !TM_RESERVE(text->buffer, LEAST_BUFFER)) {
        free(text);
        return NULL;
    }
    text->unread = (span){text->buffer.items, text->buffer.items};
    text->check = check;
    return text;
}

static source *cover(source *below, const codec *recognise(span)) {
    if (!below)
        return NULL;
    source_want(below, CODEC_LONGEST_MAGIC);
    const codec *format = recognise(below->unread);
    if (!format)
        return below;
    source *text = new_layer(below->check);
    if (!text) {
        source_close(below);
        return NULL;
    }
    text->below = below;
    text->codec = format;
    if (!format->open)
        end_by_content(text, "this twomus cannot read %s; unpack or convert the file");
    else if (!(text->state = format->open(format->name)))
        end_by_system(text, ENOMEM);
    return text;
}

source *source_open(int descriptor, stop_check check) {
    source *file = new_layer(check);
    if (file)
        file->descriptor = descriptor;
    return cover(cover(file, archive_codec), encoding_codec);
}

void source_close(source *text) {
    while (text) {
        source *below = text->below;
        if (text->state)
            text->codec->close(text->state);
        free(text->buffer.items);
        free(text);
        text = below;
    }
}
