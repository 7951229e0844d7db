/* stopwatch LIMIT REPORT COMMAND...: runs the command for at most LIMIT seconds, and writes its
 * seconds, peak kilobytes and exit code (-1 if stopped) to the file REPORT.
 * A child's peak starts at its parent's, so the parent has to be as small as this. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static pid_t child;
static volatile sig_atomic_t alarms;

static void stop_child(int signal_number) {
    (void)signal_number;
    kill(-child, alarms++ ? SIGKILL : SIGTERM);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
    FILE *report = argc > 3 ? fopen(argv[2], "w") : NULL;
    if (!report)
        return 1;
    long limit = (long)(strtod(argv[1], NULL) * 1e6);
    double start = now();
    child = fork();
    if (!child) {
        setpgid(0, 0);
        execvp(argv[3], argv + 3);
        _exit(127);
    }
    signal(SIGALRM, stop_child);
    signal(SIGINT, stop_child);
    setitimer(ITIMER_REAL, &(struct itimerval){{2, 0}, {limit / 1000000, limit % 1000000}}, NULL);
    int status;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0)
        return 1;
    int code = alarms ? -1 : WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    fprintf(report, "%.6f %ld %d\n", now() - start, usage.ru_maxrss, code);
    kill(-child, SIGKILL); /* helpers that it has left behind */
    return fclose(report) != 0;
}
