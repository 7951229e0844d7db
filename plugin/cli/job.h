/* One run of a command. */
#ifndef JOB_H
#define JOB_H

#include "plugin/cli/options.h"
#include "plugin/formats/problem/problem.h"
#include "plugin/formats/write/sink.h"

typedef struct job {
    options options;
    problem input;
    int_vector assumed;  /* the literals, in order */
    text_store warnings; /* "FILE:LINE: cause" for each */
    bool loaded;         /* false if reading was stopped */
    bool has_solver;
    const char *path; /* once set, later work does not change it */
    int_vector ids;   /* for job_ids */
} job;

void job_release(job *run);

/* FILE, as messages call it. */
const char *job_input_name(const job *run);

/* Tells it at once, and keeps it for JSON. `source` is a file or an option. */
void job_warn(job *run, const char *source, const complaint *warning);

/* The choice that is this option's argument. Ends the program if it is none. */
int32_t job_literal(job *run, const char *option, const char *text);

const char *job_why_undecided(const job *run);
const char *job_path(const job *run);

/* The handle's constraints in the user's numbering, rising. Good until the next call. */
twomus_list job_ids(job *run, twomus_list constraints);

/* The JSON members that every command gives: "path", and any "warnings". Each follows a comma. */
void put_job_members(const job *run);
void write_warnings_member(sink *out, const job *run);

/* Ids mean little to a person, so under --hard a terminal gets the choices by name after them. */
bool job_shows_choices(const job *run);
void put_choices(const job *run, twomus_list constraints);

#endif
