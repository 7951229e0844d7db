#include "plugin/cli/save.h"

#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/formats/write/dimacs.h"
#include "plugin/formats/write/model.h"
#include "plugin/formats/write/packers.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct destination {
    const char *path;
    char target[PATH_MAX]; /* where its links lead */
    char draft[PATH_MAX];  /* "" unless one is being written */
    int descriptor;
} destination;

static _Noreturn void fail(const destination *to, int cause) {
    if (*to->draft)
        unlink(to->draft);
    die("%s: %s", to->path, strerror(cause));
}

/* A relative name is taken from the folder that the target is in. */
static void name_beside_target(const destination *to, const char *name, char result[PATH_MAX]) {
    const char *slash = strrchr(to->target, '/');
    int folder = slash && *name != '/' ? (int)(slash + 1 - to->target) : 0;
    if (snprintf(result, PATH_MAX, "%.*s%s", folder, to->target, name) >= PATH_MAX) {
        *result = '\0';
        fail(to, ENAMETOOLONG);
    }
}

static int descriptor_named(const char *path) {
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        size_t length = strlen(folders[i]);
        char *end;
        long number = strncmp(path, folders[i], length) ? -1 : strtol(path + length, &end, 10);
        if (number >= 0 && number <= INT_MAX && end > path + length && !*end)
            return (int)number;
    }
    return -1;
}

/* By hand, as the last link may dangle, or stand for an open descriptor. */
static void follow_links(destination *to) {
    enum { MOST_LINKS = 40 };
    char link[PATH_MAX], next[PATH_MAX];
    ssize_t length = snprintf(link, sizeof link, "%s", to->path);
    for (int links = 0; length > 0 && to->descriptor < 0; links++) {
        if (links > MOST_LINKS || length >= PATH_MAX)
            fail(to, links > MOST_LINKS ? ELOOP : ENAMETOOLONG);
        link[length] = '\0';
        name_beside_target(to, link, next);
        memcpy(to->target, next, sizeof next);
        to->descriptor = descriptor_named(to->target);
        length = readlink(to->target, link, sizeof link);
    }
}

static bool is_open_as(int descriptor, const struct stat *file) {
    struct stat stream;
    return !fstat(descriptor, &stream) && stream.st_dev == file->st_dev &&
           stream.st_ino == file->st_ino;
}

static int open_draft(destination *to, mode_t mode) {
    char name[PATH_MAX];
    name_beside_target(to, ".twomus-XXXXXX", name);
    int descriptor = mkstemp(name);
    if (descriptor >= 0) {
        memcpy(to->draft, name, sizeof name);
        (void)fchmod(descriptor, mode); /* some file systems have no modes */
    }
    return descriptor;
}

static int open_target(destination *to) {
    struct stat old;
    if (stat(to->path, &old)) {
        if (errno != ENOENT || !*to->path)
            return -1;
        mode_t mask = umask(0);
        umask(mask);
        return open_draft(to, 0666 & ~mask);
    }
    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++)
        if (is_open_as(stream, &old))
            return stream;
    if (!S_ISREG(old.st_mode)) /* a device or a pipe cannot be replaced */
        return open(to->path, O_WRONLY);
    return access(to->path, W_OK) ? -1 : open_draft(to, old.st_mode & 0777);
}

void check_can_save(const char *path) {
    const char *ending = archive_of_path(path);
    if (ending && !packer_for(ending))
        die("%s: this twomus cannot write .%s files", path, ending);
}

typedef struct content {
    const problem *input;
    twomus_list numbers;
    bool is_model; /* they are its literals, and not constraints */
} content;

static void write_content(sink *out, content what, const char *path) {
    const char *ending = archive_of_path(path);
    sink text = {0};
    if (what.is_model)
        write_model(ending ? &text : out, what.input, what.numbers);
    else
        write_dimacs(ending ? &text : out, what.input, what.numbers,
                     format_to_write(what.input, path));
    if (ending && sink_need(out, !text.error))
        packer_for(ending)(out, text.text, text.count);
    sink_release(&text);
}

static void save(content what, const char *path) {
    destination to = {.path = path, .descriptor = strcmp(path, "-") ? -1 : STDOUT_FILENO};
    follow_links(&to);
    if (to.descriptor < 0 && (to.descriptor = open_target(&to)) < 0)
        fail(&to, errno);
    if (to.descriptor == STDOUT_FILENO) {
        write_content(output(), what, path);
        return;
    }
    sink out = sink_to_file(to.descriptor);
    out.before_write = clear_progress;
    write_content(&out, what, path);
    if (!sink_flush(&out))
        fail(&to, out.error);
    sink_release(&out);
    if (*to.draft && (fsync(to.descriptor) || close(to.descriptor) || rename(to.draft, to.target)))
        fail(&to, errno);
}

void save_constraints(const problem *input, twomus_list constraints, const char *path) {
    save((content){.input = input, .numbers = constraints}, path);
}

void save_model(const problem *input, twomus_list literals, const char *path) {
    save((content){.input = input, .numbers = literals, .is_model = true}, path);
}
