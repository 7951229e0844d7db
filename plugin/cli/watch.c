#include "plugin/cli/watch.h"

#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/formats/problem/problem.h"

#include <inttypes.h>
#include <signal.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#define FLUSH_INTERVAL 0.1
#define PROGRESS_DELAY 1.0

static volatile sig_atomic_t first_signal, signal_count;
static double started, next_flush;
static struct {
    const char *activity, *noun;
    twomus *solver, *lister, *shrinker;
} progress;

/* The third signal ends a run that is stuck, say on a pipe that nobody reads. */
static void on_signal(int number) {
    if (!first_signal)
        first_signal = number;
    if (++signal_count == 3)
        _exit(128 + number);
}

double watch_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9 - started;
}

void watch_start(double time_limit) {
    started = watch_seconds();
    struct sigaction action = {.sa_handler = on_signal}; /* no restart: a waiting read must end */
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGALRM, &action, NULL);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    if (time_limit > 0) {
        int64_t micros = (int64_t)(time_limit * 1e6) + 1;
        setitimer(ITIMER_REAL,
                  &(struct itimerval){.it_value = {micros / 1000000, micros % 1000000}}, NULL);
    }
}

void watch_activity(const char *activity) { progress.activity = activity; }
void watch_shrink(twomus *solver) { progress.shrinker = solver; }
void watch_bounds(twomus *solver) { progress.solver = solver; }

void watch_listed(twomus *solver, const char *noun) {
    progress.lister = solver;
    progress.noun = noun;
}

static void report_progress(double seconds) {
    sink text = {0};
    uint64_t lower, upper;
    sink_format(&text, "%s, %.0f s", progress.activity, seconds);
    if (progress.lister)
        sink_format(&text, ", %" PRIu64 " %s", counters_of(progress.lister).listed, progress.noun);
    twomus_list core, needed;
    if (progress.shrinker && twomus_get_progress(progress.shrinker, &core, &needed) == TWOMUS_UNSAT)
        sink_format(&text, ", %zu left, %zu needed", core.count, needed.count);
    if (progress.solver && twomus_get_bounds(progress.solver, &lower, &upper) == TWOMUS_OK) {
        if (upper != UINT64_MAX)
            sink_format(&text, ", best %" PRIu64, upper);
        sink_format(&text, ", lower bound %" PRIu64, lower);
    }
    show_progress(sink_text(&text));
    sink_release(&text);
}

bool watch_poll(void) {
    double seconds = watch_seconds();
    if (seconds >= next_flush) {
        next_flush = seconds + FLUSH_INTERVAL;
        flush_output();
        if (seconds >= PROGRESS_DELAY && isatty(STDERR_FILENO))
            report_progress(seconds);
    }
    return watch_reason();
}

int watch_terminate(void *unused) {
    (void)unused;
    return watch_poll();
}

const char *watch_reason(void) {
    if (first_signal)
        return first_signal == SIGALRM ? "time ran out" : "interrupted";
    return output()->error ? "the output was closed" : NULL;
}
