/* The commands. Each prints its answer, and returns the exit code. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "plugin/cli/job.h"

int run_summary(job *run);
int run_mus(job *run);
int run_explain(job *run);
int run_repair(job *run);
int run_enum(job *run);
int run_backbone(job *run);
int run_check(job *run);

#endif
