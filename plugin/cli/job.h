/* One run of a command. */
#ifndef JOB_H
#define JOB_H

#include "plugin/cli/fallback/fallback.h"
#include "plugin/cli/options.h"

typedef struct job {
    options options;
    problem input;
    bool loaded;    /* false if reading was stopped */
    bool fell_back; /* the general back end was at work */
    int_vector ids; /* for job_ids */
} job;

/* Reads the input, and adds the assumptions. Ends the program on an error. */
void job_load(job *run);
void job_release(job *run);

/* The back end, to be used now; null if there is none, it is not wanted, or the run must stop. */
const fallback *job_fall_back(job *run);
const char *job_why_undecided(const job *run);
const char *job_path(const job *run);

/* The handle's constraints in the user's numbering, rising. Good until the next call. */
twomus_list job_ids(job *run, twomus_list constraints);

/* The commands. Each returns the exit code. */
int run_mus(job *run);
int run_enum(job *run);
int run_check(job *run);
int run_explain(job *run);

#endif
