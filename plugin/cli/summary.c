/* twomus summary. */
#include "plugin/cli/commands.h"
#include "plugin/cli/explain.h"
#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/cli/watch.h"
#include "plugin/formats/summary/report.h"

#include <unistd.h>

static report make_report(job *run) {
    manner style = manner_of(run);
    if (!run->loaded)
        return report_of_nothing(&style, job_why_undecided(run));
    report made;
    watch_activity("summarising");
    watch_listed(run->input.solver, "MUSes met");
    checked_explanation(
        run, report_of(&made, &run->input, &style, style.all || run->options.timeout > 0));
    watch_listed(NULL, NULL);
    if (made.why && !made.wants_effort)
        made.why = job_why_undecided(run);
    return made;
}

int run_summary(job *run) {
    report made = make_report(run);
    clear_progress();
    if (run->options.format == AS_JSON) {
        write_report_json(output(), &made);
        put_job_members(run);
        put("}\n");
    } else {
        (run->options.format == AS_DOT ? write_report_dot : write_report_text)(output(), &made);
    }
    if (run->options.format == AS_TEXT && made.found->problem_count && isatty(STDOUT_FILENO))
        put("\n`twomus explain --with ID` tells why a constraint is in conflict, and\n"
            "`twomus repair --shortest --model FILE` writes a solution without what must go.\n");
    report_release(&made);
    return 0;
}
