#include "plugin/cli/find.h"

#include "plugin/cli/messages.h"
#include "plugin/cli/watch.h"
#include "plugin/formats/problem/answers.h"
#include "plugin/formats/problem/copy.h"

static void keep(finding *result, twomus_list ids) {
    result->constraints.count = 0;
    need_memory(COPY_VECTOR(result->constraints, ids));
}

uint64_t weight_of(const job *run, twomus_list constraints) {
    uint64_t weight = 0;
    checked(run->input.solver, twomus_get_weight(run->input.solver, &constraints, &weight));
    return weight;
}

static finding undecided(const job *run) {
    return (finding){.verdict = UNDECIDED, .why = job_why_undecided(run)};
}

/* Groups without a solver are no mistake of the user's: the answer is just not known. */
static int search(const job *run, uint32_t flags, twomus_list *mus) {
    twomus_query query = run->options.query;
    query.flags = flags;
    int status = twomus_search(run->input.solver, NULL, &query, mus);
    return status == TWOMUS_ERROR_NOT_PLAIN ? TWOMUS_UNKNOWN : checked(run->input.solver, status);
}

/* These would answer for any CNF, but --binary-only forbids that. */
static int ask_in_order(const job *run, ranked_query *ask, twomus_list *result) {
    *result = (twomus_list){0};
    if (run->options.binary_only && counters_of(run->input.solver).long_clauses)
        return TWOMUS_UNKNOWN;
    int status = problem_in_order(&run->input, ask, result);
    need_memory(status != TWOMUS_ERROR_MEMORY);
    return checked(run->input.solver, status);
}

static uint64_t proved_lower_bound(const job *run) {
    uint64_t lower = 0, upper;
    twomus_get_bounds(run->input.solver, &lower, &upper);
    return lower;
}

static void judge_by_bound(const job *run, finding *result, uint64_t lower_bound) {
    result->lower_bound = lower_bound;
    if (lower_bound < weight_of(run, list_of(&result->constraints)))
        result->why = job_why_undecided(run);
}

/* Without a solver, the search has compared the MUSes of the binary fragment alone. */
static uint64_t bound_beyond_fragment(const job *run) {
    enum { SHORTEST_WITH_LONGER_CLAUSE = 4 }; /* more clauses than variables */
    const problem *input = &run->input;
    if (run->has_solver || run->options.query.families || !counters_of(input->solver).long_clauses)
        return UINT64_MAX;
    return input->has_groups || input->format == FORMAT_WCNF ? 0 : SHORTEST_WITH_LONGER_CLAUSE;
}

/* There is a MUS already, so that a stopped search always has something to show. */
static void find_lightest_mus(job *run, finding *result) {
    bool is_unweighted = run->input.format != FORMAT_WCNF;
    if (result->constraints.count <= (size_t)is_unweighted)
        return;
    twomus_list best = {0};
    watch_bounds(run->input.solver);
    int status = search(run, TWOMUS_SHORTEST, &best);
    watch_bounds(NULL);
    uint64_t lower = status == TWOMUS_FOUND ? weight_of(run, best) : proved_lower_bound(run);
    if (best.count && weight_of(run, best) < weight_of(run, list_of(&result->constraints)))
        keep(result, best);
    uint64_t beyond = bound_beyond_fragment(run);
    lower = beyond < lower ? beyond : lower;
    judge_by_bound(run, result, lower ? lower : is_unweighted);
}

finding find_mus(job *run) {
    if (!run->loaded)
        return undecided(run);
    twomus *solver = run->input.solver;
    bool has_filter = run->options.query.families || run->options.query.with[0];
    twomus_list mus;
    watch_shrink(solver);
    int status = run->options.in_order ? ask_in_order(run, twomus_shrink_in_order, &mus)
                 : has_filter          ? search(run, 0, &mus)
                                       : checked(solver, twomus_shrink(solver, NULL, NULL, &mus));
    watch_shrink(NULL);
    if (status == TWOMUS_UNKNOWN) {
        finding stopped = undecided(run);
        stopped.has_core =
            twomus_get_progress(solver, &stopped.core, &stopped.needed) == TWOMUS_UNSAT;
        return stopped;
    }
    if (status == TWOMUS_NONE) {
        bool has_model =
            !has_filter || checked(solver, twomus_check(solver, NULL, NULL)) == TWOMUS_SAT;
        return has_model ? (finding){.verdict = SATISFIABLE}
                         : (finding){.verdict = NONE_ADMITTED,
                                     .why = "there is a conflict, but no MUS passes the filters"};
    }
    finding result = {.verdict = UNSATISFIABLE};
    keep(&result, mus);
    if (run->options.query.flags & TWOMUS_SHORTEST)
        find_lightest_mus(run, &result);
    return result;
}

finding find_repair(job *run) {
    if (!run->loaded)
        return undecided(run);
    twomus *solver = run->input.solver;
    twomus_list repair;
    watch_bounds(run->options.query.flags & TWOMUS_SHORTEST ? solver : NULL);
    int status = run->options.in_order
                     ? ask_in_order(run, twomus_repair_in_order, &repair)
                     : checked(solver, twomus_repair(solver, NULL, &run->options.query, &repair));
    watch_bounds(NULL);
    if (!repair.count && status == TWOMUS_UNSAT)
        return (finding){.verdict = NONE_ADMITTED,
                         .why = run->options.hard ? "the model has no solution, whatever is chosen"
                                                  : "the hard clauses conflict by themselves"};
    if (!repair.count)
        return status == TWOMUS_SAT ? (finding){.verdict = SATISFIABLE} : undecided(run);
    finding result = {.verdict = UNSATISFIABLE};
    keep(&result, repair);
    if (status == TWOMUS_UNKNOWN)
        judge_by_bound(run, &result, proved_lower_bound(run));
    return result;
}
