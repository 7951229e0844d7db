#include "plugin/cli/find.h"

#include "plugin/cli/messages.h"
#include "plugin/cli/watch.h"

static bool has_filter(const twomus_query *query) { return query->families || query->with[0]; }

static bool keep_first(void *mus, twomus_list found) {
    copy_list(mus, found);
    return false;
}

/* TWOMUS_FOUND, TWOMUS_NONE or TWOMUS_UNKNOWN. */
static int find_any(job *run, int_vector *mus) {
    twomus *solver = run->input.solver;
    twomus_query query = run->options.query;
    query.flags = 0;
    twomus_list found;
    int status = checked(solver, has_filter(&query) ? twomus_search(solver, NULL, &query, &found)
                                                    : twomus_shrink(solver, NULL, NULL, &found));
    copy_list(mus, found);
    const fallback *back_end = status == TWOMUS_UNKNOWN ? job_fall_back(run) : NULL;
    if (!back_end)
        return status;
    return has_filter(&query) ? back_end->list(solver, &query, keep_first, mus)
                              : back_end->shrink(solver, mus);
}

/* The engine's shortest, if it beats `mus`. False if the search was cut short. */
static bool shorten_in_fragment(job *run, int_vector *mus) {
    twomus *solver = run->input.solver;
    twomus_query query = run->options.query;
    query.flags = TWOMUS_SHORTEST;
    twomus_list found;
    checked(solver, twomus_search(solver, NULL, &query, &found));
    if (found.count && found.count < mus->count)
        copy_list(mus, found);
    return !twomus_interrupted(solver);
}

static bool prove_shortest(job *run, int_vector *mus) {
    enum { SHORTEST_WITH_LONGER_CLAUSE = 4 }; /* more clauses than variables */
    const problem *input = &run->input;
    if (!input->has_groups) {
        if (!shorten_in_fragment(run, mus))
            return false;
        if (run->options.query.families || !counters_of(input->solver).long_clauses ||
            mus->count <= SHORTEST_WITH_LONGER_CLAUSE)
            return true;
    }
    if (mus->count <= 1)
        return true;
    const fallback *back_end = job_fall_back(run);
    return back_end && back_end->shorten(input->solver, &run->options.query, mus);
}

typedef struct budget {
    twomus *solver;
    uint64_t last_step;
} budget;

static int is_spent(void *data) {
    const budget *allowed = data;
    return watch_poll() || counters_of(allowed->solver).steps > allowed->last_step;
}

/* The effort is counted in steps, so that the result is the same on every machine. */
static void try_to_shorten(job *run, int_vector *mus) {
    enum { STEPS = 20000000 };
    budget allowed = {run->input.solver, counters_of(run->input.solver).steps + STEPS};
    twomus_set_terminate(run->input.solver, &allowed, is_spent);
    shorten_in_fragment(run, mus);
    twomus_set_terminate(run->input.solver, NULL, watch_terminate);
}

static bool is_known_satisfiable(job *run) {
    twomus *solver = run->input.solver;
    int status = checked(solver, twomus_check(solver, NULL, NULL));
    const fallback *back_end = status == TWOMUS_UNKNOWN ? job_fall_back(run) : NULL;
    return (back_end ? back_end->decide(solver) : status) == TWOMUS_SAT;
}

finding find_mus(job *run, bool prefer_short) {
    finding result = {UNSATISFIABLE};
    int status = run->loaded ? find_any(run, &result.mus) : TWOMUS_UNKNOWN;
    if (status == TWOMUS_UNKNOWN) {
        result.verdict = UNDECIDED;
        result.why = job_why_undecided(run);
    } else if (status == TWOMUS_NONE) {
        bool satisfiable = !has_filter(&run->options.query) || is_known_satisfiable(run);
        result.verdict = satisfiable ? SATISFIABLE : NONE_ADMITTED;
    } else if (run->options.query.flags & TWOMUS_SHORTEST) {
        result.why = prove_shortest(run, &result.mus) ? NULL : job_why_undecided(run);
    } else if (prefer_short && !run->input.has_groups) {
        try_to_shorten(run, &result.mus);
    }
    return result;
}
