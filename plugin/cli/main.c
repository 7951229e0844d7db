#include "plugin/cli/commands.h"
#include "plugin/cli/heap.h"
#include "plugin/cli/load.h"
#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/cli/save.h"
#include "plugin/cli/watch.h"

#include <inttypes.h>

static int run_command(job *run) {
    switch (run->options.command) {
    case SUMMARY:
        return run_summary(run);
    case MUS:
        return run_mus(run);
    case ENUM:
        return run_enum(run);
    case REPAIR:
        return run_repair(run);
    case CHECK:
        return run_check(run);
    case BACKBONE:
        return run_backbone(run);
    default:
        return run_explain(run);
    }
}

/* On a plain 2-CNF there is only one path, which goes without saying. */
static void report_work(const job *run, double reading) {
    twomus_counters counters = counters_of(run->input.solver);
    bool has_two_paths = run->input.has_groups || counters.long_clauses;
    if (run->options.stats || (has_two_paths && !output()->error))
        tell("path: %s", job_path(run));
    if (!run->options.stats)
        return;
    tell("input: %" PRIu64 " clauses, %" PRIu64 " of them longer than two literals",
         counters.clauses, counters.long_clauses);
    tell("engine: %" PRIu64 " queries answered, %" PRIu64 " deferred, %" PRIu64 " steps",
         counters.answered, counters.deferred, counters.steps);
    tell("general: %" PRIu64 " queries, %" PRIu64 " solver calls", counters.general,
         counters.solver_calls);
    tell("time: %.3f s reading, %.3f s in all", reading, watch_seconds());
}

static bool has_many_mixed_clauses(const job *run) {
    enum { MANY = 3000 };
    return run->loaded && counters_of(run->input.solver).long_clauses &&
           counters_of(run->input.solver).clauses >= MANY;
}

int main(int argc, char **argv) {
    job run = {.options = parse_options(argc, argv)};
    watch_start(run.options.timeout);
    if (run.options.output)
        check_can_save(run.options.output);
    if (run.options.core)
        check_can_save(run.options.core);
    if (run.options.model)
        check_can_save(run.options.model);
    load_job(&run);
    if (has_many_mixed_clauses(&run))
        prefer_huge_heap();
    double reading = watch_seconds();
    int code = run_command(&run);
    flush_output();
    clear_progress();
    if (run.loaded)
        report_work(&run, reading);
    job_release(&run);
    sink_release(output());
    return code;
}
